/**
 */
package org.outrank.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.JudgementEntry;
import org.outrank.model.OutrankPackage;
import org.outrank.model.ParameterBound;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.WeightOrder;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getCriteria <em>Criteria</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getInstances <em>Instances</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getArchive <em>Archive</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getJudgements <em>Judgements</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getBounds <em>Bounds</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getWeightOrders <em>Weight Orders</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getParameterSets <em>Parameter Sets</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getActiveParameters <em>Active Parameters</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getRuns <em>Runs</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getInstanceVersions <em>Instance Versions</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getTaskWord <em>Task Word</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getTasksWord <em>Tasks Word</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getMachineWord <em>Machine Word</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#getMachinesWord <em>Machines Word</em>}</li>
 *   <li>{@link org.outrank.model.impl.StudyImpl#isOwnPolicy <em>Own Policy</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StudyImpl extends NamedImpl implements Study {
	/**
	 * The default value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected static final int FORMAT_VERSION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected int formatVersion = FORMAT_VERSION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getCriteria() <em>Criteria</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCriteria()
	 * @generated
	 * @ordered
	 */
	protected EList<CriterionEntry> criteria;

	/**
	 * The cached value of the '{@link #getInstances() <em>Instances</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstances()
	 * @generated
	 * @ordered
	 */
	protected EList<InstanceEntry> instances;

	/**
	 * The cached value of the '{@link #getArchive() <em>Archive</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getArchive()
	 * @generated
	 * @ordered
	 */
	protected EList<ScheduleEntry> archive;

	/**
	 * The cached value of the '{@link #getJudgements() <em>Judgements</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJudgements()
	 * @generated
	 * @ordered
	 */
	protected EList<JudgementEntry> judgements;

	/**
	 * The cached value of the '{@link #getBounds() <em>Bounds</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBounds()
	 * @generated
	 * @ordered
	 */
	protected EList<ParameterBound> bounds;

	/**
	 * The cached value of the '{@link #getWeightOrders() <em>Weight Orders</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeightOrders()
	 * @generated
	 * @ordered
	 */
	protected EList<WeightOrder> weightOrders;

	/**
	 * The cached value of the '{@link #getParameterSets() <em>Parameter Sets</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameterSets()
	 * @generated
	 * @ordered
	 */
	protected EList<ParameterSet> parameterSets;

	/**
	 * The cached value of the '{@link #getActiveParameters() <em>Active Parameters</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getActiveParameters()
	 * @generated
	 * @ordered
	 */
	protected ParameterSet activeParameters;

	/**
	 * The cached value of the '{@link #getRuns() <em>Runs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRuns()
	 * @generated
	 * @ordered
	 */
	protected EList<Run> runs;

	/**
	 * The cached value of the '{@link #getInstanceVersions() <em>Instance Versions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstanceVersions()
	 * @generated
	 * @ordered
	 */
	protected EList<InstanceEntry> instanceVersions;

	/**
	 * The default value of the '{@link #getTaskWord() <em>Task Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTaskWord()
	 * @generated
	 * @ordered
	 */
	protected static final String TASK_WORD_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getTaskWord() <em>Task Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTaskWord()
	 * @generated
	 * @ordered
	 */
	protected String taskWord = TASK_WORD_EDEFAULT;

	/**
	 * The default value of the '{@link #getTasksWord() <em>Tasks Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTasksWord()
	 * @generated
	 * @ordered
	 */
	protected static final String TASKS_WORD_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getTasksWord() <em>Tasks Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTasksWord()
	 * @generated
	 * @ordered
	 */
	protected String tasksWord = TASKS_WORD_EDEFAULT;

	/**
	 * The default value of the '{@link #getMachineWord() <em>Machine Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachineWord()
	 * @generated
	 * @ordered
	 */
	protected static final String MACHINE_WORD_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getMachineWord() <em>Machine Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachineWord()
	 * @generated
	 * @ordered
	 */
	protected String machineWord = MACHINE_WORD_EDEFAULT;

	/**
	 * The default value of the '{@link #getMachinesWord() <em>Machines Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachinesWord()
	 * @generated
	 * @ordered
	 */
	protected static final String MACHINES_WORD_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getMachinesWord() <em>Machines Word</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachinesWord()
	 * @generated
	 * @ordered
	 */
	protected String machinesWord = MACHINES_WORD_EDEFAULT;

	/**
	 * The default value of the '{@link #isOwnPolicy() <em>Own Policy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOwnPolicy()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OWN_POLICY_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOwnPolicy() <em>Own Policy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOwnPolicy()
	 * @generated
	 * @ordered
	 */
	protected boolean ownPolicy = OWN_POLICY_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StudyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.STUDY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFormatVersion() {
		return formatVersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormatVersion(int newFormatVersion) {
		int oldFormatVersion = formatVersion;
		formatVersion = newFormatVersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.STUDY__FORMAT_VERSION, oldFormatVersion, formatVersion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<CriterionEntry> getCriteria() {
		if (criteria == null) {
			criteria = new EObjectContainmentEList<CriterionEntry>(CriterionEntry.class, this, OutrankPackage.STUDY__CRITERIA);
		}
		return criteria;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<InstanceEntry> getInstances() {
		if (instances == null) {
			instances = new EObjectContainmentEList<InstanceEntry>(InstanceEntry.class, this, OutrankPackage.STUDY__INSTANCES);
		}
		return instances;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ScheduleEntry> getArchive() {
		if (archive == null) {
			archive = new EObjectContainmentEList<ScheduleEntry>(ScheduleEntry.class, this, OutrankPackage.STUDY__ARCHIVE);
		}
		return archive;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<JudgementEntry> getJudgements() {
		if (judgements == null) {
			judgements = new EObjectContainmentEList<JudgementEntry>(JudgementEntry.class, this, OutrankPackage.STUDY__JUDGEMENTS);
		}
		return judgements;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ParameterBound> getBounds() {
		if (bounds == null) {
			bounds = new EObjectContainmentEList<ParameterBound>(ParameterBound.class, this, OutrankPackage.STUDY__BOUNDS);
		}
		return bounds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<WeightOrder> getWeightOrders() {
		if (weightOrders == null) {
			weightOrders = new EObjectContainmentEList<WeightOrder>(WeightOrder.class, this, OutrankPackage.STUDY__WEIGHT_ORDERS);
		}
		return weightOrders;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ParameterSet> getParameterSets() {
		if (parameterSets == null) {
			parameterSets = new EObjectContainmentEList<ParameterSet>(ParameterSet.class, this, OutrankPackage.STUDY__PARAMETER_SETS);
		}
		return parameterSets;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ParameterSet getActiveParameters() {
		return activeParameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setActiveParameters(ParameterSet newActiveParameters) {
		ParameterSet oldActiveParameters = activeParameters;
		activeParameters = newActiveParameters;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.STUDY__ACTIVE_PARAMETERS, oldActiveParameters, activeParameters));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Run> getRuns() {
		if (runs == null) {
			runs = new EObjectContainmentEList<Run>(Run.class, this, OutrankPackage.STUDY__RUNS);
		}
		return runs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<InstanceEntry> getInstanceVersions() {
		if (instanceVersions == null) {
			instanceVersions = new EObjectContainmentEList<InstanceEntry>(InstanceEntry.class, this, OutrankPackage.STUDY__INSTANCE_VERSIONS);
		}
		return instanceVersions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTaskWord() {
		return taskWord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTaskWord(String newTaskWord) {
		String oldTaskWord = taskWord;
		taskWord = newTaskWord;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.STUDY__TASK_WORD, oldTaskWord, taskWord));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTasksWord() {
		return tasksWord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTasksWord(String newTasksWord) {
		String oldTasksWord = tasksWord;
		tasksWord = newTasksWord;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.STUDY__TASKS_WORD, oldTasksWord, tasksWord));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMachineWord() {
		return machineWord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMachineWord(String newMachineWord) {
		String oldMachineWord = machineWord;
		machineWord = newMachineWord;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.STUDY__MACHINE_WORD, oldMachineWord, machineWord));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMachinesWord() {
		return machinesWord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMachinesWord(String newMachinesWord) {
		String oldMachinesWord = machinesWord;
		machinesWord = newMachinesWord;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.STUDY__MACHINES_WORD, oldMachinesWord, machinesWord));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOwnPolicy() {
		return ownPolicy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOwnPolicy(boolean newOwnPolicy) {
		boolean oldOwnPolicy = ownPolicy;
		ownPolicy = newOwnPolicy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.STUDY__OWN_POLICY, oldOwnPolicy, ownPolicy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case OutrankPackage.STUDY__CRITERIA:
				return ((InternalEList<?>)getCriteria()).basicRemove(otherEnd, msgs);
			case OutrankPackage.STUDY__INSTANCES:
				return ((InternalEList<?>)getInstances()).basicRemove(otherEnd, msgs);
			case OutrankPackage.STUDY__ARCHIVE:
				return ((InternalEList<?>)getArchive()).basicRemove(otherEnd, msgs);
			case OutrankPackage.STUDY__JUDGEMENTS:
				return ((InternalEList<?>)getJudgements()).basicRemove(otherEnd, msgs);
			case OutrankPackage.STUDY__BOUNDS:
				return ((InternalEList<?>)getBounds()).basicRemove(otherEnd, msgs);
			case OutrankPackage.STUDY__WEIGHT_ORDERS:
				return ((InternalEList<?>)getWeightOrders()).basicRemove(otherEnd, msgs);
			case OutrankPackage.STUDY__PARAMETER_SETS:
				return ((InternalEList<?>)getParameterSets()).basicRemove(otherEnd, msgs);
			case OutrankPackage.STUDY__RUNS:
				return ((InternalEList<?>)getRuns()).basicRemove(otherEnd, msgs);
			case OutrankPackage.STUDY__INSTANCE_VERSIONS:
				return ((InternalEList<?>)getInstanceVersions()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.STUDY__FORMAT_VERSION:
				return getFormatVersion();
			case OutrankPackage.STUDY__CRITERIA:
				return getCriteria();
			case OutrankPackage.STUDY__INSTANCES:
				return getInstances();
			case OutrankPackage.STUDY__ARCHIVE:
				return getArchive();
			case OutrankPackage.STUDY__JUDGEMENTS:
				return getJudgements();
			case OutrankPackage.STUDY__BOUNDS:
				return getBounds();
			case OutrankPackage.STUDY__WEIGHT_ORDERS:
				return getWeightOrders();
			case OutrankPackage.STUDY__PARAMETER_SETS:
				return getParameterSets();
			case OutrankPackage.STUDY__ACTIVE_PARAMETERS:
				return getActiveParameters();
			case OutrankPackage.STUDY__RUNS:
				return getRuns();
			case OutrankPackage.STUDY__INSTANCE_VERSIONS:
				return getInstanceVersions();
			case OutrankPackage.STUDY__TASK_WORD:
				return getTaskWord();
			case OutrankPackage.STUDY__TASKS_WORD:
				return getTasksWord();
			case OutrankPackage.STUDY__MACHINE_WORD:
				return getMachineWord();
			case OutrankPackage.STUDY__MACHINES_WORD:
				return getMachinesWord();
			case OutrankPackage.STUDY__OWN_POLICY:
				return isOwnPolicy();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case OutrankPackage.STUDY__FORMAT_VERSION:
				setFormatVersion((Integer)newValue);
				return;
			case OutrankPackage.STUDY__CRITERIA:
				getCriteria().clear();
				getCriteria().addAll((Collection<? extends CriterionEntry>)newValue);
				return;
			case OutrankPackage.STUDY__INSTANCES:
				getInstances().clear();
				getInstances().addAll((Collection<? extends InstanceEntry>)newValue);
				return;
			case OutrankPackage.STUDY__ARCHIVE:
				getArchive().clear();
				getArchive().addAll((Collection<? extends ScheduleEntry>)newValue);
				return;
			case OutrankPackage.STUDY__JUDGEMENTS:
				getJudgements().clear();
				getJudgements().addAll((Collection<? extends JudgementEntry>)newValue);
				return;
			case OutrankPackage.STUDY__BOUNDS:
				getBounds().clear();
				getBounds().addAll((Collection<? extends ParameterBound>)newValue);
				return;
			case OutrankPackage.STUDY__WEIGHT_ORDERS:
				getWeightOrders().clear();
				getWeightOrders().addAll((Collection<? extends WeightOrder>)newValue);
				return;
			case OutrankPackage.STUDY__PARAMETER_SETS:
				getParameterSets().clear();
				getParameterSets().addAll((Collection<? extends ParameterSet>)newValue);
				return;
			case OutrankPackage.STUDY__ACTIVE_PARAMETERS:
				setActiveParameters((ParameterSet)newValue);
				return;
			case OutrankPackage.STUDY__RUNS:
				getRuns().clear();
				getRuns().addAll((Collection<? extends Run>)newValue);
				return;
			case OutrankPackage.STUDY__INSTANCE_VERSIONS:
				getInstanceVersions().clear();
				getInstanceVersions().addAll((Collection<? extends InstanceEntry>)newValue);
				return;
			case OutrankPackage.STUDY__TASK_WORD:
				setTaskWord((String)newValue);
				return;
			case OutrankPackage.STUDY__TASKS_WORD:
				setTasksWord((String)newValue);
				return;
			case OutrankPackage.STUDY__MACHINE_WORD:
				setMachineWord((String)newValue);
				return;
			case OutrankPackage.STUDY__MACHINES_WORD:
				setMachinesWord((String)newValue);
				return;
			case OutrankPackage.STUDY__OWN_POLICY:
				setOwnPolicy((Boolean)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case OutrankPackage.STUDY__FORMAT_VERSION:
				setFormatVersion(FORMAT_VERSION_EDEFAULT);
				return;
			case OutrankPackage.STUDY__CRITERIA:
				getCriteria().clear();
				return;
			case OutrankPackage.STUDY__INSTANCES:
				getInstances().clear();
				return;
			case OutrankPackage.STUDY__ARCHIVE:
				getArchive().clear();
				return;
			case OutrankPackage.STUDY__JUDGEMENTS:
				getJudgements().clear();
				return;
			case OutrankPackage.STUDY__BOUNDS:
				getBounds().clear();
				return;
			case OutrankPackage.STUDY__WEIGHT_ORDERS:
				getWeightOrders().clear();
				return;
			case OutrankPackage.STUDY__PARAMETER_SETS:
				getParameterSets().clear();
				return;
			case OutrankPackage.STUDY__ACTIVE_PARAMETERS:
				setActiveParameters((ParameterSet)null);
				return;
			case OutrankPackage.STUDY__RUNS:
				getRuns().clear();
				return;
			case OutrankPackage.STUDY__INSTANCE_VERSIONS:
				getInstanceVersions().clear();
				return;
			case OutrankPackage.STUDY__TASK_WORD:
				setTaskWord(TASK_WORD_EDEFAULT);
				return;
			case OutrankPackage.STUDY__TASKS_WORD:
				setTasksWord(TASKS_WORD_EDEFAULT);
				return;
			case OutrankPackage.STUDY__MACHINE_WORD:
				setMachineWord(MACHINE_WORD_EDEFAULT);
				return;
			case OutrankPackage.STUDY__MACHINES_WORD:
				setMachinesWord(MACHINES_WORD_EDEFAULT);
				return;
			case OutrankPackage.STUDY__OWN_POLICY:
				setOwnPolicy(OWN_POLICY_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case OutrankPackage.STUDY__FORMAT_VERSION:
				return formatVersion != FORMAT_VERSION_EDEFAULT;
			case OutrankPackage.STUDY__CRITERIA:
				return criteria != null && !criteria.isEmpty();
			case OutrankPackage.STUDY__INSTANCES:
				return instances != null && !instances.isEmpty();
			case OutrankPackage.STUDY__ARCHIVE:
				return archive != null && !archive.isEmpty();
			case OutrankPackage.STUDY__JUDGEMENTS:
				return judgements != null && !judgements.isEmpty();
			case OutrankPackage.STUDY__BOUNDS:
				return bounds != null && !bounds.isEmpty();
			case OutrankPackage.STUDY__WEIGHT_ORDERS:
				return weightOrders != null && !weightOrders.isEmpty();
			case OutrankPackage.STUDY__PARAMETER_SETS:
				return parameterSets != null && !parameterSets.isEmpty();
			case OutrankPackage.STUDY__ACTIVE_PARAMETERS:
				return activeParameters != null;
			case OutrankPackage.STUDY__RUNS:
				return runs != null && !runs.isEmpty();
			case OutrankPackage.STUDY__INSTANCE_VERSIONS:
				return instanceVersions != null && !instanceVersions.isEmpty();
			case OutrankPackage.STUDY__TASK_WORD:
				return TASK_WORD_EDEFAULT == null ? taskWord != null : !TASK_WORD_EDEFAULT.equals(taskWord);
			case OutrankPackage.STUDY__TASKS_WORD:
				return TASKS_WORD_EDEFAULT == null ? tasksWord != null : !TASKS_WORD_EDEFAULT.equals(tasksWord);
			case OutrankPackage.STUDY__MACHINE_WORD:
				return MACHINE_WORD_EDEFAULT == null ? machineWord != null : !MACHINE_WORD_EDEFAULT.equals(machineWord);
			case OutrankPackage.STUDY__MACHINES_WORD:
				return MACHINES_WORD_EDEFAULT == null ? machinesWord != null : !MACHINES_WORD_EDEFAULT.equals(machinesWord);
			case OutrankPackage.STUDY__OWN_POLICY:
				return ownPolicy != OWN_POLICY_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (formatVersion: ");
		result.append(formatVersion);
		result.append(", taskWord: ");
		result.append(taskWord);
		result.append(", tasksWord: ");
		result.append(tasksWord);
		result.append(", machineWord: ");
		result.append(machineWord);
		result.append(", machinesWord: ");
		result.append(machinesWord);
		result.append(", ownPolicy: ");
		result.append(ownPolicy);
		result.append(')');
		return result.toString();
	}

} //StudyImpl
