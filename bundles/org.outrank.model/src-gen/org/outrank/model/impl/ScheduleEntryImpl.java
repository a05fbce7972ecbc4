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

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.outrank.model.CriterionValue;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankPackage;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Schedule Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.ScheduleEntryImpl#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.outrank.model.impl.ScheduleEntryImpl#getValues <em>Values</em>}</li>
 *   <li>{@link org.outrank.model.impl.ScheduleEntryImpl#getInstance <em>Instance</em>}</li>
 *   <li>{@link org.outrank.model.impl.ScheduleEntryImpl#getAssignment <em>Assignment</em>}</li>
 *   <li>{@link org.outrank.model.impl.ScheduleEntryImpl#getOrder <em>Order</em>}</li>
 *   <li>{@link org.outrank.model.impl.ScheduleEntryImpl#getHeldStarts <em>Held Starts</em>}</li>
 *   <li>{@link org.outrank.model.impl.ScheduleEntryImpl#getHandedOut <em>Handed Out</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ScheduleEntryImpl extends NamedImpl implements ScheduleEntry {
	/**
	 * The default value of the '{@link #getOrigin() <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrigin()
	 * @generated
	 * @ordered
	 */
	protected static final ScheduleOrigin ORIGIN_EDEFAULT = ScheduleOrigin.ENTERED;

	/**
	 * The cached value of the '{@link #getOrigin() <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrigin()
	 * @generated
	 * @ordered
	 */
	protected ScheduleOrigin origin = ORIGIN_EDEFAULT;

	/**
	 * The cached value of the '{@link #getValues() <em>Values</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValues()
	 * @generated
	 * @ordered
	 */
	protected EList<CriterionValue> values;

	/**
	 * The cached value of the '{@link #getInstance() <em>Instance</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstance()
	 * @generated
	 * @ordered
	 */
	protected InstanceEntry instance;

	/**
	 * The default value of the '{@link #getAssignment() <em>Assignment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAssignment()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers ASSIGNMENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getAssignment() <em>Assignment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAssignment()
	 * @generated
	 * @ordered
	 */
	protected Numbers assignment = ASSIGNMENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getOrder() <em>Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrder()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers ORDER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOrder() <em>Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrder()
	 * @generated
	 * @ordered
	 */
	protected Numbers order = ORDER_EDEFAULT;

	/**
	 * The default value of the '{@link #getHeldStarts() <em>Held Starts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeldStarts()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers HELD_STARTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHeldStarts() <em>Held Starts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeldStarts()
	 * @generated
	 * @ordered
	 */
	protected Numbers heldStarts = HELD_STARTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getHandedOut() <em>Handed Out</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHandedOut()
	 * @generated
	 * @ordered
	 */
	protected static final int HANDED_OUT_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getHandedOut() <em>Handed Out</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHandedOut()
	 * @generated
	 * @ordered
	 */
	protected int handedOut = HANDED_OUT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ScheduleEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.SCHEDULE_ENTRY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ScheduleOrigin getOrigin() {
		return origin;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOrigin(ScheduleOrigin newOrigin) {
		ScheduleOrigin oldOrigin = origin;
		origin = newOrigin == null ? ORIGIN_EDEFAULT : newOrigin;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.SCHEDULE_ENTRY__ORIGIN, oldOrigin, origin));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<CriterionValue> getValues() {
		if (values == null) {
			values = new EObjectContainmentEList<CriterionValue>(CriterionValue.class, this, OutrankPackage.SCHEDULE_ENTRY__VALUES);
		}
		return values;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public InstanceEntry getInstance() {
		return instance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInstance(InstanceEntry newInstance) {
		InstanceEntry oldInstance = instance;
		instance = newInstance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.SCHEDULE_ENTRY__INSTANCE, oldInstance, instance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getAssignment() {
		return assignment;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAssignment(Numbers newAssignment) {
		Numbers oldAssignment = assignment;
		assignment = newAssignment;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.SCHEDULE_ENTRY__ASSIGNMENT, oldAssignment, assignment));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getOrder() {
		return order;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOrder(Numbers newOrder) {
		Numbers oldOrder = order;
		order = newOrder;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.SCHEDULE_ENTRY__ORDER, oldOrder, order));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getHeldStarts() {
		return heldStarts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeldStarts(Numbers newHeldStarts) {
		Numbers oldHeldStarts = heldStarts;
		heldStarts = newHeldStarts;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.SCHEDULE_ENTRY__HELD_STARTS, oldHeldStarts, heldStarts));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getHandedOut() {
		return handedOut;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHandedOut(int newHandedOut) {
		int oldHandedOut = handedOut;
		handedOut = newHandedOut;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.SCHEDULE_ENTRY__HANDED_OUT, oldHandedOut, handedOut));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case OutrankPackage.SCHEDULE_ENTRY__VALUES:
				return ((InternalEList<?>)getValues()).basicRemove(otherEnd, msgs);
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
			case OutrankPackage.SCHEDULE_ENTRY__ORIGIN:
				return getOrigin();
			case OutrankPackage.SCHEDULE_ENTRY__VALUES:
				return getValues();
			case OutrankPackage.SCHEDULE_ENTRY__INSTANCE:
				return getInstance();
			case OutrankPackage.SCHEDULE_ENTRY__ASSIGNMENT:
				return getAssignment();
			case OutrankPackage.SCHEDULE_ENTRY__ORDER:
				return getOrder();
			case OutrankPackage.SCHEDULE_ENTRY__HELD_STARTS:
				return getHeldStarts();
			case OutrankPackage.SCHEDULE_ENTRY__HANDED_OUT:
				return getHandedOut();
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
			case OutrankPackage.SCHEDULE_ENTRY__ORIGIN:
				setOrigin((ScheduleOrigin)newValue);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__VALUES:
				getValues().clear();
				getValues().addAll((Collection<? extends CriterionValue>)newValue);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__INSTANCE:
				setInstance((InstanceEntry)newValue);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__ASSIGNMENT:
				setAssignment((Numbers)newValue);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__ORDER:
				setOrder((Numbers)newValue);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__HELD_STARTS:
				setHeldStarts((Numbers)newValue);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__HANDED_OUT:
				setHandedOut((Integer)newValue);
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
			case OutrankPackage.SCHEDULE_ENTRY__ORIGIN:
				setOrigin(ORIGIN_EDEFAULT);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__VALUES:
				getValues().clear();
				return;
			case OutrankPackage.SCHEDULE_ENTRY__INSTANCE:
				setInstance((InstanceEntry)null);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__ASSIGNMENT:
				setAssignment(ASSIGNMENT_EDEFAULT);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__ORDER:
				setOrder(ORDER_EDEFAULT);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__HELD_STARTS:
				setHeldStarts(HELD_STARTS_EDEFAULT);
				return;
			case OutrankPackage.SCHEDULE_ENTRY__HANDED_OUT:
				setHandedOut(HANDED_OUT_EDEFAULT);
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
			case OutrankPackage.SCHEDULE_ENTRY__ORIGIN:
				return origin != ORIGIN_EDEFAULT;
			case OutrankPackage.SCHEDULE_ENTRY__VALUES:
				return values != null && !values.isEmpty();
			case OutrankPackage.SCHEDULE_ENTRY__INSTANCE:
				return instance != null;
			case OutrankPackage.SCHEDULE_ENTRY__ASSIGNMENT:
				return ASSIGNMENT_EDEFAULT == null ? assignment != null : !ASSIGNMENT_EDEFAULT.equals(assignment);
			case OutrankPackage.SCHEDULE_ENTRY__ORDER:
				return ORDER_EDEFAULT == null ? order != null : !ORDER_EDEFAULT.equals(order);
			case OutrankPackage.SCHEDULE_ENTRY__HELD_STARTS:
				return HELD_STARTS_EDEFAULT == null ? heldStarts != null : !HELD_STARTS_EDEFAULT.equals(heldStarts);
			case OutrankPackage.SCHEDULE_ENTRY__HANDED_OUT:
				return handedOut != HANDED_OUT_EDEFAULT;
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
		result.append(" (origin: ");
		result.append(origin);
		result.append(", assignment: ");
		result.append(assignment);
		result.append(", order: ");
		result.append(order);
		result.append(", heldStarts: ");
		result.append(heldStarts);
		result.append(", handedOut: ");
		result.append(handedOut);
		result.append(')');
		return result.toString();
	}

} //ScheduleEntryImpl
