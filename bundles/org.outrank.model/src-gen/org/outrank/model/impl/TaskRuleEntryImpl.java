/**
 */
package org.outrank.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.outrank.model.OutrankPackage;
import org.outrank.model.TaskRuleEntry;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Task Rule Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getTask <em>Task</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getRelease <em>Release</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getDue <em>Due</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getDeadline <em>Deadline</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getFamily <em>Family</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getMachine <em>Machine</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getFixedStart <em>Fixed Start</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getFixedEnd <em>Fixed End</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#isPauses <em>Pauses</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#isRequired <em>Required</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getDoneShare <em>Done Share</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getDoneParts <em>Done Parts</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getAfter <em>After</em>}</li>
 *   <li>{@link org.outrank.model.impl.TaskRuleEntryImpl#getWait <em>Wait</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TaskRuleEntryImpl extends MinimalEObjectImpl.Container implements TaskRuleEntry {
	/**
	 * The default value of the '{@link #getTask() <em>Task</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTask()
	 * @generated
	 * @ordered
	 */
	protected static final int TASK_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getTask() <em>Task</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTask()
	 * @generated
	 * @ordered
	 */
	protected int task = TASK_EDEFAULT;

	/**
	 * The default value of the '{@link #getRelease() <em>Release</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRelease()
	 * @generated
	 * @ordered
	 */
	protected static final double RELEASE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRelease() <em>Release</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRelease()
	 * @generated
	 * @ordered
	 */
	protected double release = RELEASE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDue() <em>Due</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDue()
	 * @generated
	 * @ordered
	 */
	protected static final double DUE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDue() <em>Due</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDue()
	 * @generated
	 * @ordered
	 */
	protected double due = DUE_EDEFAULT;

	/**
	 * This is true if the Due attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean dueESet;

	/**
	 * The default value of the '{@link #getDeadline() <em>Deadline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeadline()
	 * @generated
	 * @ordered
	 */
	protected static final double DEADLINE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDeadline() <em>Deadline</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeadline()
	 * @generated
	 * @ordered
	 */
	protected double deadline = DEADLINE_EDEFAULT;

	/**
	 * This is true if the Deadline attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean deadlineESet;

	/**
	 * The default value of the '{@link #getWeight() <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeight()
	 * @generated
	 * @ordered
	 */
	protected static final double WEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getWeight() <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeight()
	 * @generated
	 * @ordered
	 */
	protected double weight = WEIGHT_EDEFAULT;

	/**
	 * This is true if the Weight attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean weightESet;

	/**
	 * The default value of the '{@link #getFamily() <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFamily()
	 * @generated
	 * @ordered
	 */
	protected static final String FAMILY_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getFamily() <em>Family</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFamily()
	 * @generated
	 * @ordered
	 */
	protected String family = FAMILY_EDEFAULT;

	/**
	 * The default value of the '{@link #getMachine() <em>Machine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachine()
	 * @generated
	 * @ordered
	 */
	protected static final int MACHINE_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMachine() <em>Machine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachine()
	 * @generated
	 * @ordered
	 */
	protected int machine = MACHINE_EDEFAULT;

	/**
	 * This is true if the Machine attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean machineESet;

	/**
	 * The default value of the '{@link #getFixedStart() <em>Fixed Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFixedStart()
	 * @generated
	 * @ordered
	 */
	protected static final double FIXED_START_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getFixedStart() <em>Fixed Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFixedStart()
	 * @generated
	 * @ordered
	 */
	protected double fixedStart = FIXED_START_EDEFAULT;

	/**
	 * This is true if the Fixed Start attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean fixedStartESet;

	/**
	 * The default value of the '{@link #getFixedEnd() <em>Fixed End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFixedEnd()
	 * @generated
	 * @ordered
	 */
	protected static final double FIXED_END_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getFixedEnd() <em>Fixed End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFixedEnd()
	 * @generated
	 * @ordered
	 */
	protected double fixedEnd = FIXED_END_EDEFAULT;

	/**
	 * This is true if the Fixed End attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean fixedEndESet;

	/**
	 * The default value of the '{@link #isPauses() <em>Pauses</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPauses()
	 * @generated
	 * @ordered
	 */
	protected static final boolean PAUSES_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isPauses() <em>Pauses</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPauses()
	 * @generated
	 * @ordered
	 */
	protected boolean pauses = PAUSES_EDEFAULT;

	/**
	 * The default value of the '{@link #isRequired() <em>Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRequired()
	 * @generated
	 * @ordered
	 */
	protected static final boolean REQUIRED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isRequired() <em>Required</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRequired()
	 * @generated
	 * @ordered
	 */
	protected boolean required = REQUIRED_EDEFAULT;

	/**
	 * The default value of the '{@link #getDoneShare() <em>Done Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDoneShare()
	 * @generated
	 * @ordered
	 */
	protected static final double DONE_SHARE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDoneShare() <em>Done Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDoneShare()
	 * @generated
	 * @ordered
	 */
	protected double doneShare = DONE_SHARE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDoneParts() <em>Done Parts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDoneParts()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers DONE_PARTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDoneParts() <em>Done Parts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDoneParts()
	 * @generated
	 * @ordered
	 */
	protected Numbers doneParts = DONE_PARTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getAfter() <em>After</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAfter()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers AFTER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAfter() <em>After</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAfter()
	 * @generated
	 * @ordered
	 */
	protected Numbers after = AFTER_EDEFAULT;

	/**
	 * The default value of the '{@link #getWait() <em>Wait</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWait()
	 * @generated
	 * @ordered
	 */
	protected static final double WAIT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getWait() <em>Wait</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWait()
	 * @generated
	 * @ordered
	 */
	protected double wait = WAIT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TaskRuleEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.TASK_RULE_ENTRY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getTask() {
		return task;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTask(int newTask) {
		int oldTask = task;
		task = newTask;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__TASK, oldTask, task));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRelease() {
		return release;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRelease(double newRelease) {
		double oldRelease = release;
		release = newRelease;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__RELEASE, oldRelease, release));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDue() {
		return due;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDue(double newDue) {
		double oldDue = due;
		due = newDue;
		boolean oldDueESet = dueESet;
		dueESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__DUE, oldDue, due, !oldDueESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDue() {
		double oldDue = due;
		boolean oldDueESet = dueESet;
		due = DUE_EDEFAULT;
		dueESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.TASK_RULE_ENTRY__DUE, oldDue, DUE_EDEFAULT, oldDueESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDue() {
		return dueESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDeadline() {
		return deadline;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDeadline(double newDeadline) {
		double oldDeadline = deadline;
		deadline = newDeadline;
		boolean oldDeadlineESet = deadlineESet;
		deadlineESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__DEADLINE, oldDeadline, deadline, !oldDeadlineESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDeadline() {
		double oldDeadline = deadline;
		boolean oldDeadlineESet = deadlineESet;
		deadline = DEADLINE_EDEFAULT;
		deadlineESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.TASK_RULE_ENTRY__DEADLINE, oldDeadline, DEADLINE_EDEFAULT, oldDeadlineESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDeadline() {
		return deadlineESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWeight() {
		return weight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWeight(double newWeight) {
		double oldWeight = weight;
		weight = newWeight;
		boolean oldWeightESet = weightESet;
		weightESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__WEIGHT, oldWeight, weight, !oldWeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetWeight() {
		double oldWeight = weight;
		boolean oldWeightESet = weightESet;
		weight = WEIGHT_EDEFAULT;
		weightESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.TASK_RULE_ENTRY__WEIGHT, oldWeight, WEIGHT_EDEFAULT, oldWeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetWeight() {
		return weightESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFamily() {
		return family;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFamily(String newFamily) {
		String oldFamily = family;
		family = newFamily;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__FAMILY, oldFamily, family));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMachine() {
		return machine;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMachine(int newMachine) {
		int oldMachine = machine;
		machine = newMachine;
		boolean oldMachineESet = machineESet;
		machineESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__MACHINE, oldMachine, machine, !oldMachineESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMachine() {
		int oldMachine = machine;
		boolean oldMachineESet = machineESet;
		machine = MACHINE_EDEFAULT;
		machineESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.TASK_RULE_ENTRY__MACHINE, oldMachine, MACHINE_EDEFAULT, oldMachineESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMachine() {
		return machineESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFixedStart() {
		return fixedStart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFixedStart(double newFixedStart) {
		double oldFixedStart = fixedStart;
		fixedStart = newFixedStart;
		boolean oldFixedStartESet = fixedStartESet;
		fixedStartESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__FIXED_START, oldFixedStart, fixedStart, !oldFixedStartESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFixedStart() {
		double oldFixedStart = fixedStart;
		boolean oldFixedStartESet = fixedStartESet;
		fixedStart = FIXED_START_EDEFAULT;
		fixedStartESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.TASK_RULE_ENTRY__FIXED_START, oldFixedStart, FIXED_START_EDEFAULT, oldFixedStartESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFixedStart() {
		return fixedStartESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFixedEnd() {
		return fixedEnd;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFixedEnd(double newFixedEnd) {
		double oldFixedEnd = fixedEnd;
		fixedEnd = newFixedEnd;
		boolean oldFixedEndESet = fixedEndESet;
		fixedEndESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__FIXED_END, oldFixedEnd, fixedEnd, !oldFixedEndESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFixedEnd() {
		double oldFixedEnd = fixedEnd;
		boolean oldFixedEndESet = fixedEndESet;
		fixedEnd = FIXED_END_EDEFAULT;
		fixedEndESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.TASK_RULE_ENTRY__FIXED_END, oldFixedEnd, FIXED_END_EDEFAULT, oldFixedEndESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFixedEnd() {
		return fixedEndESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isPauses() {
		return pauses;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPauses(boolean newPauses) {
		boolean oldPauses = pauses;
		pauses = newPauses;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__PAUSES, oldPauses, pauses));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isRequired() {
		return required;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRequired(boolean newRequired) {
		boolean oldRequired = required;
		required = newRequired;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__REQUIRED, oldRequired, required));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDoneShare() {
		return doneShare;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDoneShare(double newDoneShare) {
		double oldDoneShare = doneShare;
		doneShare = newDoneShare;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__DONE_SHARE, oldDoneShare, doneShare));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getDoneParts() {
		return doneParts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDoneParts(Numbers newDoneParts) {
		Numbers oldDoneParts = doneParts;
		doneParts = newDoneParts;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__DONE_PARTS, oldDoneParts, doneParts));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getAfter() {
		return after;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAfter(Numbers newAfter) {
		Numbers oldAfter = after;
		after = newAfter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__AFTER, oldAfter, after));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWait() {
		return wait;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWait(double newWait) {
		double oldWait = wait;
		wait = newWait;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.TASK_RULE_ENTRY__WAIT, oldWait, wait));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.TASK_RULE_ENTRY__TASK:
				return getTask();
			case OutrankPackage.TASK_RULE_ENTRY__RELEASE:
				return getRelease();
			case OutrankPackage.TASK_RULE_ENTRY__DUE:
				return getDue();
			case OutrankPackage.TASK_RULE_ENTRY__DEADLINE:
				return getDeadline();
			case OutrankPackage.TASK_RULE_ENTRY__WEIGHT:
				return getWeight();
			case OutrankPackage.TASK_RULE_ENTRY__FAMILY:
				return getFamily();
			case OutrankPackage.TASK_RULE_ENTRY__MACHINE:
				return getMachine();
			case OutrankPackage.TASK_RULE_ENTRY__FIXED_START:
				return getFixedStart();
			case OutrankPackage.TASK_RULE_ENTRY__FIXED_END:
				return getFixedEnd();
			case OutrankPackage.TASK_RULE_ENTRY__PAUSES:
				return isPauses();
			case OutrankPackage.TASK_RULE_ENTRY__REQUIRED:
				return isRequired();
			case OutrankPackage.TASK_RULE_ENTRY__DONE_SHARE:
				return getDoneShare();
			case OutrankPackage.TASK_RULE_ENTRY__DONE_PARTS:
				return getDoneParts();
			case OutrankPackage.TASK_RULE_ENTRY__AFTER:
				return getAfter();
			case OutrankPackage.TASK_RULE_ENTRY__WAIT:
				return getWait();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case OutrankPackage.TASK_RULE_ENTRY__TASK:
				setTask((Integer)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__RELEASE:
				setRelease((Double)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__DUE:
				setDue((Double)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__DEADLINE:
				setDeadline((Double)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__WEIGHT:
				setWeight((Double)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__FAMILY:
				setFamily((String)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__MACHINE:
				setMachine((Integer)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__FIXED_START:
				setFixedStart((Double)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__FIXED_END:
				setFixedEnd((Double)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__PAUSES:
				setPauses((Boolean)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__REQUIRED:
				setRequired((Boolean)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__DONE_SHARE:
				setDoneShare((Double)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__DONE_PARTS:
				setDoneParts((Numbers)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__AFTER:
				setAfter((Numbers)newValue);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__WAIT:
				setWait((Double)newValue);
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
			case OutrankPackage.TASK_RULE_ENTRY__TASK:
				setTask(TASK_EDEFAULT);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__RELEASE:
				setRelease(RELEASE_EDEFAULT);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__DUE:
				unsetDue();
				return;
			case OutrankPackage.TASK_RULE_ENTRY__DEADLINE:
				unsetDeadline();
				return;
			case OutrankPackage.TASK_RULE_ENTRY__WEIGHT:
				unsetWeight();
				return;
			case OutrankPackage.TASK_RULE_ENTRY__FAMILY:
				setFamily(FAMILY_EDEFAULT);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__MACHINE:
				unsetMachine();
				return;
			case OutrankPackage.TASK_RULE_ENTRY__FIXED_START:
				unsetFixedStart();
				return;
			case OutrankPackage.TASK_RULE_ENTRY__FIXED_END:
				unsetFixedEnd();
				return;
			case OutrankPackage.TASK_RULE_ENTRY__PAUSES:
				setPauses(PAUSES_EDEFAULT);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__REQUIRED:
				setRequired(REQUIRED_EDEFAULT);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__DONE_SHARE:
				setDoneShare(DONE_SHARE_EDEFAULT);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__DONE_PARTS:
				setDoneParts(DONE_PARTS_EDEFAULT);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__AFTER:
				setAfter(AFTER_EDEFAULT);
				return;
			case OutrankPackage.TASK_RULE_ENTRY__WAIT:
				setWait(WAIT_EDEFAULT);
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
			case OutrankPackage.TASK_RULE_ENTRY__TASK:
				return task != TASK_EDEFAULT;
			case OutrankPackage.TASK_RULE_ENTRY__RELEASE:
				return release != RELEASE_EDEFAULT;
			case OutrankPackage.TASK_RULE_ENTRY__DUE:
				return isSetDue();
			case OutrankPackage.TASK_RULE_ENTRY__DEADLINE:
				return isSetDeadline();
			case OutrankPackage.TASK_RULE_ENTRY__WEIGHT:
				return isSetWeight();
			case OutrankPackage.TASK_RULE_ENTRY__FAMILY:
				return FAMILY_EDEFAULT == null ? family != null : !FAMILY_EDEFAULT.equals(family);
			case OutrankPackage.TASK_RULE_ENTRY__MACHINE:
				return isSetMachine();
			case OutrankPackage.TASK_RULE_ENTRY__FIXED_START:
				return isSetFixedStart();
			case OutrankPackage.TASK_RULE_ENTRY__FIXED_END:
				return isSetFixedEnd();
			case OutrankPackage.TASK_RULE_ENTRY__PAUSES:
				return pauses != PAUSES_EDEFAULT;
			case OutrankPackage.TASK_RULE_ENTRY__REQUIRED:
				return required != REQUIRED_EDEFAULT;
			case OutrankPackage.TASK_RULE_ENTRY__DONE_SHARE:
				return doneShare != DONE_SHARE_EDEFAULT;
			case OutrankPackage.TASK_RULE_ENTRY__DONE_PARTS:
				return DONE_PARTS_EDEFAULT == null ? doneParts != null : !DONE_PARTS_EDEFAULT.equals(doneParts);
			case OutrankPackage.TASK_RULE_ENTRY__AFTER:
				return AFTER_EDEFAULT == null ? after != null : !AFTER_EDEFAULT.equals(after);
			case OutrankPackage.TASK_RULE_ENTRY__WAIT:
				return wait != WAIT_EDEFAULT;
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
		result.append(" (task: ");
		result.append(task);
		result.append(", release: ");
		result.append(release);
		result.append(", due: ");
		if (dueESet) result.append(due); else result.append("<unset>");
		result.append(", deadline: ");
		if (deadlineESet) result.append(deadline); else result.append("<unset>");
		result.append(", weight: ");
		if (weightESet) result.append(weight); else result.append("<unset>");
		result.append(", family: ");
		result.append(family);
		result.append(", machine: ");
		if (machineESet) result.append(machine); else result.append("<unset>");
		result.append(", fixedStart: ");
		if (fixedStartESet) result.append(fixedStart); else result.append("<unset>");
		result.append(", fixedEnd: ");
		if (fixedEndESet) result.append(fixedEnd); else result.append("<unset>");
		result.append(", pauses: ");
		result.append(pauses);
		result.append(", required: ");
		result.append(required);
		result.append(", doneShare: ");
		result.append(doneShare);
		result.append(", doneParts: ");
		result.append(doneParts);
		result.append(", after: ");
		result.append(after);
		result.append(", wait: ");
		result.append(wait);
		result.append(')');
		return result.toString();
	}

} //TaskRuleEntryImpl
