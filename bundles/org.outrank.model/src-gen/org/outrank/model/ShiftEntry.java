/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EObject;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Shift Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Working time of the machine with this index, or with -1 of every machine.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.ShiftEntry#getMachine <em>Machine</em>}</li>
 *   <li>{@link org.outrank.model.ShiftEntry#getDays <em>Days</em>}</li>
 *   <li>{@link org.outrank.model.ShiftEntry#getFrom <em>From</em>}</li>
 *   <li>{@link org.outrank.model.ShiftEntry#getUntil <em>Until</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getShiftEntry()
 * @model
 * @generated
 */
public interface ShiftEntry extends EObject {
	/**
	 * Returns the value of the '<em><b>Machine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Machine</em>' attribute.
	 * @see #setMachine(int)
	 * @see org.outrank.model.OutrankPackage#getShiftEntry_Machine()
	 * @model
	 * @generated
	 */
	int getMachine();

	/**
	 * Sets the value of the '{@link org.outrank.model.ShiftEntry#getMachine <em>Machine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Machine</em>' attribute.
	 * @see #getMachine()
	 * @generated
	 */
	void setMachine(int value);

	/**
	 * Returns the value of the '<em><b>Days</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The weekdays on which it begins, from 1 for Monday; from and until then count the minutes since midnight. Absent for a shift that is worked once.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Days</em>' attribute.
	 * @see #setDays(Numbers)
	 * @see org.outrank.model.OutrankPackage#getShiftEntry_Days()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getDays();

	/**
	 * Sets the value of the '{@link org.outrank.model.ShiftEntry#getDays <em>Days</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Days</em>' attribute.
	 * @see #getDays()
	 * @generated
	 */
	void setDays(Numbers value);

	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(double)
	 * @see org.outrank.model.OutrankPackage#getShiftEntry_From()
	 * @model
	 * @generated
	 */
	double getFrom();

	/**
	 * Sets the value of the '{@link org.outrank.model.ShiftEntry#getFrom <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' attribute.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(double value);

	/**
	 * Returns the value of the '<em><b>Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Until</em>' attribute.
	 * @see #setUntil(double)
	 * @see org.outrank.model.OutrankPackage#getShiftEntry_Until()
	 * @model
	 * @generated
	 */
	double getUntil();

	/**
	 * Sets the value of the '{@link org.outrank.model.ShiftEntry#getUntil <em>Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Until</em>' attribute.
	 * @see #getUntil()
	 * @generated
	 */
	void setUntil(double value);

} // ShiftEntry
