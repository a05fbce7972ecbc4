/**
 */
package org.outrank.model;

import org.eclipse.emf.common.util.EList;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Instance Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Tasks and machines to schedule, such as one day of deliveries.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.InstanceEntry#getSource <em>Source</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getTasks <em>Tasks</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getMachines <em>Machines</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getMeasures <em>Measures</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getObjectives <em>Objectives</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getTaskRules <em>Task Rules</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getMachineRules <em>Machine Rules</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getDowntimes <em>Downtimes</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getSetupKeys <em>Setup Keys</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getSetups <em>Setups</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getClockUnit <em>Clock Unit</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getNow <em>Now</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getForecast <em>Forecast</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getOriginal <em>Original</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#isPlainTimes <em>Plain Times</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getStart <em>Start</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getShifts <em>Shifts</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getTaskColumns <em>Task Columns</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getReading <em>Reading</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getInstanceEntry()
 * @model
 * @generated
 */
public interface InstanceEntry extends Named {
	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the data came from, for people to read. It is never opened.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Source()
	 * @model default=""
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.outrank.model.InstanceEntry#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Tasks</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tasks</em>' attribute list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Tasks()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getTasks();

	/**
	 * Returns the value of the '<em><b>Machines</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Machines</em>' attribute list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Machines()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getMachines();

	/**
	 * Returns the value of the '<em><b>Measures</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.Measure}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measures</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Measures()
	 * @model containment="true"
	 * @generated
	 */
	EList<Measure> getMeasures();

	/**
	 * Returns the value of the '<em><b>Objectives</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.ObjectiveEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Objectives</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Objectives()
	 * @model containment="true"
	 * @generated
	 */
	EList<ObjectiveEntry> getObjectives();

	/**
	 * Returns the value of the '<em><b>Task Rules</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.TaskRuleEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Task Rules</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_TaskRules()
	 * @model containment="true"
	 * @generated
	 */
	EList<TaskRuleEntry> getTaskRules();

	/**
	 * Returns the value of the '<em><b>Machine Rules</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.MachineRuleEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Machine Rules</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_MachineRules()
	 * @model containment="true"
	 * @generated
	 */
	EList<MachineRuleEntry> getMachineRules();

	/**
	 * Returns the value of the '<em><b>Downtimes</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.DowntimeEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Downtimes</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Downtimes()
	 * @model containment="true"
	 * @generated
	 */
	EList<DowntimeEntry> getDowntimes();

	/**
	 * Returns the value of the '<em><b>Setup Keys</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The tasks and families that set-ups name.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Setup Keys</em>' attribute list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_SetupKeys()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getSetupKeys();

	/**
	 * Returns the value of the '<em><b>Setups</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent, or four numbers a set-up: the key before, the key after, the machine or -1 for all, the time or Infinity if it is forbidden.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Setups</em>' attribute.
	 * @see #setSetups(Numbers)
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Setups()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getSetups();

	/**
	 * Sets the value of the '{@link org.outrank.model.InstanceEntry#getSetups <em>Setups</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Setups</em>' attribute.
	 * @see #getSetups()
	 * @generated
	 */
	void setSetups(Numbers value);

	/**
	 * Returns the value of the '<em><b>Clock Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The minutes in a unit of time, or 0 if nothing has named the unit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Clock Unit</em>' attribute.
	 * @see #setClockUnit(double)
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_ClockUnit()
	 * @model
	 * @generated
	 */
	double getClockUnit();

	/**
	 * Sets the value of the '{@link org.outrank.model.InstanceEntry#getClockUnit <em>Clock Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Clock Unit</em>' attribute.
	 * @see #getClockUnit()
	 * @generated
	 */
	void setClockUnit(double value);

	/**
	 * Returns the value of the '<em><b>Now</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Only tasks with a fixed start begin sooner.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Now</em>' attribute.
	 * @see #setNow(double)
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Now()
	 * @model
	 * @generated
	 */
	double getNow();

	/**
	 * Sets the value of the '{@link org.outrank.model.InstanceEntry#getNow <em>Now</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Now</em>' attribute.
	 * @see #getNow()
	 * @generated
	 */
	void setNow(double value);

	/**
	 * Returns the value of the '<em><b>Forecast</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Empty, or as JSON what was learnt from a trip history, by which a new task is estimated.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Forecast</em>' attribute.
	 * @see #setForecast(String)
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Forecast()
	 * @model default=""
	 * @generated
	 */
	String getForecast();

	/**
	 * Sets the value of the '{@link org.outrank.model.InstanceEntry#getForecast <em>Forecast</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Forecast</em>' attribute.
	 * @see #getForecast()
	 * @generated
	 */
	void setForecast(String value);

	/**
	 * Returns the value of the '<em><b>Original</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a version, the instance that it is a version of.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Original</em>' reference.
	 * @see #setOriginal(InstanceEntry)
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Original()
	 * @model resolveProxies="false"
	 * @generated
	 */
	InstanceEntry getOriginal();

	/**
	 * Sets the value of the '{@link org.outrank.model.InstanceEntry#getOriginal <em>Original</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Original</em>' reference.
	 * @see #getOriginal()
	 * @generated
	 */
	void setOriginal(InstanceEntry value);

	/**
	 * Returns the value of the '<em><b>Plain Times</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether times are shown as numbers, though their unit is known.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Plain Times</em>' attribute.
	 * @see #setPlainTimes(boolean)
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_PlainTimes()
	 * @model
	 * @generated
	 */
	boolean isPlainTimes();

	/**
	 * Sets the value of the '{@link org.outrank.model.InstanceEntry#isPlainTimes <em>Plain Times</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plain Times</em>' attribute.
	 * @see #isPlainTimes()
	 * @generated
	 */
	void setPlainTimes(boolean value);

	/**
	 * Returns the value of the '<em><b>Start</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Empty, or the moment of time 0 with its zone, as in 2026-03-04T08:00+01:00[Europe/Berlin].
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Start</em>' attribute.
	 * @see #setStart(String)
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Start()
	 * @model default=""
	 * @generated
	 */
	String getStart();

	/**
	 * Sets the value of the '{@link org.outrank.model.InstanceEntry#getStart <em>Start</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Start</em>' attribute.
	 * @see #getStart()
	 * @generated
	 */
	void setStart(String value);

	/**
	 * Returns the value of the '<em><b>Shifts</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.ShiftEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Shifts</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Shifts()
	 * @model containment="true"
	 * @generated
	 */
	EList<ShiftEntry> getShifts();

	/**
	 * Returns the value of the '<em><b>Task Columns</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.TaskColumnEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Task Columns</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_TaskColumns()
	 * @model containment="true"
	 * @generated
	 */
	EList<TaskColumnEntry> getTaskColumns();

	/**
	 * Returns the value of the '<em><b>Reading</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Empty, or as JSON how the instance was read from its files.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reading</em>' attribute.
	 * @see #setReading(String)
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Reading()
	 * @model default=""
	 * @generated
	 */
	String getReading();

	/**
	 * Sets the value of the '{@link org.outrank.model.InstanceEntry#getReading <em>Reading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reading</em>' attribute.
	 * @see #getReading()
	 * @generated
	 */
	void setReading(String value);

} // InstanceEntry
