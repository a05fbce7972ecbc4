/**
 */
package org.outrank.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.outrank.model.CriterionEntry;
import org.outrank.model.CriterionParameters;
import org.outrank.model.OutrankPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Criterion Parameters</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.CriterionParametersImpl#getCriterion <em>Criterion</em>}</li>
 *   <li>{@link org.outrank.model.impl.CriterionParametersImpl#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.outrank.model.impl.CriterionParametersImpl#getIndifference <em>Indifference</em>}</li>
 *   <li>{@link org.outrank.model.impl.CriterionParametersImpl#getPreVeto <em>Pre Veto</em>}</li>
 *   <li>{@link org.outrank.model.impl.CriterionParametersImpl#getVeto <em>Veto</em>}</li>
 *   <li>{@link org.outrank.model.impl.CriterionParametersImpl#getQuantity <em>Quantity</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CriterionParametersImpl extends MinimalEObjectImpl.Container implements CriterionParameters {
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
	 * The default value of the '{@link #getIndifference() <em>Indifference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIndifference()
	 * @generated
	 * @ordered
	 */
	protected static final double INDIFFERENCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getIndifference() <em>Indifference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIndifference()
	 * @generated
	 * @ordered
	 */
	protected double indifference = INDIFFERENCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPreVeto() <em>Pre Veto</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPreVeto()
	 * @generated
	 * @ordered
	 */
	protected static final double PRE_VETO_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPreVeto() <em>Pre Veto</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPreVeto()
	 * @generated
	 * @ordered
	 */
	protected double preVeto = PRE_VETO_EDEFAULT;

	/**
	 * This is true if the Pre Veto attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean preVetoESet;

	/**
	 * The default value of the '{@link #getVeto() <em>Veto</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVeto()
	 * @generated
	 * @ordered
	 */
	protected static final double VETO_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getVeto() <em>Veto</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVeto()
	 * @generated
	 * @ordered
	 */
	protected double veto = VETO_EDEFAULT;

	/**
	 * This is true if the Veto attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean vetoESet;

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
	protected CriterionParametersImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.CRITERION_PARAMETERS;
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
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.CRITERION_PARAMETERS__CRITERION, oldCriterion, criterion));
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
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.CRITERION_PARAMETERS__WEIGHT, oldWeight, weight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getIndifference() {
		return indifference;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIndifference(double newIndifference) {
		double oldIndifference = indifference;
		indifference = newIndifference;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.CRITERION_PARAMETERS__INDIFFERENCE, oldIndifference, indifference));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPreVeto() {
		return preVeto;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPreVeto(double newPreVeto) {
		double oldPreVeto = preVeto;
		preVeto = newPreVeto;
		boolean oldPreVetoESet = preVetoESet;
		preVetoESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.CRITERION_PARAMETERS__PRE_VETO, oldPreVeto, preVeto, !oldPreVetoESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetPreVeto() {
		double oldPreVeto = preVeto;
		boolean oldPreVetoESet = preVetoESet;
		preVeto = PRE_VETO_EDEFAULT;
		preVetoESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.CRITERION_PARAMETERS__PRE_VETO, oldPreVeto, PRE_VETO_EDEFAULT, oldPreVetoESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPreVeto() {
		return preVetoESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getVeto() {
		return veto;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVeto(double newVeto) {
		double oldVeto = veto;
		veto = newVeto;
		boolean oldVetoESet = vetoESet;
		vetoESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.CRITERION_PARAMETERS__VETO, oldVeto, veto, !oldVetoESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetVeto() {
		double oldVeto = veto;
		boolean oldVetoESet = vetoESet;
		veto = VETO_EDEFAULT;
		vetoESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.CRITERION_PARAMETERS__VETO, oldVeto, VETO_EDEFAULT, oldVetoESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetVeto() {
		return vetoESet;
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
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.CRITERION_PARAMETERS__QUANTITY, oldQuantity, quantity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.CRITERION_PARAMETERS__CRITERION:
				return getCriterion();
			case OutrankPackage.CRITERION_PARAMETERS__WEIGHT:
				return getWeight();
			case OutrankPackage.CRITERION_PARAMETERS__INDIFFERENCE:
				return getIndifference();
			case OutrankPackage.CRITERION_PARAMETERS__PRE_VETO:
				return getPreVeto();
			case OutrankPackage.CRITERION_PARAMETERS__VETO:
				return getVeto();
			case OutrankPackage.CRITERION_PARAMETERS__QUANTITY:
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
			case OutrankPackage.CRITERION_PARAMETERS__CRITERION:
				setCriterion((CriterionEntry)newValue);
				return;
			case OutrankPackage.CRITERION_PARAMETERS__WEIGHT:
				setWeight((Double)newValue);
				return;
			case OutrankPackage.CRITERION_PARAMETERS__INDIFFERENCE:
				setIndifference((Double)newValue);
				return;
			case OutrankPackage.CRITERION_PARAMETERS__PRE_VETO:
				setPreVeto((Double)newValue);
				return;
			case OutrankPackage.CRITERION_PARAMETERS__VETO:
				setVeto((Double)newValue);
				return;
			case OutrankPackage.CRITERION_PARAMETERS__QUANTITY:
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
			case OutrankPackage.CRITERION_PARAMETERS__CRITERION:
				setCriterion((CriterionEntry)null);
				return;
			case OutrankPackage.CRITERION_PARAMETERS__WEIGHT:
				setWeight(WEIGHT_EDEFAULT);
				return;
			case OutrankPackage.CRITERION_PARAMETERS__INDIFFERENCE:
				setIndifference(INDIFFERENCE_EDEFAULT);
				return;
			case OutrankPackage.CRITERION_PARAMETERS__PRE_VETO:
				unsetPreVeto();
				return;
			case OutrankPackage.CRITERION_PARAMETERS__VETO:
				unsetVeto();
				return;
			case OutrankPackage.CRITERION_PARAMETERS__QUANTITY:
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
			case OutrankPackage.CRITERION_PARAMETERS__CRITERION:
				return criterion != null;
			case OutrankPackage.CRITERION_PARAMETERS__WEIGHT:
				return weight != WEIGHT_EDEFAULT;
			case OutrankPackage.CRITERION_PARAMETERS__INDIFFERENCE:
				return indifference != INDIFFERENCE_EDEFAULT;
			case OutrankPackage.CRITERION_PARAMETERS__PRE_VETO:
				return isSetPreVeto();
			case OutrankPackage.CRITERION_PARAMETERS__VETO:
				return isSetVeto();
			case OutrankPackage.CRITERION_PARAMETERS__QUANTITY:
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
		result.append(" (weight: ");
		result.append(weight);
		result.append(", indifference: ");
		result.append(indifference);
		result.append(", preVeto: ");
		if (preVetoESet) result.append(preVeto); else result.append("<unset>");
		result.append(", veto: ");
		if (vetoESet) result.append(veto); else result.append("<unset>");
		result.append(", quantity: ");
		result.append(quantity);
		result.append(')');
		return result.toString();
	}

} //CriterionParametersImpl
