/**
 */
package org.outrank.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.outrank.model.JudgementEntry;
import org.outrank.model.OutrankPackage;
import org.outrank.model.RelationKind;
import org.outrank.model.ScheduleEntry;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Judgement Entry</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.JudgementEntryImpl#getA <em>A</em>}</li>
 *   <li>{@link org.outrank.model.impl.JudgementEntryImpl#getRelation <em>Relation</em>}</li>
 *   <li>{@link org.outrank.model.impl.JudgementEntryImpl#getB <em>B</em>}</li>
 *   <li>{@link org.outrank.model.impl.JudgementEntryImpl#isInsisted <em>Insisted</em>}</li>
 *   <li>{@link org.outrank.model.impl.JudgementEntryImpl#getNotes <em>Notes</em>}</li>
 * </ul>
 *
 * @generated
 */
public class JudgementEntryImpl extends MinimalEObjectImpl.Container implements JudgementEntry {
	/**
	 * The cached value of the '{@link #getA() <em>A</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getA()
	 * @generated
	 * @ordered
	 */
	protected ScheduleEntry a;

	/**
	 * The default value of the '{@link #getRelation() <em>Relation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRelation()
	 * @generated
	 * @ordered
	 */
	protected static final RelationKind RELATION_EDEFAULT = RelationKind.P;

	/**
	 * The cached value of the '{@link #getRelation() <em>Relation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRelation()
	 * @generated
	 * @ordered
	 */
	protected RelationKind relation = RELATION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getB() <em>B</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getB()
	 * @generated
	 * @ordered
	 */
	protected ScheduleEntry b;

	/**
	 * The default value of the '{@link #isInsisted() <em>Insisted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isInsisted()
	 * @generated
	 * @ordered
	 */
	protected static final boolean INSISTED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isInsisted() <em>Insisted</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isInsisted()
	 * @generated
	 * @ordered
	 */
	protected boolean insisted = INSISTED_EDEFAULT;

	/**
	 * The default value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTES_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected String notes = NOTES_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected JudgementEntryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.JUDGEMENT_ENTRY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ScheduleEntry getA() {
		return a;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setA(ScheduleEntry newA) {
		ScheduleEntry oldA = a;
		a = newA;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.JUDGEMENT_ENTRY__A, oldA, a));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RelationKind getRelation() {
		return relation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRelation(RelationKind newRelation) {
		RelationKind oldRelation = relation;
		relation = newRelation == null ? RELATION_EDEFAULT : newRelation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.JUDGEMENT_ENTRY__RELATION, oldRelation, relation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ScheduleEntry getB() {
		return b;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setB(ScheduleEntry newB) {
		ScheduleEntry oldB = b;
		b = newB;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.JUDGEMENT_ENTRY__B, oldB, b));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isInsisted() {
		return insisted;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInsisted(boolean newInsisted) {
		boolean oldInsisted = insisted;
		insisted = newInsisted;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.JUDGEMENT_ENTRY__INSISTED, oldInsisted, insisted));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNotes() {
		return notes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNotes(String newNotes) {
		String oldNotes = notes;
		notes = newNotes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.JUDGEMENT_ENTRY__NOTES, oldNotes, notes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case OutrankPackage.JUDGEMENT_ENTRY__A:
				return getA();
			case OutrankPackage.JUDGEMENT_ENTRY__RELATION:
				return getRelation();
			case OutrankPackage.JUDGEMENT_ENTRY__B:
				return getB();
			case OutrankPackage.JUDGEMENT_ENTRY__INSISTED:
				return isInsisted();
			case OutrankPackage.JUDGEMENT_ENTRY__NOTES:
				return getNotes();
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
			case OutrankPackage.JUDGEMENT_ENTRY__A:
				setA((ScheduleEntry)newValue);
				return;
			case OutrankPackage.JUDGEMENT_ENTRY__RELATION:
				setRelation((RelationKind)newValue);
				return;
			case OutrankPackage.JUDGEMENT_ENTRY__B:
				setB((ScheduleEntry)newValue);
				return;
			case OutrankPackage.JUDGEMENT_ENTRY__INSISTED:
				setInsisted((Boolean)newValue);
				return;
			case OutrankPackage.JUDGEMENT_ENTRY__NOTES:
				setNotes((String)newValue);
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
			case OutrankPackage.JUDGEMENT_ENTRY__A:
				setA((ScheduleEntry)null);
				return;
			case OutrankPackage.JUDGEMENT_ENTRY__RELATION:
				setRelation(RELATION_EDEFAULT);
				return;
			case OutrankPackage.JUDGEMENT_ENTRY__B:
				setB((ScheduleEntry)null);
				return;
			case OutrankPackage.JUDGEMENT_ENTRY__INSISTED:
				setInsisted(INSISTED_EDEFAULT);
				return;
			case OutrankPackage.JUDGEMENT_ENTRY__NOTES:
				setNotes(NOTES_EDEFAULT);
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
			case OutrankPackage.JUDGEMENT_ENTRY__A:
				return a != null;
			case OutrankPackage.JUDGEMENT_ENTRY__RELATION:
				return relation != RELATION_EDEFAULT;
			case OutrankPackage.JUDGEMENT_ENTRY__B:
				return b != null;
			case OutrankPackage.JUDGEMENT_ENTRY__INSISTED:
				return insisted != INSISTED_EDEFAULT;
			case OutrankPackage.JUDGEMENT_ENTRY__NOTES:
				return NOTES_EDEFAULT == null ? notes != null : !NOTES_EDEFAULT.equals(notes);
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
		result.append(" (relation: ");
		result.append(relation);
		result.append(", insisted: ");
		result.append(insisted);
		result.append(", notes: ");
		result.append(notes);
		result.append(')');
		return result.toString();
	}

} //JudgementEntryImpl
