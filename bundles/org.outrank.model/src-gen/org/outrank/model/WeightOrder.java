/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Weight Order</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * During inference, one criterion weighs at least as much as another.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.WeightOrder#getHeavier <em>Heavier</em>}</li>
 *   <li>{@link org.outrank.model.WeightOrder#getLighter <em>Lighter</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getWeightOrder()
 * @model
 * @generated
 */
public interface WeightOrder extends EObject {
	/**
	 * Returns the value of the '<em><b>Heavier</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Heavier</em>' reference.
	 * @see #setHeavier(CriterionEntry)
	 * @see org.outrank.model.OutrankPackage#getWeightOrder_Heavier()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	CriterionEntry getHeavier();

	/**
	 * Sets the value of the '{@link org.outrank.model.WeightOrder#getHeavier <em>Heavier</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Heavier</em>' reference.
	 * @see #getHeavier()
	 * @generated
	 */
	void setHeavier(CriterionEntry value);

	/**
	 * Returns the value of the '<em><b>Lighter</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lighter</em>' reference.
	 * @see #setLighter(CriterionEntry)
	 * @see org.outrank.model.OutrankPackage#getWeightOrder_Lighter()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	CriterionEntry getLighter();

	/**
	 * Sets the value of the '{@link org.outrank.model.WeightOrder#getLighter <em>Lighter</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lighter</em>' reference.
	 * @see #getLighter()
	 * @generated
	 */
	void setLighter(CriterionEntry value);

} // WeightOrder
