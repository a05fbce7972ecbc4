/**
 */
package org.outrank.model.impl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.outrank.model.*;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class OutrankFactoryImpl extends EFactoryImpl implements OutrankFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static OutrankFactory init() {
		try {
			OutrankFactory theOutrankFactory = (OutrankFactory)EPackage.Registry.INSTANCE.getEFactory(OutrankPackage.eNS_URI);
			if (theOutrankFactory != null) {
				return theOutrankFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new OutrankFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public OutrankFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case OutrankPackage.STUDY: return createStudy();
			case OutrankPackage.CRITERION_ENTRY: return createCriterionEntry();
			case OutrankPackage.INSTANCE_ENTRY: return createInstanceEntry();
			case OutrankPackage.MEASURE: return createMeasure();
			case OutrankPackage.TASK_RULE_ENTRY: return createTaskRuleEntry();
			case OutrankPackage.MACHINE_RULE_ENTRY: return createMachineRuleEntry();
			case OutrankPackage.DOWNTIME_ENTRY: return createDowntimeEntry();
			case OutrankPackage.SHIFT_ENTRY: return createShiftEntry();
			case OutrankPackage.TASK_COLUMN_ENTRY: return createTaskColumnEntry();
			case OutrankPackage.OBJECTIVE_ENTRY: return createObjectiveEntry();
			case OutrankPackage.SCHEDULE_ENTRY: return createScheduleEntry();
			case OutrankPackage.CRITERION_VALUE: return createCriterionValue();
			case OutrankPackage.JUDGEMENT_ENTRY: return createJudgementEntry();
			case OutrankPackage.PARAMETER_BOUND: return createParameterBound();
			case OutrankPackage.WEIGHT_ORDER: return createWeightOrder();
			case OutrankPackage.PARAMETER_SET: return createParameterSet();
			case OutrankPackage.CRITERION_PARAMETERS: return createCriterionParameters();
			case OutrankPackage.EVIDENCE: return createEvidence();
			case OutrankPackage.RUN: return createRun();
			case OutrankPackage.SETTING: return createSetting();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case OutrankPackage.DIRECTION_KIND:
				return createDirectionKindFromString(eDataType, initialValue);
			case OutrankPackage.AGGREGATE_KIND:
				return createAggregateKindFromString(eDataType, initialValue);
			case OutrankPackage.RELATION_KIND:
				return createRelationKindFromString(eDataType, initialValue);
			case OutrankPackage.PARAMETER_KIND:
				return createParameterKindFromString(eDataType, initialValue);
			case OutrankPackage.SCHEDULE_ORIGIN:
				return createScheduleOriginFromString(eDataType, initialValue);
			case OutrankPackage.NUMBERS:
				return createNumbersFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case OutrankPackage.DIRECTION_KIND:
				return convertDirectionKindToString(eDataType, instanceValue);
			case OutrankPackage.AGGREGATE_KIND:
				return convertAggregateKindToString(eDataType, instanceValue);
			case OutrankPackage.RELATION_KIND:
				return convertRelationKindToString(eDataType, instanceValue);
			case OutrankPackage.PARAMETER_KIND:
				return convertParameterKindToString(eDataType, instanceValue);
			case OutrankPackage.SCHEDULE_ORIGIN:
				return convertScheduleOriginToString(eDataType, instanceValue);
			case OutrankPackage.NUMBERS:
				return convertNumbersToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Study createStudy() {
		StudyImpl study = new StudyImpl();
		return study;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CriterionEntry createCriterionEntry() {
		CriterionEntryImpl criterionEntry = new CriterionEntryImpl();
		return criterionEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public InstanceEntry createInstanceEntry() {
		InstanceEntryImpl instanceEntry = new InstanceEntryImpl();
		return instanceEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Measure createMeasure() {
		MeasureImpl measure = new MeasureImpl();
		return measure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TaskRuleEntry createTaskRuleEntry() {
		TaskRuleEntryImpl taskRuleEntry = new TaskRuleEntryImpl();
		return taskRuleEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MachineRuleEntry createMachineRuleEntry() {
		MachineRuleEntryImpl machineRuleEntry = new MachineRuleEntryImpl();
		return machineRuleEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DowntimeEntry createDowntimeEntry() {
		DowntimeEntryImpl downtimeEntry = new DowntimeEntryImpl();
		return downtimeEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ShiftEntry createShiftEntry() {
		ShiftEntryImpl shiftEntry = new ShiftEntryImpl();
		return shiftEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TaskColumnEntry createTaskColumnEntry() {
		TaskColumnEntryImpl taskColumnEntry = new TaskColumnEntryImpl();
		return taskColumnEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ObjectiveEntry createObjectiveEntry() {
		ObjectiveEntryImpl objectiveEntry = new ObjectiveEntryImpl();
		return objectiveEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ScheduleEntry createScheduleEntry() {
		ScheduleEntryImpl scheduleEntry = new ScheduleEntryImpl();
		return scheduleEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CriterionValue createCriterionValue() {
		CriterionValueImpl criterionValue = new CriterionValueImpl();
		return criterionValue;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public JudgementEntry createJudgementEntry() {
		JudgementEntryImpl judgementEntry = new JudgementEntryImpl();
		return judgementEntry;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ParameterBound createParameterBound() {
		ParameterBoundImpl parameterBound = new ParameterBoundImpl();
		return parameterBound;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public WeightOrder createWeightOrder() {
		WeightOrderImpl weightOrder = new WeightOrderImpl();
		return weightOrder;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ParameterSet createParameterSet() {
		ParameterSetImpl parameterSet = new ParameterSetImpl();
		return parameterSet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CriterionParameters createCriterionParameters() {
		CriterionParametersImpl criterionParameters = new CriterionParametersImpl();
		return criterionParameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Evidence createEvidence() {
		EvidenceImpl evidence = new EvidenceImpl();
		return evidence;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Run createRun() {
		RunImpl run = new RunImpl();
		return run;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Setting createSetting() {
		SettingImpl setting = new SettingImpl();
		return setting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DirectionKind createDirectionKindFromString(EDataType eDataType, String initialValue) {
		DirectionKind result = DirectionKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDirectionKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public AggregateKind createAggregateKindFromString(EDataType eDataType, String initialValue) {
		AggregateKind result = AggregateKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertAggregateKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RelationKind createRelationKindFromString(EDataType eDataType, String initialValue) {
		RelationKind result = RelationKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertRelationKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ParameterKind createParameterKindFromString(EDataType eDataType, String initialValue) {
		ParameterKind result = ParameterKind.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertParameterKindToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ScheduleOrigin createScheduleOriginFromString(EDataType eDataType, String initialValue) {
		ScheduleOrigin result = ScheduleOrigin.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertScheduleOriginToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Numbers createNumbersFromString(EDataType eDataType, String initialValue) {
		return (Numbers)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertNumbersToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public OutrankPackage getOutrankPackage() {
		return (OutrankPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static OutrankPackage getPackage() {
		return OutrankPackage.eINSTANCE;
	}

} //OutrankFactoryImpl
