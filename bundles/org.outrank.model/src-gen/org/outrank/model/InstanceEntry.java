/**
 */
package org.outrank.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Instance Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Tasks and machines to schedule, such as one day of deliveries.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.InstanceEntry#getSource <em>Source</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getTasks <em>Tasks</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getMachines <em>Machines</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getMeasures <em>Measures</em>}</li>
 *   <li>{@link org.outrank.model.InstanceEntry#getObjectives <em>Objectives</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getInstanceEntry()
 * @model
 * @generated
 */
public interface InstanceEntry extends Named {
	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the data came from, for people to read. It is never opened.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Source()
	 * @model default=""
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.outrank.model.InstanceEntry#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Tasks</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tasks</em>' attribute list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Tasks()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getTasks();

	/**
	 * Returns the value of the '<em><b>Machines</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Machines</em>' attribute list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Machines()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getMachines();

	/**
	 * Returns the value of the '<em><b>Measures</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.Measure}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Measures</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Measures()
	 * @model containment="true"
	 * @generated
	 */
	EList<Measure> getMeasures();

	/**
	 * Returns the value of the '<em><b>Objectives</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.ObjectiveEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Objectives</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getInstanceEntry_Objectives()
	 * @model containment="true"
	 * @generated
	 */
	EList<ObjectiveEntry> getObjectives();

} // InstanceEntry
