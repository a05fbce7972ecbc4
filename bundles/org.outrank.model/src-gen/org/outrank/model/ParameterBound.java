/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Parameter Bound</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The analyst's limits on one parameter during inference. Equal limits fix it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.ParameterBound#getParameter <em>Parameter</em>}</li>
 *   <li>{@link org.outrank.model.ParameterBound#getCriterion <em>Criterion</em>}</li>
 *   <li>{@link org.outrank.model.ParameterBound#getLeast <em>Least</em>}</li>
 *   <li>{@link org.outrank.model.ParameterBound#getMost <em>Most</em>}</li>
 *   <li>{@link org.outrank.model.ParameterBound#getQuantity <em>Quantity</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getParameterBound()
 * @model
 * @generated
 */
public interface ParameterBound extends EObject {
	/**
	 * Returns the value of the '<em><b>Parameter</b></em>' attribute.
	 * The literals are from the enumeration {@link org.outrank.model.ParameterKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parameter</em>' attribute.
	 * @see org.outrank.model.ParameterKind
	 * @see #setParameter(ParameterKind)
	 * @see org.outrank.model.OutrankPackage#getParameterBound_Parameter()
	 * @model
	 * @generated
	 */
	ParameterKind getParameter();

	/**
	 * Sets the value of the '{@link org.outrank.model.ParameterBound#getParameter <em>Parameter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parameter</em>' attribute.
	 * @see org.outrank.model.ParameterKind
	 * @see #getParameter()
	 * @generated
	 */
	void setParameter(ParameterKind value);

	/**
	 * Returns the value of the '<em><b>Criterion</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent for lambda, beta and epsilon.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Criterion</em>' reference.
	 * @see #setCriterion(CriterionEntry)
	 * @see org.outrank.model.OutrankPackage#getParameterBound_Criterion()
	 * @model resolveProxies="false"
	 * @generated
	 */
	CriterionEntry getCriterion();

	/**
	 * Sets the value of the '{@link org.outrank.model.ParameterBound#getCriterion <em>Criterion</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Criterion</em>' reference.
	 * @see #getCriterion()
	 * @generated
	 */
	void setCriterion(CriterionEntry value);

	/**
	 * Returns the value of the '<em><b>Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Least</em>' attribute.
	 * @see #isSetLeast()
	 * @see #unsetLeast()
	 * @see #setLeast(double)
	 * @see org.outrank.model.OutrankPackage#getParameterBound_Least()
	 * @model unsettable="true"
	 * @generated
	 */
	double getLeast();

	/**
	 * Sets the value of the '{@link org.outrank.model.ParameterBound#getLeast <em>Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Least</em>' attribute.
	 * @see #isSetLeast()
	 * @see #unsetLeast()
	 * @see #getLeast()
	 * @generated
	 */
	void setLeast(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.ParameterBound#getLeast <em>Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLeast()
	 * @see #getLeast()
	 * @see #setLeast(double)
	 * @generated
	 */
	void unsetLeast();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.ParameterBound#getLeast <em>Least</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Least</em>' attribute is set.
	 * @see #unsetLeast()
	 * @see #getLeast()
	 * @see #setLeast(double)
	 * @generated
	 */
	boolean isSetLeast();

	/**
	 * Returns the value of the '<em><b>Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Most</em>' attribute.
	 * @see #isSetMost()
	 * @see #unsetMost()
	 * @see #setMost(double)
	 * @see org.outrank.model.OutrankPackage#getParameterBound_Most()
	 * @model unsettable="true"
	 * @generated
	 */
	double getMost();

	/**
	 * Sets the value of the '{@link org.outrank.model.ParameterBound#getMost <em>Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Most</em>' attribute.
	 * @see #isSetMost()
	 * @see #unsetMost()
	 * @see #getMost()
	 * @generated
	 */
	void setMost(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.ParameterBound#getMost <em>Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMost()
	 * @see #getMost()
	 * @see #setMost(double)
	 * @generated
	 */
	void unsetMost();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.ParameterBound#getMost <em>Most</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Most</em>' attribute is set.
	 * @see #unsetMost()
	 * @see #getMost()
	 * @see #setMost(double)
	 * @generated
	 */
	boolean isSetMost();

	/**
	 * Returns the value of the '<em><b>Quantity</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The formula and unit that the limits were stated on; empty if not recorded.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Quantity</em>' attribute.
	 * @see #setQuantity(String)
	 * @see org.outrank.model.OutrankPackage#getParameterBound_Quantity()
	 * @model default=""
	 * @generated
	 */
	String getQuantity();

	/**
	 * Sets the value of the '{@link org.outrank.model.ParameterBound#getQuantity <em>Quantity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Quantity</em>' attribute.
	 * @see #getQuantity()
	 * @generated
	 */
	void setQuantity(String value);

} // ParameterBound
