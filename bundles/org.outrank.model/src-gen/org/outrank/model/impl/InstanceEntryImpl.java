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

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.outrank.model.DowntimeEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage;
import org.outrank.model.ShiftEntry;
import org.outrank.model.TaskColumnEntry;
import org.outrank.model.TaskRuleEntry;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Instance Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getTasks <em>Tasks</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getMachines <em>Machines</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getMeasures <em>Measures</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getObjectives <em>Objectives</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getTaskRules <em>Task Rules</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getMachineRules <em>Machine Rules</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getDowntimes <em>Downtimes</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getSetupKeys <em>Setup Keys</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getSetups <em>Setups</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getClockUnit <em>Clock Unit</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getNow <em>Now</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getForecast <em>Forecast</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getOriginal <em>Original</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#isPlainTimes <em>Plain Times</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getStart <em>Start</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getShifts <em>Shifts</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getTaskColumns <em>Task Columns</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getReading <em>Reading</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InstanceEntryImpl extends NamedImpl implements InstanceEntry {
	/**
	 * The default value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected String source = SOURCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getTasks() <em>Tasks</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTasks()
	 * @generated
	 * @ordered
	 */
	protected EList<String> tasks;

	/**
	 * The cached value of the '{@link #getMachines() <em>Machines</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachines()
	 * @generated
	 * @ordered
	 */
	protected EList<String> machines;

	/**
	 * The cached value of the '{@link #getMeasures() <em>Measures</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasures()
	 * @generated
	 * @ordered
	 */
	protected EList<Measure> measures;

	/**
	 * The cached value of the '{@link #getObjectives() <em>Objectives</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObjectives()
	 * @generated
	 * @ordered
	 */
	protected EList<ObjectiveEntry> objectives;

	/**
	 * The cached value of the '{@link #getTaskRules() <em>Task Rules</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTaskRules()
	 * @generated
	 * @ordered
	 */
	protected EList<TaskRuleEntry> taskRules;

	/**
	 * The cached value of the '{@link #getMachineRules() <em>Machine Rules</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachineRules()
	 * @generated
	 * @ordered
	 */
	protected EList<MachineRuleEntry> machineRules;

	/**
	 * The cached value of the '{@link #getDowntimes() <em>Downtimes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDowntimes()
	 * @generated
	 * @ordered
	 */
	protected EList<DowntimeEntry> downtimes;

	/**
	 * The cached value of the '{@link #getSetupKeys() <em>Setup Keys</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSetupKeys()
	 * @generated
	 * @ordered
	 */
	protected EList<String> setupKeys;

	/**
	 * The default value of the '{@link #getSetups() <em>Setups</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSetups()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers SETUPS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSetups() <em>Setups</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSetups()
	 * @generated
	 * @ordered
	 */
	protected Numbers setups = SETUPS_EDEFAULT;

	/**
	 * The default value of the '{@link #getClockUnit() <em>Clock Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClockUnit()
	 * @generated
	 * @ordered
	 */
	protected static final double CLOCK_UNIT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getClockUnit() <em>Clock Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClockUnit()
	 * @generated
	 * @ordered
	 */
	protected double clockUnit = CLOCK_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getNow() <em>Now</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNow()
	 * @generated
	 * @ordered
	 */
	protected static final double NOW_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getNow() <em>Now</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNow()
	 * @generated
	 * @ordered
	 */
	protected double now = NOW_EDEFAULT;

	/**
	 * The default value of the '{@link #getForecast() <em>Forecast</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForecast()
	 * @generated
	 * @ordered
	 */
	protected static final String FORECAST_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getForecast() <em>Forecast</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getForecast()
	 * @generated
	 * @ordered
	 */
	protected String forecast = FORECAST_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOriginal() <em>Original</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginal()
	 * @generated
	 * @ordered
	 */
	protected InstanceEntry original;

	/**
	 * The default value of the '{@link #isPlainTimes() <em>Plain Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPlainTimes()
	 * @generated
	 * @ordered
	 */
	protected static final boolean PLAIN_TIMES_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isPlainTimes() <em>Plain Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPlainTimes()
	 * @generated
	 * @ordered
	 */
	protected boolean plainTimes = PLAIN_TIMES_EDEFAULT;

	/**
	 * The default value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected static final String START_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getStart() <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStart()
	 * @generated
	 * @ordered
	 */
	protected String start = START_EDEFAULT;

	/**
	 * The cached value of the '{@link #getShifts() <em>Shifts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getShifts()
	 * @generated
	 * @ordered
	 */
	protected EList<ShiftEntry> shifts;

	/**
	 * The cached value of the '{@link #getTaskColumns() <em>Task Columns</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTaskColumns()
	 * @generated
	 * @ordered
	 */
	protected EList<TaskColumnEntry> taskColumns;

	/**
	 * The default value of the '{@link #getReading() <em>Reading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReading()
	 * @generated
	 * @ordered
	 */
	protected static final String READING_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getReading() <em>Reading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReading()
	 * @generated
	 * @ordered
	 */
	protected String reading = READING_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InstanceEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.INSTANCE_ENTRY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(String newSource) {
		String oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.INSTANCE_ENTRY__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getTasks() {
		if (tasks == null) {
			tasks = new EDataTypeEList<String>(String.class, this, OutrankPackage.INSTANCE_ENTRY__TASKS);
		}
		return tasks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getMachines() {
		if (machines == null) {
			machines = new EDataTypeEList<String>(String.class, this, OutrankPackage.INSTANCE_ENTRY__MACHINES);
		}
		return machines;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Measure> getMeasures() {
		if (measures == null) {
			measures = new EObjectContainmentEList<Measure>(Measure.class, this, OutrankPackage.INSTANCE_ENTRY__MEASURES);
		}
		return measures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ObjectiveEntry> getObjectives() {
		if (objectives == null) {
			objectives = new EObjectContainmentEList<ObjectiveEntry>(ObjectiveEntry.class, this, OutrankPackage.INSTANCE_ENTRY__OBJECTIVES);
		}
		return objectives;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<TaskRuleEntry> getTaskRules() {
		if (taskRules == null) {
			taskRules = new EObjectContainmentEList<TaskRuleEntry>(TaskRuleEntry.class, this, OutrankPackage.INSTANCE_ENTRY__TASK_RULES);
		}
		return taskRules;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<MachineRuleEntry> getMachineRules() {
		if (machineRules == null) {
			machineRules = new EObjectContainmentEList<MachineRuleEntry>(MachineRuleEntry.class, this, OutrankPackage.INSTANCE_ENTRY__MACHINE_RULES);
		}
		return machineRules;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<DowntimeEntry> getDowntimes() {
		if (downtimes == null) {
			downtimes = new EObjectContainmentEList<DowntimeEntry>(DowntimeEntry.class, this, OutrankPackage.INSTANCE_ENTRY__DOWNTIMES);
		}
		return downtimes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getSetupKeys() {
		if (setupKeys == null) {
			setupKeys = new EDataTypeEList<String>(String.class, this, OutrankPackage.INSTANCE_ENTRY__SETUP_KEYS);
		}
		return setupKeys;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getSetups() {
		return setups;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSetups(Numbers newSetups) {
		Numbers oldSetups = setups;
		setups = newSetups;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.INSTANCE_ENTRY__SETUPS, oldSetups, setups));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getClockUnit() {
		return clockUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setClockUnit(double newClockUnit) {
		double oldClockUnit = clockUnit;
		clockUnit = newClockUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.INSTANCE_ENTRY__CLOCK_UNIT, oldClockUnit, clockUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getNow() {
		return now;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNow(double newNow) {
		double oldNow = now;
		now = newNow;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.INSTANCE_ENTRY__NOW, oldNow, now));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getForecast() {
		return forecast;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForecast(String newForecast) {
		String oldForecast = forecast;
		forecast = newForecast;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.INSTANCE_ENTRY__FORECAST, oldForecast, forecast));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public InstanceEntry getOriginal() {
		return original;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOriginal(InstanceEntry newOriginal) {
		InstanceEntry oldOriginal = original;
		original = newOriginal;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.INSTANCE_ENTRY__ORIGINAL, oldOriginal, original));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isPlainTimes() {
		return plainTimes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlainTimes(boolean newPlainTimes) {
		boolean oldPlainTimes = plainTimes;
		plainTimes = newPlainTimes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.INSTANCE_ENTRY__PLAIN_TIMES, oldPlainTimes, plainTimes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStart() {
		return start;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStart(String newStart) {
		String oldStart = start;
		start = newStart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.INSTANCE_ENTRY__START, oldStart, start));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ShiftEntry> getShifts() {
		if (shifts == null) {
			shifts = new EObjectContainmentEList<ShiftEntry>(ShiftEntry.class, this, OutrankPackage.INSTANCE_ENTRY__SHIFTS);
		}
		return shifts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<TaskColumnEntry> getTaskColumns() {
		if (taskColumns == null) {
			taskColumns = new EObjectContainmentEList<TaskColumnEntry>(TaskColumnEntry.class, this, OutrankPackage.INSTANCE_ENTRY__TASK_COLUMNS);
		}
		return taskColumns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getReading() {
		return reading;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReading(String newReading) {
		String oldReading = reading;
		reading = newReading;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.INSTANCE_ENTRY__READING, oldReading, reading));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
				return ((InternalEList<?>)getMeasures()).basicRemove(otherEnd, msgs);
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
				return ((InternalEList<?>)getObjectives()).basicRemove(otherEnd, msgs);
			case OutrankPackage.INSTANCE_ENTRY__TASK_RULES:
				return ((InternalEList<?>)getTaskRules()).basicRemove(otherEnd, msgs);
			case OutrankPackage.INSTANCE_ENTRY__MACHINE_RULES:
				return ((InternalEList<?>)getMachineRules()).basicRemove(otherEnd, msgs);
			case OutrankPackage.INSTANCE_ENTRY__DOWNTIMES:
				return ((InternalEList<?>)getDowntimes()).basicRemove(otherEnd, msgs);
			case OutrankPackage.INSTANCE_ENTRY__SHIFTS:
				return ((InternalEList<?>)getShifts()).basicRemove(otherEnd, msgs);
			case OutrankPackage.INSTANCE_ENTRY__TASK_COLUMNS:
				return ((InternalEList<?>)getTaskColumns()).basicRemove(otherEnd, msgs);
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
			case OutrankPackage.INSTANCE_ENTRY__SOURCE:
				return getSource();
			case OutrankPackage.INSTANCE_ENTRY__TASKS:
				return getTasks();
			case OutrankPackage.INSTANCE_ENTRY__MACHINES:
				return getMachines();
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
				return getMeasures();
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
				return getObjectives();
			case OutrankPackage.INSTANCE_ENTRY__TASK_RULES:
				return getTaskRules();
			case OutrankPackage.INSTANCE_ENTRY__MACHINE_RULES:
				return getMachineRules();
			case OutrankPackage.INSTANCE_ENTRY__DOWNTIMES:
				return getDowntimes();
			case OutrankPackage.INSTANCE_ENTRY__SETUP_KEYS:
				return getSetupKeys();
			case OutrankPackage.INSTANCE_ENTRY__SETUPS:
				return getSetups();
			case OutrankPackage.INSTANCE_ENTRY__CLOCK_UNIT:
				return getClockUnit();
			case OutrankPackage.INSTANCE_ENTRY__NOW:
				return getNow();
			case OutrankPackage.INSTANCE_ENTRY__FORECAST:
				return getForecast();
			case OutrankPackage.INSTANCE_ENTRY__ORIGINAL:
				return getOriginal();
			case OutrankPackage.INSTANCE_ENTRY__PLAIN_TIMES:
				return isPlainTimes();
			case OutrankPackage.INSTANCE_ENTRY__START:
				return getStart();
			case OutrankPackage.INSTANCE_ENTRY__SHIFTS:
				return getShifts();
			case OutrankPackage.INSTANCE_ENTRY__TASK_COLUMNS:
				return getTaskColumns();
			case OutrankPackage.INSTANCE_ENTRY__READING:
				return getReading();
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
			case OutrankPackage.INSTANCE_ENTRY__SOURCE:
				setSource((String)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__TASKS:
				getTasks().clear();
				getTasks().addAll((Collection<? extends String>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__MACHINES:
				getMachines().clear();
				getMachines().addAll((Collection<? extends String>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
				getMeasures().clear();
				getMeasures().addAll((Collection<? extends Measure>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
				getObjectives().clear();
				getObjectives().addAll((Collection<? extends ObjectiveEntry>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__TASK_RULES:
				getTaskRules().clear();
				getTaskRules().addAll((Collection<? extends TaskRuleEntry>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__MACHINE_RULES:
				getMachineRules().clear();
				getMachineRules().addAll((Collection<? extends MachineRuleEntry>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__DOWNTIMES:
				getDowntimes().clear();
				getDowntimes().addAll((Collection<? extends DowntimeEntry>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__SETUP_KEYS:
				getSetupKeys().clear();
				getSetupKeys().addAll((Collection<? extends String>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__SETUPS:
				setSetups((Numbers)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__CLOCK_UNIT:
				setClockUnit((Double)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__NOW:
				setNow((Double)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__FORECAST:
				setForecast((String)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__ORIGINAL:
				setOriginal((InstanceEntry)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__PLAIN_TIMES:
				setPlainTimes((Boolean)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__START:
				setStart((String)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__SHIFTS:
				getShifts().clear();
				getShifts().addAll((Collection<? extends ShiftEntry>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__TASK_COLUMNS:
				getTaskColumns().clear();
				getTaskColumns().addAll((Collection<? extends TaskColumnEntry>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__READING:
				setReading((String)newValue);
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
			case OutrankPackage.INSTANCE_ENTRY__SOURCE:
				setSource(SOURCE_EDEFAULT);
				return;
			case OutrankPackage.INSTANCE_ENTRY__TASKS:
				getTasks().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__MACHINES:
				getMachines().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
				getMeasures().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
				getObjectives().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__TASK_RULES:
				getTaskRules().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__MACHINE_RULES:
				getMachineRules().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__DOWNTIMES:
				getDowntimes().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__SETUP_KEYS:
				getSetupKeys().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__SETUPS:
				setSetups(SETUPS_EDEFAULT);
				return;
			case OutrankPackage.INSTANCE_ENTRY__CLOCK_UNIT:
				setClockUnit(CLOCK_UNIT_EDEFAULT);
				return;
			case OutrankPackage.INSTANCE_ENTRY__NOW:
				setNow(NOW_EDEFAULT);
				return;
			case OutrankPackage.INSTANCE_ENTRY__FORECAST:
				setForecast(FORECAST_EDEFAULT);
				return;
			case OutrankPackage.INSTANCE_ENTRY__ORIGINAL:
				setOriginal((InstanceEntry)null);
				return;
			case OutrankPackage.INSTANCE_ENTRY__PLAIN_TIMES:
				setPlainTimes(PLAIN_TIMES_EDEFAULT);
				return;
			case OutrankPackage.INSTANCE_ENTRY__START:
				setStart(START_EDEFAULT);
				return;
			case OutrankPackage.INSTANCE_ENTRY__SHIFTS:
				getShifts().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__TASK_COLUMNS:
				getTaskColumns().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__READING:
				setReading(READING_EDEFAULT);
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
			case OutrankPackage.INSTANCE_ENTRY__SOURCE:
				return SOURCE_EDEFAULT == null ? source != null : !SOURCE_EDEFAULT.equals(source);
			case OutrankPackage.INSTANCE_ENTRY__TASKS:
				return tasks != null && !tasks.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__MACHINES:
				return machines != null && !machines.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
				return measures != null && !measures.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
				return objectives != null && !objectives.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__TASK_RULES:
				return taskRules != null && !taskRules.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__MACHINE_RULES:
				return machineRules != null && !machineRules.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__DOWNTIMES:
				return downtimes != null && !downtimes.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__SETUP_KEYS:
				return setupKeys != null && !setupKeys.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__SETUPS:
				return SETUPS_EDEFAULT == null ? setups != null : !SETUPS_EDEFAULT.equals(setups);
			case OutrankPackage.INSTANCE_ENTRY__CLOCK_UNIT:
				return clockUnit != CLOCK_UNIT_EDEFAULT;
			case OutrankPackage.INSTANCE_ENTRY__NOW:
				return now != NOW_EDEFAULT;
			case OutrankPackage.INSTANCE_ENTRY__FORECAST:
				return FORECAST_EDEFAULT == null ? forecast != null : !FORECAST_EDEFAULT.equals(forecast);
			case OutrankPackage.INSTANCE_ENTRY__ORIGINAL:
				return original != null;
			case OutrankPackage.INSTANCE_ENTRY__PLAIN_TIMES:
				return plainTimes != PLAIN_TIMES_EDEFAULT;
			case OutrankPackage.INSTANCE_ENTRY__START:
				return START_EDEFAULT == null ? start != null : !START_EDEFAULT.equals(start);
			case OutrankPackage.INSTANCE_ENTRY__SHIFTS:
				return shifts != null && !shifts.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__TASK_COLUMNS:
				return taskColumns != null && !taskColumns.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__READING:
				return READING_EDEFAULT == null ? reading != null : !READING_EDEFAULT.equals(reading);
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
		result.append(" (source: ");
		result.append(source);
		result.append(", tasks: ");
		result.append(tasks);
		result.append(", machines: ");
		result.append(machines);
		result.append(", setupKeys: ");
		result.append(setupKeys);
		result.append(", setups: ");
		result.append(setups);
		result.append(", clockUnit: ");
		result.append(clockUnit);
		result.append(", now: ");
		result.append(now);
		result.append(", forecast: ");
		result.append(forecast);
		result.append(", plainTimes: ");
		result.append(plainTimes);
		result.append(", start: ");
		result.append(start);
		result.append(", reading: ");
		result.append(reading);
		result.append(')');
		return result.toString();
	}

} //InstanceEntryImpl
