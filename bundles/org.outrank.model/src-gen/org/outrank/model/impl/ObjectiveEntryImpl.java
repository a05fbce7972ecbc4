/**
 */
package org.outrank.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.outrank.model.AggregateKind;
import org.outrank.model.CriterionEntry;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Objective Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.ObjectiveEntryImpl#getCriterion <em>Criterion</em>}</li>
 *   <li>{@link org.outrank.model.impl.ObjectiveEntryImpl#getAggregate <em>Aggregate</em>}</li>
 *   <li>{@link org.outrank.model.impl.ObjectiveEntryImpl#getMeasure <em>Measure</em>}</li>
 *   <li>{@link org.outrank.model.impl.ObjectiveEntryImpl#getContainerSize <em>Container Size</em>}</li>
 *   <li>{@link org.outrank.model.impl.ObjectiveEntryImpl#getAtMost <em>At Most</em>}</li>
 *   <li>{@link org.outrank.model.impl.ObjectiveEntryImpl#getAtLeast <em>At Least</em>}</li>
 *   <li>{@link org.outrank.model.impl.ObjectiveEntryImpl#getTarget <em>Target</em>}</li>
 *   <li>{@link org.outrank.model.impl.ObjectiveEntryImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.outrank.model.impl.ObjectiveEntryImpl#getWhere <em>Where</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ObjectiveEntryImpl extends MinimalEObjectImpl.Container implements ObjectiveEntry {
	/**
	 * The cached value of the '{@link #getCriterion() <em>Criterion</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCriterion()
	 * @generated
	 * @ordered
	 */
	protected CriterionEntry criterion;

	/**
	 * The default value of the '{@link #getAggregate() <em>Aggregate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAggregate()
	 * @generated
	 * @ordered
	 */
	protected static final AggregateKind AGGREGATE_EDEFAULT = AggregateKind.MAKESPAN;

	/**
	 * The cached value of the '{@link #getAggregate() <em>Aggregate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAggregate()
	 * @generated
	 * @ordered
	 */
	protected AggregateKind aggregate = AGGREGATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeasure() <em>Measure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasure()
	 * @generated
	 * @ordered
	 */
	protected static final String MEASURE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getMeasure() <em>Measure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasure()
	 * @generated
	 * @ordered
	 */
	protected String measure = MEASURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getContainerSize() <em>Container Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getContainerSize()
	 * @generated
	 * @ordered
	 */
	protected static final double CONTAINER_SIZE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getContainerSize() <em>Container Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getContainerSize()
	 * @generated
	 * @ordered
	 */
	protected double containerSize = CONTAINER_SIZE_EDEFAULT;

	/**
	 * The default value of the '{@link #getAtMost() <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtMost()
	 * @generated
	 * @ordered
	 */
	protected static final double AT_MOST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAtMost() <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtMost()
	 * @generated
	 * @ordered
	 */
	protected double atMost = AT_MOST_EDEFAULT;

	/**
	 * This is true if the At Most attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean atMostESet;

	/**
	 * The default value of the '{@link #getAtLeast() <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtLeast()
	 * @generated
	 * @ordered
	 */
	protected static final double AT_LEAST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAtLeast() <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtLeast()
	 * @generated
	 * @ordered
	 */
	protected double atLeast = AT_LEAST_EDEFAULT;

	/**
	 * This is true if the At Least attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean atLeastESet;

	/**
	 * The default value of the '{@link #getTarget() <em>Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTarget()
	 * @generated
	 * @ordered
	 */
	protected static final double TARGET_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getTarget() <em>Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTarget()
	 * @generated
	 * @ordered
	 */
	protected double target = TARGET_EDEFAULT;

	/**
	 * This is true if the Target attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean targetESet;

	/**
	 * The default value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected static final String UNIT_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected String unit = UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getWhere() <em>Where</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhere()
	 * @generated
	 * @ordered
	 */
	protected static final String WHERE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getWhere() <em>Where</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWhere()
	 * @generated
	 * @ordered
	 */
	protected String where = WHERE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ObjectiveEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.OBJECTIVE_ENTRY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CriterionEntry getCriterion() {
		return criterion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCriterion(CriterionEntry newCriterion) {
		CriterionEntry oldCriterion = criterion;
		criterion = newCriterion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.OBJECTIVE_ENTRY__CRITERION, oldCriterion, criterion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AggregateKind getAggregate() {
		return aggregate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAggregate(AggregateKind newAggregate) {
		AggregateKind oldAggregate = aggregate;
		aggregate = newAggregate == null ? AGGREGATE_EDEFAULT : newAggregate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.OBJECTIVE_ENTRY__AGGREGATE, oldAggregate, aggregate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMeasure() {
		return measure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMeasure(String newMeasure) {
		String oldMeasure = measure;
		measure = newMeasure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.OBJECTIVE_ENTRY__MEASURE, oldMeasure, measure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getContainerSize() {
		return containerSize;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setContainerSize(double newContainerSize) {
		double oldContainerSize = containerSize;
		containerSize = newContainerSize;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.OBJECTIVE_ENTRY__CONTAINER_SIZE, oldContainerSize, containerSize));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAtMost() {
		return atMost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtMost(double newAtMost) {
		double oldAtMost = atMost;
		atMost = newAtMost;
		boolean oldAtMostESet = atMostESet;
		atMostESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.OBJECTIVE_ENTRY__AT_MOST, oldAtMost, atMost, !oldAtMostESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAtMost() {
		double oldAtMost = atMost;
		boolean oldAtMostESet = atMostESet;
		atMost = AT_MOST_EDEFAULT;
		atMostESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.OBJECTIVE_ENTRY__AT_MOST, oldAtMost, AT_MOST_EDEFAULT, oldAtMostESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAtMost() {
		return atMostESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAtLeast() {
		return atLeast;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtLeast(double newAtLeast) {
		double oldAtLeast = atLeast;
		atLeast = newAtLeast;
		boolean oldAtLeastESet = atLeastESet;
		atLeastESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.OBJECTIVE_ENTRY__AT_LEAST, oldAtLeast, atLeast, !oldAtLeastESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAtLeast() {
		double oldAtLeast = atLeast;
		boolean oldAtLeastESet = atLeastESet;
		atLeast = AT_LEAST_EDEFAULT;
		atLeastESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.OBJECTIVE_ENTRY__AT_LEAST, oldAtLeast, AT_LEAST_EDEFAULT, oldAtLeastESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAtLeast() {
		return atLeastESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTarget() {
		return target;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTarget(double newTarget) {
		double oldTarget = target;
		target = newTarget;
		boolean oldTargetESet = targetESet;
		targetESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.OBJECTIVE_ENTRY__TARGET, oldTarget, target, !oldTargetESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetTarget() {
		double oldTarget = target;
		boolean oldTargetESet = targetESet;
		target = TARGET_EDEFAULT;
		targetESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.OBJECTIVE_ENTRY__TARGET, oldTarget, TARGET_EDEFAULT, oldTargetESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetTarget() {
		return targetESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getUnit() {
		return unit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnit(String newUnit) {
		String oldUnit = unit;
		unit = newUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.OBJECTIVE_ENTRY__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getWhere() {
		return where;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWhere(String newWhere) {
		String oldWhere = where;
		where = newWhere;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.OBJECTIVE_ENTRY__WHERE, oldWhere, where));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.OBJECTIVE_ENTRY__CRITERION:
				return getCriterion();
			case OutrankPackage.OBJECTIVE_ENTRY__AGGREGATE:
				return getAggregate();
			case OutrankPackage.OBJECTIVE_ENTRY__MEASURE:
				return getMeasure();
			case OutrankPackage.OBJECTIVE_ENTRY__CONTAINER_SIZE:
				return getContainerSize();
			case OutrankPackage.OBJECTIVE_ENTRY__AT_MOST:
				return getAtMost();
			case OutrankPackage.OBJECTIVE_ENTRY__AT_LEAST:
				return getAtLeast();
			case OutrankPackage.OBJECTIVE_ENTRY__TARGET:
				return getTarget();
			case OutrankPackage.OBJECTIVE_ENTRY__UNIT:
				return getUnit();
			case OutrankPackage.OBJECTIVE_ENTRY__WHERE:
				return getWhere();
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
			case OutrankPackage.OBJECTIVE_ENTRY__CRITERION:
				setCriterion((CriterionEntry)newValue);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__AGGREGATE:
				setAggregate((AggregateKind)newValue);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__MEASURE:
				setMeasure((String)newValue);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__CONTAINER_SIZE:
				setContainerSize((Double)newValue);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__AT_MOST:
				setAtMost((Double)newValue);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__AT_LEAST:
				setAtLeast((Double)newValue);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__TARGET:
				setTarget((Double)newValue);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__UNIT:
				setUnit((String)newValue);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__WHERE:
				setWhere((String)newValue);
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
			case OutrankPackage.OBJECTIVE_ENTRY__CRITERION:
				setCriterion((CriterionEntry)null);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__AGGREGATE:
				setAggregate(AGGREGATE_EDEFAULT);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__MEASURE:
				setMeasure(MEASURE_EDEFAULT);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__CONTAINER_SIZE:
				setContainerSize(CONTAINER_SIZE_EDEFAULT);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__AT_MOST:
				unsetAtMost();
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__AT_LEAST:
				unsetAtLeast();
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__TARGET:
				unsetTarget();
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case OutrankPackage.OBJECTIVE_ENTRY__WHERE:
				setWhere(WHERE_EDEFAULT);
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
			case OutrankPackage.OBJECTIVE_ENTRY__CRITERION:
				return criterion != null;
			case OutrankPackage.OBJECTIVE_ENTRY__AGGREGATE:
				return aggregate != AGGREGATE_EDEFAULT;
			case OutrankPackage.OBJECTIVE_ENTRY__MEASURE:
				return MEASURE_EDEFAULT == null ? measure != null : !MEASURE_EDEFAULT.equals(measure);
			case OutrankPackage.OBJECTIVE_ENTRY__CONTAINER_SIZE:
				return containerSize != CONTAINER_SIZE_EDEFAULT;
			case OutrankPackage.OBJECTIVE_ENTRY__AT_MOST:
				return isSetAtMost();
			case OutrankPackage.OBJECTIVE_ENTRY__AT_LEAST:
				return isSetAtLeast();
			case OutrankPackage.OBJECTIVE_ENTRY__TARGET:
				return isSetTarget();
			case OutrankPackage.OBJECTIVE_ENTRY__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case OutrankPackage.OBJECTIVE_ENTRY__WHERE:
				return WHERE_EDEFAULT == null ? where != null : !WHERE_EDEFAULT.equals(where);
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
		result.append(" (aggregate: ");
		result.append(aggregate);
		result.append(", measure: ");
		result.append(measure);
		result.append(", containerSize: ");
		result.append(containerSize);
		result.append(", atMost: ");
		if (atMostESet) result.append(atMost); else result.append("<unset>");
		result.append(", atLeast: ");
		if (atLeastESet) result.append(atLeast); else result.append("<unset>");
		result.append(", target: ");
		if (targetESet) result.append(target); else result.append("<unset>");
		result.append(", unit: ");
		result.append(unit);
		result.append(", where: ");
		result.append(where);
		result.append(')');
		return result.toString();
	}

} //ObjectiveEntryImpl
