/**
 */
package org.outrank.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.outrank.model.Evidence;
import org.outrank.model.OutrankPackage;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Evidence</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.EvidenceImpl#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.outrank.model.impl.EvidenceImpl#getJudgementCount <em>Judgement Count</em>}</li>
 *   <li>{@link org.outrank.model.impl.EvidenceImpl#getRestoredCount <em>Restored Count</em>}</li>
 *   <li>{@link org.outrank.model.impl.EvidenceImpl#getPredictedAgreement <em>Predicted Agreement</em>}</li>
 *   <li>{@link org.outrank.model.impl.EvidenceImpl#getFingerprint <em>Fingerprint</em>}</li>
 *   <li>{@link org.outrank.model.impl.EvidenceImpl#getEnsembleSize <em>Ensemble Size</em>}</li>
 *   <li>{@link org.outrank.model.impl.EvidenceImpl#getEnsemble <em>Ensemble</em>}</li>
 * </ul>
 *
 * @generated
 */
public class EvidenceImpl extends MinimalEObjectImpl.Container implements Evidence {
	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final long SEED_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected long seed = SEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getJudgementCount() <em>Judgement Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJudgementCount()
	 * @generated
	 * @ordered
	 */
	protected static final int JUDGEMENT_COUNT_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getJudgementCount() <em>Judgement Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getJudgementCount()
	 * @generated
	 * @ordered
	 */
	protected int judgementCount = JUDGEMENT_COUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #getRestoredCount() <em>Restored Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRestoredCount()
	 * @generated
	 * @ordered
	 */
	protected static final int RESTORED_COUNT_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getRestoredCount() <em>Restored Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRestoredCount()
	 * @generated
	 * @ordered
	 */
	protected int restoredCount = RESTORED_COUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPredictedAgreement() <em>Predicted Agreement</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPredictedAgreement()
	 * @generated
	 * @ordered
	 */
	protected static final double PREDICTED_AGREEMENT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPredictedAgreement() <em>Predicted Agreement</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPredictedAgreement()
	 * @generated
	 * @ordered
	 */
	protected double predictedAgreement = PREDICTED_AGREEMENT_EDEFAULT;

	/**
	 * This is true if the Predicted Agreement attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean predictedAgreementESet;

	/**
	 * The default value of the '{@link #getFingerprint() <em>Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFingerprint()
	 * @generated
	 * @ordered
	 */
	protected static final String FINGERPRINT_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getFingerprint() <em>Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFingerprint()
	 * @generated
	 * @ordered
	 */
	protected String fingerprint = FINGERPRINT_EDEFAULT;

	/**
	 * The default value of the '{@link #getEnsembleSize() <em>Ensemble Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnsembleSize()
	 * @generated
	 * @ordered
	 */
	protected static final int ENSEMBLE_SIZE_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getEnsembleSize() <em>Ensemble Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnsembleSize()
	 * @generated
	 * @ordered
	 */
	protected int ensembleSize = ENSEMBLE_SIZE_EDEFAULT;

	/**
	 * The default value of the '{@link #getEnsemble() <em>Ensemble</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnsemble()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers ENSEMBLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEnsemble() <em>Ensemble</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnsemble()
	 * @generated
	 * @ordered
	 */
	protected Numbers ensemble = ENSEMBLE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected EvidenceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.EVIDENCE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getSeed() {
		return seed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeed(long newSeed) {
		long oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.EVIDENCE__SEED, oldSeed, seed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getJudgementCount() {
		return judgementCount;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setJudgementCount(int newJudgementCount) {
		int oldJudgementCount = judgementCount;
		judgementCount = newJudgementCount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.EVIDENCE__JUDGEMENT_COUNT, oldJudgementCount, judgementCount));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getRestoredCount() {
		return restoredCount;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRestoredCount(int newRestoredCount) {
		int oldRestoredCount = restoredCount;
		restoredCount = newRestoredCount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.EVIDENCE__RESTORED_COUNT, oldRestoredCount, restoredCount));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPredictedAgreement() {
		return predictedAgreement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPredictedAgreement(double newPredictedAgreement) {
		double oldPredictedAgreement = predictedAgreement;
		predictedAgreement = newPredictedAgreement;
		boolean oldPredictedAgreementESet = predictedAgreementESet;
		predictedAgreementESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.EVIDENCE__PREDICTED_AGREEMENT, oldPredictedAgreement, predictedAgreement, !oldPredictedAgreementESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetPredictedAgreement() {
		double oldPredictedAgreement = predictedAgreement;
		boolean oldPredictedAgreementESet = predictedAgreementESet;
		predictedAgreement = PREDICTED_AGREEMENT_EDEFAULT;
		predictedAgreementESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.EVIDENCE__PREDICTED_AGREEMENT, oldPredictedAgreement, PREDICTED_AGREEMENT_EDEFAULT, oldPredictedAgreementESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPredictedAgreement() {
		return predictedAgreementESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFingerprint() {
		return fingerprint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFingerprint(String newFingerprint) {
		String oldFingerprint = fingerprint;
		fingerprint = newFingerprint;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.EVIDENCE__FINGERPRINT, oldFingerprint, fingerprint));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getEnsembleSize() {
		return ensembleSize;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnsembleSize(int newEnsembleSize) {
		int oldEnsembleSize = ensembleSize;
		ensembleSize = newEnsembleSize;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.EVIDENCE__ENSEMBLE_SIZE, oldEnsembleSize, ensembleSize));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getEnsemble() {
		return ensemble;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnsemble(Numbers newEnsemble) {
		Numbers oldEnsemble = ensemble;
		ensemble = newEnsemble;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.EVIDENCE__ENSEMBLE, oldEnsemble, ensemble));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.EVIDENCE__SEED:
				return getSeed();
			case OutrankPackage.EVIDENCE__JUDGEMENT_COUNT:
				return getJudgementCount();
			case OutrankPackage.EVIDENCE__RESTORED_COUNT:
				return getRestoredCount();
			case OutrankPackage.EVIDENCE__PREDICTED_AGREEMENT:
				return getPredictedAgreement();
			case OutrankPackage.EVIDENCE__FINGERPRINT:
				return getFingerprint();
			case OutrankPackage.EVIDENCE__ENSEMBLE_SIZE:
				return getEnsembleSize();
			case OutrankPackage.EVIDENCE__ENSEMBLE:
				return getEnsemble();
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
			case OutrankPackage.EVIDENCE__SEED:
				setSeed((Long)newValue);
				return;
			case OutrankPackage.EVIDENCE__JUDGEMENT_COUNT:
				setJudgementCount((Integer)newValue);
				return;
			case OutrankPackage.EVIDENCE__RESTORED_COUNT:
				setRestoredCount((Integer)newValue);
				return;
			case OutrankPackage.EVIDENCE__PREDICTED_AGREEMENT:
				setPredictedAgreement((Double)newValue);
				return;
			case OutrankPackage.EVIDENCE__FINGERPRINT:
				setFingerprint((String)newValue);
				return;
			case OutrankPackage.EVIDENCE__ENSEMBLE_SIZE:
				setEnsembleSize((Integer)newValue);
				return;
			case OutrankPackage.EVIDENCE__ENSEMBLE:
				setEnsemble((Numbers)newValue);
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
			case OutrankPackage.EVIDENCE__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case OutrankPackage.EVIDENCE__JUDGEMENT_COUNT:
				setJudgementCount(JUDGEMENT_COUNT_EDEFAULT);
				return;
			case OutrankPackage.EVIDENCE__RESTORED_COUNT:
				setRestoredCount(RESTORED_COUNT_EDEFAULT);
				return;
			case OutrankPackage.EVIDENCE__PREDICTED_AGREEMENT:
				unsetPredictedAgreement();
				return;
			case OutrankPackage.EVIDENCE__FINGERPRINT:
				setFingerprint(FINGERPRINT_EDEFAULT);
				return;
			case OutrankPackage.EVIDENCE__ENSEMBLE_SIZE:
				setEnsembleSize(ENSEMBLE_SIZE_EDEFAULT);
				return;
			case OutrankPackage.EVIDENCE__ENSEMBLE:
				setEnsemble(ENSEMBLE_EDEFAULT);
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
			case OutrankPackage.EVIDENCE__SEED:
				return seed != SEED_EDEFAULT;
			case OutrankPackage.EVIDENCE__JUDGEMENT_COUNT:
				return judgementCount != JUDGEMENT_COUNT_EDEFAULT;
			case OutrankPackage.EVIDENCE__RESTORED_COUNT:
				return restoredCount != RESTORED_COUNT_EDEFAULT;
			case OutrankPackage.EVIDENCE__PREDICTED_AGREEMENT:
				return isSetPredictedAgreement();
			case OutrankPackage.EVIDENCE__FINGERPRINT:
				return FINGERPRINT_EDEFAULT == null ? fingerprint != null : !FINGERPRINT_EDEFAULT.equals(fingerprint);
			case OutrankPackage.EVIDENCE__ENSEMBLE_SIZE:
				return ensembleSize != ENSEMBLE_SIZE_EDEFAULT;
			case OutrankPackage.EVIDENCE__ENSEMBLE:
				return ENSEMBLE_EDEFAULT == null ? ensemble != null : !ENSEMBLE_EDEFAULT.equals(ensemble);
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
		result.append(" (seed: ");
		result.append(seed);
		result.append(", judgementCount: ");
		result.append(judgementCount);
		result.append(", restoredCount: ");
		result.append(restoredCount);
		result.append(", predictedAgreement: ");
		if (predictedAgreementESet) result.append(predictedAgreement); else result.append("<unset>");
		result.append(", fingerprint: ");
		result.append(fingerprint);
		result.append(", ensembleSize: ");
		result.append(ensembleSize);
		result.append(", ensemble: ");
		result.append(ensemble);
		result.append(')');
		return result.toString();
	}

} //EvidenceImpl
