/**
 */
package org.outrank.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Machine Rule Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The shift and the caps of the machine with this index.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link MachineRuleEntry#getMachine <em>Machine</em>}</li>
 *   <li>{@link MachineRuleEntry#getFrom <em>From</em>}</li>
 *   <li>{@link MachineRuleEntry#getUntil <em>Until</em>}</li>
 *   <li>{@link MachineRuleEntry#getMaxTasks <em>Max Tasks</em>}</li>
 *   <li>{@link MachineRuleEntry#getCaps <em>Caps</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry()
 * @model
 * @generated
 */
public interface MachineRuleEntry extends EObject {
	/**
	 * Returns the value of the '<em><b>Machine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Machine</em>' attribute.
	 * @see #setMachine(int)
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_Machine()
	 * @model
	 * @generated
	 */
	int getMachine();

	/**
	 * Sets the value of the '{@link MachineRuleEntry#getMachine <em>Machine</em>}' attribute.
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
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_From()
	 * @model
	 * @generated
	 */
	double getFrom();

	/**
	 * Sets the value of the '{@link MachineRuleEntry#getFrom <em>From</em>}' attribute.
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
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_Until()
	 * @model unsettable="true"
	 * @generated
	 */
	double getUntil();

	/**
	 * Sets the value of the '{@link MachineRuleEntry#getUntil <em>Until</em>}' attribute.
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
	 * Unsets the value of the '{@link MachineRuleEntry#getUntil <em>Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetUntil()
	 * @see #getUntil()
	 * @see #setUntil(double)
	 * @generated
	 */
	void unsetUntil();

	/**
	 * Returns whether the value of the '{@link MachineRuleEntry#getUntil <em>Until</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Until</em>' attribute is set.
	 * @see #unsetUntil()
	 * @see #getUntil()
	 * @see #setUntil(double)
	 * @generated
	 */
	boolean isSetUntil();

	/**
	 * Returns the value of the '<em><b>Max Tasks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Tasks</em>' attribute.
	 * @see #isSetMaxTasks()
	 * @see #unsetMaxTasks()
	 * @see #setMaxTasks(int)
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_MaxTasks()
	 * @model unsettable="true"
	 * @generated
	 */
	int getMaxTasks();

	/**
	 * Sets the value of the '{@link MachineRuleEntry#getMaxTasks <em>Max Tasks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Tasks</em>' attribute.
	 * @see #isSetMaxTasks()
	 * @see #unsetMaxTasks()
	 * @see #getMaxTasks()
	 * @generated
	 */
	void setMaxTasks(int value);

	/**
	 * Unsets the value of the '{@link MachineRuleEntry#getMaxTasks <em>Max Tasks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMaxTasks()
	 * @see #getMaxTasks()
	 * @see #setMaxTasks(int)
	 * @generated
	 */
	void unsetMaxTasks();

	/**
	 * Returns whether the value of the '{@link MachineRuleEntry#getMaxTasks <em>Max Tasks</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Max Tasks</em>' attribute is set.
	 * @see #unsetMaxTasks()
	 * @see #getMaxTasks()
	 * @see #setMaxTasks(int)
	 * @generated
	 */
	boolean isSetMaxTasks();

	/**
	 * Returns the value of the '<em><b>Caps</b></em>' containment reference list.
	 * The list contents are of type {@link Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The greatest total of the measure that the key names.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Caps</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_Caps()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getCaps();

} // MachineRuleEntry
