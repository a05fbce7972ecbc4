/**
 */
package org.outrank.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.OutrankPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Instance Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getTasks <em>Tasks</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getMachines <em>Machines</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getMeasures <em>Measures</em>}</li>
 *   <li>{@link org.outrank.model.impl.InstanceEntryImpl#getObjectives <em>Objectives</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InstanceEntryImpl extends NamedImpl implements InstanceEntry {
	/**
	 * The default value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected String source = SOURCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getTasks() <em>Tasks</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTasks()
	 * @generated
	 * @ordered
	 */
	protected EList<String> tasks;

	/**
	 * The cached value of the '{@link #getMachines() <em>Machines</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachines()
	 * @generated
	 * @ordered
	 */
	protected EList<String> machines;

	/**
	 * The cached value of the '{@link #getMeasures() <em>Measures</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasures()
	 * @generated
	 * @ordered
	 */
	protected EList<Measure> measures;

	/**
	 * The cached value of the '{@link #getObjectives() <em>Objectives</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObjectives()
	 * @generated
	 * @ordered
	 */
	protected EList<ObjectiveEntry> objectives;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InstanceEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.INSTANCE_ENTRY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(String newSource) {
		String oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.INSTANCE_ENTRY__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getTasks() {
		if (tasks == null) {
			tasks = new EDataTypeEList<String>(String.class, this, OutrankPackage.INSTANCE_ENTRY__TASKS);
		}
		return tasks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getMachines() {
		if (machines == null) {
			machines = new EDataTypeEList<String>(String.class, this, OutrankPackage.INSTANCE_ENTRY__MACHINES);
		}
		return machines;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Measure> getMeasures() {
		if (measures == null) {
			measures = new EObjectContainmentEList<Measure>(Measure.class, this, OutrankPackage.INSTANCE_ENTRY__MEASURES);
		}
		return measures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ObjectiveEntry> getObjectives() {
		if (objectives == null) {
			objectives = new EObjectContainmentEList<ObjectiveEntry>(ObjectiveEntry.class, this, OutrankPackage.INSTANCE_ENTRY__OBJECTIVES);
		}
		return objectives;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
				return ((InternalEList<?>)getMeasures()).basicRemove(otherEnd, msgs);
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
				return ((InternalEList<?>)getObjectives()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.INSTANCE_ENTRY__SOURCE:
				return getSource();
			case OutrankPackage.INSTANCE_ENTRY__TASKS:
				return getTasks();
			case OutrankPackage.INSTANCE_ENTRY__MACHINES:
				return getMachines();
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
				return getMeasures();
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
				return getObjectives();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case OutrankPackage.INSTANCE_ENTRY__SOURCE:
				setSource((String)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__TASKS:
				getTasks().clear();
				getTasks().addAll((Collection<? extends String>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__MACHINES:
				getMachines().clear();
				getMachines().addAll((Collection<? extends String>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
				getMeasures().clear();
				getMeasures().addAll((Collection<? extends Measure>)newValue);
				return;
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
				getObjectives().clear();
				getObjectives().addAll((Collection<? extends ObjectiveEntry>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case OutrankPackage.INSTANCE_ENTRY__SOURCE:
				setSource(SOURCE_EDEFAULT);
				return;
			case OutrankPackage.INSTANCE_ENTRY__TASKS:
				getTasks().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__MACHINES:
				getMachines().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
				getMeasures().clear();
				return;
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
				getObjectives().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case OutrankPackage.INSTANCE_ENTRY__SOURCE:
				return SOURCE_EDEFAULT == null ? source != null : !SOURCE_EDEFAULT.equals(source);
			case OutrankPackage.INSTANCE_ENTRY__TASKS:
				return tasks != null && !tasks.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__MACHINES:
				return machines != null && !machines.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
				return measures != null && !measures.isEmpty();
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
				return objectives != null && !objectives.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (source: ");
		result.append(source);
		result.append(", tasks: ");
		result.append(tasks);
		result.append(", machines: ");
		result.append(machines);
		result.append(')');
		return result.toString();
	}

} //InstanceEntryImpl
