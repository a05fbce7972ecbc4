/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Objective Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How a criterion is computed from one of an instance's measures.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.ObjectiveEntry#getCriterion <em>Criterion</em>}</li>
 *   <li>{@link org.outrank.model.ObjectiveEntry#getAggregate <em>Aggregate</em>}</li>
 *   <li>{@link org.outrank.model.ObjectiveEntry#getMeasure <em>Measure</em>}</li>
 *   <li>{@link org.outrank.model.ObjectiveEntry#getContainerSize <em>Container Size</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getObjectiveEntry()
 * @model
 * @generated
 */
public interface ObjectiveEntry extends EObject {
	/**
	 * Returns the value of the '<em><b>Criterion</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Criterion</em>' reference.
	 * @see #setCriterion(CriterionEntry)
	 * @see org.outrank.model.OutrankPackage#getObjectiveEntry_Criterion()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	CriterionEntry getCriterion();

	/**
	 * Sets the value of the '{@link org.outrank.model.ObjectiveEntry#getCriterion <em>Criterion</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Criterion</em>' reference.
	 * @see #getCriterion()
	 * @generated
	 */
	void setCriterion(CriterionEntry value);

	/**
	 * Returns the value of the '<em><b>Aggregate</b></em>' attribute.
	 * The literals are from the enumeration {@link org.outrank.model.AggregateKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Aggregate</em>' attribute.
	 * @see org.outrank.model.AggregateKind
	 * @see #setAggregate(AggregateKind)
	 * @see org.outrank.model.OutrankPackage#getObjectiveEntry_Aggregate()
	 * @model
	 * @generated
	 */
	AggregateKind getAggregate();

	/**
	 * Sets the value of the '{@link org.outrank.model.ObjectiveEntry#getAggregate <em>Aggregate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Aggregate</em>' attribute.
	 * @see org.outrank.model.AggregateKind
	 * @see #getAggregate()
	 * @generated
	 */
	void setAggregate(AggregateKind value);

	/**
	 * Returns the value of the '<em><b>Measure</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measure</em>' attribute.
	 * @see #setMeasure(String)
	 * @see org.outrank.model.OutrankPackage#getObjectiveEntry_Measure()
	 * @model default=""
	 * @generated
	 */
	String getMeasure();

	/**
	 * Sets the value of the '{@link org.outrank.model.ObjectiveEntry#getMeasure <em>Measure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measure</em>' attribute.
	 * @see #getMeasure()
	 * @generated
	 */
	void setMeasure(String value);

	/**
	 * Returns the value of the '<em><b>Container Size</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Container Size</em>' attribute.
	 * @see #setContainerSize(double)
	 * @see org.outrank.model.OutrankPackage#getObjectiveEntry_ContainerSize()
	 * @model
	 * @generated
	 */
	double getContainerSize();

	/**
	 * Sets the value of the '{@link org.outrank.model.ObjectiveEntry#getContainerSize <em>Container Size</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Container Size</em>' attribute.
	 * @see #getContainerSize()
	 * @generated
	 */
	void setContainerSize(double value);

} // ObjectiveEntry
