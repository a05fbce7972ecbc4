/**
 */
package org.outrank.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.outrank.model.CriterionEntry;
import org.outrank.model.DirectionKind;
import org.outrank.model.OutrankPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Criterion Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.CriterionEntryImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.outrank.model.impl.CriterionEntryImpl#getDirection <em>Direction</em>}</li>
 *   <li>{@link org.outrank.model.impl.CriterionEntryImpl#isVetoFree <em>Veto Free</em>}</li>
 *   <li>{@link org.outrank.model.impl.CriterionEntryImpl#getScale <em>Scale</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CriterionEntryImpl extends NamedImpl implements CriterionEntry {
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
	 * The default value of the '{@link #getDirection() <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirection()
	 * @generated
	 * @ordered
	 */
	protected static final DirectionKind DIRECTION_EDEFAULT = DirectionKind.MIN;

	/**
	 * The cached value of the '{@link #getDirection() <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirection()
	 * @generated
	 * @ordered
	 */
	protected DirectionKind direction = DIRECTION_EDEFAULT;

	/**
	 * The default value of the '{@link #isVetoFree() <em>Veto Free</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isVetoFree()
	 * @generated
	 * @ordered
	 */
	protected static final boolean VETO_FREE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isVetoFree() <em>Veto Free</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isVetoFree()
	 * @generated
	 * @ordered
	 */
	protected boolean vetoFree = VETO_FREE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getScale() <em>Scale</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScale()
	 * @generated
	 * @ordered
	 */
	protected EList<String> scale;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CriterionEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.CRITERION_ENTRY;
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
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.CRITERION_ENTRY__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DirectionKind getDirection() {
		return direction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDirection(DirectionKind newDirection) {
		DirectionKind oldDirection = direction;
		direction = newDirection == null ? DIRECTION_EDEFAULT : newDirection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.CRITERION_ENTRY__DIRECTION, oldDirection, direction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isVetoFree() {
		return vetoFree;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVetoFree(boolean newVetoFree) {
		boolean oldVetoFree = vetoFree;
		vetoFree = newVetoFree;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.CRITERION_ENTRY__VETO_FREE, oldVetoFree, vetoFree));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getScale() {
		if (scale == null) {
			scale = new EDataTypeEList<String>(String.class, this, OutrankPackage.CRITERION_ENTRY__SCALE);
		}
		return scale;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.CRITERION_ENTRY__UNIT:
				return getUnit();
			case OutrankPackage.CRITERION_ENTRY__DIRECTION:
				return getDirection();
			case OutrankPackage.CRITERION_ENTRY__VETO_FREE:
				return isVetoFree();
			case OutrankPackage.CRITERION_ENTRY__SCALE:
				return getScale();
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
			case OutrankPackage.CRITERION_ENTRY__UNIT:
				setUnit((String)newValue);
				return;
			case OutrankPackage.CRITERION_ENTRY__DIRECTION:
				setDirection((DirectionKind)newValue);
				return;
			case OutrankPackage.CRITERION_ENTRY__VETO_FREE:
				setVetoFree((Boolean)newValue);
				return;
			case OutrankPackage.CRITERION_ENTRY__SCALE:
				getScale().clear();
				getScale().addAll((Collection<? extends String>)newValue);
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
			case OutrankPackage.CRITERION_ENTRY__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case OutrankPackage.CRITERION_ENTRY__DIRECTION:
				setDirection(DIRECTION_EDEFAULT);
				return;
			case OutrankPackage.CRITERION_ENTRY__VETO_FREE:
				setVetoFree(VETO_FREE_EDEFAULT);
				return;
			case OutrankPackage.CRITERION_ENTRY__SCALE:
				getScale().clear();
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
			case OutrankPackage.CRITERION_ENTRY__UNIT:
				return UNIT_EDEFAULT == null ? unit != null : !UNIT_EDEFAULT.equals(unit);
			case OutrankPackage.CRITERION_ENTRY__DIRECTION:
				return direction != DIRECTION_EDEFAULT;
			case OutrankPackage.CRITERION_ENTRY__VETO_FREE:
				return vetoFree != VETO_FREE_EDEFAULT;
			case OutrankPackage.CRITERION_ENTRY__SCALE:
				return scale != null && !scale.isEmpty();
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
		result.append(" (unit: ");
		result.append(unit);
		result.append(", direction: ");
		result.append(direction);
		result.append(", vetoFree: ");
		result.append(vetoFree);
		result.append(", scale: ");
		result.append(scale);
		result.append(')');
		return result.toString();
	}

} //CriterionEntryImpl
