/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each operation of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.outrank.model.OutrankFactory
 * @model kind="package"
 * @generated
 */
public interface OutrankPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:outrank:study";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "outrank";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	OutrankPackage eINSTANCE = org.outrank.model.impl.OutrankPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.NamedImpl <em>Named</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.NamedImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getNamed()
	 * @generated
	 */
	int NAMED = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED__NAME = 0;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED__NOTES = 1;

	/**
	 * The number of structural features of the '<em>Named</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Named</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int NAMED_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.StudyImpl <em>Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.StudyImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getStudy()
	 * @generated
	 */
	int STUDY = 1;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__NOTES = NAMED__NOTES;

	/**
	 * The feature id for the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__FORMAT_VERSION = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Criteria</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__CRITERIA = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Instances</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__INSTANCES = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Archive</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__ARCHIVE = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Judgements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__JUDGEMENTS = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Bounds</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__BOUNDS = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Weight Orders</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__WEIGHT_ORDERS = NAMED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Parameter Sets</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__PARAMETER_SETS = NAMED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Active Parameters</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__ACTIVE_PARAMETERS = NAMED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Runs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__RUNS = NAMED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Instance Versions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__INSTANCE_VERSIONS = NAMED_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Task Word</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__TASK_WORD = NAMED_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Tasks Word</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__TASKS_WORD = NAMED_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Machine Word</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__MACHINE_WORD = NAMED_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Machines Word</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__MACHINES_WORD = NAMED_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Own Policy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY__OWN_POLICY = NAMED_FEATURE_COUNT + 15;

	/**
	 * The number of structural features of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY_FEATURE_COUNT = NAMED_FEATURE_COUNT + 16;

	/**
	 * The number of operations of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int STUDY_OPERATION_COUNT = NAMED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.CriterionEntryImpl <em>Criterion Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.CriterionEntryImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getCriterionEntry()
	 * @generated
	 */
	int CRITERION_ENTRY = 2;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_ENTRY__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_ENTRY__NOTES = NAMED__NOTES;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_ENTRY__UNIT = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Direction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_ENTRY__DIRECTION = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Veto Free</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_ENTRY__VETO_FREE = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Scale</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_ENTRY__SCALE = NAMED_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Criterion Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_ENTRY_FEATURE_COUNT = NAMED_FEATURE_COUNT + 4;

	/**
	 * The number of operations of the '<em>Criterion Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_ENTRY_OPERATION_COUNT = NAMED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.InstanceEntryImpl <em>Instance Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.InstanceEntryImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getInstanceEntry()
	 * @generated
	 */
	int INSTANCE_ENTRY = 3;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__NOTES = NAMED__NOTES;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__SOURCE = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Tasks</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__TASKS = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Machines</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__MACHINES = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Measures</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__MEASURES = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Objectives</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__OBJECTIVES = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Task Rules</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__TASK_RULES = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Machine Rules</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__MACHINE_RULES = NAMED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Downtimes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__DOWNTIMES = NAMED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Setup Keys</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__SETUP_KEYS = NAMED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Setups</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__SETUPS = NAMED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Clock Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__CLOCK_UNIT = NAMED_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Now</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__NOW = NAMED_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Forecast</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__FORECAST = NAMED_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Original</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__ORIGINAL = NAMED_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Plain Times</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__PLAIN_TIMES = NAMED_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__START = NAMED_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Shifts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__SHIFTS = NAMED_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Task Columns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__TASK_COLUMNS = NAMED_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Reading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY__READING = NAMED_FEATURE_COUNT + 18;

	/**
	 * The number of structural features of the '<em>Instance Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY_FEATURE_COUNT = NAMED_FEATURE_COUNT + 19;

	/**
	 * The number of operations of the '<em>Instance Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int INSTANCE_ENTRY_OPERATION_COUNT = NAMED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.MeasureImpl <em>Measure</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.MeasureImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getMeasure()
	 * @generated
	 */
	int MEASURE = 4;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURE__NAME = 0;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURE__VALUES = 1;

	/**
	 * The feature id for the '<em><b>Estimated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURE__ESTIMATED = 2;

	/**
	 * The number of structural features of the '<em>Measure</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURE_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Measure</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MEASURE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.TaskRuleEntryImpl <em>Task Rule Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.TaskRuleEntryImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getTaskRuleEntry()
	 * @generated
	 */
	int TASK_RULE_ENTRY = 5;

	/**
	 * The feature id for the '<em><b>Task</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__TASK = 0;

	/**
	 * The feature id for the '<em><b>Release</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__RELEASE = 1;

	/**
	 * The feature id for the '<em><b>Due</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__DUE = 2;

	/**
	 * The feature id for the '<em><b>Deadline</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__DEADLINE = 3;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__WEIGHT = 4;

	/**
	 * The feature id for the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__FAMILY = 5;

	/**
	 * The feature id for the '<em><b>Machine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__MACHINE = 6;

	/**
	 * The feature id for the '<em><b>Fixed Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__FIXED_START = 7;

	/**
	 * The feature id for the '<em><b>Fixed End</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__FIXED_END = 8;

	/**
	 * The feature id for the '<em><b>Pauses</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__PAUSES = 9;

	/**
	 * The feature id for the '<em><b>Required</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__REQUIRED = 10;

	/**
	 * The feature id for the '<em><b>Done Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__DONE_SHARE = 11;

	/**
	 * The feature id for the '<em><b>Done Parts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__DONE_PARTS = 12;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__AFTER = 13;

	/**
	 * The feature id for the '<em><b>Wait</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY__WAIT = 14;

	/**
	 * The number of structural features of the '<em>Task Rule Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY_FEATURE_COUNT = 15;

	/**
	 * The number of operations of the '<em>Task Rule Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_RULE_ENTRY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.MachineRuleEntryImpl <em>Machine Rule Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.MachineRuleEntryImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getMachineRuleEntry()
	 * @generated
	 */
	int MACHINE_RULE_ENTRY = 6;

	/**
	 * The feature id for the '<em><b>Machine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__MACHINE = 0;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__FROM = 1;

	/**
	 * The feature id for the '<em><b>Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__UNTIL = 2;

	/**
	 * The feature id for the '<em><b>Max Tasks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__MAX_TASKS = 3;

	/**
	 * The feature id for the '<em><b>Caps</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__CAPS = 4;

	/**
	 * The feature id for the '<em><b>Regular Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__REGULAR_UNTIL = 5;

	/**
	 * The feature id for the '<em><b>Regular Daily</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__REGULAR_DAILY = 6;

	/**
	 * The feature id for the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__FAMILY = 7;

	/**
	 * The feature id for the '<em><b>Hourly Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__HOURLY_RATE = 8;

	/**
	 * The feature id for the '<em><b>Spent Work</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__SPENT_WORK = 9;

	/**
	 * The feature id for the '<em><b>Spent Setup</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__SPENT_SETUP = 10;

	/**
	 * The feature id for the '<em><b>Spent Overtime</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY__SPENT_OVERTIME = 11;

	/**
	 * The number of structural features of the '<em>Machine Rule Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY_FEATURE_COUNT = 12;

	/**
	 * The number of operations of the '<em>Machine Rule Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MACHINE_RULE_ENTRY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.DowntimeEntryImpl <em>Downtime Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.DowntimeEntryImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getDowntimeEntry()
	 * @generated
	 */
	int DOWNTIME_ENTRY = 7;

	/**
	 * The feature id for the '<em><b>Machine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNTIME_ENTRY__MACHINE = 0;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNTIME_ENTRY__FROM = 1;

	/**
	 * The feature id for the '<em><b>Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNTIME_ENTRY__UNTIL = 2;

	/**
	 * The number of structural features of the '<em>Downtime Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNTIME_ENTRY_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Downtime Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DOWNTIME_ENTRY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.ShiftEntryImpl <em>Shift Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.ShiftEntryImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getShiftEntry()
	 * @generated
	 */
	int SHIFT_ENTRY = 8;

	/**
	 * The feature id for the '<em><b>Machine</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIFT_ENTRY__MACHINE = 0;

	/**
	 * The feature id for the '<em><b>Days</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIFT_ENTRY__DAYS = 1;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIFT_ENTRY__FROM = 2;

	/**
	 * The feature id for the '<em><b>Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIFT_ENTRY__UNTIL = 3;

	/**
	 * The number of structural features of the '<em>Shift Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIFT_ENTRY_FEATURE_COUNT = 4;

	/**
	 * The number of operations of the '<em>Shift Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SHIFT_ENTRY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.TaskColumnEntryImpl <em>Task Column Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.TaskColumnEntryImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getTaskColumnEntry()
	 * @generated
	 */
	int TASK_COLUMN_ENTRY = 9;

	/**
	 * The feature id for the '<em><b>Heading</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_COLUMN_ENTRY__HEADING = 0;

	/**
	 * The feature id for the '<em><b>Texts</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_COLUMN_ENTRY__TEXTS = 1;

	/**
	 * The number of structural features of the '<em>Task Column Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_COLUMN_ENTRY_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Task Column Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int TASK_COLUMN_ENTRY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.ObjectiveEntryImpl <em>Objective Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.ObjectiveEntryImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getObjectiveEntry()
	 * @generated
	 */
	int OBJECTIVE_ENTRY = 10;

	/**
	 * The feature id for the '<em><b>Criterion</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY__CRITERION = 0;

	/**
	 * The feature id for the '<em><b>Aggregate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY__AGGREGATE = 1;

	/**
	 * The feature id for the '<em><b>Measure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY__MEASURE = 2;

	/**
	 * The feature id for the '<em><b>Container Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY__CONTAINER_SIZE = 3;

	/**
	 * The feature id for the '<em><b>At Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY__AT_MOST = 4;

	/**
	 * The feature id for the '<em><b>At Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY__AT_LEAST = 5;

	/**
	 * The feature id for the '<em><b>Target</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY__TARGET = 6;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY__UNIT = 7;

	/**
	 * The feature id for the '<em><b>Where</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY__WHERE = 8;

	/**
	 * The number of structural features of the '<em>Objective Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY_FEATURE_COUNT = 9;

	/**
	 * The number of operations of the '<em>Objective Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int OBJECTIVE_ENTRY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.ScheduleEntryImpl <em>Schedule Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.ScheduleEntryImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getScheduleEntry()
	 * @generated
	 */
	int SCHEDULE_ENTRY = 11;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY__NOTES = NAMED__NOTES;

	/**
	 * The feature id for the '<em><b>Origin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY__ORIGIN = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY__VALUES = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Instance</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY__INSTANCE = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Assignment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY__ASSIGNMENT = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY__ORDER = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Held Starts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY__HELD_STARTS = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Handed Out</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY__HANDED_OUT = NAMED_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Schedule Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY_FEATURE_COUNT = NAMED_FEATURE_COUNT + 7;

	/**
	 * The number of operations of the '<em>Schedule Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SCHEDULE_ENTRY_OPERATION_COUNT = NAMED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.CriterionValueImpl <em>Criterion Value</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.CriterionValueImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getCriterionValue()
	 * @generated
	 */
	int CRITERION_VALUE = 12;

	/**
	 * The feature id for the '<em><b>Criterion</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_VALUE__CRITERION = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_VALUE__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_VALUE__QUANTITY = 2;

	/**
	 * The number of structural features of the '<em>Criterion Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_VALUE_FEATURE_COUNT = 3;

	/**
	 * The number of operations of the '<em>Criterion Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_VALUE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.JudgementEntryImpl <em>Judgement Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.JudgementEntryImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getJudgementEntry()
	 * @generated
	 */
	int JUDGEMENT_ENTRY = 13;

	/**
	 * The feature id for the '<em><b>A</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUDGEMENT_ENTRY__A = 0;

	/**
	 * The feature id for the '<em><b>Relation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUDGEMENT_ENTRY__RELATION = 1;

	/**
	 * The feature id for the '<em><b>B</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUDGEMENT_ENTRY__B = 2;

	/**
	 * The feature id for the '<em><b>Insisted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUDGEMENT_ENTRY__INSISTED = 3;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUDGEMENT_ENTRY__NOTES = 4;

	/**
	 * The number of structural features of the '<em>Judgement Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUDGEMENT_ENTRY_FEATURE_COUNT = 5;

	/**
	 * The number of operations of the '<em>Judgement Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int JUDGEMENT_ENTRY_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.ParameterBoundImpl <em>Parameter Bound</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.ParameterBoundImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getParameterBound()
	 * @generated
	 */
	int PARAMETER_BOUND = 14;

	/**
	 * The feature id for the '<em><b>Parameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_BOUND__PARAMETER = 0;

	/**
	 * The feature id for the '<em><b>Criterion</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_BOUND__CRITERION = 1;

	/**
	 * The feature id for the '<em><b>Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_BOUND__LEAST = 2;

	/**
	 * The feature id for the '<em><b>Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_BOUND__MOST = 3;

	/**
	 * The feature id for the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_BOUND__QUANTITY = 4;

	/**
	 * The number of structural features of the '<em>Parameter Bound</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_BOUND_FEATURE_COUNT = 5;

	/**
	 * The number of operations of the '<em>Parameter Bound</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_BOUND_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.WeightOrderImpl <em>Weight Order</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.WeightOrderImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getWeightOrder()
	 * @generated
	 */
	int WEIGHT_ORDER = 15;

	/**
	 * The feature id for the '<em><b>Heavier</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT_ORDER__HEAVIER = 0;

	/**
	 * The feature id for the '<em><b>Lighter</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT_ORDER__LIGHTER = 1;

	/**
	 * The number of structural features of the '<em>Weight Order</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT_ORDER_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Weight Order</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int WEIGHT_ORDER_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.ParameterSetImpl <em>Parameter Set</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.ParameterSetImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getParameterSet()
	 * @generated
	 */
	int PARAMETER_SET = 16;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_SET__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_SET__NOTES = NAMED__NOTES;

	/**
	 * The feature id for the '<em><b>Criteria</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_SET__CRITERIA = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Lambda</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_SET__LAMBDA = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Beta</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_SET__BETA = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Epsilon</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_SET__EPSILON = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Evidence</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_SET__EVIDENCE = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_SET__SETTINGS = NAMED_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Parameter Set</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_SET_FEATURE_COUNT = NAMED_FEATURE_COUNT + 6;

	/**
	 * The number of operations of the '<em>Parameter Set</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_SET_OPERATION_COUNT = NAMED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.CriterionParametersImpl <em>Criterion Parameters</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.CriterionParametersImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getCriterionParameters()
	 * @generated
	 */
	int CRITERION_PARAMETERS = 17;

	/**
	 * The feature id for the '<em><b>Criterion</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_PARAMETERS__CRITERION = 0;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_PARAMETERS__WEIGHT = 1;

	/**
	 * The feature id for the '<em><b>Indifference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_PARAMETERS__INDIFFERENCE = 2;

	/**
	 * The feature id for the '<em><b>Pre Veto</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_PARAMETERS__PRE_VETO = 3;

	/**
	 * The feature id for the '<em><b>Veto</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_PARAMETERS__VETO = 4;

	/**
	 * The feature id for the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_PARAMETERS__QUANTITY = 5;

	/**
	 * The number of structural features of the '<em>Criterion Parameters</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_PARAMETERS_FEATURE_COUNT = 6;

	/**
	 * The number of operations of the '<em>Criterion Parameters</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int CRITERION_PARAMETERS_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.EvidenceImpl <em>Evidence</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.EvidenceImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getEvidence()
	 * @generated
	 */
	int EVIDENCE = 18;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE__SEED = 0;

	/**
	 * The feature id for the '<em><b>Judgement Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE__JUDGEMENT_COUNT = 1;

	/**
	 * The feature id for the '<em><b>Restored Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE__RESTORED_COUNT = 2;

	/**
	 * The feature id for the '<em><b>Predicted Agreement</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE__PREDICTED_AGREEMENT = 3;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE__FINGERPRINT = 4;

	/**
	 * The feature id for the '<em><b>Ensemble Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE__ENSEMBLE_SIZE = 5;

	/**
	 * The feature id for the '<em><b>Ensemble</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE__ENSEMBLE = 6;

	/**
	 * The number of structural features of the '<em>Evidence</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE_FEATURE_COUNT = 7;

	/**
	 * The number of operations of the '<em>Evidence</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int EVIDENCE_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.RunImpl <em>Run</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.RunImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getRun()
	 * @generated
	 */
	int RUN = 19;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__NAME = NAMED__NAME;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__NOTES = NAMED__NOTES;

	/**
	 * The feature id for the '<em><b>Instance</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__INSTANCE = NAMED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Solver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__SOLVER = NAMED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__SEED = NAMED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Seed Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__SEED_COUNT = NAMED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Threads</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__THREADS = NAMED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Time Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__TIME_LIMIT = NAMED_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Evaluation Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__EVALUATION_LIMIT = NAMED_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__SETTINGS = NAMED_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__PARAMETERS = NAMED_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Parameter Source</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__PARAMETER_SOURCE = NAMED_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__FINGERPRINT = NAMED_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Started</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__STARTED = NAMED_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__SECONDS = NAMED_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Evaluations</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__EVALUATIONS = NAMED_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Search Evaluations</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__SEARCH_EVALUATIONS = NAMED_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Cancelled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__CANCELLED = NAMED_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Results</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__RESULTS = NAMED_FEATURE_COUNT + 16;

	/**
	 * The feature id for the '<em><b>Bounds</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__BOUNDS = NAMED_FEATURE_COUNT + 17;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__REFERENCE = NAMED_FEATURE_COUNT + 18;

	/**
	 * The feature id for the '<em><b>Chosen</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__CHOSEN = NAMED_FEATURE_COUNT + 19;

	/**
	 * The feature id for the '<em><b>Proof</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__PROOF = NAMED_FEATURE_COUNT + 20;

	/**
	 * The feature id for the '<em><b>Remarks</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__REMARKS = NAMED_FEATURE_COUNT + 21;

	/**
	 * The feature id for the '<em><b>Doubt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__DOUBT = NAMED_FEATURE_COUNT + 22;

	/**
	 * The feature id for the '<em><b>Previous</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__PREVIOUS = NAMED_FEATURE_COUNT + 23;

	/**
	 * The feature id for the '<em><b>Events</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN__EVENTS = NAMED_FEATURE_COUNT + 24;

	/**
	 * The number of structural features of the '<em>Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN_FEATURE_COUNT = NAMED_FEATURE_COUNT + 25;

	/**
	 * The number of operations of the '<em>Run</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int RUN_OPERATION_COUNT = NAMED_OPERATION_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.impl.SettingImpl <em>Setting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.impl.SettingImpl
	 * @see org.outrank.model.impl.OutrankPackageImpl#getSetting()
	 * @generated
	 */
	int SETTING = 20;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__KEY = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING__VALUE = 1;

	/**
	 * The number of structural features of the '<em>Setting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING_FEATURE_COUNT = 2;

	/**
	 * The number of operations of the '<em>Setting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SETTING_OPERATION_COUNT = 0;

	/**
	 * The meta object id for the '{@link org.outrank.model.DirectionKind <em>Direction Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.DirectionKind
	 * @see org.outrank.model.impl.OutrankPackageImpl#getDirectionKind()
	 * @generated
	 */
	int DIRECTION_KIND = 21;

	/**
	 * The meta object id for the '{@link org.outrank.model.AggregateKind <em>Aggregate Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.AggregateKind
	 * @see org.outrank.model.impl.OutrankPackageImpl#getAggregateKind()
	 * @generated
	 */
	int AGGREGATE_KIND = 22;

	/**
	 * The meta object id for the '{@link org.outrank.model.RelationKind <em>Relation Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.RelationKind
	 * @see org.outrank.model.impl.OutrankPackageImpl#getRelationKind()
	 * @generated
	 */
	int RELATION_KIND = 23;

	/**
	 * The meta object id for the '{@link org.outrank.model.ParameterKind <em>Parameter Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.ParameterKind
	 * @see org.outrank.model.impl.OutrankPackageImpl#getParameterKind()
	 * @generated
	 */
	int PARAMETER_KIND = 24;

	/**
	 * The meta object id for the '{@link org.outrank.model.ScheduleOrigin <em>Schedule Origin</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.ScheduleOrigin
	 * @see org.outrank.model.impl.OutrankPackageImpl#getScheduleOrigin()
	 * @generated
	 */
	int SCHEDULE_ORIGIN = 25;

	/**
	 * The meta object id for the '<em>Numbers</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.outrank.model.values.Numbers
	 * @see org.outrank.model.impl.OutrankPackageImpl#getNumbers()
	 * @generated
	 */
	int NUMBERS = 26;


	/**
	 * Returns the meta object for class '{@link org.outrank.model.Named <em>Named</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Named</em>'.
	 * @see org.outrank.model.Named
	 * @generated
	 */
	EClass getNamed();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Named#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.outrank.model.Named#getName()
	 * @see #getNamed()
	 * @generated
	 */
	EAttribute getNamed_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Named#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.outrank.model.Named#getNotes()
	 * @see #getNamed()
	 * @generated
	 */
	EAttribute getNamed_Notes();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.Study <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Study</em>'.
	 * @see org.outrank.model.Study
	 * @generated
	 */
	EClass getStudy();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Study#getFormatVersion <em>Format Version</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format Version</em>'.
	 * @see org.outrank.model.Study#getFormatVersion()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_FormatVersion();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Study#getCriteria <em>Criteria</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Criteria</em>'.
	 * @see org.outrank.model.Study#getCriteria()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Criteria();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Study#getInstances <em>Instances</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Instances</em>'.
	 * @see org.outrank.model.Study#getInstances()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Instances();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Study#getArchive <em>Archive</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Archive</em>'.
	 * @see org.outrank.model.Study#getArchive()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Archive();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Study#getJudgements <em>Judgements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Judgements</em>'.
	 * @see org.outrank.model.Study#getJudgements()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Judgements();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Study#getBounds <em>Bounds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Bounds</em>'.
	 * @see org.outrank.model.Study#getBounds()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Bounds();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Study#getWeightOrders <em>Weight Orders</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Weight Orders</em>'.
	 * @see org.outrank.model.Study#getWeightOrders()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_WeightOrders();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Study#getParameterSets <em>Parameter Sets</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameter Sets</em>'.
	 * @see org.outrank.model.Study#getParameterSets()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_ParameterSets();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.Study#getActiveParameters <em>Active Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Active Parameters</em>'.
	 * @see org.outrank.model.Study#getActiveParameters()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_ActiveParameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Study#getRuns <em>Runs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Runs</em>'.
	 * @see org.outrank.model.Study#getRuns()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_Runs();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Study#getInstanceVersions <em>Instance Versions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Instance Versions</em>'.
	 * @see org.outrank.model.Study#getInstanceVersions()
	 * @see #getStudy()
	 * @generated
	 */
	EReference getStudy_InstanceVersions();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Study#getTaskWord <em>Task Word</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Task Word</em>'.
	 * @see org.outrank.model.Study#getTaskWord()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_TaskWord();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Study#getTasksWord <em>Tasks Word</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tasks Word</em>'.
	 * @see org.outrank.model.Study#getTasksWord()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_TasksWord();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Study#getMachineWord <em>Machine Word</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Machine Word</em>'.
	 * @see org.outrank.model.Study#getMachineWord()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_MachineWord();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Study#getMachinesWord <em>Machines Word</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Machines Word</em>'.
	 * @see org.outrank.model.Study#getMachinesWord()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_MachinesWord();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Study#isOwnPolicy <em>Own Policy</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Own Policy</em>'.
	 * @see org.outrank.model.Study#isOwnPolicy()
	 * @see #getStudy()
	 * @generated
	 */
	EAttribute getStudy_OwnPolicy();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.CriterionEntry <em>Criterion Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Criterion Entry</em>'.
	 * @see org.outrank.model.CriterionEntry
	 * @generated
	 */
	EClass getCriterionEntry();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.CriterionEntry#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.outrank.model.CriterionEntry#getUnit()
	 * @see #getCriterionEntry()
	 * @generated
	 */
	EAttribute getCriterionEntry_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.CriterionEntry#getDirection <em>Direction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Direction</em>'.
	 * @see org.outrank.model.CriterionEntry#getDirection()
	 * @see #getCriterionEntry()
	 * @generated
	 */
	EAttribute getCriterionEntry_Direction();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.CriterionEntry#isVetoFree <em>Veto Free</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Veto Free</em>'.
	 * @see org.outrank.model.CriterionEntry#isVetoFree()
	 * @see #getCriterionEntry()
	 * @generated
	 */
	EAttribute getCriterionEntry_VetoFree();

	/**
	 * Returns the meta object for the attribute list '{@link org.outrank.model.CriterionEntry#getScale <em>Scale</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Scale</em>'.
	 * @see org.outrank.model.CriterionEntry#getScale()
	 * @see #getCriterionEntry()
	 * @generated
	 */
	EAttribute getCriterionEntry_Scale();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.InstanceEntry <em>Instance Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Instance Entry</em>'.
	 * @see org.outrank.model.InstanceEntry
	 * @generated
	 */
	EClass getInstanceEntry();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.InstanceEntry#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.outrank.model.InstanceEntry#getSource()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_Source();

	/**
	 * Returns the meta object for the attribute list '{@link org.outrank.model.InstanceEntry#getTasks <em>Tasks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Tasks</em>'.
	 * @see org.outrank.model.InstanceEntry#getTasks()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_Tasks();

	/**
	 * Returns the meta object for the attribute list '{@link org.outrank.model.InstanceEntry#getMachines <em>Machines</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Machines</em>'.
	 * @see org.outrank.model.InstanceEntry#getMachines()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_Machines();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.InstanceEntry#getMeasures <em>Measures</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Measures</em>'.
	 * @see org.outrank.model.InstanceEntry#getMeasures()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EReference getInstanceEntry_Measures();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.InstanceEntry#getObjectives <em>Objectives</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Objectives</em>'.
	 * @see org.outrank.model.InstanceEntry#getObjectives()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EReference getInstanceEntry_Objectives();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.InstanceEntry#getTaskRules <em>Task Rules</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Task Rules</em>'.
	 * @see org.outrank.model.InstanceEntry#getTaskRules()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EReference getInstanceEntry_TaskRules();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.InstanceEntry#getMachineRules <em>Machine Rules</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Machine Rules</em>'.
	 * @see org.outrank.model.InstanceEntry#getMachineRules()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EReference getInstanceEntry_MachineRules();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.InstanceEntry#getDowntimes <em>Downtimes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Downtimes</em>'.
	 * @see org.outrank.model.InstanceEntry#getDowntimes()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EReference getInstanceEntry_Downtimes();

	/**
	 * Returns the meta object for the attribute list '{@link org.outrank.model.InstanceEntry#getSetupKeys <em>Setup Keys</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Setup Keys</em>'.
	 * @see org.outrank.model.InstanceEntry#getSetupKeys()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_SetupKeys();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.InstanceEntry#getSetups <em>Setups</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Setups</em>'.
	 * @see org.outrank.model.InstanceEntry#getSetups()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_Setups();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.InstanceEntry#getClockUnit <em>Clock Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Clock Unit</em>'.
	 * @see org.outrank.model.InstanceEntry#getClockUnit()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_ClockUnit();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.InstanceEntry#getNow <em>Now</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Now</em>'.
	 * @see org.outrank.model.InstanceEntry#getNow()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_Now();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.InstanceEntry#getForecast <em>Forecast</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Forecast</em>'.
	 * @see org.outrank.model.InstanceEntry#getForecast()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_Forecast();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.InstanceEntry#getOriginal <em>Original</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Original</em>'.
	 * @see org.outrank.model.InstanceEntry#getOriginal()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EReference getInstanceEntry_Original();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.InstanceEntry#isPlainTimes <em>Plain Times</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Plain Times</em>'.
	 * @see org.outrank.model.InstanceEntry#isPlainTimes()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_PlainTimes();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.InstanceEntry#getStart <em>Start</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start</em>'.
	 * @see org.outrank.model.InstanceEntry#getStart()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_Start();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.InstanceEntry#getShifts <em>Shifts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Shifts</em>'.
	 * @see org.outrank.model.InstanceEntry#getShifts()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EReference getInstanceEntry_Shifts();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.InstanceEntry#getTaskColumns <em>Task Columns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Task Columns</em>'.
	 * @see org.outrank.model.InstanceEntry#getTaskColumns()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EReference getInstanceEntry_TaskColumns();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.InstanceEntry#getReading <em>Reading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reading</em>'.
	 * @see org.outrank.model.InstanceEntry#getReading()
	 * @see #getInstanceEntry()
	 * @generated
	 */
	EAttribute getInstanceEntry_Reading();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.Measure <em>Measure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Measure</em>'.
	 * @see org.outrank.model.Measure
	 * @generated
	 */
	EClass getMeasure();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Measure#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.outrank.model.Measure#getName()
	 * @see #getMeasure()
	 * @generated
	 */
	EAttribute getMeasure_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Measure#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.outrank.model.Measure#getValues()
	 * @see #getMeasure()
	 * @generated
	 */
	EAttribute getMeasure_Values();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Measure#getEstimated <em>Estimated</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Estimated</em>'.
	 * @see org.outrank.model.Measure#getEstimated()
	 * @see #getMeasure()
	 * @generated
	 */
	EAttribute getMeasure_Estimated();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.TaskRuleEntry <em>Task Rule Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Task Rule Entry</em>'.
	 * @see org.outrank.model.TaskRuleEntry
	 * @generated
	 */
	EClass getTaskRuleEntry();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getTask <em>Task</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Task</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getTask()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_Task();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getRelease <em>Release</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Release</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getRelease()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_Release();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getDue <em>Due</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Due</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getDue()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_Due();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getDeadline <em>Deadline</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Deadline</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getDeadline()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_Deadline();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getWeight()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_Weight();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getFamily <em>Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Family</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getFamily()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_Family();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getMachine <em>Machine</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Machine</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getMachine()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_Machine();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getFixedStart <em>Fixed Start</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fixed Start</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getFixedStart()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_FixedStart();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getFixedEnd <em>Fixed End</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fixed End</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getFixedEnd()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_FixedEnd();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#isPauses <em>Pauses</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pauses</em>'.
	 * @see org.outrank.model.TaskRuleEntry#isPauses()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_Pauses();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#isRequired <em>Required</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Required</em>'.
	 * @see org.outrank.model.TaskRuleEntry#isRequired()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_Required();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getDoneShare <em>Done Share</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Done Share</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getDoneShare()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_DoneShare();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getDoneParts <em>Done Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Done Parts</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getDoneParts()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_DoneParts();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getAfter <em>After</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>After</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getAfter()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_After();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskRuleEntry#getWait <em>Wait</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wait</em>'.
	 * @see org.outrank.model.TaskRuleEntry#getWait()
	 * @see #getTaskRuleEntry()
	 * @generated
	 */
	EAttribute getTaskRuleEntry_Wait();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.MachineRuleEntry <em>Machine Rule Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Machine Rule Entry</em>'.
	 * @see org.outrank.model.MachineRuleEntry
	 * @generated
	 */
	EClass getMachineRuleEntry();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#getMachine <em>Machine</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Machine</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getMachine()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_Machine();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getFrom()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_From();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#getUntil <em>Until</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Until</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getUntil()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_Until();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#getMaxTasks <em>Max Tasks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Max Tasks</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getMaxTasks()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_MaxTasks();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.MachineRuleEntry#getCaps <em>Caps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Caps</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getCaps()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EReference getMachineRuleEntry_Caps();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#getRegularUntil <em>Regular Until</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Regular Until</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getRegularUntil()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_RegularUntil();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#isRegularDaily <em>Regular Daily</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Regular Daily</em>'.
	 * @see org.outrank.model.MachineRuleEntry#isRegularDaily()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_RegularDaily();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#getFamily <em>Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Family</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getFamily()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_Family();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#getHourlyRate <em>Hourly Rate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hourly Rate</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getHourlyRate()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_HourlyRate();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#getSpentWork <em>Spent Work</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spent Work</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getSpentWork()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_SpentWork();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#getSpentSetup <em>Spent Setup</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spent Setup</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getSpentSetup()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_SpentSetup();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.MachineRuleEntry#getSpentOvertime <em>Spent Overtime</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spent Overtime</em>'.
	 * @see org.outrank.model.MachineRuleEntry#getSpentOvertime()
	 * @see #getMachineRuleEntry()
	 * @generated
	 */
	EAttribute getMachineRuleEntry_SpentOvertime();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.DowntimeEntry <em>Downtime Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Downtime Entry</em>'.
	 * @see org.outrank.model.DowntimeEntry
	 * @generated
	 */
	EClass getDowntimeEntry();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.DowntimeEntry#getMachine <em>Machine</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Machine</em>'.
	 * @see org.outrank.model.DowntimeEntry#getMachine()
	 * @see #getDowntimeEntry()
	 * @generated
	 */
	EAttribute getDowntimeEntry_Machine();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.DowntimeEntry#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.outrank.model.DowntimeEntry#getFrom()
	 * @see #getDowntimeEntry()
	 * @generated
	 */
	EAttribute getDowntimeEntry_From();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.DowntimeEntry#getUntil <em>Until</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Until</em>'.
	 * @see org.outrank.model.DowntimeEntry#getUntil()
	 * @see #getDowntimeEntry()
	 * @generated
	 */
	EAttribute getDowntimeEntry_Until();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.ShiftEntry <em>Shift Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Shift Entry</em>'.
	 * @see org.outrank.model.ShiftEntry
	 * @generated
	 */
	EClass getShiftEntry();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ShiftEntry#getMachine <em>Machine</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Machine</em>'.
	 * @see org.outrank.model.ShiftEntry#getMachine()
	 * @see #getShiftEntry()
	 * @generated
	 */
	EAttribute getShiftEntry_Machine();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ShiftEntry#getDays <em>Days</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Days</em>'.
	 * @see org.outrank.model.ShiftEntry#getDays()
	 * @see #getShiftEntry()
	 * @generated
	 */
	EAttribute getShiftEntry_Days();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ShiftEntry#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.outrank.model.ShiftEntry#getFrom()
	 * @see #getShiftEntry()
	 * @generated
	 */
	EAttribute getShiftEntry_From();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ShiftEntry#getUntil <em>Until</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Until</em>'.
	 * @see org.outrank.model.ShiftEntry#getUntil()
	 * @see #getShiftEntry()
	 * @generated
	 */
	EAttribute getShiftEntry_Until();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.TaskColumnEntry <em>Task Column Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Task Column Entry</em>'.
	 * @see org.outrank.model.TaskColumnEntry
	 * @generated
	 */
	EClass getTaskColumnEntry();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.TaskColumnEntry#getHeading <em>Heading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Heading</em>'.
	 * @see org.outrank.model.TaskColumnEntry#getHeading()
	 * @see #getTaskColumnEntry()
	 * @generated
	 */
	EAttribute getTaskColumnEntry_Heading();

	/**
	 * Returns the meta object for the attribute list '{@link org.outrank.model.TaskColumnEntry#getTexts <em>Texts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Texts</em>'.
	 * @see org.outrank.model.TaskColumnEntry#getTexts()
	 * @see #getTaskColumnEntry()
	 * @generated
	 */
	EAttribute getTaskColumnEntry_Texts();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.ObjectiveEntry <em>Objective Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Objective Entry</em>'.
	 * @see org.outrank.model.ObjectiveEntry
	 * @generated
	 */
	EClass getObjectiveEntry();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.ObjectiveEntry#getCriterion <em>Criterion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Criterion</em>'.
	 * @see org.outrank.model.ObjectiveEntry#getCriterion()
	 * @see #getObjectiveEntry()
	 * @generated
	 */
	EReference getObjectiveEntry_Criterion();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ObjectiveEntry#getAggregate <em>Aggregate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Aggregate</em>'.
	 * @see org.outrank.model.ObjectiveEntry#getAggregate()
	 * @see #getObjectiveEntry()
	 * @generated
	 */
	EAttribute getObjectiveEntry_Aggregate();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ObjectiveEntry#getMeasure <em>Measure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Measure</em>'.
	 * @see org.outrank.model.ObjectiveEntry#getMeasure()
	 * @see #getObjectiveEntry()
	 * @generated
	 */
	EAttribute getObjectiveEntry_Measure();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ObjectiveEntry#getContainerSize <em>Container Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Container Size</em>'.
	 * @see org.outrank.model.ObjectiveEntry#getContainerSize()
	 * @see #getObjectiveEntry()
	 * @generated
	 */
	EAttribute getObjectiveEntry_ContainerSize();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ObjectiveEntry#getAtMost <em>At Most</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Most</em>'.
	 * @see org.outrank.model.ObjectiveEntry#getAtMost()
	 * @see #getObjectiveEntry()
	 * @generated
	 */
	EAttribute getObjectiveEntry_AtMost();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ObjectiveEntry#getAtLeast <em>At Least</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>At Least</em>'.
	 * @see org.outrank.model.ObjectiveEntry#getAtLeast()
	 * @see #getObjectiveEntry()
	 * @generated
	 */
	EAttribute getObjectiveEntry_AtLeast();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ObjectiveEntry#getTarget <em>Target</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Target</em>'.
	 * @see org.outrank.model.ObjectiveEntry#getTarget()
	 * @see #getObjectiveEntry()
	 * @generated
	 */
	EAttribute getObjectiveEntry_Target();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ObjectiveEntry#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.outrank.model.ObjectiveEntry#getUnit()
	 * @see #getObjectiveEntry()
	 * @generated
	 */
	EAttribute getObjectiveEntry_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ObjectiveEntry#getWhere <em>Where</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Where</em>'.
	 * @see org.outrank.model.ObjectiveEntry#getWhere()
	 * @see #getObjectiveEntry()
	 * @generated
	 */
	EAttribute getObjectiveEntry_Where();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.ScheduleEntry <em>Schedule Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Schedule Entry</em>'.
	 * @see org.outrank.model.ScheduleEntry
	 * @generated
	 */
	EClass getScheduleEntry();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ScheduleEntry#getOrigin <em>Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Origin</em>'.
	 * @see org.outrank.model.ScheduleEntry#getOrigin()
	 * @see #getScheduleEntry()
	 * @generated
	 */
	EAttribute getScheduleEntry_Origin();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.ScheduleEntry#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Values</em>'.
	 * @see org.outrank.model.ScheduleEntry#getValues()
	 * @see #getScheduleEntry()
	 * @generated
	 */
	EReference getScheduleEntry_Values();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.ScheduleEntry#getInstance <em>Instance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Instance</em>'.
	 * @see org.outrank.model.ScheduleEntry#getInstance()
	 * @see #getScheduleEntry()
	 * @generated
	 */
	EReference getScheduleEntry_Instance();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ScheduleEntry#getAssignment <em>Assignment</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Assignment</em>'.
	 * @see org.outrank.model.ScheduleEntry#getAssignment()
	 * @see #getScheduleEntry()
	 * @generated
	 */
	EAttribute getScheduleEntry_Assignment();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ScheduleEntry#getOrder <em>Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Order</em>'.
	 * @see org.outrank.model.ScheduleEntry#getOrder()
	 * @see #getScheduleEntry()
	 * @generated
	 */
	EAttribute getScheduleEntry_Order();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ScheduleEntry#getHeldStarts <em>Held Starts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Held Starts</em>'.
	 * @see org.outrank.model.ScheduleEntry#getHeldStarts()
	 * @see #getScheduleEntry()
	 * @generated
	 */
	EAttribute getScheduleEntry_HeldStarts();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ScheduleEntry#getHandedOut <em>Handed Out</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Handed Out</em>'.
	 * @see org.outrank.model.ScheduleEntry#getHandedOut()
	 * @see #getScheduleEntry()
	 * @generated
	 */
	EAttribute getScheduleEntry_HandedOut();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.CriterionValue <em>Criterion Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Criterion Value</em>'.
	 * @see org.outrank.model.CriterionValue
	 * @generated
	 */
	EClass getCriterionValue();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.CriterionValue#getCriterion <em>Criterion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Criterion</em>'.
	 * @see org.outrank.model.CriterionValue#getCriterion()
	 * @see #getCriterionValue()
	 * @generated
	 */
	EReference getCriterionValue_Criterion();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.CriterionValue#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.outrank.model.CriterionValue#getValue()
	 * @see #getCriterionValue()
	 * @generated
	 */
	EAttribute getCriterionValue_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.CriterionValue#getQuantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quantity</em>'.
	 * @see org.outrank.model.CriterionValue#getQuantity()
	 * @see #getCriterionValue()
	 * @generated
	 */
	EAttribute getCriterionValue_Quantity();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.JudgementEntry <em>Judgement Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Judgement Entry</em>'.
	 * @see org.outrank.model.JudgementEntry
	 * @generated
	 */
	EClass getJudgementEntry();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.JudgementEntry#getA <em>A</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>A</em>'.
	 * @see org.outrank.model.JudgementEntry#getA()
	 * @see #getJudgementEntry()
	 * @generated
	 */
	EReference getJudgementEntry_A();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.JudgementEntry#getRelation <em>Relation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Relation</em>'.
	 * @see org.outrank.model.JudgementEntry#getRelation()
	 * @see #getJudgementEntry()
	 * @generated
	 */
	EAttribute getJudgementEntry_Relation();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.JudgementEntry#getB <em>B</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>B</em>'.
	 * @see org.outrank.model.JudgementEntry#getB()
	 * @see #getJudgementEntry()
	 * @generated
	 */
	EReference getJudgementEntry_B();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.JudgementEntry#isInsisted <em>Insisted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Insisted</em>'.
	 * @see org.outrank.model.JudgementEntry#isInsisted()
	 * @see #getJudgementEntry()
	 * @generated
	 */
	EAttribute getJudgementEntry_Insisted();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.JudgementEntry#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.outrank.model.JudgementEntry#getNotes()
	 * @see #getJudgementEntry()
	 * @generated
	 */
	EAttribute getJudgementEntry_Notes();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.ParameterBound <em>Parameter Bound</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Parameter Bound</em>'.
	 * @see org.outrank.model.ParameterBound
	 * @generated
	 */
	EClass getParameterBound();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ParameterBound#getParameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parameter</em>'.
	 * @see org.outrank.model.ParameterBound#getParameter()
	 * @see #getParameterBound()
	 * @generated
	 */
	EAttribute getParameterBound_Parameter();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.ParameterBound#getCriterion <em>Criterion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Criterion</em>'.
	 * @see org.outrank.model.ParameterBound#getCriterion()
	 * @see #getParameterBound()
	 * @generated
	 */
	EReference getParameterBound_Criterion();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ParameterBound#getLeast <em>Least</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Least</em>'.
	 * @see org.outrank.model.ParameterBound#getLeast()
	 * @see #getParameterBound()
	 * @generated
	 */
	EAttribute getParameterBound_Least();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ParameterBound#getMost <em>Most</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Most</em>'.
	 * @see org.outrank.model.ParameterBound#getMost()
	 * @see #getParameterBound()
	 * @generated
	 */
	EAttribute getParameterBound_Most();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ParameterBound#getQuantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quantity</em>'.
	 * @see org.outrank.model.ParameterBound#getQuantity()
	 * @see #getParameterBound()
	 * @generated
	 */
	EAttribute getParameterBound_Quantity();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.WeightOrder <em>Weight Order</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Weight Order</em>'.
	 * @see org.outrank.model.WeightOrder
	 * @generated
	 */
	EClass getWeightOrder();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.WeightOrder#getHeavier <em>Heavier</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Heavier</em>'.
	 * @see org.outrank.model.WeightOrder#getHeavier()
	 * @see #getWeightOrder()
	 * @generated
	 */
	EReference getWeightOrder_Heavier();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.WeightOrder#getLighter <em>Lighter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Lighter</em>'.
	 * @see org.outrank.model.WeightOrder#getLighter()
	 * @see #getWeightOrder()
	 * @generated
	 */
	EReference getWeightOrder_Lighter();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.ParameterSet <em>Parameter Set</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Parameter Set</em>'.
	 * @see org.outrank.model.ParameterSet
	 * @generated
	 */
	EClass getParameterSet();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.ParameterSet#getCriteria <em>Criteria</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Criteria</em>'.
	 * @see org.outrank.model.ParameterSet#getCriteria()
	 * @see #getParameterSet()
	 * @generated
	 */
	EReference getParameterSet_Criteria();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ParameterSet#getLambda <em>Lambda</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lambda</em>'.
	 * @see org.outrank.model.ParameterSet#getLambda()
	 * @see #getParameterSet()
	 * @generated
	 */
	EAttribute getParameterSet_Lambda();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ParameterSet#getBeta <em>Beta</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Beta</em>'.
	 * @see org.outrank.model.ParameterSet#getBeta()
	 * @see #getParameterSet()
	 * @generated
	 */
	EAttribute getParameterSet_Beta();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.ParameterSet#getEpsilon <em>Epsilon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Epsilon</em>'.
	 * @see org.outrank.model.ParameterSet#getEpsilon()
	 * @see #getParameterSet()
	 * @generated
	 */
	EAttribute getParameterSet_Epsilon();

	/**
	 * Returns the meta object for the containment reference '{@link org.outrank.model.ParameterSet#getEvidence <em>Evidence</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Evidence</em>'.
	 * @see org.outrank.model.ParameterSet#getEvidence()
	 * @see #getParameterSet()
	 * @generated
	 */
	EReference getParameterSet_Evidence();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.ParameterSet#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Settings</em>'.
	 * @see org.outrank.model.ParameterSet#getSettings()
	 * @see #getParameterSet()
	 * @generated
	 */
	EReference getParameterSet_Settings();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.CriterionParameters <em>Criterion Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Criterion Parameters</em>'.
	 * @see org.outrank.model.CriterionParameters
	 * @generated
	 */
	EClass getCriterionParameters();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.CriterionParameters#getCriterion <em>Criterion</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Criterion</em>'.
	 * @see org.outrank.model.CriterionParameters#getCriterion()
	 * @see #getCriterionParameters()
	 * @generated
	 */
	EReference getCriterionParameters_Criterion();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.CriterionParameters#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.outrank.model.CriterionParameters#getWeight()
	 * @see #getCriterionParameters()
	 * @generated
	 */
	EAttribute getCriterionParameters_Weight();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.CriterionParameters#getIndifference <em>Indifference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Indifference</em>'.
	 * @see org.outrank.model.CriterionParameters#getIndifference()
	 * @see #getCriterionParameters()
	 * @generated
	 */
	EAttribute getCriterionParameters_Indifference();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.CriterionParameters#getPreVeto <em>Pre Veto</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pre Veto</em>'.
	 * @see org.outrank.model.CriterionParameters#getPreVeto()
	 * @see #getCriterionParameters()
	 * @generated
	 */
	EAttribute getCriterionParameters_PreVeto();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.CriterionParameters#getVeto <em>Veto</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Veto</em>'.
	 * @see org.outrank.model.CriterionParameters#getVeto()
	 * @see #getCriterionParameters()
	 * @generated
	 */
	EAttribute getCriterionParameters_Veto();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.CriterionParameters#getQuantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quantity</em>'.
	 * @see org.outrank.model.CriterionParameters#getQuantity()
	 * @see #getCriterionParameters()
	 * @generated
	 */
	EAttribute getCriterionParameters_Quantity();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.Evidence <em>Evidence</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Evidence</em>'.
	 * @see org.outrank.model.Evidence
	 * @generated
	 */
	EClass getEvidence();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Evidence#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.outrank.model.Evidence#getSeed()
	 * @see #getEvidence()
	 * @generated
	 */
	EAttribute getEvidence_Seed();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Evidence#getJudgementCount <em>Judgement Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Judgement Count</em>'.
	 * @see org.outrank.model.Evidence#getJudgementCount()
	 * @see #getEvidence()
	 * @generated
	 */
	EAttribute getEvidence_JudgementCount();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Evidence#getRestoredCount <em>Restored Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Restored Count</em>'.
	 * @see org.outrank.model.Evidence#getRestoredCount()
	 * @see #getEvidence()
	 * @generated
	 */
	EAttribute getEvidence_RestoredCount();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Evidence#getPredictedAgreement <em>Predicted Agreement</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Predicted Agreement</em>'.
	 * @see org.outrank.model.Evidence#getPredictedAgreement()
	 * @see #getEvidence()
	 * @generated
	 */
	EAttribute getEvidence_PredictedAgreement();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Evidence#getFingerprint <em>Fingerprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fingerprint</em>'.
	 * @see org.outrank.model.Evidence#getFingerprint()
	 * @see #getEvidence()
	 * @generated
	 */
	EAttribute getEvidence_Fingerprint();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Evidence#getEnsembleSize <em>Ensemble Size</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ensemble Size</em>'.
	 * @see org.outrank.model.Evidence#getEnsembleSize()
	 * @see #getEvidence()
	 * @generated
	 */
	EAttribute getEvidence_EnsembleSize();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Evidence#getEnsemble <em>Ensemble</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ensemble</em>'.
	 * @see org.outrank.model.Evidence#getEnsemble()
	 * @see #getEvidence()
	 * @generated
	 */
	EAttribute getEvidence_Ensemble();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.Run <em>Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Run</em>'.
	 * @see org.outrank.model.Run
	 * @generated
	 */
	EClass getRun();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.Run#getInstance <em>Instance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Instance</em>'.
	 * @see org.outrank.model.Run#getInstance()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Instance();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getSolver <em>Solver</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Solver</em>'.
	 * @see org.outrank.model.Run#getSolver()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Solver();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.outrank.model.Run#getSeed()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Seed();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getSeedCount <em>Seed Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed Count</em>'.
	 * @see org.outrank.model.Run#getSeedCount()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_SeedCount();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getThreads <em>Threads</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Threads</em>'.
	 * @see org.outrank.model.Run#getThreads()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Threads();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getTimeLimit <em>Time Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time Limit</em>'.
	 * @see org.outrank.model.Run#getTimeLimit()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_TimeLimit();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getEvaluationLimit <em>Evaluation Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Evaluation Limit</em>'.
	 * @see org.outrank.model.Run#getEvaluationLimit()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_EvaluationLimit();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Run#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Settings</em>'.
	 * @see org.outrank.model.Run#getSettings()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Settings();

	/**
	 * Returns the meta object for the containment reference '{@link org.outrank.model.Run#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Parameters</em>'.
	 * @see org.outrank.model.Run#getParameters()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Parameters();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.Run#getParameterSource <em>Parameter Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Parameter Source</em>'.
	 * @see org.outrank.model.Run#getParameterSource()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_ParameterSource();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getFingerprint <em>Fingerprint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Fingerprint</em>'.
	 * @see org.outrank.model.Run#getFingerprint()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Fingerprint();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getStarted <em>Started</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Started</em>'.
	 * @see org.outrank.model.Run#getStarted()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Started();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getSeconds <em>Seconds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seconds</em>'.
	 * @see org.outrank.model.Run#getSeconds()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Seconds();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getEvaluations <em>Evaluations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Evaluations</em>'.
	 * @see org.outrank.model.Run#getEvaluations()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Evaluations();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getSearchEvaluations <em>Search Evaluations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Search Evaluations</em>'.
	 * @see org.outrank.model.Run#getSearchEvaluations()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_SearchEvaluations();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#isCancelled <em>Cancelled</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cancelled</em>'.
	 * @see org.outrank.model.Run#isCancelled()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Cancelled();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Run#getResults <em>Results</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Results</em>'.
	 * @see org.outrank.model.Run#getResults()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Results();

	/**
	 * Returns the meta object for the containment reference list '{@link org.outrank.model.Run#getBounds <em>Bounds</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Bounds</em>'.
	 * @see org.outrank.model.Run#getBounds()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Bounds();

	/**
	 * Returns the meta object for the containment reference '{@link org.outrank.model.Run#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Reference</em>'.
	 * @see org.outrank.model.Run#getReference()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Reference();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.Run#getChosen <em>Chosen</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Chosen</em>'.
	 * @see org.outrank.model.Run#getChosen()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Chosen();

	/**
	 * Returns the meta object for the containment reference '{@link org.outrank.model.Run#getProof <em>Proof</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Proof</em>'.
	 * @see org.outrank.model.Run#getProof()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Proof();

	/**
	 * Returns the meta object for the attribute list '{@link org.outrank.model.Run#getRemarks <em>Remarks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Remarks</em>'.
	 * @see org.outrank.model.Run#getRemarks()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Remarks();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Run#getDoubt <em>Doubt</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Doubt</em>'.
	 * @see org.outrank.model.Run#getDoubt()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Doubt();

	/**
	 * Returns the meta object for the reference '{@link org.outrank.model.Run#getPrevious <em>Previous</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Previous</em>'.
	 * @see org.outrank.model.Run#getPrevious()
	 * @see #getRun()
	 * @generated
	 */
	EReference getRun_Previous();

	/**
	 * Returns the meta object for the attribute list '{@link org.outrank.model.Run#getEvents <em>Events</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Events</em>'.
	 * @see org.outrank.model.Run#getEvents()
	 * @see #getRun()
	 * @generated
	 */
	EAttribute getRun_Events();

	/**
	 * Returns the meta object for class '{@link org.outrank.model.Setting <em>Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Setting</em>'.
	 * @see org.outrank.model.Setting
	 * @generated
	 */
	EClass getSetting();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Setting#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.outrank.model.Setting#getKey()
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Key();

	/**
	 * Returns the meta object for the attribute '{@link org.outrank.model.Setting#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.outrank.model.Setting#getValue()
	 * @see #getSetting()
	 * @generated
	 */
	EAttribute getSetting_Value();

	/**
	 * Returns the meta object for enum '{@link org.outrank.model.DirectionKind <em>Direction Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Direction Kind</em>'.
	 * @see org.outrank.model.DirectionKind
	 * @generated
	 */
	EEnum getDirectionKind();

	/**
	 * Returns the meta object for enum '{@link org.outrank.model.AggregateKind <em>Aggregate Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Aggregate Kind</em>'.
	 * @see org.outrank.model.AggregateKind
	 * @generated
	 */
	EEnum getAggregateKind();

	/**
	 * Returns the meta object for enum '{@link org.outrank.model.RelationKind <em>Relation Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Relation Kind</em>'.
	 * @see org.outrank.model.RelationKind
	 * @generated
	 */
	EEnum getRelationKind();

	/**
	 * Returns the meta object for enum '{@link org.outrank.model.ParameterKind <em>Parameter Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Parameter Kind</em>'.
	 * @see org.outrank.model.ParameterKind
	 * @generated
	 */
	EEnum getParameterKind();

	/**
	 * Returns the meta object for enum '{@link org.outrank.model.ScheduleOrigin <em>Schedule Origin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Schedule Origin</em>'.
	 * @see org.outrank.model.ScheduleOrigin
	 * @generated
	 */
	EEnum getScheduleOrigin();

	/**
	 * Returns the meta object for data type '{@link org.outrank.model.values.Numbers <em>Numbers</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
     * <!-- begin-model-doc -->
     * Decimal numbers with a space between them.
     * <!-- end-model-doc -->
	 * @return the meta object for data type '<em>Numbers</em>'.
	 * @see org.outrank.model.values.Numbers
	 * @model instanceClass="org.outrank.model.values.Numbers"
	 * @generated
	 */
	EDataType getNumbers();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	OutrankFactory getOutrankFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each operation of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.NamedImpl <em>Named</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.NamedImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getNamed()
		 * @generated
		 */
		EClass NAMED = eINSTANCE.getNamed();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NAMED__NAME = eINSTANCE.getNamed_Name();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute NAMED__NOTES = eINSTANCE.getNamed_Notes();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.StudyImpl <em>Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.StudyImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getStudy()
		 * @generated
		 */
		EClass STUDY = eINSTANCE.getStudy();

		/**
		 * The meta object literal for the '<em><b>Format Version</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__FORMAT_VERSION = eINSTANCE.getStudy_FormatVersion();

		/**
		 * The meta object literal for the '<em><b>Criteria</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__CRITERIA = eINSTANCE.getStudy_Criteria();

		/**
		 * The meta object literal for the '<em><b>Instances</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__INSTANCES = eINSTANCE.getStudy_Instances();

		/**
		 * The meta object literal for the '<em><b>Archive</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__ARCHIVE = eINSTANCE.getStudy_Archive();

		/**
		 * The meta object literal for the '<em><b>Judgements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__JUDGEMENTS = eINSTANCE.getStudy_Judgements();

		/**
		 * The meta object literal for the '<em><b>Bounds</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__BOUNDS = eINSTANCE.getStudy_Bounds();

		/**
		 * The meta object literal for the '<em><b>Weight Orders</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__WEIGHT_ORDERS = eINSTANCE.getStudy_WeightOrders();

		/**
		 * The meta object literal for the '<em><b>Parameter Sets</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__PARAMETER_SETS = eINSTANCE.getStudy_ParameterSets();

		/**
		 * The meta object literal for the '<em><b>Active Parameters</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__ACTIVE_PARAMETERS = eINSTANCE.getStudy_ActiveParameters();

		/**
		 * The meta object literal for the '<em><b>Runs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__RUNS = eINSTANCE.getStudy_Runs();

		/**
		 * The meta object literal for the '<em><b>Instance Versions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference STUDY__INSTANCE_VERSIONS = eINSTANCE.getStudy_InstanceVersions();

		/**
		 * The meta object literal for the '<em><b>Task Word</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__TASK_WORD = eINSTANCE.getStudy_TaskWord();

		/**
		 * The meta object literal for the '<em><b>Tasks Word</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__TASKS_WORD = eINSTANCE.getStudy_TasksWord();

		/**
		 * The meta object literal for the '<em><b>Machine Word</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__MACHINE_WORD = eINSTANCE.getStudy_MachineWord();

		/**
		 * The meta object literal for the '<em><b>Machines Word</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__MACHINES_WORD = eINSTANCE.getStudy_MachinesWord();

		/**
		 * The meta object literal for the '<em><b>Own Policy</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute STUDY__OWN_POLICY = eINSTANCE.getStudy_OwnPolicy();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.CriterionEntryImpl <em>Criterion Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.CriterionEntryImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getCriterionEntry()
		 * @generated
		 */
		EClass CRITERION_ENTRY = eINSTANCE.getCriterionEntry();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_ENTRY__UNIT = eINSTANCE.getCriterionEntry_Unit();

		/**
		 * The meta object literal for the '<em><b>Direction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_ENTRY__DIRECTION = eINSTANCE.getCriterionEntry_Direction();

		/**
		 * The meta object literal for the '<em><b>Veto Free</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_ENTRY__VETO_FREE = eINSTANCE.getCriterionEntry_VetoFree();

		/**
		 * The meta object literal for the '<em><b>Scale</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_ENTRY__SCALE = eINSTANCE.getCriterionEntry_Scale();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.InstanceEntryImpl <em>Instance Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.InstanceEntryImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getInstanceEntry()
		 * @generated
		 */
		EClass INSTANCE_ENTRY = eINSTANCE.getInstanceEntry();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__SOURCE = eINSTANCE.getInstanceEntry_Source();

		/**
		 * The meta object literal for the '<em><b>Tasks</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__TASKS = eINSTANCE.getInstanceEntry_Tasks();

		/**
		 * The meta object literal for the '<em><b>Machines</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__MACHINES = eINSTANCE.getInstanceEntry_Machines();

		/**
		 * The meta object literal for the '<em><b>Measures</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INSTANCE_ENTRY__MEASURES = eINSTANCE.getInstanceEntry_Measures();

		/**
		 * The meta object literal for the '<em><b>Objectives</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INSTANCE_ENTRY__OBJECTIVES = eINSTANCE.getInstanceEntry_Objectives();

		/**
		 * The meta object literal for the '<em><b>Task Rules</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INSTANCE_ENTRY__TASK_RULES = eINSTANCE.getInstanceEntry_TaskRules();

		/**
		 * The meta object literal for the '<em><b>Machine Rules</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INSTANCE_ENTRY__MACHINE_RULES = eINSTANCE.getInstanceEntry_MachineRules();

		/**
		 * The meta object literal for the '<em><b>Downtimes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INSTANCE_ENTRY__DOWNTIMES = eINSTANCE.getInstanceEntry_Downtimes();

		/**
		 * The meta object literal for the '<em><b>Setup Keys</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__SETUP_KEYS = eINSTANCE.getInstanceEntry_SetupKeys();

		/**
		 * The meta object literal for the '<em><b>Setups</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__SETUPS = eINSTANCE.getInstanceEntry_Setups();

		/**
		 * The meta object literal for the '<em><b>Clock Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__CLOCK_UNIT = eINSTANCE.getInstanceEntry_ClockUnit();

		/**
		 * The meta object literal for the '<em><b>Now</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__NOW = eINSTANCE.getInstanceEntry_Now();

		/**
		 * The meta object literal for the '<em><b>Forecast</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__FORECAST = eINSTANCE.getInstanceEntry_Forecast();

		/**
		 * The meta object literal for the '<em><b>Original</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INSTANCE_ENTRY__ORIGINAL = eINSTANCE.getInstanceEntry_Original();

		/**
		 * The meta object literal for the '<em><b>Plain Times</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__PLAIN_TIMES = eINSTANCE.getInstanceEntry_PlainTimes();

		/**
		 * The meta object literal for the '<em><b>Start</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__START = eINSTANCE.getInstanceEntry_Start();

		/**
		 * The meta object literal for the '<em><b>Shifts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INSTANCE_ENTRY__SHIFTS = eINSTANCE.getInstanceEntry_Shifts();

		/**
		 * The meta object literal for the '<em><b>Task Columns</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference INSTANCE_ENTRY__TASK_COLUMNS = eINSTANCE.getInstanceEntry_TaskColumns();

		/**
		 * The meta object literal for the '<em><b>Reading</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute INSTANCE_ENTRY__READING = eINSTANCE.getInstanceEntry_Reading();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.MeasureImpl <em>Measure</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.MeasureImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getMeasure()
		 * @generated
		 */
		EClass MEASURE = eINSTANCE.getMeasure();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURE__NAME = eINSTANCE.getMeasure_Name();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURE__VALUES = eINSTANCE.getMeasure_Values();

		/**
		 * The meta object literal for the '<em><b>Estimated</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MEASURE__ESTIMATED = eINSTANCE.getMeasure_Estimated();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.TaskRuleEntryImpl <em>Task Rule Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.TaskRuleEntryImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getTaskRuleEntry()
		 * @generated
		 */
		EClass TASK_RULE_ENTRY = eINSTANCE.getTaskRuleEntry();

		/**
		 * The meta object literal for the '<em><b>Task</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__TASK = eINSTANCE.getTaskRuleEntry_Task();

		/**
		 * The meta object literal for the '<em><b>Release</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__RELEASE = eINSTANCE.getTaskRuleEntry_Release();

		/**
		 * The meta object literal for the '<em><b>Due</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__DUE = eINSTANCE.getTaskRuleEntry_Due();

		/**
		 * The meta object literal for the '<em><b>Deadline</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__DEADLINE = eINSTANCE.getTaskRuleEntry_Deadline();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__WEIGHT = eINSTANCE.getTaskRuleEntry_Weight();

		/**
		 * The meta object literal for the '<em><b>Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__FAMILY = eINSTANCE.getTaskRuleEntry_Family();

		/**
		 * The meta object literal for the '<em><b>Machine</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__MACHINE = eINSTANCE.getTaskRuleEntry_Machine();

		/**
		 * The meta object literal for the '<em><b>Fixed Start</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__FIXED_START = eINSTANCE.getTaskRuleEntry_FixedStart();

		/**
		 * The meta object literal for the '<em><b>Fixed End</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__FIXED_END = eINSTANCE.getTaskRuleEntry_FixedEnd();

		/**
		 * The meta object literal for the '<em><b>Pauses</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__PAUSES = eINSTANCE.getTaskRuleEntry_Pauses();

		/**
		 * The meta object literal for the '<em><b>Required</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__REQUIRED = eINSTANCE.getTaskRuleEntry_Required();

		/**
		 * The meta object literal for the '<em><b>Done Share</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__DONE_SHARE = eINSTANCE.getTaskRuleEntry_DoneShare();

		/**
		 * The meta object literal for the '<em><b>Done Parts</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__DONE_PARTS = eINSTANCE.getTaskRuleEntry_DoneParts();

		/**
		 * The meta object literal for the '<em><b>After</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__AFTER = eINSTANCE.getTaskRuleEntry_After();

		/**
		 * The meta object literal for the '<em><b>Wait</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_RULE_ENTRY__WAIT = eINSTANCE.getTaskRuleEntry_Wait();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.MachineRuleEntryImpl <em>Machine Rule Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.MachineRuleEntryImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getMachineRuleEntry()
		 * @generated
		 */
		EClass MACHINE_RULE_ENTRY = eINSTANCE.getMachineRuleEntry();

		/**
		 * The meta object literal for the '<em><b>Machine</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__MACHINE = eINSTANCE.getMachineRuleEntry_Machine();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__FROM = eINSTANCE.getMachineRuleEntry_From();

		/**
		 * The meta object literal for the '<em><b>Until</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__UNTIL = eINSTANCE.getMachineRuleEntry_Until();

		/**
		 * The meta object literal for the '<em><b>Max Tasks</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__MAX_TASKS = eINSTANCE.getMachineRuleEntry_MaxTasks();

		/**
		 * The meta object literal for the '<em><b>Caps</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MACHINE_RULE_ENTRY__CAPS = eINSTANCE.getMachineRuleEntry_Caps();

		/**
		 * The meta object literal for the '<em><b>Regular Until</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__REGULAR_UNTIL = eINSTANCE.getMachineRuleEntry_RegularUntil();

		/**
		 * The meta object literal for the '<em><b>Regular Daily</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__REGULAR_DAILY = eINSTANCE.getMachineRuleEntry_RegularDaily();

		/**
		 * The meta object literal for the '<em><b>Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__FAMILY = eINSTANCE.getMachineRuleEntry_Family();

		/**
		 * The meta object literal for the '<em><b>Hourly Rate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__HOURLY_RATE = eINSTANCE.getMachineRuleEntry_HourlyRate();

		/**
		 * The meta object literal for the '<em><b>Spent Work</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__SPENT_WORK = eINSTANCE.getMachineRuleEntry_SpentWork();

		/**
		 * The meta object literal for the '<em><b>Spent Setup</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__SPENT_SETUP = eINSTANCE.getMachineRuleEntry_SpentSetup();

		/**
		 * The meta object literal for the '<em><b>Spent Overtime</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MACHINE_RULE_ENTRY__SPENT_OVERTIME = eINSTANCE.getMachineRuleEntry_SpentOvertime();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.DowntimeEntryImpl <em>Downtime Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.DowntimeEntryImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getDowntimeEntry()
		 * @generated
		 */
		EClass DOWNTIME_ENTRY = eINSTANCE.getDowntimeEntry();

		/**
		 * The meta object literal for the '<em><b>Machine</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DOWNTIME_ENTRY__MACHINE = eINSTANCE.getDowntimeEntry_Machine();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DOWNTIME_ENTRY__FROM = eINSTANCE.getDowntimeEntry_From();

		/**
		 * The meta object literal for the '<em><b>Until</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DOWNTIME_ENTRY__UNTIL = eINSTANCE.getDowntimeEntry_Until();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.ShiftEntryImpl <em>Shift Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.ShiftEntryImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getShiftEntry()
		 * @generated
		 */
		EClass SHIFT_ENTRY = eINSTANCE.getShiftEntry();

		/**
		 * The meta object literal for the '<em><b>Machine</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHIFT_ENTRY__MACHINE = eINSTANCE.getShiftEntry_Machine();

		/**
		 * The meta object literal for the '<em><b>Days</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHIFT_ENTRY__DAYS = eINSTANCE.getShiftEntry_Days();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHIFT_ENTRY__FROM = eINSTANCE.getShiftEntry_From();

		/**
		 * The meta object literal for the '<em><b>Until</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SHIFT_ENTRY__UNTIL = eINSTANCE.getShiftEntry_Until();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.TaskColumnEntryImpl <em>Task Column Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.TaskColumnEntryImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getTaskColumnEntry()
		 * @generated
		 */
		EClass TASK_COLUMN_ENTRY = eINSTANCE.getTaskColumnEntry();

		/**
		 * The meta object literal for the '<em><b>Heading</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_COLUMN_ENTRY__HEADING = eINSTANCE.getTaskColumnEntry_Heading();

		/**
		 * The meta object literal for the '<em><b>Texts</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute TASK_COLUMN_ENTRY__TEXTS = eINSTANCE.getTaskColumnEntry_Texts();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.ObjectiveEntryImpl <em>Objective Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.ObjectiveEntryImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getObjectiveEntry()
		 * @generated
		 */
		EClass OBJECTIVE_ENTRY = eINSTANCE.getObjectiveEntry();

		/**
		 * The meta object literal for the '<em><b>Criterion</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference OBJECTIVE_ENTRY__CRITERION = eINSTANCE.getObjectiveEntry_Criterion();

		/**
		 * The meta object literal for the '<em><b>Aggregate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBJECTIVE_ENTRY__AGGREGATE = eINSTANCE.getObjectiveEntry_Aggregate();

		/**
		 * The meta object literal for the '<em><b>Measure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBJECTIVE_ENTRY__MEASURE = eINSTANCE.getObjectiveEntry_Measure();

		/**
		 * The meta object literal for the '<em><b>Container Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBJECTIVE_ENTRY__CONTAINER_SIZE = eINSTANCE.getObjectiveEntry_ContainerSize();

		/**
		 * The meta object literal for the '<em><b>At Most</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBJECTIVE_ENTRY__AT_MOST = eINSTANCE.getObjectiveEntry_AtMost();

		/**
		 * The meta object literal for the '<em><b>At Least</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBJECTIVE_ENTRY__AT_LEAST = eINSTANCE.getObjectiveEntry_AtLeast();

		/**
		 * The meta object literal for the '<em><b>Target</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBJECTIVE_ENTRY__TARGET = eINSTANCE.getObjectiveEntry_Target();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBJECTIVE_ENTRY__UNIT = eINSTANCE.getObjectiveEntry_Unit();

		/**
		 * The meta object literal for the '<em><b>Where</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute OBJECTIVE_ENTRY__WHERE = eINSTANCE.getObjectiveEntry_Where();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.ScheduleEntryImpl <em>Schedule Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.ScheduleEntryImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getScheduleEntry()
		 * @generated
		 */
		EClass SCHEDULE_ENTRY = eINSTANCE.getScheduleEntry();

		/**
		 * The meta object literal for the '<em><b>Origin</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCHEDULE_ENTRY__ORIGIN = eINSTANCE.getScheduleEntry_Origin();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SCHEDULE_ENTRY__VALUES = eINSTANCE.getScheduleEntry_Values();

		/**
		 * The meta object literal for the '<em><b>Instance</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SCHEDULE_ENTRY__INSTANCE = eINSTANCE.getScheduleEntry_Instance();

		/**
		 * The meta object literal for the '<em><b>Assignment</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCHEDULE_ENTRY__ASSIGNMENT = eINSTANCE.getScheduleEntry_Assignment();

		/**
		 * The meta object literal for the '<em><b>Order</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCHEDULE_ENTRY__ORDER = eINSTANCE.getScheduleEntry_Order();

		/**
		 * The meta object literal for the '<em><b>Held Starts</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCHEDULE_ENTRY__HELD_STARTS = eINSTANCE.getScheduleEntry_HeldStarts();

		/**
		 * The meta object literal for the '<em><b>Handed Out</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SCHEDULE_ENTRY__HANDED_OUT = eINSTANCE.getScheduleEntry_HandedOut();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.CriterionValueImpl <em>Criterion Value</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.CriterionValueImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getCriterionValue()
		 * @generated
		 */
		EClass CRITERION_VALUE = eINSTANCE.getCriterionValue();

		/**
		 * The meta object literal for the '<em><b>Criterion</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CRITERION_VALUE__CRITERION = eINSTANCE.getCriterionValue_Criterion();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_VALUE__VALUE = eINSTANCE.getCriterionValue_Value();

		/**
		 * The meta object literal for the '<em><b>Quantity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_VALUE__QUANTITY = eINSTANCE.getCriterionValue_Quantity();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.JudgementEntryImpl <em>Judgement Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.JudgementEntryImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getJudgementEntry()
		 * @generated
		 */
		EClass JUDGEMENT_ENTRY = eINSTANCE.getJudgementEntry();

		/**
		 * The meta object literal for the '<em><b>A</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference JUDGEMENT_ENTRY__A = eINSTANCE.getJudgementEntry_A();

		/**
		 * The meta object literal for the '<em><b>Relation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JUDGEMENT_ENTRY__RELATION = eINSTANCE.getJudgementEntry_Relation();

		/**
		 * The meta object literal for the '<em><b>B</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference JUDGEMENT_ENTRY__B = eINSTANCE.getJudgementEntry_B();

		/**
		 * The meta object literal for the '<em><b>Insisted</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JUDGEMENT_ENTRY__INSISTED = eINSTANCE.getJudgementEntry_Insisted();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute JUDGEMENT_ENTRY__NOTES = eINSTANCE.getJudgementEntry_Notes();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.ParameterBoundImpl <em>Parameter Bound</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.ParameterBoundImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getParameterBound()
		 * @generated
		 */
		EClass PARAMETER_BOUND = eINSTANCE.getParameterBound();

		/**
		 * The meta object literal for the '<em><b>Parameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER_BOUND__PARAMETER = eINSTANCE.getParameterBound_Parameter();

		/**
		 * The meta object literal for the '<em><b>Criterion</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PARAMETER_BOUND__CRITERION = eINSTANCE.getParameterBound_Criterion();

		/**
		 * The meta object literal for the '<em><b>Least</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER_BOUND__LEAST = eINSTANCE.getParameterBound_Least();

		/**
		 * The meta object literal for the '<em><b>Most</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER_BOUND__MOST = eINSTANCE.getParameterBound_Most();

		/**
		 * The meta object literal for the '<em><b>Quantity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER_BOUND__QUANTITY = eINSTANCE.getParameterBound_Quantity();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.WeightOrderImpl <em>Weight Order</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.WeightOrderImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getWeightOrder()
		 * @generated
		 */
		EClass WEIGHT_ORDER = eINSTANCE.getWeightOrder();

		/**
		 * The meta object literal for the '<em><b>Heavier</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WEIGHT_ORDER__HEAVIER = eINSTANCE.getWeightOrder_Heavier();

		/**
		 * The meta object literal for the '<em><b>Lighter</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference WEIGHT_ORDER__LIGHTER = eINSTANCE.getWeightOrder_Lighter();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.ParameterSetImpl <em>Parameter Set</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.ParameterSetImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getParameterSet()
		 * @generated
		 */
		EClass PARAMETER_SET = eINSTANCE.getParameterSet();

		/**
		 * The meta object literal for the '<em><b>Criteria</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PARAMETER_SET__CRITERIA = eINSTANCE.getParameterSet_Criteria();

		/**
		 * The meta object literal for the '<em><b>Lambda</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER_SET__LAMBDA = eINSTANCE.getParameterSet_Lambda();

		/**
		 * The meta object literal for the '<em><b>Beta</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER_SET__BETA = eINSTANCE.getParameterSet_Beta();

		/**
		 * The meta object literal for the '<em><b>Epsilon</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER_SET__EPSILON = eINSTANCE.getParameterSet_Epsilon();

		/**
		 * The meta object literal for the '<em><b>Evidence</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PARAMETER_SET__EVIDENCE = eINSTANCE.getParameterSet_Evidence();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PARAMETER_SET__SETTINGS = eINSTANCE.getParameterSet_Settings();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.CriterionParametersImpl <em>Criterion Parameters</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.CriterionParametersImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getCriterionParameters()
		 * @generated
		 */
		EClass CRITERION_PARAMETERS = eINSTANCE.getCriterionParameters();

		/**
		 * The meta object literal for the '<em><b>Criterion</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference CRITERION_PARAMETERS__CRITERION = eINSTANCE.getCriterionParameters_Criterion();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_PARAMETERS__WEIGHT = eINSTANCE.getCriterionParameters_Weight();

		/**
		 * The meta object literal for the '<em><b>Indifference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_PARAMETERS__INDIFFERENCE = eINSTANCE.getCriterionParameters_Indifference();

		/**
		 * The meta object literal for the '<em><b>Pre Veto</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_PARAMETERS__PRE_VETO = eINSTANCE.getCriterionParameters_PreVeto();

		/**
		 * The meta object literal for the '<em><b>Veto</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_PARAMETERS__VETO = eINSTANCE.getCriterionParameters_Veto();

		/**
		 * The meta object literal for the '<em><b>Quantity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute CRITERION_PARAMETERS__QUANTITY = eINSTANCE.getCriterionParameters_Quantity();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.EvidenceImpl <em>Evidence</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.EvidenceImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getEvidence()
		 * @generated
		 */
		EClass EVIDENCE = eINSTANCE.getEvidence();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVIDENCE__SEED = eINSTANCE.getEvidence_Seed();

		/**
		 * The meta object literal for the '<em><b>Judgement Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVIDENCE__JUDGEMENT_COUNT = eINSTANCE.getEvidence_JudgementCount();

		/**
		 * The meta object literal for the '<em><b>Restored Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVIDENCE__RESTORED_COUNT = eINSTANCE.getEvidence_RestoredCount();

		/**
		 * The meta object literal for the '<em><b>Predicted Agreement</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVIDENCE__PREDICTED_AGREEMENT = eINSTANCE.getEvidence_PredictedAgreement();

		/**
		 * The meta object literal for the '<em><b>Fingerprint</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVIDENCE__FINGERPRINT = eINSTANCE.getEvidence_Fingerprint();

		/**
		 * The meta object literal for the '<em><b>Ensemble Size</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVIDENCE__ENSEMBLE_SIZE = eINSTANCE.getEvidence_EnsembleSize();

		/**
		 * The meta object literal for the '<em><b>Ensemble</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute EVIDENCE__ENSEMBLE = eINSTANCE.getEvidence_Ensemble();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.RunImpl <em>Run</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.RunImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getRun()
		 * @generated
		 */
		EClass RUN = eINSTANCE.getRun();

		/**
		 * The meta object literal for the '<em><b>Instance</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__INSTANCE = eINSTANCE.getRun_Instance();

		/**
		 * The meta object literal for the '<em><b>Solver</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__SOLVER = eINSTANCE.getRun_Solver();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__SEED = eINSTANCE.getRun_Seed();

		/**
		 * The meta object literal for the '<em><b>Seed Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__SEED_COUNT = eINSTANCE.getRun_SeedCount();

		/**
		 * The meta object literal for the '<em><b>Threads</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__THREADS = eINSTANCE.getRun_Threads();

		/**
		 * The meta object literal for the '<em><b>Time Limit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__TIME_LIMIT = eINSTANCE.getRun_TimeLimit();

		/**
		 * The meta object literal for the '<em><b>Evaluation Limit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__EVALUATION_LIMIT = eINSTANCE.getRun_EvaluationLimit();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__SETTINGS = eINSTANCE.getRun_Settings();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__PARAMETERS = eINSTANCE.getRun_Parameters();

		/**
		 * The meta object literal for the '<em><b>Parameter Source</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__PARAMETER_SOURCE = eINSTANCE.getRun_ParameterSource();

		/**
		 * The meta object literal for the '<em><b>Fingerprint</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__FINGERPRINT = eINSTANCE.getRun_Fingerprint();

		/**
		 * The meta object literal for the '<em><b>Started</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__STARTED = eINSTANCE.getRun_Started();

		/**
		 * The meta object literal for the '<em><b>Seconds</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__SECONDS = eINSTANCE.getRun_Seconds();

		/**
		 * The meta object literal for the '<em><b>Evaluations</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__EVALUATIONS = eINSTANCE.getRun_Evaluations();

		/**
		 * The meta object literal for the '<em><b>Search Evaluations</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__SEARCH_EVALUATIONS = eINSTANCE.getRun_SearchEvaluations();

		/**
		 * The meta object literal for the '<em><b>Cancelled</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__CANCELLED = eINSTANCE.getRun_Cancelled();

		/**
		 * The meta object literal for the '<em><b>Results</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__RESULTS = eINSTANCE.getRun_Results();

		/**
		 * The meta object literal for the '<em><b>Bounds</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__BOUNDS = eINSTANCE.getRun_Bounds();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__REFERENCE = eINSTANCE.getRun_Reference();

		/**
		 * The meta object literal for the '<em><b>Chosen</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__CHOSEN = eINSTANCE.getRun_Chosen();

		/**
		 * The meta object literal for the '<em><b>Proof</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__PROOF = eINSTANCE.getRun_Proof();

		/**
		 * The meta object literal for the '<em><b>Remarks</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__REMARKS = eINSTANCE.getRun_Remarks();

		/**
		 * The meta object literal for the '<em><b>Doubt</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__DOUBT = eINSTANCE.getRun_Doubt();

		/**
		 * The meta object literal for the '<em><b>Previous</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference RUN__PREVIOUS = eINSTANCE.getRun_Previous();

		/**
		 * The meta object literal for the '<em><b>Events</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute RUN__EVENTS = eINSTANCE.getRun_Events();

		/**
		 * The meta object literal for the '{@link org.outrank.model.impl.SettingImpl <em>Setting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.impl.SettingImpl
		 * @see org.outrank.model.impl.OutrankPackageImpl#getSetting()
		 * @generated
		 */
		EClass SETTING = eINSTANCE.getSetting();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__KEY = eINSTANCE.getSetting_Key();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SETTING__VALUE = eINSTANCE.getSetting_Value();

		/**
		 * The meta object literal for the '{@link org.outrank.model.DirectionKind <em>Direction Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.DirectionKind
		 * @see org.outrank.model.impl.OutrankPackageImpl#getDirectionKind()
		 * @generated
		 */
		EEnum DIRECTION_KIND = eINSTANCE.getDirectionKind();

		/**
		 * The meta object literal for the '{@link org.outrank.model.AggregateKind <em>Aggregate Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.AggregateKind
		 * @see org.outrank.model.impl.OutrankPackageImpl#getAggregateKind()
		 * @generated
		 */
		EEnum AGGREGATE_KIND = eINSTANCE.getAggregateKind();

		/**
		 * The meta object literal for the '{@link org.outrank.model.RelationKind <em>Relation Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.RelationKind
		 * @see org.outrank.model.impl.OutrankPackageImpl#getRelationKind()
		 * @generated
		 */
		EEnum RELATION_KIND = eINSTANCE.getRelationKind();

		/**
		 * The meta object literal for the '{@link org.outrank.model.ParameterKind <em>Parameter Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.ParameterKind
		 * @see org.outrank.model.impl.OutrankPackageImpl#getParameterKind()
		 * @generated
		 */
		EEnum PARAMETER_KIND = eINSTANCE.getParameterKind();

		/**
		 * The meta object literal for the '{@link org.outrank.model.ScheduleOrigin <em>Schedule Origin</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.ScheduleOrigin
		 * @see org.outrank.model.impl.OutrankPackageImpl#getScheduleOrigin()
		 * @generated
		 */
		EEnum SCHEDULE_ORIGIN = eINSTANCE.getScheduleOrigin();

		/**
		 * The meta object literal for the '<em>Numbers</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.outrank.model.values.Numbers
		 * @see org.outrank.model.impl.OutrankPackageImpl#getNumbers()
		 * @generated
		 */
		EDataType NUMBERS = eINSTANCE.getNumbers();

	}

} //OutrankPackage
