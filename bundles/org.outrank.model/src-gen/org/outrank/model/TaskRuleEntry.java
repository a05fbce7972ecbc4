/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EObject;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Task Rule Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The window, weight, family and pin of the task with this index.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getTask <em>Task</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getRelease <em>Release</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getDue <em>Due</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getDeadline <em>Deadline</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getFamily <em>Family</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getMachine <em>Machine</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getFixedStart <em>Fixed Start</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getFixedEnd <em>Fixed End</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#isPauses <em>Pauses</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#isRequired <em>Required</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getDoneShare <em>Done Share</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getDoneParts <em>Done Parts</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getAfter <em>After</em>}</li>
 *   <li>{@link org.outrank.model.TaskRuleEntry#getWait <em>Wait</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry()
 * @model
 * @generated
 */
public interface TaskRuleEntry extends EObject {
	/**
	 * Returns the value of the '<em><b>Task</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Task</em>' attribute.
	 * @see #setTask(int)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_Task()
	 * @model
	 * @generated
	 */
	int getTask();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getTask <em>Task</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Task</em>' attribute.
	 * @see #getTask()
	 * @generated
	 */
	void setTask(int value);

	/**
	 * Returns the value of the '<em><b>Release</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Release</em>' attribute.
	 * @see #setRelease(double)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_Release()
	 * @model
	 * @generated
	 */
	double getRelease();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getRelease <em>Release</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Release</em>' attribute.
	 * @see #getRelease()
	 * @generated
	 */
	void setRelease(double value);

	/**
	 * Returns the value of the '<em><b>Due</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Due</em>' attribute.
	 * @see #isSetDue()
	 * @see #unsetDue()
	 * @see #setDue(double)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_Due()
	 * @model unsettable="true"
	 * @generated
	 */
	double getDue();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getDue <em>Due</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Due</em>' attribute.
	 * @see #isSetDue()
	 * @see #unsetDue()
	 * @see #getDue()
	 * @generated
	 */
	void setDue(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.TaskRuleEntry#getDue <em>Due</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDue()
	 * @see #getDue()
	 * @see #setDue(double)
	 * @generated
	 */
	void unsetDue();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.TaskRuleEntry#getDue <em>Due</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Due</em>' attribute is set.
	 * @see #unsetDue()
	 * @see #getDue()
	 * @see #setDue(double)
	 * @generated
	 */
	boolean isSetDue();

	/**
	 * Returns the value of the '<em><b>Deadline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Deadline</em>' attribute.
	 * @see #isSetDeadline()
	 * @see #unsetDeadline()
	 * @see #setDeadline(double)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_Deadline()
	 * @model unsettable="true"
	 * @generated
	 */
	double getDeadline();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getDeadline <em>Deadline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Deadline</em>' attribute.
	 * @see #isSetDeadline()
	 * @see #unsetDeadline()
	 * @see #getDeadline()
	 * @generated
	 */
	void setDeadline(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.TaskRuleEntry#getDeadline <em>Deadline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDeadline()
	 * @see #getDeadline()
	 * @see #setDeadline(double)
	 * @generated
	 */
	void unsetDeadline();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.TaskRuleEntry#getDeadline <em>Deadline</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Deadline</em>' attribute is set.
	 * @see #unsetDeadline()
	 * @see #getDeadline()
	 * @see #setDeadline(double)
	 * @generated
	 */
	boolean isSetDeadline();

	/**
	 * Returns the value of the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * 1 if absent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Weight</em>' attribute.
	 * @see #isSetWeight()
	 * @see #unsetWeight()
	 * @see #setWeight(double)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_Weight()
	 * @model unsettable="true"
	 * @generated
	 */
	double getWeight();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight</em>' attribute.
	 * @see #isSetWeight()
	 * @see #unsetWeight()
	 * @see #getWeight()
	 * @generated
	 */
	void setWeight(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.TaskRuleEntry#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetWeight()
	 * @see #getWeight()
	 * @see #setWeight(double)
	 * @generated
	 */
	void unsetWeight();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.TaskRuleEntry#getWeight <em>Weight</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Weight</em>' attribute is set.
	 * @see #unsetWeight()
	 * @see #getWeight()
	 * @see #setWeight(double)
	 * @generated
	 */
	boolean isSetWeight();

	/**
	 * Returns the value of the '<em><b>Family</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Family</em>' attribute.
	 * @see #setFamily(String)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_Family()
	 * @model default=""
	 * @generated
	 */
	String getFamily();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getFamily <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Family</em>' attribute.
	 * @see #getFamily()
	 * @generated
	 */
	void setFamily(String value);

	/**
	 * Returns the value of the '<em><b>Machine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Machine</em>' attribute.
	 * @see #isSetMachine()
	 * @see #unsetMachine()
	 * @see #setMachine(int)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_Machine()
	 * @model unsettable="true"
	 * @generated
	 */
	int getMachine();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getMachine <em>Machine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Machine</em>' attribute.
	 * @see #isSetMachine()
	 * @see #unsetMachine()
	 * @see #getMachine()
	 * @generated
	 */
	void setMachine(int value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.TaskRuleEntry#getMachine <em>Machine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMachine()
	 * @see #getMachine()
	 * @see #setMachine(int)
	 * @generated
	 */
	void unsetMachine();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.TaskRuleEntry#getMachine <em>Machine</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Machine</em>' attribute is set.
	 * @see #unsetMachine()
	 * @see #getMachine()
	 * @see #setMachine(int)
	 * @generated
	 */
	boolean isSetMachine();

	/**
	 * Returns the value of the '<em><b>Fixed Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fixed Start</em>' attribute.
	 * @see #isSetFixedStart()
	 * @see #unsetFixedStart()
	 * @see #setFixedStart(double)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_FixedStart()
	 * @model unsettable="true"
	 * @generated
	 */
	double getFixedStart();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getFixedStart <em>Fixed Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fixed Start</em>' attribute.
	 * @see #isSetFixedStart()
	 * @see #unsetFixedStart()
	 * @see #getFixedStart()
	 * @generated
	 */
	void setFixedStart(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.TaskRuleEntry#getFixedStart <em>Fixed Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFixedStart()
	 * @see #getFixedStart()
	 * @see #setFixedStart(double)
	 * @generated
	 */
	void unsetFixedStart();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.TaskRuleEntry#getFixedStart <em>Fixed Start</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Fixed Start</em>' attribute is set.
	 * @see #unsetFixedStart()
	 * @see #getFixedStart()
	 * @see #setFixedStart(double)
	 * @generated
	 */
	boolean isSetFixedStart();

	/**
	 * Returns the value of the '<em><b>Fixed End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fixed End</em>' attribute.
	 * @see #isSetFixedEnd()
	 * @see #unsetFixedEnd()
	 * @see #setFixedEnd(double)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_FixedEnd()
	 * @model unsettable="true"
	 * @generated
	 */
	double getFixedEnd();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getFixedEnd <em>Fixed End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fixed End</em>' attribute.
	 * @see #isSetFixedEnd()
	 * @see #unsetFixedEnd()
	 * @see #getFixedEnd()
	 * @generated
	 */
	void setFixedEnd(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.TaskRuleEntry#getFixedEnd <em>Fixed End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFixedEnd()
	 * @see #getFixedEnd()
	 * @see #setFixedEnd(double)
	 * @generated
	 */
	void unsetFixedEnd();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.TaskRuleEntry#getFixedEnd <em>Fixed End</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Fixed End</em>' attribute is set.
	 * @see #unsetFixedEnd()
	 * @see #getFixedEnd()
	 * @see #setFixedEnd(double)
	 * @generated
	 */
	boolean isSetFixedEnd();

	/**
	 * Returns the value of the '<em><b>Pauses</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pauses</em>' attribute.
	 * @see #setPauses(boolean)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_Pauses()
	 * @model
	 * @generated
	 */
	boolean isPauses();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#isPauses <em>Pauses</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pauses</em>' attribute.
	 * @see #isPauses()
	 * @generated
	 */
	void setPauses(boolean value);

	/**
	 * Returns the value of the '<em><b>Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Required</em>' attribute.
	 * @see #setRequired(boolean)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_Required()
	 * @model
	 * @generated
	 */
	boolean isRequired();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#isRequired <em>Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Required</em>' attribute.
	 * @see #isRequired()
	 * @generated
	 */
	void setRequired(boolean value);

	/**
	 * Returns the value of the '<em><b>Done Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Done Share</em>' attribute.
	 * @see #setDoneShare(double)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_DoneShare()
	 * @model
	 * @generated
	 */
	double getDoneShare();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getDoneShare <em>Done Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Done Share</em>' attribute.
	 * @see #getDoneShare()
	 * @generated
	 */
	void setDoneShare(double value);

	/**
	 * Returns the value of the '<em><b>Done Parts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where and when that share was done: three numbers for each part, the machine, from and until.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Done Parts</em>' attribute.
	 * @see #setDoneParts(Numbers)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_DoneParts()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getDoneParts();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getDoneParts <em>Done Parts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Done Parts</em>' attribute.
	 * @see #getDoneParts()
	 * @generated
	 */
	void setDoneParts(Numbers value);

	/**
	 * Returns the value of the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The indices of the tasks that must have ended before this one starts.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>After</em>' attribute.
	 * @see #setAfter(Numbers)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_After()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getAfter();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getAfter <em>After</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>After</em>' attribute.
	 * @see #getAfter()
	 * @generated
	 */
	void setAfter(Numbers value);

	/**
	 * Returns the value of the '<em><b>Wait</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least time from their ends to its start.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wait</em>' attribute.
	 * @see #setWait(double)
	 * @see org.outrank.model.OutrankPackage#getTaskRuleEntry_Wait()
	 * @model
	 * @generated
	 */
	double getWait();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskRuleEntry#getWait <em>Wait</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wait</em>' attribute.
	 * @see #getWait()
	 * @generated
	 */
	void setWait(double value);

} // TaskRuleEntry
