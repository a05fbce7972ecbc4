/**
 */
package org.outrank.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.outrank.model.CriterionEntry;
import org.outrank.model.OutrankPackage;
import org.outrank.model.ParameterBound;
import org.outrank.model.ParameterKind;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Parameter Bound</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.ParameterBoundImpl#getParameter <em>Parameter</em>}</li>
 *   <li>{@link org.outrank.model.impl.ParameterBoundImpl#getCriterion <em>Criterion</em>}</li>
 *   <li>{@link org.outrank.model.impl.ParameterBoundImpl#getLeast <em>Least</em>}</li>
 *   <li>{@link org.outrank.model.impl.ParameterBoundImpl#getMost <em>Most</em>}</li>
 *   <li>{@link org.outrank.model.impl.ParameterBoundImpl#getQuantity <em>Quantity</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ParameterBoundImpl extends MinimalEObjectImpl.Container implements ParameterBound {
	/**
	 * The default value of the '{@link #getParameter() <em>Parameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameter()
	 * @generated
	 * @ordered
	 */
	protected static final ParameterKind PARAMETER_EDEFAULT = ParameterKind.WEIGHT;

	/**
	 * The cached value of the '{@link #getParameter() <em>Parameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameter()
	 * @generated
	 * @ordered
	 */
	protected ParameterKind parameter = PARAMETER_EDEFAULT;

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
	 * The default value of the '{@link #getLeast() <em>Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeast()
	 * @generated
	 * @ordered
	 */
	protected static final double LEAST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLeast() <em>Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeast()
	 * @generated
	 * @ordered
	 */
	protected double least = LEAST_EDEFAULT;

	/**
	 * This is true if the Least attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean leastESet;

	/**
	 * The default value of the '{@link #getMost() <em>Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMost()
	 * @generated
	 * @ordered
	 */
	protected static final double MOST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMost() <em>Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMost()
	 * @generated
	 * @ordered
	 */
	protected double most = MOST_EDEFAULT;

	/**
	 * This is true if the Most attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean mostESet;

	/**
	 * The default value of the '{@link #getQuantity() <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQuantity()
	 * @generated
	 * @ordered
	 */
	protected static final String QUANTITY_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getQuantity() <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getQuantity()
	 * @generated
	 * @ordered
	 */
	protected String quantity = QUANTITY_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ParameterBoundImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.PARAMETER_BOUND;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ParameterKind getParameter() {
		return parameter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setParameter(ParameterKind newParameter) {
		ParameterKind oldParameter = parameter;
		parameter = newParameter == null ? PARAMETER_EDEFAULT : newParameter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.PARAMETER_BOUND__PARAMETER, oldParameter, parameter));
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
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.PARAMETER_BOUND__CRITERION, oldCriterion, criterion));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLeast() {
		return least;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeast(double newLeast) {
		double oldLeast = least;
		least = newLeast;
		boolean oldLeastESet = leastESet;
		leastESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.PARAMETER_BOUND__LEAST, oldLeast, least, !oldLeastESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLeast() {
		double oldLeast = least;
		boolean oldLeastESet = leastESet;
		least = LEAST_EDEFAULT;
		leastESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.PARAMETER_BOUND__LEAST, oldLeast, LEAST_EDEFAULT, oldLeastESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLeast() {
		return leastESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMost() {
		return most;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMost(double newMost) {
		double oldMost = most;
		most = newMost;
		boolean oldMostESet = mostESet;
		mostESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.PARAMETER_BOUND__MOST, oldMost, most, !oldMostESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMost() {
		double oldMost = most;
		boolean oldMostESet = mostESet;
		most = MOST_EDEFAULT;
		mostESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.PARAMETER_BOUND__MOST, oldMost, MOST_EDEFAULT, oldMostESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMost() {
		return mostESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getQuantity() {
		return quantity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setQuantity(String newQuantity) {
		String oldQuantity = quantity;
		quantity = newQuantity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.PARAMETER_BOUND__QUANTITY, oldQuantity, quantity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.PARAMETER_BOUND__PARAMETER:
				return getParameter();
			case OutrankPackage.PARAMETER_BOUND__CRITERION:
				return getCriterion();
			case OutrankPackage.PARAMETER_BOUND__LEAST:
				return getLeast();
			case OutrankPackage.PARAMETER_BOUND__MOST:
				return getMost();
			case OutrankPackage.PARAMETER_BOUND__QUANTITY:
				return getQuantity();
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
			case OutrankPackage.PARAMETER_BOUND__PARAMETER:
				setParameter((ParameterKind)newValue);
				return;
			case OutrankPackage.PARAMETER_BOUND__CRITERION:
				setCriterion((CriterionEntry)newValue);
				return;
			case OutrankPackage.PARAMETER_BOUND__LEAST:
				setLeast((Double)newValue);
				return;
			case OutrankPackage.PARAMETER_BOUND__MOST:
				setMost((Double)newValue);
				return;
			case OutrankPackage.PARAMETER_BOUND__QUANTITY:
				setQuantity((String)newValue);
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
			case OutrankPackage.PARAMETER_BOUND__PARAMETER:
				setParameter(PARAMETER_EDEFAULT);
				return;
			case OutrankPackage.PARAMETER_BOUND__CRITERION:
				setCriterion((CriterionEntry)null);
				return;
			case OutrankPackage.PARAMETER_BOUND__LEAST:
				unsetLeast();
				return;
			case OutrankPackage.PARAMETER_BOUND__MOST:
				unsetMost();
				return;
			case OutrankPackage.PARAMETER_BOUND__QUANTITY:
				setQuantity(QUANTITY_EDEFAULT);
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
			case OutrankPackage.PARAMETER_BOUND__PARAMETER:
				return parameter != PARAMETER_EDEFAULT;
			case OutrankPackage.PARAMETER_BOUND__CRITERION:
				return criterion != null;
			case OutrankPackage.PARAMETER_BOUND__LEAST:
				return isSetLeast();
			case OutrankPackage.PARAMETER_BOUND__MOST:
				return isSetMost();
			case OutrankPackage.PARAMETER_BOUND__QUANTITY:
				return QUANTITY_EDEFAULT == null ? quantity != null : !QUANTITY_EDEFAULT.equals(quantity);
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
		result.append(" (parameter: ");
		result.append(parameter);
		result.append(", least: ");
		if (leastESet) result.append(least); else result.append("<unset>");
		result.append(", most: ");
		if (mostESet) result.append(most); else result.append("<unset>");
		result.append(", quantity: ");
		result.append(quantity);
		result.append(')');
		return result.toString();
	}

} //ParameterBoundImpl
