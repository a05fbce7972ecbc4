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

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.outrank.model.CriterionParameters;
import org.outrank.model.Evidence;
import org.outrank.model.OutrankPackage;
import org.outrank.model.ParameterSet;
import org.outrank.model.Setting;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Parameter Set</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.ParameterSetImpl#getCriteria <em>Criteria</em>}</li>
 *   <li>{@link org.outrank.model.impl.ParameterSetImpl#getLambda <em>Lambda</em>}</li>
 *   <li>{@link org.outrank.model.impl.ParameterSetImpl#getBeta <em>Beta</em>}</li>
 *   <li>{@link org.outrank.model.impl.ParameterSetImpl#getEpsilon <em>Epsilon</em>}</li>
 *   <li>{@link org.outrank.model.impl.ParameterSetImpl#getEvidence <em>Evidence</em>}</li>
 *   <li>{@link org.outrank.model.impl.ParameterSetImpl#getSettings <em>Settings</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ParameterSetImpl extends NamedImpl implements ParameterSet {
	/**
	 * The cached value of the '{@link #getCriteria() <em>Criteria</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCriteria()
	 * @generated
	 * @ordered
	 */
	protected EList<CriterionParameters> criteria;

	/**
	 * The default value of the '{@link #getLambda() <em>Lambda</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLambda()
	 * @generated
	 * @ordered
	 */
	protected static final double LAMBDA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLambda() <em>Lambda</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLambda()
	 * @generated
	 * @ordered
	 */
	protected double lambda = LAMBDA_EDEFAULT;

	/**
	 * This is true if the Lambda attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean lambdaESet;

	/**
	 * The default value of the '{@link #getBeta() <em>Beta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBeta()
	 * @generated
	 * @ordered
	 */
	protected static final double BETA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBeta() <em>Beta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBeta()
	 * @generated
	 * @ordered
	 */
	protected double beta = BETA_EDEFAULT;

	/**
	 * This is true if the Beta attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean betaESet;

	/**
	 * The default value of the '{@link #getEpsilon() <em>Epsilon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEpsilon()
	 * @generated
	 * @ordered
	 */
	protected static final double EPSILON_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getEpsilon() <em>Epsilon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEpsilon()
	 * @generated
	 * @ordered
	 */
	protected double epsilon = EPSILON_EDEFAULT;

	/**
	 * This is true if the Epsilon attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean epsilonESet;

	/**
	 * The cached value of the '{@link #getEvidence() <em>Evidence</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEvidence()
	 * @generated
	 * @ordered
	 */
	protected Evidence evidence;

	/**
	 * The cached value of the '{@link #getSettings() <em>Settings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSettings()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> settings;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ParameterSetImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.PARAMETER_SET;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<CriterionParameters> getCriteria() {
		if (criteria == null) {
			criteria = new EObjectContainmentEList<CriterionParameters>(CriterionParameters.class, this, OutrankPackage.PARAMETER_SET__CRITERIA);
		}
		return criteria;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLambda() {
		return lambda;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLambda(double newLambda) {
		double oldLambda = lambda;
		lambda = newLambda;
		boolean oldLambdaESet = lambdaESet;
		lambdaESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.PARAMETER_SET__LAMBDA, oldLambda, lambda, !oldLambdaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLambda() {
		double oldLambda = lambda;
		boolean oldLambdaESet = lambdaESet;
		lambda = LAMBDA_EDEFAULT;
		lambdaESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.PARAMETER_SET__LAMBDA, oldLambda, LAMBDA_EDEFAULT, oldLambdaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLambda() {
		return lambdaESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBeta() {
		return beta;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBeta(double newBeta) {
		double oldBeta = beta;
		beta = newBeta;
		boolean oldBetaESet = betaESet;
		betaESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.PARAMETER_SET__BETA, oldBeta, beta, !oldBetaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetBeta() {
		double oldBeta = beta;
		boolean oldBetaESet = betaESet;
		beta = BETA_EDEFAULT;
		betaESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.PARAMETER_SET__BETA, oldBeta, BETA_EDEFAULT, oldBetaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetBeta() {
		return betaESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getEpsilon() {
		return epsilon;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEpsilon(double newEpsilon) {
		double oldEpsilon = epsilon;
		epsilon = newEpsilon;
		boolean oldEpsilonESet = epsilonESet;
		epsilonESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.PARAMETER_SET__EPSILON, oldEpsilon, epsilon, !oldEpsilonESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEpsilon() {
		double oldEpsilon = epsilon;
		boolean oldEpsilonESet = epsilonESet;
		epsilon = EPSILON_EDEFAULT;
		epsilonESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.PARAMETER_SET__EPSILON, oldEpsilon, EPSILON_EDEFAULT, oldEpsilonESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEpsilon() {
		return epsilonESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Evidence getEvidence() {
		return evidence;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetEvidence(Evidence newEvidence, NotificationChain msgs) {
		Evidence oldEvidence = evidence;
		evidence = newEvidence;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, OutrankPackage.PARAMETER_SET__EVIDENCE, oldEvidence, newEvidence);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEvidence(Evidence newEvidence) {
		if (newEvidence != evidence) {
			NotificationChain msgs = null;
			if (evidence != null)
				msgs = ((InternalEObject)evidence).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - OutrankPackage.PARAMETER_SET__EVIDENCE, null, msgs);
			if (newEvidence != null)
				msgs = ((InternalEObject)newEvidence).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - OutrankPackage.PARAMETER_SET__EVIDENCE, null, msgs);
			msgs = basicSetEvidence(newEvidence, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.PARAMETER_SET__EVIDENCE, newEvidence, newEvidence));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getSettings() {
		if (settings == null) {
			settings = new EObjectContainmentEList<Setting>(Setting.class, this, OutrankPackage.PARAMETER_SET__SETTINGS);
		}
		return settings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case OutrankPackage.PARAMETER_SET__CRITERIA:
				return ((InternalEList<?>)getCriteria()).basicRemove(otherEnd, msgs);
			case OutrankPackage.PARAMETER_SET__EVIDENCE:
				return basicSetEvidence(null, msgs);
			case OutrankPackage.PARAMETER_SET__SETTINGS:
				return ((InternalEList<?>)getSettings()).basicRemove(otherEnd, msgs);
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
			case OutrankPackage.PARAMETER_SET__CRITERIA:
				return getCriteria();
			case OutrankPackage.PARAMETER_SET__LAMBDA:
				return getLambda();
			case OutrankPackage.PARAMETER_SET__BETA:
				return getBeta();
			case OutrankPackage.PARAMETER_SET__EPSILON:
				return getEpsilon();
			case OutrankPackage.PARAMETER_SET__EVIDENCE:
				return getEvidence();
			case OutrankPackage.PARAMETER_SET__SETTINGS:
				return getSettings();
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
			case OutrankPackage.PARAMETER_SET__CRITERIA:
				getCriteria().clear();
				getCriteria().addAll((Collection<? extends CriterionParameters>)newValue);
				return;
			case OutrankPackage.PARAMETER_SET__LAMBDA:
				setLambda((Double)newValue);
				return;
			case OutrankPackage.PARAMETER_SET__BETA:
				setBeta((Double)newValue);
				return;
			case OutrankPackage.PARAMETER_SET__EPSILON:
				setEpsilon((Double)newValue);
				return;
			case OutrankPackage.PARAMETER_SET__EVIDENCE:
				setEvidence((Evidence)newValue);
				return;
			case OutrankPackage.PARAMETER_SET__SETTINGS:
				getSettings().clear();
				getSettings().addAll((Collection<? extends Setting>)newValue);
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
			case OutrankPackage.PARAMETER_SET__CRITERIA:
				getCriteria().clear();
				return;
			case OutrankPackage.PARAMETER_SET__LAMBDA:
				unsetLambda();
				return;
			case OutrankPackage.PARAMETER_SET__BETA:
				unsetBeta();
				return;
			case OutrankPackage.PARAMETER_SET__EPSILON:
				unsetEpsilon();
				return;
			case OutrankPackage.PARAMETER_SET__EVIDENCE:
				setEvidence((Evidence)null);
				return;
			case OutrankPackage.PARAMETER_SET__SETTINGS:
				getSettings().clear();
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
			case OutrankPackage.PARAMETER_SET__CRITERIA:
				return criteria != null && !criteria.isEmpty();
			case OutrankPackage.PARAMETER_SET__LAMBDA:
				return isSetLambda();
			case OutrankPackage.PARAMETER_SET__BETA:
				return isSetBeta();
			case OutrankPackage.PARAMETER_SET__EPSILON:
				return isSetEpsilon();
			case OutrankPackage.PARAMETER_SET__EVIDENCE:
				return evidence != null;
			case OutrankPackage.PARAMETER_SET__SETTINGS:
				return settings != null && !settings.isEmpty();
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
		result.append(" (lambda: ");
		if (lambdaESet) result.append(lambda); else result.append("<unset>");
		result.append(", beta: ");
		if (betaESet) result.append(beta); else result.append("<unset>");
		result.append(", epsilon: ");
		if (epsilonESet) result.append(epsilon); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //ParameterSetImpl
