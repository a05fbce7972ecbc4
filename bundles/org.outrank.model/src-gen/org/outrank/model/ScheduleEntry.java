/**
 */
package org.outrank.model;

import org.eclipse.emf.common.util.EList;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Schedule Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A schedule, as objective values with or without an assignment.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.ScheduleEntry#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.outrank.model.ScheduleEntry#getValues <em>Values</em>}</li>
 *   <li>{@link org.outrank.model.ScheduleEntry#getInstance <em>Instance</em>}</li>
 *   <li>{@link org.outrank.model.ScheduleEntry#getAssignment <em>Assignment</em>}</li>
 *   <li>{@link org.outrank.model.ScheduleEntry#getOrder <em>Order</em>}</li>
 *   <li>{@link org.outrank.model.ScheduleEntry#getHeldStarts <em>Held Starts</em>}</li>
 *   <li>{@link org.outrank.model.ScheduleEntry#getHandedOut <em>Handed Out</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getScheduleEntry()
 * @model
 * @generated
 */
public interface ScheduleEntry extends Named {
	/**
	 * Returns the value of the '<em><b>Origin</b></em>' attribute.
	 * The literals are from the enumeration {@link org.outrank.model.ScheduleOrigin}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Origin</em>' attribute.
	 * @see org.outrank.model.ScheduleOrigin
	 * @see #setOrigin(ScheduleOrigin)
	 * @see org.outrank.model.OutrankPackage#getScheduleEntry_Origin()
	 * @model
	 * @generated
	 */
	ScheduleOrigin getOrigin();

	/**
	 * Sets the value of the '{@link org.outrank.model.ScheduleEntry#getOrigin <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin</em>' attribute.
	 * @see org.outrank.model.ScheduleOrigin
	 * @see #getOrigin()
	 * @generated
	 */
	void setOrigin(ScheduleOrigin value);

	/**
	 * Returns the value of the '<em><b>Values</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.CriterionValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Values</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getScheduleEntry_Values()
	 * @model containment="true"
	 * @generated
	 */
	EList<CriterionValue> getValues();

	/**
	 * Returns the value of the '<em><b>Instance</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the assignment refers to.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Instance</em>' reference.
	 * @see #setInstance(InstanceEntry)
	 * @see org.outrank.model.OutrankPackage#getScheduleEntry_Instance()
	 * @model resolveProxies="false"
	 * @generated
	 */
	InstanceEntry getInstance();

	/**
	 * Sets the value of the '{@link org.outrank.model.ScheduleEntry#getInstance <em>Instance</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instance</em>' reference.
	 * @see #getInstance()
	 * @generated
	 */
	void setInstance(InstanceEntry value);

	/**
	 * Returns the value of the '<em><b>Assignment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent, or for each of the instance's tasks the index of its machine, or -1 if it is left out.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Assignment</em>' attribute.
	 * @see #setAssignment(Numbers)
	 * @see org.outrank.model.OutrankPackage#getScheduleEntry_Assignment()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getAssignment();

	/**
	 * Sets the value of the '{@link org.outrank.model.ScheduleEntry#getAssignment <em>Assignment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Assignment</em>' attribute.
	 * @see #getAssignment()
	 * @generated
	 */
	void setAssignment(Numbers value);

	/**
	 * Returns the value of the '<em><b>Order</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The placed tasks, each machine taking its own in this order. If absent, the most urgent and then the shortest go first.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Order</em>' attribute.
	 * @see #setOrder(Numbers)
	 * @see org.outrank.model.OutrankPackage#getScheduleEntry_Order()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getOrder();

	/**
	 * Sets the value of the '{@link org.outrank.model.ScheduleEntry#getOrder <em>Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Order</em>' attribute.
	 * @see #getOrder()
	 * @generated
	 */
	void setOrder(Numbers value);

	/**
	 * Returns the value of the '<em><b>Held Starts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent, or for each of the instance's tasks the start that it waits for, or NaN if it starts as soon as it can.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Held Starts</em>' attribute.
	 * @see #setHeldStarts(Numbers)
	 * @see org.outrank.model.OutrankPackage#getScheduleEntry_HeldStarts()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getHeldStarts();

	/**
	 * Sets the value of the '{@link org.outrank.model.ScheduleEntry#getHeldStarts <em>Held Starts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Held Starts</em>' attribute.
	 * @see #getHeldStarts()
	 * @generated
	 */
	void setHeldStarts(Numbers value);

	/**
	 * Returns the value of the '<em><b>Handed Out</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its place, from 1, in the order in which plans were handed out; 0 if it was not.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Handed Out</em>' attribute.
	 * @see #setHandedOut(int)
	 * @see org.outrank.model.OutrankPackage#getScheduleEntry_HandedOut()
	 * @model
	 * @generated
	 */
	int getHandedOut();

	/**
	 * Sets the value of the '{@link org.outrank.model.ScheduleEntry#getHandedOut <em>Handed Out</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Handed Out</em>' attribute.
	 * @see #getHandedOut()
	 * @generated
	 */
	void setHandedOut(int value);

} // ScheduleEntry
