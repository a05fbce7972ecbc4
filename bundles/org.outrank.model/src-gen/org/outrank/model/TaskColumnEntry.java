/**
 */
package org.outrank.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Task Column Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One of the tasks' own columns, such as the customer.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.TaskColumnEntry#getHeading <em>Heading</em>}</li>
 *   <li>{@link org.outrank.model.TaskColumnEntry#getTexts <em>Texts</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getTaskColumnEntry()
 * @model
 * @generated
 */
public interface TaskColumnEntry extends EObject {
	/**
	 * Returns the value of the '<em><b>Heading</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Heading</em>' attribute.
	 * @see #setHeading(String)
	 * @see org.outrank.model.OutrankPackage#getTaskColumnEntry_Heading()
	 * @model default=""
	 * @generated
	 */
	String getHeading();

	/**
	 * Sets the value of the '{@link org.outrank.model.TaskColumnEntry#getHeading <em>Heading</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Heading</em>' attribute.
	 * @see #getHeading()
	 * @generated
	 */
	void setHeading(String value);

	/**
	 * Returns the value of the '<em><b>Texts</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * One for each task.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Texts</em>' attribute list.
	 * @see org.outrank.model.OutrankPackage#getTaskColumnEntry_Texts()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getTexts();

} // TaskColumnEntry
