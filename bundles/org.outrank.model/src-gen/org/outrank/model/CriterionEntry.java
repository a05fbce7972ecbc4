/**
 */
package org.outrank.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Criterion Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What schedules are judged by.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.CriterionEntry#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.outrank.model.CriterionEntry#getDirection <em>Direction</em>}</li>
 *   <li>{@link org.outrank.model.CriterionEntry#isVetoFree <em>Veto Free</em>}</li>
 *   <li>{@link org.outrank.model.CriterionEntry#getScale <em>Scale</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getCriterionEntry()
 * @model
 * @generated
 */
public interface CriterionEntry extends Named {
	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.outrank.model.OutrankPackage#getCriterionEntry_Unit()
	 * @model default=""
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.outrank.model.CriterionEntry#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Direction</b></em>' attribute.
	 * The literals are from the enumeration {@link org.outrank.model.DirectionKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Direction</em>' attribute.
	 * @see org.outrank.model.DirectionKind
	 * @see #setDirection(DirectionKind)
	 * @see org.outrank.model.OutrankPackage#getCriterionEntry_Direction()
	 * @model
	 * @generated
	 */
	DirectionKind getDirection();

	/**
	 * Sets the value of the '{@link org.outrank.model.CriterionEntry#getDirection <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Direction</em>' attribute.
	 * @see org.outrank.model.DirectionKind
	 * @see #getDirection()
	 * @generated
	 */
	void setDirection(DirectionKind value);

	/**
	 * Returns the value of the '<em><b>Veto Free</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether inference must leave this criterion without a veto.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Veto Free</em>' attribute.
	 * @see #setVetoFree(boolean)
	 * @see org.outrank.model.OutrankPackage#getCriterionEntry_VetoFree()
	 * @model
	 * @generated
	 */
	boolean isVetoFree();

	/**
	 * Sets the value of the '{@link org.outrank.model.CriterionEntry#isVetoFree <em>Veto Free</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Veto Free</em>' attribute.
	 * @see #isVetoFree()
	 * @generated
	 */
	void setVetoFree(boolean value);

	/**
	 * Returns the value of the '<em><b>Scale</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The words of an ordinal scale; the first has the value 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scale</em>' attribute list.
	 * @see org.outrank.model.OutrankPackage#getCriterionEntry_Scale()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getScale();

} // CriterionEntry
