/**
 */
package org.outrank.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.outrank.model.DowntimeEntry;
import org.outrank.model.OutrankPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Downtime Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.DowntimeEntryImpl#getMachine <em>Machine</em>}</li>
 *   <li>{@link org.outrank.model.impl.DowntimeEntryImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.outrank.model.impl.DowntimeEntryImpl#getUntil <em>Until</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DowntimeEntryImpl extends MinimalEObjectImpl.Container implements DowntimeEntry {
	/**
	 * The default value of the '{@link #getMachine() <em>Machine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachine()
	 * @generated
	 * @ordered
	 */
	protected static final int MACHINE_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMachine() <em>Machine</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMachine()
	 * @generated
	 * @ordered
	 */
	protected int machine = MACHINE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected static final double FROM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected double from = FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getUntil() <em>Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUntil()
	 * @generated
	 * @ordered
	 */
	protected static final double UNTIL_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getUntil() <em>Until</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUntil()
	 * @generated
	 * @ordered
	 */
	protected double until = UNTIL_EDEFAULT;

	/**
	 * This is true if the Until attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean untilESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DowntimeEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.DOWNTIME_ENTRY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMachine() {
		return machine;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMachine(int newMachine) {
		int oldMachine = machine;
		machine = newMachine;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.DOWNTIME_ENTRY__MACHINE, oldMachine, machine));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(double newFrom) {
		double oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.DOWNTIME_ENTRY__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getUntil() {
		return until;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUntil(double newUntil) {
		double oldUntil = until;
		until = newUntil;
		boolean oldUntilESet = untilESet;
		untilESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.DOWNTIME_ENTRY__UNTIL, oldUntil, until, !oldUntilESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetUntil() {
		double oldUntil = until;
		boolean oldUntilESet = untilESet;
		until = UNTIL_EDEFAULT;
		untilESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.DOWNTIME_ENTRY__UNTIL, oldUntil, UNTIL_EDEFAULT, oldUntilESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetUntil() {
		return untilESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.DOWNTIME_ENTRY__MACHINE:
				return getMachine();
			case OutrankPackage.DOWNTIME_ENTRY__FROM:
				return getFrom();
			case OutrankPackage.DOWNTIME_ENTRY__UNTIL:
				return getUntil();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case OutrankPackage.DOWNTIME_ENTRY__MACHINE:
				setMachine((Integer)newValue);
				return;
			case OutrankPackage.DOWNTIME_ENTRY__FROM:
				setFrom((Double)newValue);
				return;
			case OutrankPackage.DOWNTIME_ENTRY__UNTIL:
				setUntil((Double)newValue);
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
			case OutrankPackage.DOWNTIME_ENTRY__MACHINE:
				setMachine(MACHINE_EDEFAULT);
				return;
			case OutrankPackage.DOWNTIME_ENTRY__FROM:
				setFrom(FROM_EDEFAULT);
				return;
			case OutrankPackage.DOWNTIME_ENTRY__UNTIL:
				unsetUntil();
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
			case OutrankPackage.DOWNTIME_ENTRY__MACHINE:
				return machine != MACHINE_EDEFAULT;
			case OutrankPackage.DOWNTIME_ENTRY__FROM:
				return from != FROM_EDEFAULT;
			case OutrankPackage.DOWNTIME_ENTRY__UNTIL:
				return isSetUntil();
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
		result.append(" (machine: ");
		result.append(machine);
		result.append(", from: ");
		result.append(from);
		result.append(", until: ");
		if (untilESet) result.append(until); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //DowntimeEntryImpl
