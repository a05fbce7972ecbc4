/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Criterion Parameters</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One criterion's weight and thresholds. Pre-veto and veto are both absent for no veto.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.CriterionParameters#getCriterion <em>Criterion</em>}</li>
 *   <li>{@link org.outrank.model.CriterionParameters#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.outrank.model.CriterionParameters#getIndifference <em>Indifference</em>}</li>
 *   <li>{@link org.outrank.model.CriterionParameters#getPreVeto <em>Pre Veto</em>}</li>
 *   <li>{@link org.outrank.model.CriterionParameters#getVeto <em>Veto</em>}</li>
 *   <li>{@link org.outrank.model.CriterionParameters#getQuantity <em>Quantity</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getCriterionParameters()
 * @model
 * @generated
 */
public interface CriterionParameters extends EObject {
	/**
	 * Returns the value of the '<em><b>Criterion</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Criterion</em>' reference.
	 * @see #setCriterion(CriterionEntry)
	 * @see org.outrank.model.OutrankPackage#getCriterionParameters_Criterion()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	CriterionEntry getCriterion();

	/**
	 * Sets the value of the '{@link org.outrank.model.CriterionParameters#getCriterion <em>Criterion</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Criterion</em>' reference.
	 * @see #getCriterion()
	 * @generated
	 */
	void setCriterion(CriterionEntry value);

	/**
	 * Returns the value of the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Weight</em>' attribute.
	 * @see #setWeight(double)
	 * @see org.outrank.model.OutrankPackage#getCriterionParameters_Weight()
	 * @model
	 * @generated
	 */
	double getWeight();

	/**
	 * Sets the value of the '{@link org.outrank.model.CriterionParameters#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight</em>' attribute.
	 * @see #getWeight()
	 * @generated
	 */
	void setWeight(double value);

	/**
	 * Returns the value of the '<em><b>Indifference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Indifference</em>' attribute.
	 * @see #setIndifference(double)
	 * @see org.outrank.model.OutrankPackage#getCriterionParameters_Indifference()
	 * @model
	 * @generated
	 */
	double getIndifference();

	/**
	 * Sets the value of the '{@link org.outrank.model.CriterionParameters#getIndifference <em>Indifference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Indifference</em>' attribute.
	 * @see #getIndifference()
	 * @generated
	 */
	void setIndifference(double value);

	/**
	 * Returns the value of the '<em><b>Pre Veto</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pre Veto</em>' attribute.
	 * @see #isSetPreVeto()
	 * @see #unsetPreVeto()
	 * @see #setPreVeto(double)
	 * @see org.outrank.model.OutrankPackage#getCriterionParameters_PreVeto()
	 * @model unsettable="true"
	 * @generated
	 */
	double getPreVeto();

	/**
	 * Sets the value of the '{@link org.outrank.model.CriterionParameters#getPreVeto <em>Pre Veto</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pre Veto</em>' attribute.
	 * @see #isSetPreVeto()
	 * @see #unsetPreVeto()
	 * @see #getPreVeto()
	 * @generated
	 */
	void setPreVeto(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.CriterionParameters#getPreVeto <em>Pre Veto</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPreVeto()
	 * @see #getPreVeto()
	 * @see #setPreVeto(double)
	 * @generated
	 */
	void unsetPreVeto();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.CriterionParameters#getPreVeto <em>Pre Veto</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Pre Veto</em>' attribute is set.
	 * @see #unsetPreVeto()
	 * @see #getPreVeto()
	 * @see #setPreVeto(double)
	 * @generated
	 */
	boolean isSetPreVeto();

	/**
	 * Returns the value of the '<em><b>Veto</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Veto</em>' attribute.
	 * @see #isSetVeto()
	 * @see #unsetVeto()
	 * @see #setVeto(double)
	 * @see org.outrank.model.OutrankPackage#getCriterionParameters_Veto()
	 * @model unsettable="true"
	 * @generated
	 */
	double getVeto();

	/**
	 * Sets the value of the '{@link org.outrank.model.CriterionParameters#getVeto <em>Veto</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Veto</em>' attribute.
	 * @see #isSetVeto()
	 * @see #unsetVeto()
	 * @see #getVeto()
	 * @generated
	 */
	void setVeto(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.CriterionParameters#getVeto <em>Veto</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetVeto()
	 * @see #getVeto()
	 * @see #setVeto(double)
	 * @generated
	 */
	void unsetVeto();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.CriterionParameters#getVeto <em>Veto</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Veto</em>' attribute is set.
	 * @see #unsetVeto()
	 * @see #getVeto()
	 * @see #setVeto(double)
	 * @generated
	 */
	boolean isSetVeto();

	/**
	 * Returns the value of the '<em><b>Quantity</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The formula and unit that the values were inferred on; empty if not recorded.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Quantity</em>' attribute.
	 * @see #setQuantity(String)
	 * @see org.outrank.model.OutrankPackage#getCriterionParameters_Quantity()
	 * @model default=""
	 * @generated
	 */
	String getQuantity();

	/**
	 * Sets the value of the '{@link org.outrank.model.CriterionParameters#getQuantity <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Quantity</em>' attribute.
	 * @see #getQuantity()
	 * @generated
	 */
	void setQuantity(String value);

} // CriterionParameters
