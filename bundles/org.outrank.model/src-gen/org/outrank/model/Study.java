/**
 */
package org.outrank.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One decision maker's criteria, data, answers and results: the root of a study file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.Study#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.outrank.model.Study#getCriteria <em>Criteria</em>}</li>
 *   <li>{@link org.outrank.model.Study#getInstances <em>Instances</em>}</li>
 *   <li>{@link org.outrank.model.Study#getArchive <em>Archive</em>}</li>
 *   <li>{@link org.outrank.model.Study#getJudgements <em>Judgements</em>}</li>
 *   <li>{@link org.outrank.model.Study#getBounds <em>Bounds</em>}</li>
 *   <li>{@link org.outrank.model.Study#getWeightOrders <em>Weight Orders</em>}</li>
 *   <li>{@link org.outrank.model.Study#getParameterSets <em>Parameter Sets</em>}</li>
 *   <li>{@link org.outrank.model.Study#getActiveParameters <em>Active Parameters</em>}</li>
 *   <li>{@link org.outrank.model.Study#getRuns <em>Runs</em>}</li>
 *   <li>{@link org.outrank.model.Study#getInstanceVersions <em>Instance Versions</em>}</li>
 *   <li>{@link org.outrank.model.Study#getTaskWord <em>Task Word</em>}</li>
 *   <li>{@link org.outrank.model.Study#getTasksWord <em>Tasks Word</em>}</li>
 *   <li>{@link org.outrank.model.Study#getMachineWord <em>Machine Word</em>}</li>
 *   <li>{@link org.outrank.model.Study#getMachinesWord <em>Machines Word</em>}</li>
 *   <li>{@link org.outrank.model.Study#isOwnPolicy <em>Own Policy</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getStudy()
 * @model
 * @generated
 */
public interface Study extends Named {
	/**
	 * Returns the value of the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Format Version</em>' attribute.
	 * @see #setFormatVersion(int)
	 * @see org.outrank.model.OutrankPackage#getStudy_FormatVersion()
	 * @model
	 * @generated
	 */
	int getFormatVersion();

	/**
	 * Sets the value of the '{@link org.outrank.model.Study#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format Version</em>' attribute.
	 * @see #getFormatVersion()
	 * @generated
	 */
	void setFormatVersion(int value);

	/**
	 * Returns the value of the '<em><b>Criteria</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.CriterionEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Criteria</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getStudy_Criteria()
	 * @model containment="true"
	 * @generated
	 */
	EList<CriterionEntry> getCriteria();

	/**
	 * Returns the value of the '<em><b>Instances</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.InstanceEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instances</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getStudy_Instances()
	 * @model containment="true"
	 * @generated
	 */
	EList<InstanceEntry> getInstances();

	/**
	 * Returns the value of the '<em><b>Archive</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.ScheduleEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The schedules that the decision maker judges.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Archive</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getStudy_Archive()
	 * @model containment="true"
	 * @generated
	 */
	EList<ScheduleEntry> getArchive();

	/**
	 * Returns the value of the '<em><b>Judgements</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.JudgementEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Judgements</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getStudy_Judgements()
	 * @model containment="true"
	 * @generated
	 */
	EList<JudgementEntry> getJudgements();

	/**
	 * Returns the value of the '<em><b>Bounds</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.ParameterBound}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bounds</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getStudy_Bounds()
	 * @model containment="true"
	 * @generated
	 */
	EList<ParameterBound> getBounds();

	/**
	 * Returns the value of the '<em><b>Weight Orders</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.WeightOrder}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Weight Orders</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getStudy_WeightOrders()
	 * @model containment="true"
	 * @generated
	 */
	EList<WeightOrder> getWeightOrders();

	/**
	 * Returns the value of the '<em><b>Parameter Sets</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.ParameterSet}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parameter Sets</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getStudy_ParameterSets()
	 * @model containment="true"
	 * @generated
	 */
	EList<ParameterSet> getParameterSets();

	/**
	 * Returns the value of the '<em><b>Active Parameters</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The set that views and new runs start from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Active Parameters</em>' reference.
	 * @see #setActiveParameters(ParameterSet)
	 * @see org.outrank.model.OutrankPackage#getStudy_ActiveParameters()
	 * @model resolveProxies="false"
	 * @generated
	 */
	ParameterSet getActiveParameters();

	/**
	 * Sets the value of the '{@link org.outrank.model.Study#getActiveParameters <em>Active Parameters</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Active Parameters</em>' reference.
	 * @see #getActiveParameters()
	 * @generated
	 */
	void setActiveParameters(ParameterSet value);

	/**
	 * Returns the value of the '<em><b>Runs</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.Run}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Runs</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getStudy_Runs()
	 * @model containment="true"
	 * @generated
	 */
	EList<Run> getRuns();

	/**
	 * Returns the value of the '<em><b>Instance Versions</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.InstanceEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Instances as they were solved, where they have been edited or re-planned since.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Instance Versions</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getStudy_InstanceVersions()
	 * @model containment="true"
	 * @generated
	 */
	EList<InstanceEntry> getInstanceVersions();

	/**
	 * Returns the value of the '<em><b>Task Word</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the study calls a task; empty for the usual word.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Task Word</em>' attribute.
	 * @see #setTaskWord(String)
	 * @see org.outrank.model.OutrankPackage#getStudy_TaskWord()
	 * @model default=""
	 * @generated
	 */
	String getTaskWord();

	/**
	 * Sets the value of the '{@link org.outrank.model.Study#getTaskWord <em>Task Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Task Word</em>' attribute.
	 * @see #getTaskWord()
	 * @generated
	 */
	void setTaskWord(String value);

	/**
	 * Returns the value of the '<em><b>Tasks Word</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tasks Word</em>' attribute.
	 * @see #setTasksWord(String)
	 * @see org.outrank.model.OutrankPackage#getStudy_TasksWord()
	 * @model default=""
	 * @generated
	 */
	String getTasksWord();

	/**
	 * Sets the value of the '{@link org.outrank.model.Study#getTasksWord <em>Tasks Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Tasks Word</em>' attribute.
	 * @see #getTasksWord()
	 * @generated
	 */
	void setTasksWord(String value);

	/**
	 * Returns the value of the '<em><b>Machine Word</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Machine Word</em>' attribute.
	 * @see #setMachineWord(String)
	 * @see org.outrank.model.OutrankPackage#getStudy_MachineWord()
	 * @model default=""
	 * @generated
	 */
	String getMachineWord();

	/**
	 * Sets the value of the '{@link org.outrank.model.Study#getMachineWord <em>Machine Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Machine Word</em>' attribute.
	 * @see #getMachineWord()
	 * @generated
	 */
	void setMachineWord(String value);

	/**
	 * Returns the value of the '<em><b>Machines Word</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Machines Word</em>' attribute.
	 * @see #setMachinesWord(String)
	 * @see org.outrank.model.OutrankPackage#getStudy_MachinesWord()
	 * @model default=""
	 * @generated
	 */
	String getMachinesWord();

	/**
	 * Sets the value of the '{@link org.outrank.model.Study#getMachinesWord <em>Machines Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Machines Word</em>' attribute.
	 * @see #getMachinesWord()
	 * @generated
	 */
	void setMachinesWord(String value);

	/**
	 * Returns the value of the '<em><b>Own Policy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the first-free-machine rule is how the decision maker works today.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Own Policy</em>' attribute.
	 * @see #setOwnPolicy(boolean)
	 * @see org.outrank.model.OutrankPackage#getStudy_OwnPolicy()
	 * @model
	 * @generated
	 */
	boolean isOwnPolicy();

	/**
	 * Sets the value of the '{@link org.outrank.model.Study#isOwnPolicy <em>Own Policy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Own Policy</em>' attribute.
	 * @see #isOwnPolicy()
	 * @generated
	 */
	void setOwnPolicy(boolean value);

} // Study
