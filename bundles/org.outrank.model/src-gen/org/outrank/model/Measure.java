/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EObject;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Measure</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A value for each pair of task and machine.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.Measure#getName <em>Name</em>}</li>
 *   <li>{@link org.outrank.model.Measure#getValues <em>Values</em>}</li>
 *   <li>{@link org.outrank.model.Measure#getEstimated <em>Estimated</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getMeasure()
 * @model
 * @generated
 */
public interface Measure extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.outrank.model.OutrankPackage#getMeasure_Name()
	 * @model default=""
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.outrank.model.Measure#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Task by task, a value for each machine. NaN marks a pair that is not allowed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Values</em>' attribute.
	 * @see #setValues(Numbers)
	 * @see org.outrank.model.OutrankPackage#getMeasure_Values()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getValues();

	/**
	 * Sets the value of the '{@link org.outrank.model.Measure#getValues <em>Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Values</em>' attribute.
	 * @see #getValues()
	 * @generated
	 */
	void setValues(Numbers value);

	/**
	 * Returns the value of the '<em><b>Estimated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent, or in the same order 1 where the value rests on wider data than that of the pair, else 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Estimated</em>' attribute.
	 * @see #setEstimated(Numbers)
	 * @see org.outrank.model.OutrankPackage#getMeasure_Estimated()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getEstimated();

	/**
	 * Sets the value of the '{@link org.outrank.model.Measure#getEstimated <em>Estimated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Estimated</em>' attribute.
	 * @see #getEstimated()
	 * @generated
	 */
	void setEstimated(Numbers value);

} // Measure
