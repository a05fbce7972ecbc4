/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EObject;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Evidence</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What inference knew beside the set that it recommended.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.Evidence#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.outrank.model.Evidence#getJudgementCount <em>Judgement Count</em>}</li>
 *   <li>{@link org.outrank.model.Evidence#getRestoredCount <em>Restored Count</em>}</li>
 *   <li>{@link org.outrank.model.Evidence#getPredictedAgreement <em>Predicted Agreement</em>}</li>
 *   <li>{@link org.outrank.model.Evidence#getFingerprint <em>Fingerprint</em>}</li>
 *   <li>{@link org.outrank.model.Evidence#getEnsembleSize <em>Ensemble Size</em>}</li>
 *   <li>{@link org.outrank.model.Evidence#getEnsemble <em>Ensemble</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getEvidence()
 * @model
 * @generated
 */
public interface Evidence extends EObject {
	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.outrank.model.OutrankPackage#getEvidence_Seed()
	 * @model
	 * @generated
	 */
	long getSeed();

	/**
	 * Sets the value of the '{@link org.outrank.model.Evidence#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	void setSeed(long value);

	/**
	 * Returns the value of the '<em><b>Judgement Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Judgement Count</em>' attribute.
	 * @see #setJudgementCount(int)
	 * @see org.outrank.model.OutrankPackage#getEvidence_JudgementCount()
	 * @model
	 * @generated
	 */
	int getJudgementCount();

	/**
	 * Sets the value of the '{@link org.outrank.model.Evidence#getJudgementCount <em>Judgement Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Judgement Count</em>' attribute.
	 * @see #getJudgementCount()
	 * @generated
	 */
	void setJudgementCount(int value);

	/**
	 * Returns the value of the '<em><b>Restored Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Restored Count</em>' attribute.
	 * @see #setRestoredCount(int)
	 * @see org.outrank.model.OutrankPackage#getEvidence_RestoredCount()
	 * @model
	 * @generated
	 */
	int getRestoredCount();

	/**
	 * Sets the value of the '{@link org.outrank.model.Evidence#getRestoredCount <em>Restored Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Restored Count</em>' attribute.
	 * @see #getRestoredCount()
	 * @generated
	 */
	void setRestoredCount(int value);

	/**
	 * Returns the value of the '<em><b>Predicted Agreement</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The cross-validated share of answers predicted, from 0 to 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Predicted Agreement</em>' attribute.
	 * @see #isSetPredictedAgreement()
	 * @see #unsetPredictedAgreement()
	 * @see #setPredictedAgreement(double)
	 * @see org.outrank.model.OutrankPackage#getEvidence_PredictedAgreement()
	 * @model unsettable="true"
	 * @generated
	 */
	double getPredictedAgreement();

	/**
	 * Sets the value of the '{@link org.outrank.model.Evidence#getPredictedAgreement <em>Predicted Agreement</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Predicted Agreement</em>' attribute.
	 * @see #isSetPredictedAgreement()
	 * @see #unsetPredictedAgreement()
	 * @see #getPredictedAgreement()
	 * @generated
	 */
	void setPredictedAgreement(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.Evidence#getPredictedAgreement <em>Predicted Agreement</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPredictedAgreement()
	 * @see #getPredictedAgreement()
	 * @see #setPredictedAgreement(double)
	 * @generated
	 */
	void unsetPredictedAgreement();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.Evidence#getPredictedAgreement <em>Predicted Agreement</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Predicted Agreement</em>' attribute is set.
	 * @see #unsetPredictedAgreement()
	 * @see #getPredictedAgreement()
	 * @see #setPredictedAgreement(double)
	 * @generated
	 */
	boolean isSetPredictedAgreement();

	/**
	 * Returns the value of the '<em><b>Fingerprint</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A digest of the judgements and limits that inference used.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fingerprint</em>' attribute.
	 * @see #setFingerprint(String)
	 * @see org.outrank.model.OutrankPackage#getEvidence_Fingerprint()
	 * @model default=""
	 * @generated
	 */
	String getFingerprint();

	/**
	 * Sets the value of the '{@link org.outrank.model.Evidence#getFingerprint <em>Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fingerprint</em>' attribute.
	 * @see #getFingerprint()
	 * @generated
	 */
	void setFingerprint(String value);

	/**
	 * Returns the value of the '<em><b>Ensemble Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ensemble Size</em>' attribute.
	 * @see #setEnsembleSize(int)
	 * @see org.outrank.model.OutrankPackage#getEvidence_EnsembleSize()
	 * @model
	 * @generated
	 */
	int getEnsembleSize();

	/**
	 * Sets the value of the '{@link org.outrank.model.Evidence#getEnsembleSize <em>Ensemble Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ensemble Size</em>' attribute.
	 * @see #getEnsembleSize()
	 * @generated
	 */
	void setEnsembleSize(int value);

	/**
	 * Returns the value of the '<em><b>Ensemble</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For each member: w, u, s and v of each criterion of the set in turn, then lambda, beta and epsilon.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ensemble</em>' attribute.
	 * @see #setEnsemble(Numbers)
	 * @see org.outrank.model.OutrankPackage#getEvidence_Ensemble()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getEnsemble();

	/**
	 * Sets the value of the '{@link org.outrank.model.Evidence#getEnsemble <em>Ensemble</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ensemble</em>' attribute.
	 * @see #getEnsemble()
	 * @generated
	 */
	void setEnsemble(Numbers value);

} // Evidence
