/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Judgement Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The decision maker's word that a stands in the relation to b. Both are archived schedules.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.JudgementEntry#getA <em>A</em>}</li>
 *   <li>{@link org.outrank.model.JudgementEntry#getRelation <em>Relation</em>}</li>
 *   <li>{@link org.outrank.model.JudgementEntry#getB <em>B</em>}</li>
 *   <li>{@link org.outrank.model.JudgementEntry#isInsisted <em>Insisted</em>}</li>
 *   <li>{@link org.outrank.model.JudgementEntry#getNotes <em>Notes</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getJudgementEntry()
 * @model
 * @generated
 */
public interface JudgementEntry extends EObject {
	/**
	 * Returns the value of the '<em><b>A</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>A</em>' reference.
	 * @see #setA(ScheduleEntry)
	 * @see org.outrank.model.OutrankPackage#getJudgementEntry_A()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	ScheduleEntry getA();

	/**
	 * Sets the value of the '{@link org.outrank.model.JudgementEntry#getA <em>A</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>A</em>' reference.
	 * @see #getA()
	 * @generated
	 */
	void setA(ScheduleEntry value);

	/**
	 * Returns the value of the '<em><b>Relation</b></em>' attribute.
	 * The literals are from the enumeration {@link org.outrank.model.RelationKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Relation</em>' attribute.
	 * @see org.outrank.model.RelationKind
	 * @see #setRelation(RelationKind)
	 * @see org.outrank.model.OutrankPackage#getJudgementEntry_Relation()
	 * @model
	 * @generated
	 */
	RelationKind getRelation();

	/**
	 * Sets the value of the '{@link org.outrank.model.JudgementEntry#getRelation <em>Relation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Relation</em>' attribute.
	 * @see org.outrank.model.RelationKind
	 * @see #getRelation()
	 * @generated
	 */
	void setRelation(RelationKind value);

	/**
	 * Returns the value of the '<em><b>B</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>B</em>' reference.
	 * @see #setB(ScheduleEntry)
	 * @see org.outrank.model.OutrankPackage#getJudgementEntry_B()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	ScheduleEntry getB();

	/**
	 * Sets the value of the '{@link org.outrank.model.JudgementEntry#getB <em>B</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>B</em>' reference.
	 * @see #getB()
	 * @generated
	 */
	void setB(ScheduleEntry value);

	/**
	 * Returns the value of the '<em><b>Insisted</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether inference must restore it ahead of the others.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Insisted</em>' attribute.
	 * @see #setInsisted(boolean)
	 * @see org.outrank.model.OutrankPackage#getJudgementEntry_Insisted()
	 * @model
	 * @generated
	 */
	boolean isInsisted();

	/**
	 * Sets the value of the '{@link org.outrank.model.JudgementEntry#isInsisted <em>Insisted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Insisted</em>' attribute.
	 * @see #isInsisted()
	 * @generated
	 */
	void setInsisted(boolean value);

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.outrank.model.OutrankPackage#getJudgementEntry_Notes()
	 * @model default=""
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.outrank.model.JudgementEntry#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

} // JudgementEntry
