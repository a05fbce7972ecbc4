/**
 */
package org.outrank.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.outrank.model.CriterionEntry;
import org.outrank.model.OutrankPackage;
import org.outrank.model.WeightOrder;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Weight Order</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.WeightOrderImpl#getHeavier <em>Heavier</em>}</li>
 *   <li>{@link org.outrank.model.impl.WeightOrderImpl#getLighter <em>Lighter</em>}</li>
 * </ul>
 *
 * @generated
 */
public class WeightOrderImpl extends MinimalEObjectImpl.Container implements WeightOrder {
	/**
	 * The cached value of the '{@link #getHeavier() <em>Heavier</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeavier()
	 * @generated
	 * @ordered
	 */
	protected CriterionEntry heavier;

	/**
	 * The cached value of the '{@link #getLighter() <em>Lighter</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLighter()
	 * @generated
	 * @ordered
	 */
	protected CriterionEntry lighter;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected WeightOrderImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.WEIGHT_ORDER;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CriterionEntry getHeavier() {
		return heavier;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeavier(CriterionEntry newHeavier) {
		CriterionEntry oldHeavier = heavier;
		heavier = newHeavier;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.WEIGHT_ORDER__HEAVIER, oldHeavier, heavier));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CriterionEntry getLighter() {
		return lighter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLighter(CriterionEntry newLighter) {
		CriterionEntry oldLighter = lighter;
		lighter = newLighter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.WEIGHT_ORDER__LIGHTER, oldLighter, lighter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.WEIGHT_ORDER__HEAVIER:
				return getHeavier();
			case OutrankPackage.WEIGHT_ORDER__LIGHTER:
				return getLighter();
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
			case OutrankPackage.WEIGHT_ORDER__HEAVIER:
				setHeavier((CriterionEntry)newValue);
				return;
			case OutrankPackage.WEIGHT_ORDER__LIGHTER:
				setLighter((CriterionEntry)newValue);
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
			case OutrankPackage.WEIGHT_ORDER__HEAVIER:
				setHeavier((CriterionEntry)null);
				return;
			case OutrankPackage.WEIGHT_ORDER__LIGHTER:
				setLighter((CriterionEntry)null);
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
			case OutrankPackage.WEIGHT_ORDER__HEAVIER:
				return heavier != null;
			case OutrankPackage.WEIGHT_ORDER__LIGHTER:
				return lighter != null;
		}
		return super.eIsSet(featureID);
	}

} //WeightOrderImpl
