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
 *   <li>{@link org.outrank.model.ObjectiveEntry#getAtMost <em>At Most</em>}</li>
 *   <li>{@link org.outrank.model.ObjectiveEntry#getAtLeast <em>At Least</em>}</li>
 *   <li>{@link org.outrank.model.ObjectiveEntry#getTarget <em>Target</em>}</li>
 *   <li>{@link org.outrank.model.ObjectiveEntry#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.outrank.model.ObjectiveEntry#getWhere <em>Where</em>}</li>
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

	/**
	 * Returns the value of the '<em><b>At Most</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A hard limit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>At Most</em>' attribute.
	 * @see #isSetAtMost()
	 * @see #unsetAtMost()
	 * @see #setAtMost(double)
	 * @see org.outrank.model.OutrankPackage#getObjectiveEntry_AtMost()
	 * @model unsettable="true"
	 * @generated
	 */
	double getAtMost();

	/**
	 * Sets the value of the '{@link org.outrank.model.ObjectiveEntry#getAtMost <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Most</em>' attribute.
	 * @see #isSetAtMost()
	 * @see #unsetAtMost()
	 * @see #getAtMost()
	 * @generated
	 */
	void setAtMost(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.ObjectiveEntry#getAtMost <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAtMost()
	 * @see #getAtMost()
	 * @see #setAtMost(double)
	 * @generated
	 */
	void unsetAtMost();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.ObjectiveEntry#getAtMost <em>At Most</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>At Most</em>' attribute is set.
	 * @see #unsetAtMost()
	 * @see #getAtMost()
	 * @see #setAtMost(double)
	 * @generated
	 */
	boolean isSetAtMost();

	/**
	 * Returns the value of the '<em><b>At Least</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A hard limit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>At Least</em>' attribute.
	 * @see #isSetAtLeast()
	 * @see #unsetAtLeast()
	 * @see #setAtLeast(double)
	 * @see org.outrank.model.OutrankPackage#getObjectiveEntry_AtLeast()
	 * @model unsettable="true"
	 * @generated
	 */
	double getAtLeast();

	/**
	 * Sets the value of the '{@link org.outrank.model.ObjectiveEntry#getAtLeast <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>At Least</em>' attribute.
	 * @see #isSetAtLeast()
	 * @see #unsetAtLeast()
	 * @see #getAtLeast()
	 * @generated
	 */
	void setAtLeast(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.ObjectiveEntry#getAtLeast <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAtLeast()
	 * @see #getAtLeast()
	 * @see #setAtLeast(double)
	 * @generated
	 */
	void unsetAtLeast();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.ObjectiveEntry#getAtLeast <em>At Least</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>At Least</em>' attribute is set.
	 * @see #unsetAtLeast()
	 * @see #getAtLeast()
	 * @see #setAtLeast(double)
	 * @generated
	 */
	boolean isSetAtLeast();

	/**
	 * Returns the value of the '<em><b>Target</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A value that the decision maker would be content with.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target</em>' attribute.
	 * @see #isSetTarget()
	 * @see #unsetTarget()
	 * @see #setTarget(double)
	 * @see org.outrank.model.OutrankPackage#getObjectiveEntry_Target()
	 * @model unsettable="true"
	 * @generated
	 */
	double getTarget();

	/**
	 * Sets the value of the '{@link org.outrank.model.ObjectiveEntry#getTarget <em>Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target</em>' attribute.
	 * @see #isSetTarget()
	 * @see #unsetTarget()
	 * @see #getTarget()
	 * @generated
	 */
	void setTarget(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.ObjectiveEntry#getTarget <em>Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetTarget()
	 * @see #getTarget()
	 * @see #setTarget(double)
	 * @generated
	 */
	void unsetTarget();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.ObjectiveEntry#getTarget <em>Target</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Target</em>' attribute is set.
	 * @see #unsetTarget()
	 * @see #getTarget()
	 * @see #setTarget(double)
	 * @generated
	 */
	boolean isSetTarget();

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The unit in which the file gave it, if that is not the criterion's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.outrank.model.OutrankPackage#getObjectiveEntry_Unit()
	 * @model default=""
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.outrank.model.ObjectiveEntry#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Where</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The tasks that count, as COLUMN=VALUE; empty for all.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Where</em>' attribute.
	 * @see #setWhere(String)
	 * @see org.outrank.model.OutrankPackage#getObjectiveEntry_Where()
	 * @model default=""
	 * @generated
	 */
	String getWhere();

	/**
	 * Sets the value of the '{@link org.outrank.model.ObjectiveEntry#getWhere <em>Where</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Where</em>' attribute.
	 * @see #getWhere()
	 * @generated
	 */
	void setWhere(String value);

} // ObjectiveEntry
