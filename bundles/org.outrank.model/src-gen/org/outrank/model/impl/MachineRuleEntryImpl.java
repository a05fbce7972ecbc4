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
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.outrank.model.MachineRuleEntry;
import org.outrank.model.OutrankPackage;
import org.outrank.model.Setting;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Machine Rule Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getMachine <em>Machine</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getUntil <em>Until</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getMaxTasks <em>Max Tasks</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getCaps <em>Caps</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getRegularUntil <em>Regular Until</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#isRegularDaily <em>Regular Daily</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getFamily <em>Family</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getHourlyRate <em>Hourly Rate</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getSpentWork <em>Spent Work</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getSpentSetup <em>Spent Setup</em>}</li>
 *   <li>{@link org.outrank.model.impl.MachineRuleEntryImpl#getSpentOvertime <em>Spent Overtime</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MachineRuleEntryImpl extends MinimalEObjectImpl.Container implements MachineRuleEntry {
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
	 * The default value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected static final double FROM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected double from = FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getUntil() <em>Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUntil()
	 * @generated
	 * @ordered
	 */
	protected static final double UNTIL_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getUntil() <em>Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUntil()
	 * @generated
	 * @ordered
	 */
	protected double until = UNTIL_EDEFAULT;

	/**
	 * This is true if the Until attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean untilESet;

	/**
	 * The default value of the '{@link #getMaxTasks() <em>Max Tasks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxTasks()
	 * @generated
	 * @ordered
	 */
	protected static final int MAX_TASKS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMaxTasks() <em>Max Tasks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxTasks()
	 * @generated
	 * @ordered
	 */
	protected int maxTasks = MAX_TASKS_EDEFAULT;

	/**
	 * This is true if the Max Tasks attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean maxTasksESet;

	/**
	 * The cached value of the '{@link #getCaps() <em>Caps</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCaps()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> caps;

	/**
	 * The default value of the '{@link #getRegularUntil() <em>Regular Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegularUntil()
	 * @generated
	 * @ordered
	 */
	protected static final double REGULAR_UNTIL_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRegularUntil() <em>Regular Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegularUntil()
	 * @generated
	 * @ordered
	 */
	protected double regularUntil = REGULAR_UNTIL_EDEFAULT;

	/**
	 * This is true if the Regular Until attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean regularUntilESet;

	/**
	 * The default value of the '{@link #isRegularDaily() <em>Regular Daily</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRegularDaily()
	 * @generated
	 * @ordered
	 */
	protected static final boolean REGULAR_DAILY_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isRegularDaily() <em>Regular Daily</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRegularDaily()
	 * @generated
	 * @ordered
	 */
	protected boolean regularDaily = REGULAR_DAILY_EDEFAULT;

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
	 * The default value of the '{@link #getHourlyRate() <em>Hourly Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHourlyRate()
	 * @generated
	 * @ordered
	 */
	protected static final double HOURLY_RATE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHourlyRate() <em>Hourly Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHourlyRate()
	 * @generated
	 * @ordered
	 */
	protected double hourlyRate = HOURLY_RATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpentWork() <em>Spent Work</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpentWork()
	 * @generated
	 * @ordered
	 */
	protected static final double SPENT_WORK_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSpentWork() <em>Spent Work</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpentWork()
	 * @generated
	 * @ordered
	 */
	protected double spentWork = SPENT_WORK_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpentSetup() <em>Spent Setup</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpentSetup()
	 * @generated
	 * @ordered
	 */
	protected static final double SPENT_SETUP_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSpentSetup() <em>Spent Setup</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpentSetup()
	 * @generated
	 * @ordered
	 */
	protected double spentSetup = SPENT_SETUP_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpentOvertime() <em>Spent Overtime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpentOvertime()
	 * @generated
	 * @ordered
	 */
	protected static final double SPENT_OVERTIME_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSpentOvertime() <em>Spent Overtime</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpentOvertime()
	 * @generated
	 * @ordered
	 */
	protected double spentOvertime = SPENT_OVERTIME_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MachineRuleEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.MACHINE_RULE_ENTRY;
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
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__MACHINE, oldMachine, machine));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(double newFrom) {
		double oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getUntil() {
		return until;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUntil(double newUntil) {
		double oldUntil = until;
		until = newUntil;
		boolean oldUntilESet = untilESet;
		untilESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__UNTIL, oldUntil, until, !oldUntilESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetUntil() {
		double oldUntil = until;
		boolean oldUntilESet = untilESet;
		until = UNTIL_EDEFAULT;
		untilESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.MACHINE_RULE_ENTRY__UNTIL, oldUntil, UNTIL_EDEFAULT, oldUntilESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetUntil() {
		return untilESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMaxTasks() {
		return maxTasks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxTasks(int newMaxTasks) {
		int oldMaxTasks = maxTasks;
		maxTasks = newMaxTasks;
		boolean oldMaxTasksESet = maxTasksESet;
		maxTasksESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__MAX_TASKS, oldMaxTasks, maxTasks, !oldMaxTasksESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMaxTasks() {
		int oldMaxTasks = maxTasks;
		boolean oldMaxTasksESet = maxTasksESet;
		maxTasks = MAX_TASKS_EDEFAULT;
		maxTasksESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.MACHINE_RULE_ENTRY__MAX_TASKS, oldMaxTasks, MAX_TASKS_EDEFAULT, oldMaxTasksESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMaxTasks() {
		return maxTasksESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getCaps() {
		if (caps == null) {
			caps = new EObjectContainmentEList<Setting>(Setting.class, this, OutrankPackage.MACHINE_RULE_ENTRY__CAPS);
		}
		return caps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRegularUntil() {
		return regularUntil;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRegularUntil(double newRegularUntil) {
		double oldRegularUntil = regularUntil;
		regularUntil = newRegularUntil;
		boolean oldRegularUntilESet = regularUntilESet;
		regularUntilESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_UNTIL, oldRegularUntil, regularUntil, !oldRegularUntilESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetRegularUntil() {
		double oldRegularUntil = regularUntil;
		boolean oldRegularUntilESet = regularUntilESet;
		regularUntil = REGULAR_UNTIL_EDEFAULT;
		regularUntilESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_UNTIL, oldRegularUntil, REGULAR_UNTIL_EDEFAULT, oldRegularUntilESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetRegularUntil() {
		return regularUntilESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isRegularDaily() {
		return regularDaily;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRegularDaily(boolean newRegularDaily) {
		boolean oldRegularDaily = regularDaily;
		regularDaily = newRegularDaily;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_DAILY, oldRegularDaily, regularDaily));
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
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__FAMILY, oldFamily, family));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHourlyRate() {
		return hourlyRate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHourlyRate(double newHourlyRate) {
		double oldHourlyRate = hourlyRate;
		hourlyRate = newHourlyRate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__HOURLY_RATE, oldHourlyRate, hourlyRate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSpentWork() {
		return spentWork;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpentWork(double newSpentWork) {
		double oldSpentWork = spentWork;
		spentWork = newSpentWork;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__SPENT_WORK, oldSpentWork, spentWork));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSpentSetup() {
		return spentSetup;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpentSetup(double newSpentSetup) {
		double oldSpentSetup = spentSetup;
		spentSetup = newSpentSetup;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__SPENT_SETUP, oldSpentSetup, spentSetup));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSpentOvertime() {
		return spentOvertime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpentOvertime(double newSpentOvertime) {
		double oldSpentOvertime = spentOvertime;
		spentOvertime = newSpentOvertime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.MACHINE_RULE_ENTRY__SPENT_OVERTIME, oldSpentOvertime, spentOvertime));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case OutrankPackage.MACHINE_RULE_ENTRY__CAPS:
				return ((InternalEList<?>)getCaps()).basicRemove(otherEnd, msgs);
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
			case OutrankPackage.MACHINE_RULE_ENTRY__MACHINE:
				return getMachine();
			case OutrankPackage.MACHINE_RULE_ENTRY__FROM:
				return getFrom();
			case OutrankPackage.MACHINE_RULE_ENTRY__UNTIL:
				return getUntil();
			case OutrankPackage.MACHINE_RULE_ENTRY__MAX_TASKS:
				return getMaxTasks();
			case OutrankPackage.MACHINE_RULE_ENTRY__CAPS:
				return getCaps();
			case OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_UNTIL:
				return getRegularUntil();
			case OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_DAILY:
				return isRegularDaily();
			case OutrankPackage.MACHINE_RULE_ENTRY__FAMILY:
				return getFamily();
			case OutrankPackage.MACHINE_RULE_ENTRY__HOURLY_RATE:
				return getHourlyRate();
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_WORK:
				return getSpentWork();
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_SETUP:
				return getSpentSetup();
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_OVERTIME:
				return getSpentOvertime();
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
			case OutrankPackage.MACHINE_RULE_ENTRY__MACHINE:
				setMachine((Integer)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__FROM:
				setFrom((Double)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__UNTIL:
				setUntil((Double)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__MAX_TASKS:
				setMaxTasks((Integer)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__CAPS:
				getCaps().clear();
				getCaps().addAll((Collection<? extends Setting>)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_UNTIL:
				setRegularUntil((Double)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_DAILY:
				setRegularDaily((Boolean)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__FAMILY:
				setFamily((String)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__HOURLY_RATE:
				setHourlyRate((Double)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_WORK:
				setSpentWork((Double)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_SETUP:
				setSpentSetup((Double)newValue);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_OVERTIME:
				setSpentOvertime((Double)newValue);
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
			case OutrankPackage.MACHINE_RULE_ENTRY__MACHINE:
				setMachine(MACHINE_EDEFAULT);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__FROM:
				setFrom(FROM_EDEFAULT);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__UNTIL:
				unsetUntil();
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__MAX_TASKS:
				unsetMaxTasks();
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__CAPS:
				getCaps().clear();
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_UNTIL:
				unsetRegularUntil();
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_DAILY:
				setRegularDaily(REGULAR_DAILY_EDEFAULT);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__FAMILY:
				setFamily(FAMILY_EDEFAULT);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__HOURLY_RATE:
				setHourlyRate(HOURLY_RATE_EDEFAULT);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_WORK:
				setSpentWork(SPENT_WORK_EDEFAULT);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_SETUP:
				setSpentSetup(SPENT_SETUP_EDEFAULT);
				return;
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_OVERTIME:
				setSpentOvertime(SPENT_OVERTIME_EDEFAULT);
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
			case OutrankPackage.MACHINE_RULE_ENTRY__MACHINE:
				return machine != MACHINE_EDEFAULT;
			case OutrankPackage.MACHINE_RULE_ENTRY__FROM:
				return from != FROM_EDEFAULT;
			case OutrankPackage.MACHINE_RULE_ENTRY__UNTIL:
				return isSetUntil();
			case OutrankPackage.MACHINE_RULE_ENTRY__MAX_TASKS:
				return isSetMaxTasks();
			case OutrankPackage.MACHINE_RULE_ENTRY__CAPS:
				return caps != null && !caps.isEmpty();
			case OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_UNTIL:
				return isSetRegularUntil();
			case OutrankPackage.MACHINE_RULE_ENTRY__REGULAR_DAILY:
				return regularDaily != REGULAR_DAILY_EDEFAULT;
			case OutrankPackage.MACHINE_RULE_ENTRY__FAMILY:
				return FAMILY_EDEFAULT == null ? family != null : !FAMILY_EDEFAULT.equals(family);
			case OutrankPackage.MACHINE_RULE_ENTRY__HOURLY_RATE:
				return hourlyRate != HOURLY_RATE_EDEFAULT;
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_WORK:
				return spentWork != SPENT_WORK_EDEFAULT;
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_SETUP:
				return spentSetup != SPENT_SETUP_EDEFAULT;
			case OutrankPackage.MACHINE_RULE_ENTRY__SPENT_OVERTIME:
				return spentOvertime != SPENT_OVERTIME_EDEFAULT;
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
		result.append(" (machine: ");
		result.append(machine);
		result.append(", from: ");
		result.append(from);
		result.append(", until: ");
		if (untilESet) result.append(until); else result.append("<unset>");
		result.append(", maxTasks: ");
		if (maxTasksESet) result.append(maxTasks); else result.append("<unset>");
		result.append(", regularUntil: ");
		if (regularUntilESet) result.append(regularUntil); else result.append("<unset>");
		result.append(", regularDaily: ");
		result.append(regularDaily);
		result.append(", family: ");
		result.append(family);
		result.append(", hourlyRate: ");
		result.append(hourlyRate);
		result.append(", spentWork: ");
		result.append(spentWork);
		result.append(", spentSetup: ");
		result.append(spentSetup);
		result.append(", spentOvertime: ");
		result.append(spentOvertime);
		result.append(')');
		return result.toString();
	}

} //MachineRuleEntryImpl
