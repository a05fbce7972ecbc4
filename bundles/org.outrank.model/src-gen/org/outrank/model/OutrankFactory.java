/**
 */
package org.outrank.model;

import org.eclipse.emf.ecore.EFactory;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.outrank.model.OutrankPackage
 * @generated
 */
public interface OutrankFactory extends EFactory {
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	OutrankFactory eINSTANCE = org.outrank.model.impl.OutrankFactoryImpl.init();

	/**
	 * Returns a new object of class '<em>Study</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Study</em>'.
	 * @generated
	 */
	Study createStudy();

	/**
	 * Returns a new object of class '<em>Criterion Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Criterion Entry</em>'.
	 * @generated
	 */
	CriterionEntry createCriterionEntry();

	/**
	 * Returns a new object of class '<em>Instance Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Instance Entry</em>'.
	 * @generated
	 */
	InstanceEntry createInstanceEntry();

	/**
	 * Returns a new object of class '<em>Measure</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Measure</em>'.
	 * @generated
	 */
	Measure createMeasure();

	/**
	 * Returns a new object of class '<em>Task Rule Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Task Rule Entry</em>'.
	 * @generated
	 */
	TaskRuleEntry createTaskRuleEntry();

	/**
	 * Returns a new object of class '<em>Machine Rule Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Machine Rule Entry</em>'.
	 * @generated
	 */
	MachineRuleEntry createMachineRuleEntry();

	/**
	 * Returns a new object of class '<em>Downtime Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Downtime Entry</em>'.
	 * @generated
	 */
	DowntimeEntry createDowntimeEntry();

	/**
	 * Returns a new object of class '<em>Shift Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Shift Entry</em>'.
	 * @generated
	 */
	ShiftEntry createShiftEntry();

	/**
	 * Returns a new object of class '<em>Task Column Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Task Column Entry</em>'.
	 * @generated
	 */
	TaskColumnEntry createTaskColumnEntry();

	/**
	 * Returns a new object of class '<em>Objective Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Objective Entry</em>'.
	 * @generated
	 */
	ObjectiveEntry createObjectiveEntry();

	/**
	 * Returns a new object of class '<em>Schedule Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Schedule Entry</em>'.
	 * @generated
	 */
	ScheduleEntry createScheduleEntry();

	/**
	 * Returns a new object of class '<em>Criterion Value</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Criterion Value</em>'.
	 * @generated
	 */
	CriterionValue createCriterionValue();

	/**
	 * Returns a new object of class '<em>Judgement Entry</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Judgement Entry</em>'.
	 * @generated
	 */
	JudgementEntry createJudgementEntry();

	/**
	 * Returns a new object of class '<em>Parameter Bound</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Parameter Bound</em>'.
	 * @generated
	 */
	ParameterBound createParameterBound();

	/**
	 * Returns a new object of class '<em>Weight Order</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Weight Order</em>'.
	 * @generated
	 */
	WeightOrder createWeightOrder();

	/**
	 * Returns a new object of class '<em>Parameter Set</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Parameter Set</em>'.
	 * @generated
	 */
	ParameterSet createParameterSet();

	/**
	 * Returns a new object of class '<em>Criterion Parameters</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Criterion Parameters</em>'.
	 * @generated
	 */
	CriterionParameters createCriterionParameters();

	/**
	 * Returns a new object of class '<em>Evidence</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Evidence</em>'.
	 * @generated
	 */
	Evidence createEvidence();

	/**
	 * Returns a new object of class '<em>Run</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Run</em>'.
	 * @generated
	 */
	Run createRun();

	/**
	 * Returns a new object of class '<em>Setting</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Setting</em>'.
	 * @generated
	 */
	Setting createSetting();

	/**
	 * Returns the package supported by this factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the package supported by this factory.
	 * @generated
	 */
	OutrankPackage getOutrankPackage();

} //OutrankFactory
