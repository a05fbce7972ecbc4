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
 *   <li>{@link org.outrank.model.MachineRuleEntry#getMachine <em>Machine</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#getFrom <em>From</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#getUntil <em>Until</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#getMaxTasks <em>Max Tasks</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#getCaps <em>Caps</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#getRegularUntil <em>Regular Until</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#isRegularDaily <em>Regular Daily</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#getFamily <em>Family</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#getHourlyRate <em>Hourly Rate</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#getSpentWork <em>Spent Work</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#getSpentSetup <em>Spent Setup</em>}</li>
 *   <li>{@link org.outrank.model.MachineRuleEntry#getSpentOvertime <em>Spent Overtime</em>}</li>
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
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#getMachine <em>Machine</em>}' attribute.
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
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#getFrom <em>From</em>}' attribute.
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
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#getUntil <em>Until</em>}' attribute.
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
	 * Unsets the value of the '{@link org.outrank.model.MachineRuleEntry#getUntil <em>Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetUntil()
	 * @see #getUntil()
	 * @see #setUntil(double)
	 * @generated
	 */
	void unsetUntil();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.MachineRuleEntry#getUntil <em>Until</em>}' attribute is set.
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
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#getMaxTasks <em>Max Tasks</em>}' attribute.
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
	 * Unsets the value of the '{@link org.outrank.model.MachineRuleEntry#getMaxTasks <em>Max Tasks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMaxTasks()
	 * @see #getMaxTasks()
	 * @see #setMaxTasks(int)
	 * @generated
	 */
	void unsetMaxTasks();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.MachineRuleEntry#getMaxTasks <em>Max Tasks</em>}' attribute is set.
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
	 * The list contents are of type {@link org.outrank.model.Setting}.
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

	/**
	 * Returns the value of the '<em><b>Regular Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Later work is overtime.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Regular Until</em>' attribute.
	 * @see #isSetRegularUntil()
	 * @see #unsetRegularUntil()
	 * @see #setRegularUntil(double)
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_RegularUntil()
	 * @model unsettable="true"
	 * @generated
	 */
	double getRegularUntil();

	/**
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#getRegularUntil <em>Regular Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Regular Until</em>' attribute.
	 * @see #isSetRegularUntil()
	 * @see #unsetRegularUntil()
	 * @see #getRegularUntil()
	 * @generated
	 */
	void setRegularUntil(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.MachineRuleEntry#getRegularUntil <em>Regular Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRegularUntil()
	 * @see #getRegularUntil()
	 * @see #setRegularUntil(double)
	 * @generated
	 */
	void unsetRegularUntil();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.MachineRuleEntry#getRegularUntil <em>Regular Until</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Regular Until</em>' attribute is set.
	 * @see #unsetRegularUntil()
	 * @see #getRegularUntil()
	 * @see #setRegularUntil(double)
	 * @generated
	 */
	boolean isSetRegularUntil();

	/**
	 * Returns the value of the '<em><b>Regular Daily</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether regularUntil holds on every day, and counts the minutes since midnight.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Regular Daily</em>' attribute.
	 * @see #setRegularDaily(boolean)
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_RegularDaily()
	 * @model
	 * @generated
	 */
	boolean isRegularDaily();

	/**
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#isRegularDaily <em>Regular Daily</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Regular Daily</em>' attribute.
	 * @see #isRegularDaily()
	 * @generated
	 */
	void setRegularDaily(boolean value);

	/**
	 * Returns the value of the '<em><b>Family</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the machine is set up for at the start.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Family</em>' attribute.
	 * @see #setFamily(String)
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_Family()
	 * @model default=""
	 * @generated
	 */
	String getFamily();

	/**
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#getFamily <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Family</em>' attribute.
	 * @see #getFamily()
	 * @generated
	 */
	void setFamily(String value);

	/**
	 * Returns the value of the '<em><b>Hourly Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What an hour of its work costs, or 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hourly Rate</em>' attribute.
	 * @see #setHourlyRate(double)
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_HourlyRate()
	 * @model
	 * @generated
	 */
	double getHourlyRate();

	/**
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#getHourlyRate <em>Hourly Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Hourly Rate</em>' attribute.
	 * @see #getHourlyRate()
	 * @generated
	 */
	void setHourlyRate(double value);

	/**
	 * Returns the value of the '<em><b>Spent Work</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its work on tasks that were then interrupted or cancelled, which no schedule shows any more.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Spent Work</em>' attribute.
	 * @see #setSpentWork(double)
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_SpentWork()
	 * @model
	 * @generated
	 */
	double getSpentWork();

	/**
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#getSpentWork <em>Spent Work</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Spent Work</em>' attribute.
	 * @see #getSpentWork()
	 * @generated
	 */
	void setSpentWork(double value);

	/**
	 * Returns the value of the '<em><b>Spent Setup</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The set-ups for that work.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Spent Setup</em>' attribute.
	 * @see #setSpentSetup(double)
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_SpentSetup()
	 * @model
	 * @generated
	 */
	double getSpentSetup();

	/**
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#getSpentSetup <em>Spent Setup</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Spent Setup</em>' attribute.
	 * @see #getSpentSetup()
	 * @generated
	 */
	void setSpentSetup(double value);

	/**
	 * Returns the value of the '<em><b>Spent Overtime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How much of the two was overtime.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Spent Overtime</em>' attribute.
	 * @see #setSpentOvertime(double)
	 * @see org.outrank.model.OutrankPackage#getMachineRuleEntry_SpentOvertime()
	 * @model
	 * @generated
	 */
	double getSpentOvertime();

	/**
	 * Sets the value of the '{@link org.outrank.model.MachineRuleEntry#getSpentOvertime <em>Spent Overtime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Spent Overtime</em>' attribute.
	 * @see #getSpentOvertime()
	 * @generated
	 */
	void setSpentOvertime(double value);

} // MachineRuleEntry
