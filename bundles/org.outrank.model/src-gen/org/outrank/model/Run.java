/**
 */
package org.outrank.model;

import org.eclipse.emf.common.util.EList;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Run</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One launch of a solver, with all that is needed to repeat it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.Run#getInstance <em>Instance</em>}</li>
 *   <li>{@link org.outrank.model.Run#getSolver <em>Solver</em>}</li>
 *   <li>{@link org.outrank.model.Run#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.outrank.model.Run#getSeedCount <em>Seed Count</em>}</li>
 *   <li>{@link org.outrank.model.Run#getThreads <em>Threads</em>}</li>
 *   <li>{@link org.outrank.model.Run#getTimeLimit <em>Time Limit</em>}</li>
 *   <li>{@link org.outrank.model.Run#getEvaluationLimit <em>Evaluation Limit</em>}</li>
 *   <li>{@link org.outrank.model.Run#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.outrank.model.Run#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.outrank.model.Run#getParameterSource <em>Parameter Source</em>}</li>
 *   <li>{@link org.outrank.model.Run#getFingerprint <em>Fingerprint</em>}</li>
 *   <li>{@link org.outrank.model.Run#getStarted <em>Started</em>}</li>
 *   <li>{@link org.outrank.model.Run#getSeconds <em>Seconds</em>}</li>
 *   <li>{@link org.outrank.model.Run#getEvaluations <em>Evaluations</em>}</li>
 *   <li>{@link org.outrank.model.Run#getSearchEvaluations <em>Search Evaluations</em>}</li>
 *   <li>{@link org.outrank.model.Run#isCancelled <em>Cancelled</em>}</li>
 *   <li>{@link org.outrank.model.Run#getResults <em>Results</em>}</li>
 *   <li>{@link org.outrank.model.Run#getBounds <em>Bounds</em>}</li>
 *   <li>{@link org.outrank.model.Run#getReference <em>Reference</em>}</li>
 *   <li>{@link org.outrank.model.Run#getChosen <em>Chosen</em>}</li>
 *   <li>{@link org.outrank.model.Run#getProof <em>Proof</em>}</li>
 *   <li>{@link org.outrank.model.Run#getRemarks <em>Remarks</em>}</li>
 *   <li>{@link org.outrank.model.Run#getDoubt <em>Doubt</em>}</li>
 *   <li>{@link org.outrank.model.Run#getPrevious <em>Previous</em>}</li>
 *   <li>{@link org.outrank.model.Run#getEvents <em>Events</em>}</li>
 * </ul>
 *
 * @see org.outrank.model.OutrankPackage#getRun()
 * @model
 * @generated
 */
public interface Run extends Named {
	/**
	 * Returns the value of the '<em><b>Instance</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instance</em>' reference.
	 * @see #setInstance(InstanceEntry)
	 * @see org.outrank.model.OutrankPackage#getRun_Instance()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	InstanceEntry getInstance();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getInstance <em>Instance</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instance</em>' reference.
	 * @see #getInstance()
	 * @generated
	 */
	void setInstance(InstanceEntry value);

	/**
	 * Returns the value of the '<em><b>Solver</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Solver</em>' attribute.
	 * @see #setSolver(String)
	 * @see org.outrank.model.OutrankPackage#getRun_Solver()
	 * @model default=""
	 * @generated
	 */
	String getSolver();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getSolver <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Solver</em>' attribute.
	 * @see #getSolver()
	 * @generated
	 */
	void setSolver(String value);

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first seed; further searches count up from it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(long)
	 * @see org.outrank.model.OutrankPackage#getRun_Seed()
	 * @model
	 * @generated
	 */
	long getSeed();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	void setSeed(long value);

	/**
	 * Returns the value of the '<em><b>Seed Count</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many searches were pooled.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Seed Count</em>' attribute.
	 * @see #setSeedCount(int)
	 * @see org.outrank.model.OutrankPackage#getRun_SeedCount()
	 * @model default="1"
	 * @generated
	 */
	int getSeedCount();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getSeedCount <em>Seed Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed Count</em>' attribute.
	 * @see #getSeedCount()
	 * @generated
	 */
	void setSeedCount(int value);

	/**
	 * Returns the value of the '<em><b>Threads</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Threads</em>' attribute.
	 * @see #setThreads(int)
	 * @see org.outrank.model.OutrankPackage#getRun_Threads()
	 * @model
	 * @generated
	 */
	int getThreads();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getThreads <em>Threads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Threads</em>' attribute.
	 * @see #getThreads()
	 * @generated
	 */
	void setThreads(int value);

	/**
	 * Returns the value of the '<em><b>Time Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In seconds, for each search.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time Limit</em>' attribute.
	 * @see #isSetTimeLimit()
	 * @see #unsetTimeLimit()
	 * @see #setTimeLimit(double)
	 * @see org.outrank.model.OutrankPackage#getRun_TimeLimit()
	 * @model unsettable="true"
	 * @generated
	 */
	double getTimeLimit();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getTimeLimit <em>Time Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time Limit</em>' attribute.
	 * @see #isSetTimeLimit()
	 * @see #unsetTimeLimit()
	 * @see #getTimeLimit()
	 * @generated
	 */
	void setTimeLimit(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.Run#getTimeLimit <em>Time Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetTimeLimit()
	 * @see #getTimeLimit()
	 * @see #setTimeLimit(double)
	 * @generated
	 */
	void unsetTimeLimit();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.Run#getTimeLimit <em>Time Limit</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Time Limit</em>' attribute is set.
	 * @see #unsetTimeLimit()
	 * @see #getTimeLimit()
	 * @see #setTimeLimit(double)
	 * @generated
	 */
	boolean isSetTimeLimit();

	/**
	 * Returns the value of the '<em><b>Evaluation Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For each search.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Evaluation Limit</em>' attribute.
	 * @see #isSetEvaluationLimit()
	 * @see #unsetEvaluationLimit()
	 * @see #setEvaluationLimit(long)
	 * @see org.outrank.model.OutrankPackage#getRun_EvaluationLimit()
	 * @model unsettable="true"
	 * @generated
	 */
	long getEvaluationLimit();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getEvaluationLimit <em>Evaluation Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Evaluation Limit</em>' attribute.
	 * @see #isSetEvaluationLimit()
	 * @see #unsetEvaluationLimit()
	 * @see #getEvaluationLimit()
	 * @generated
	 */
	void setEvaluationLimit(long value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.Run#getEvaluationLimit <em>Evaluation Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEvaluationLimit()
	 * @see #getEvaluationLimit()
	 * @see #setEvaluationLimit(long)
	 * @generated
	 */
	void unsetEvaluationLimit();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.Run#getEvaluationLimit <em>Evaluation Limit</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Evaluation Limit</em>' attribute is set.
	 * @see #unsetEvaluationLimit()
	 * @see #getEvaluationLimit()
	 * @see #setEvaluationLimit(long)
	 * @generated
	 */
	boolean isSetEvaluationLimit();

	/**
	 * Returns the value of the '<em><b>Settings</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.Setting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Settings</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getRun_Settings()
	 * @model containment="true"
	 * @generated
	 */
	EList<Setting> getSettings();

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A copy of the parameters as they were used.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference.
	 * @see #setParameters(ParameterSet)
	 * @see org.outrank.model.OutrankPackage#getRun_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	ParameterSet getParameters();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getParameters <em>Parameters</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parameters</em>' containment reference.
	 * @see #getParameters()
	 * @generated
	 */
	void setParameters(ParameterSet value);

	/**
	 * Returns the value of the '<em><b>Parameter Source</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The named set that was copied.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameter Source</em>' reference.
	 * @see #setParameterSource(ParameterSet)
	 * @see org.outrank.model.OutrankPackage#getRun_ParameterSource()
	 * @model resolveProxies="false"
	 * @generated
	 */
	ParameterSet getParameterSource();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getParameterSource <em>Parameter Source</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parameter Source</em>' reference.
	 * @see #getParameterSource()
	 * @generated
	 */
	void setParameterSource(ParameterSet value);

	/**
	 * Returns the value of the '<em><b>Fingerprint</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A digest of the instance, objectives and directions as they were used.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fingerprint</em>' attribute.
	 * @see #setFingerprint(String)
	 * @see org.outrank.model.OutrankPackage#getRun_Fingerprint()
	 * @model default=""
	 * @generated
	 */
	String getFingerprint();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getFingerprint <em>Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fingerprint</em>' attribute.
	 * @see #getFingerprint()
	 * @generated
	 */
	void setFingerprint(String value);

	/**
	 * Returns the value of the '<em><b>Started</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An instant in ISO 8601.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Started</em>' attribute.
	 * @see #setStarted(String)
	 * @see org.outrank.model.OutrankPackage#getRun_Started()
	 * @model default=""
	 * @generated
	 */
	String getStarted();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getStarted <em>Started</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Started</em>' attribute.
	 * @see #getStarted()
	 * @generated
	 */
	void setStarted(String value);

	/**
	 * Returns the value of the '<em><b>Seconds</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Seconds</em>' attribute.
	 * @see #setSeconds(double)
	 * @see org.outrank.model.OutrankPackage#getRun_Seconds()
	 * @model
	 * @generated
	 */
	double getSeconds();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getSeconds <em>Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seconds</em>' attribute.
	 * @see #getSeconds()
	 * @generated
	 */
	void setSeconds(double value);

	/**
	 * Returns the value of the '<em><b>Evaluations</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Evaluations</em>' attribute.
	 * @see #setEvaluations(long)
	 * @see org.outrank.model.OutrankPackage#getRun_Evaluations()
	 * @model
	 * @generated
	 */
	long getEvaluations();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getEvaluations <em>Evaluations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Evaluations</em>' attribute.
	 * @see #getEvaluations()
	 * @generated
	 */
	void setEvaluations(long value);

	/**
	 * Returns the value of the '<em><b>Search Evaluations</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The evaluations of each pooled search.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Search Evaluations</em>' attribute.
	 * @see #setSearchEvaluations(Numbers)
	 * @see org.outrank.model.OutrankPackage#getRun_SearchEvaluations()
	 * @model dataType="org.outrank.model.Numbers"
	 * @generated
	 */
	Numbers getSearchEvaluations();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getSearchEvaluations <em>Search Evaluations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Search Evaluations</em>' attribute.
	 * @see #getSearchEvaluations()
	 * @generated
	 */
	void setSearchEvaluations(Numbers value);

	/**
	 * Returns the value of the '<em><b>Cancelled</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cancelled</em>' attribute.
	 * @see #setCancelled(boolean)
	 * @see org.outrank.model.OutrankPackage#getRun_Cancelled()
	 * @model
	 * @generated
	 */
	boolean isCancelled();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#isCancelled <em>Cancelled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cancelled</em>' attribute.
	 * @see #isCancelled()
	 * @generated
	 */
	void setCancelled(boolean value);

	/**
	 * Returns the value of the '<em><b>Results</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.ScheduleEntry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Results</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getRun_Results()
	 * @model containment="true"
	 * @generated
	 */
	EList<ScheduleEntry> getResults();

	/**
	 * Returns the value of the '<em><b>Bounds</b></em>' containment reference list.
	 * The list contents are of type {@link org.outrank.model.CriterionValue}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For each objective on its own, a value that no schedule can beat.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Bounds</em>' containment reference list.
	 * @see org.outrank.model.OutrankPackage#getRun_Bounds()
	 * @model containment="true"
	 * @generated
	 */
	EList<CriterionValue> getBounds();

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The schedule of the current policy.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference</em>' containment reference.
	 * @see #setReference(ScheduleEntry)
	 * @see org.outrank.model.OutrankPackage#getRun_Reference()
	 * @model containment="true"
	 * @generated
	 */
	ScheduleEntry getReference();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getReference <em>Reference</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference</em>' containment reference.
	 * @see #getReference()
	 * @generated
	 */
	void setReference(ScheduleEntry value);

	/**
	 * Returns the value of the '<em><b>Chosen</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The result that the decision maker took.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Chosen</em>' reference.
	 * @see #setChosen(ScheduleEntry)
	 * @see org.outrank.model.OutrankPackage#getRun_Chosen()
	 * @model resolveProxies="false"
	 * @generated
	 */
	ScheduleEntry getChosen();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getChosen <em>Chosen</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Chosen</em>' reference.
	 * @see #getChosen()
	 * @generated
	 */
	void setChosen(ScheduleEntry value);

	/**
	 * Returns the value of the '<em><b>Proof</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * No schedule that is as good as the recommended one on the other objectives does better than this.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Proof</em>' containment reference.
	 * @see #setProof(CriterionValue)
	 * @see org.outrank.model.OutrankPackage#getRun_Proof()
	 * @model containment="true"
	 * @generated
	 */
	CriterionValue getProof();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getProof <em>Proof</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Proof</em>' containment reference.
	 * @see #getProof()
	 * @generated
	 */
	void setProof(CriterionValue value);

	/**
	 * Returns the value of the '<em><b>Remarks</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the user must know of the results, in sentences.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Remarks</em>' attribute list.
	 * @see org.outrank.model.OutrankPackage#getRun_Remarks()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getRemarks();

	/**
	 * Returns the value of the '<em><b>Doubt</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * After Decide, the chance that another schedule would be called clearly better than the chosen one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Doubt</em>' attribute.
	 * @see #isSetDoubt()
	 * @see #unsetDoubt()
	 * @see #setDoubt(double)
	 * @see org.outrank.model.OutrankPackage#getRun_Doubt()
	 * @model unsettable="true"
	 * @generated
	 */
	double getDoubt();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getDoubt <em>Doubt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Doubt</em>' attribute.
	 * @see #isSetDoubt()
	 * @see #unsetDoubt()
	 * @see #getDoubt()
	 * @generated
	 */
	void setDoubt(double value);

	/**
	 * Unsets the value of the '{@link org.outrank.model.Run#getDoubt <em>Doubt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDoubt()
	 * @see #getDoubt()
	 * @see #setDoubt(double)
	 * @generated
	 */
	void unsetDoubt();

	/**
	 * Returns whether the value of the '{@link org.outrank.model.Run#getDoubt <em>Doubt</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Doubt</em>' attribute is set.
	 * @see #unsetDoubt()
	 * @see #getDoubt()
	 * @see #setDoubt(double)
	 * @generated
	 */
	boolean isSetDoubt();

	/**
	 * Returns the value of the '<em><b>Previous</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a re-plan, the plan that it repairs.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Previous</em>' reference.
	 * @see #setPrevious(ScheduleEntry)
	 * @see org.outrank.model.OutrankPackage#getRun_Previous()
	 * @model resolveProxies="false"
	 * @generated
	 */
	ScheduleEntry getPrevious();

	/**
	 * Sets the value of the '{@link org.outrank.model.Run#getPrevious <em>Previous</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Previous</em>' reference.
	 * @see #getPrevious()
	 * @generated
	 */
	void setPrevious(ScheduleEntry value);

	/**
	 * Returns the value of the '<em><b>Events</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a re-plan, what had happened, in sentences.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Events</em>' attribute list.
	 * @see org.outrank.model.OutrankPackage#getRun_Events()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getEvents();

} // Run
