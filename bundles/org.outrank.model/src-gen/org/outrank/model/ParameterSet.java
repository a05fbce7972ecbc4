/**
 */
package org.outrank.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Parameter Set</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Outranking parameters, typed, imported or inferred.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.ParameterSet#getCriteria <em>Criteria</em>}</li>
 *   <li>{@link org.outrank.model.ParameterSet#getLambda <em>Lambda</em>}</li>
 *   <li>{@link org.outrank.model.ParameterSet#getBeta <em>Beta</em>}</li>
 *   <li>{@link org.outrank.model.ParameterSet#getEpsilon <em>Epsilon</em>}</li>
 *   <li>{@link org.outrank.model.ParameterSet#getEvidence <em>Evidence</em>}</li>
 *   <li>{@link org.outrank.model.ParameterSet#getSettings <em>Settings</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getParameterSet()
 * @model
 * @generated
 */
public interface ParameterSet extends Named {
	/**
	 * Returns the value of the '<em><b>Criteria</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.CriterionParameters}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Criteria</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getParameterSet_Criteria()
	 * @model containment="true"
	 * @generated
	 */
	EList<CriterionParameters> getCriteria();

	/**
	 * Returns the value of the '<em><b>Lambda</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lambda</em>' attribute.
	 * @see #isSetLambda()
	 * @see #unsetLambda()
	 * @see #setLambda(double)
	 * @see org.outrank.model.OutrankPackage#getParameterSet_Lambda()
	 * @model unsettable="true"
	 * @generated
	 */
	double getLambda();

	/**
	 * Sets the value of the '{@link org.outrank.model.ParameterSet#getLambda <em>Lambda</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lambda</em>' attribute.
	 * @see #isSetLambda()
	 * @see #unsetLambda()
	 * @see #getLambda()
	 * @generated
	 */
	void setLambda(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.ParameterSet#getLambda <em>Lambda</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLambda()
	 * @see #getLambda()
	 * @see #setLambda(double)
	 * @generated
	 */
	void unsetLambda();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.ParameterSet#getLambda <em>Lambda</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Lambda</em>' attribute is set.
	 * @see #unsetLambda()
	 * @see #getLambda()
	 * @see #setLambda(double)
	 * @generated
	 */
	boolean isSetLambda();

	/**
	 * Returns the value of the '<em><b>Beta</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Beta</em>' attribute.
	 * @see #isSetBeta()
	 * @see #unsetBeta()
	 * @see #setBeta(double)
	 * @see org.outrank.model.OutrankPackage#getParameterSet_Beta()
	 * @model unsettable="true"
	 * @generated
	 */
	double getBeta();

	/**
	 * Sets the value of the '{@link org.outrank.model.ParameterSet#getBeta <em>Beta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Beta</em>' attribute.
	 * @see #isSetBeta()
	 * @see #unsetBeta()
	 * @see #getBeta()
	 * @generated
	 */
	void setBeta(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.ParameterSet#getBeta <em>Beta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBeta()
	 * @see #getBeta()
	 * @see #setBeta(double)
	 * @generated
	 */
	void unsetBeta();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.ParameterSet#getBeta <em>Beta</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Beta</em>' attribute is set.
	 * @see #unsetBeta()
	 * @see #getBeta()
	 * @see #setBeta(double)
	 * @generated
	 */
	boolean isSetBeta();

	/**
	 * Returns the value of the '<em><b>Epsilon</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Epsilon</em>' attribute.
	 * @see #isSetEpsilon()
	 * @see #unsetEpsilon()
	 * @see #setEpsilon(double)
	 * @see org.outrank.model.OutrankPackage#getParameterSet_Epsilon()
	 * @model unsettable="true"
	 * @generated
	 */
	double getEpsilon();

	/**
	 * Sets the value of the '{@link org.outrank.model.ParameterSet#getEpsilon <em>Epsilon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Epsilon</em>' attribute.
	 * @see #isSetEpsilon()
	 * @see #unsetEpsilon()
	 * @see #getEpsilon()
	 * @generated
	 */
	void setEpsilon(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.ParameterSet#getEpsilon <em>Epsilon</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEpsilon()
	 * @see #getEpsilon()
	 * @see #setEpsilon(double)
	 * @generated
	 */
	void unsetEpsilon();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.ParameterSet#getEpsilon <em>Epsilon</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Epsilon</em>' attribute is set.
	 * @see #unsetEpsilon()
	 * @see #getEpsilon()
	 * @see #setEpsilon(double)
	 * @generated
	 */
	boolean isSetEpsilon();

	/**
	 * Returns the value of the '<em><b>Evidence</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Present if the set was inferred.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Evidence</em>' containment reference.
	 * @see #setEvidence(Evidence)
	 * @see org.outrank.model.OutrankPackage#getParameterSet_Evidence()
	 * @model containment="true"
	 * @generated
	 */
	Evidence getEvidence();

	/**
	 * Sets the value of the '{@link org.outrank.model.ParameterSet#getEvidence <em>Evidence</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Evidence</em>' containment reference.
	 * @see #getEvidence()
	 * @generated
	 */
	void setEvidence(Evidence value);

	/**
	 * Returns the value of the '<em><b>Settings</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Solver settings that were imported with the set. A solver that has them starts from these values.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Settings</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getParameterSet_Settings()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getSettings();

} // ParameterSet
