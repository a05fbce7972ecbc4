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
		result.append(')');
		return result.toString();
	}

} //ObjectiveEntryImpl
