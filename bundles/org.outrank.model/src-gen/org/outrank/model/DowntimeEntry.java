/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Downtime Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A stretch in which the machine with this index is out, or with -1 every machine; without an end, for good.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.DowntimeEntry#getMachine <em>Machine</em>}</li>
 *   <li>{@link org.outrank.model.DowntimeEntry#getFrom <em>From</em>}</li>
 *   <li>{@link org.outrank.model.DowntimeEntry#getUntil <em>Until</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getDowntimeEntry()
 * @model
 * @generated
 */
public interface DowntimeEntry extends EObject {
	/**
	 * Returns the value of the '<em><b>Machine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Machine</em>' attribute.
	 * @see #setMachine(int)
	 * @see org.outrank.model.OutrankPackage#getDowntimeEntry_Machine()
	 * @model
	 * @generated
	 */
	int getMachine();

	/**
	 * Sets the value of the '{@link org.outrank.model.DowntimeEntry#getMachine <em>Machine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Machine</em>' attribute.
	 * @see #getMachine()
	 * @generated
	 */
	void setMachine(int value);

	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(double)
	 * @see org.outrank.model.OutrankPackage#getDowntimeEntry_From()
	 * @model
	 * @generated
	 */
	double getFrom();

	/**
	 * Sets the value of the '{@link org.outrank.model.DowntimeEntry#getFrom <em>From</em>}' attribute.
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
	 * @see #isSetUntil()
	 * @see #unsetUntil()
	 * @see #setUntil(double)
	 * @see org.outrank.model.OutrankPackage#getDowntimeEntry_Until()
	 * @model unsettable="true"
	 * @generated
	 */
	double getUntil();

	/**
	 * Sets the value of the '{@link org.outrank.model.DowntimeEntry#getUntil <em>Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Until</em>' attribute.
	 * @see #isSetUntil()
	 * @see #unsetUntil()
	 * @see #getUntil()
	 * @generated
	 */
	void setUntil(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.DowntimeEntry#getUntil <em>Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetUntil()
	 * @see #getUntil()
	 * @see #setUntil(double)
	 * @generated
	 */
	void unsetUntil();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.DowntimeEntry#getUntil <em>Until</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Until</em>' attribute is set.
	 * @see #unsetUntil()
	 * @see #getUntil()
	 * @see #setUntil(double)
	 * @generated
	 */
	boolean isSetUntil();

} // DowntimeEntry
