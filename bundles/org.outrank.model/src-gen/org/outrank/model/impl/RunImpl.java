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

import org.outrank.model.CriterionValue;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankPackage;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Setting;

import org.outrank.model.values.Numbers;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Run</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.outrank.model.impl.RunImpl#getInstance <em>Instance</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getSolver <em>Solver</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getSeed <em>Seed</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getSeedCount <em>Seed Count</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getThreads <em>Threads</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getTimeLimit <em>Time Limit</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getEvaluationLimit <em>Evaluation Limit</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getParameterSource <em>Parameter Source</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getFingerprint <em>Fingerprint</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getStarted <em>Started</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getSeconds <em>Seconds</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getEvaluations <em>Evaluations</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getSearchEvaluations <em>Search Evaluations</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#isCancelled <em>Cancelled</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getResults <em>Results</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getBounds <em>Bounds</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getReference <em>Reference</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getChosen <em>Chosen</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getProof <em>Proof</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getRemarks <em>Remarks</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getDoubt <em>Doubt</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getPrevious <em>Previous</em>}</li>
 *   <li>{@link org.outrank.model.impl.RunImpl#getEvents <em>Events</em>}</li>
 * </ul>
 *
 * @generated
 */
public class RunImpl extends NamedImpl implements Run {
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
	 * The default value of the '{@link #getSolver() <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolver()
	 * @generated
	 * @ordered
	 */
	protected static final String SOLVER_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getSolver() <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolver()
	 * @generated
	 * @ordered
	 */
	protected String solver = SOLVER_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected static final long SEED_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getSeed() <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeed()
	 * @generated
	 * @ordered
	 */
	protected long seed = SEED_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeedCount() <em>Seed Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeedCount()
	 * @generated
	 * @ordered
	 */
	protected static final int SEED_COUNT_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getSeedCount() <em>Seed Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeedCount()
	 * @generated
	 * @ordered
	 */
	protected int seedCount = SEED_COUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #getThreads() <em>Threads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThreads()
	 * @generated
	 * @ordered
	 */
	protected static final int THREADS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getThreads() <em>Threads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThreads()
	 * @generated
	 * @ordered
	 */
	protected int threads = THREADS_EDEFAULT;

	/**
	 * The default value of the '{@link #getTimeLimit() <em>Time Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeLimit()
	 * @generated
	 * @ordered
	 */
	protected static final double TIME_LIMIT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getTimeLimit() <em>Time Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTimeLimit()
	 * @generated
	 * @ordered
	 */
	protected double timeLimit = TIME_LIMIT_EDEFAULT;

	/**
	 * This is true if the Time Limit attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean timeLimitESet;

	/**
	 * The default value of the '{@link #getEvaluationLimit() <em>Evaluation Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEvaluationLimit()
	 * @generated
	 * @ordered
	 */
	protected static final long EVALUATION_LIMIT_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getEvaluationLimit() <em>Evaluation Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEvaluationLimit()
	 * @generated
	 * @ordered
	 */
	protected long evaluationLimit = EVALUATION_LIMIT_EDEFAULT;

	/**
	 * This is true if the Evaluation Limit attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean evaluationLimitESet;

	/**
	 * The cached value of the '{@link #getSettings() <em>Settings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSettings()
	 * @generated
	 * @ordered
	 */
	protected EList<Setting> settings;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected ParameterSet parameters;

	/**
	 * The cached value of the '{@link #getParameterSource() <em>Parameter Source</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameterSource()
	 * @generated
	 * @ordered
	 */
	protected ParameterSet parameterSource;

	/**
	 * The default value of the '{@link #getFingerprint() <em>Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFingerprint()
	 * @generated
	 * @ordered
	 */
	protected static final String FINGERPRINT_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getFingerprint() <em>Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFingerprint()
	 * @generated
	 * @ordered
	 */
	protected String fingerprint = FINGERPRINT_EDEFAULT;

	/**
	 * The default value of the '{@link #getStarted() <em>Started</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStarted()
	 * @generated
	 * @ordered
	 */
	protected static final String STARTED_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getStarted() <em>Started</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStarted()
	 * @generated
	 * @ordered
	 */
	protected String started = STARTED_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeconds() <em>Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeconds()
	 * @generated
	 * @ordered
	 */
	protected static final double SECONDS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSeconds() <em>Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeconds()
	 * @generated
	 * @ordered
	 */
	protected double seconds = SECONDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getEvaluations() <em>Evaluations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEvaluations()
	 * @generated
	 * @ordered
	 */
	protected static final long EVALUATIONS_EDEFAULT = 0L;

	/**
	 * The cached value of the '{@link #getEvaluations() <em>Evaluations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEvaluations()
	 * @generated
	 * @ordered
	 */
	protected long evaluations = EVALUATIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSearchEvaluations() <em>Search Evaluations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSearchEvaluations()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers SEARCH_EVALUATIONS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSearchEvaluations() <em>Search Evaluations</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSearchEvaluations()
	 * @generated
	 * @ordered
	 */
	protected Numbers searchEvaluations = SEARCH_EVALUATIONS_EDEFAULT;

	/**
	 * The default value of the '{@link #isCancelled() <em>Cancelled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCancelled()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CANCELLED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCancelled() <em>Cancelled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCancelled()
	 * @generated
	 * @ordered
	 */
	protected boolean cancelled = CANCELLED_EDEFAULT;

	/**
	 * The cached value of the '{@link #getResults() <em>Results</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResults()
	 * @generated
	 * @ordered
	 */
	protected EList<ScheduleEntry> results;

	/**
	 * The cached value of the '{@link #getBounds() <em>Bounds</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBounds()
	 * @generated
	 * @ordered
	 */
	protected EList<CriterionValue> bounds;

	/**
	 * The cached value of the '{@link #getReference() <em>Reference</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReference()
	 * @generated
	 * @ordered
	 */
	protected ScheduleEntry reference;

	/**
	 * The cached value of the '{@link #getChosen() <em>Chosen</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChosen()
	 * @generated
	 * @ordered
	 */
	protected ScheduleEntry chosen;

	/**
	 * The cached value of the '{@link #getProof() <em>Proof</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProof()
	 * @generated
	 * @ordered
	 */
	protected CriterionValue proof;

	/**
	 * The cached value of the '{@link #getRemarks() <em>Remarks</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRemarks()
	 * @generated
	 * @ordered
	 */
	protected EList<String> remarks;

	/**
	 * The default value of the '{@link #getDoubt() <em>Doubt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDoubt()
	 * @generated
	 * @ordered
	 */
	protected static final double DOUBT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDoubt() <em>Doubt</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDoubt()
	 * @generated
	 * @ordered
	 */
	protected double doubt = DOUBT_EDEFAULT;

	/**
	 * This is true if the Doubt attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean doubtESet;

	/**
	 * The cached value of the '{@link #getPrevious() <em>Previous</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrevious()
	 * @generated
	 * @ordered
	 */
	protected ScheduleEntry previous;

	/**
	 * The cached value of the '{@link #getEvents() <em>Events</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEvents()
	 * @generated
	 * @ordered
	 */
	protected EList<String> events;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RunImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return OutrankPackage.Literals.RUN;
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
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__INSTANCE, oldInstance, instance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSolver() {
		return solver;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSolver(String newSolver) {
		String oldSolver = solver;
		solver = newSolver;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__SOLVER, oldSolver, solver));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getSeed() {
		return seed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeed(long newSeed) {
		long oldSeed = seed;
		seed = newSeed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__SEED, oldSeed, seed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSeedCount() {
		return seedCount;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeedCount(int newSeedCount) {
		int oldSeedCount = seedCount;
		seedCount = newSeedCount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__SEED_COUNT, oldSeedCount, seedCount));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getThreads() {
		return threads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setThreads(int newThreads) {
		int oldThreads = threads;
		threads = newThreads;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__THREADS, oldThreads, threads));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTimeLimit() {
		return timeLimit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTimeLimit(double newTimeLimit) {
		double oldTimeLimit = timeLimit;
		timeLimit = newTimeLimit;
		boolean oldTimeLimitESet = timeLimitESet;
		timeLimitESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__TIME_LIMIT, oldTimeLimit, timeLimit, !oldTimeLimitESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetTimeLimit() {
		double oldTimeLimit = timeLimit;
		boolean oldTimeLimitESet = timeLimitESet;
		timeLimit = TIME_LIMIT_EDEFAULT;
		timeLimitESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.RUN__TIME_LIMIT, oldTimeLimit, TIME_LIMIT_EDEFAULT, oldTimeLimitESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetTimeLimit() {
		return timeLimitESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getEvaluationLimit() {
		return evaluationLimit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEvaluationLimit(long newEvaluationLimit) {
		long oldEvaluationLimit = evaluationLimit;
		evaluationLimit = newEvaluationLimit;
		boolean oldEvaluationLimitESet = evaluationLimitESet;
		evaluationLimitESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__EVALUATION_LIMIT, oldEvaluationLimit, evaluationLimit, !oldEvaluationLimitESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEvaluationLimit() {
		long oldEvaluationLimit = evaluationLimit;
		boolean oldEvaluationLimitESet = evaluationLimitESet;
		evaluationLimit = EVALUATION_LIMIT_EDEFAULT;
		evaluationLimitESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.RUN__EVALUATION_LIMIT, oldEvaluationLimit, EVALUATION_LIMIT_EDEFAULT, oldEvaluationLimitESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEvaluationLimit() {
		return evaluationLimitESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Setting> getSettings() {
		if (settings == null) {
			settings = new EObjectContainmentEList<Setting>(Setting.class, this, OutrankPackage.RUN__SETTINGS);
		}
		return settings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ParameterSet getParameters() {
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetParameters(ParameterSet newParameters, NotificationChain msgs) {
		ParameterSet oldParameters = parameters;
		parameters = newParameters;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__PARAMETERS, oldParameters, newParameters);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setParameters(ParameterSet newParameters) {
		if (newParameters != parameters) {
			NotificationChain msgs = null;
			if (parameters != null)
				msgs = ((InternalEObject)parameters).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - OutrankPackage.RUN__PARAMETERS, null, msgs);
			if (newParameters != null)
				msgs = ((InternalEObject)newParameters).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - OutrankPackage.RUN__PARAMETERS, null, msgs);
			msgs = basicSetParameters(newParameters, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__PARAMETERS, newParameters, newParameters));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ParameterSet getParameterSource() {
		return parameterSource;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setParameterSource(ParameterSet newParameterSource) {
		ParameterSet oldParameterSource = parameterSource;
		parameterSource = newParameterSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__PARAMETER_SOURCE, oldParameterSource, parameterSource));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFingerprint() {
		return fingerprint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFingerprint(String newFingerprint) {
		String oldFingerprint = fingerprint;
		fingerprint = newFingerprint;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__FINGERPRINT, oldFingerprint, fingerprint));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStarted() {
		return started;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStarted(String newStarted) {
		String oldStarted = started;
		started = newStarted;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__STARTED, oldStarted, started));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSeconds() {
		return seconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeconds(double newSeconds) {
		double oldSeconds = seconds;
		seconds = newSeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__SECONDS, oldSeconds, seconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public long getEvaluations() {
		return evaluations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEvaluations(long newEvaluations) {
		long oldEvaluations = evaluations;
		evaluations = newEvaluations;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__EVALUATIONS, oldEvaluations, evaluations));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getSearchEvaluations() {
		return searchEvaluations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSearchEvaluations(Numbers newSearchEvaluations) {
		Numbers oldSearchEvaluations = searchEvaluations;
		searchEvaluations = newSearchEvaluations;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__SEARCH_EVALUATIONS, oldSearchEvaluations, searchEvaluations));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCancelled() {
		return cancelled;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCancelled(boolean newCancelled) {
		boolean oldCancelled = cancelled;
		cancelled = newCancelled;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__CANCELLED, oldCancelled, cancelled));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ScheduleEntry> getResults() {
		if (results == null) {
			results = new EObjectContainmentEList<ScheduleEntry>(ScheduleEntry.class, this, OutrankPackage.RUN__RESULTS);
		}
		return results;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<CriterionValue> getBounds() {
		if (bounds == null) {
			bounds = new EObjectContainmentEList<CriterionValue>(CriterionValue.class, this, OutrankPackage.RUN__BOUNDS);
		}
		return bounds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ScheduleEntry getReference() {
		return reference;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetReference(ScheduleEntry newReference, NotificationChain msgs) {
		ScheduleEntry oldReference = reference;
		reference = newReference;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__REFERENCE, oldReference, newReference);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReference(ScheduleEntry newReference) {
		if (newReference != reference) {
			NotificationChain msgs = null;
			if (reference != null)
				msgs = ((InternalEObject)reference).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - OutrankPackage.RUN__REFERENCE, null, msgs);
			if (newReference != null)
				msgs = ((InternalEObject)newReference).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - OutrankPackage.RUN__REFERENCE, null, msgs);
			msgs = basicSetReference(newReference, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__REFERENCE, newReference, newReference));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ScheduleEntry getChosen() {
		return chosen;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChosen(ScheduleEntry newChosen) {
		ScheduleEntry oldChosen = chosen;
		chosen = newChosen;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__CHOSEN, oldChosen, chosen));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CriterionValue getProof() {
		return proof;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetProof(CriterionValue newProof, NotificationChain msgs) {
		CriterionValue oldProof = proof;
		proof = newProof;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__PROOF, oldProof, newProof);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProof(CriterionValue newProof) {
		if (newProof != proof) {
			NotificationChain msgs = null;
			if (proof != null)
				msgs = ((InternalEObject)proof).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - OutrankPackage.RUN__PROOF, null, msgs);
			if (newProof != null)
				msgs = ((InternalEObject)newProof).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - OutrankPackage.RUN__PROOF, null, msgs);
			msgs = basicSetProof(newProof, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__PROOF, newProof, newProof));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getRemarks() {
		if (remarks == null) {
			remarks = new EDataTypeEList<String>(String.class, this, OutrankPackage.RUN__REMARKS);
		}
		return remarks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDoubt() {
		return doubt;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDoubt(double newDoubt) {
		double oldDoubt = doubt;
		doubt = newDoubt;
		boolean oldDoubtESet = doubtESet;
		doubtESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__DOUBT, oldDoubt, doubt, !oldDoubtESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDoubt() {
		double oldDoubt = doubt;
		boolean oldDoubtESet = doubtESet;
		doubt = DOUBT_EDEFAULT;
		doubtESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, OutrankPackage.RUN__DOUBT, oldDoubt, DOUBT_EDEFAULT, oldDoubtESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDoubt() {
		return doubtESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ScheduleEntry getPrevious() {
		return previous;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPrevious(ScheduleEntry newPrevious) {
		ScheduleEntry oldPrevious = previous;
		previous = newPrevious;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, OutrankPackage.RUN__PREVIOUS, oldPrevious, previous));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getEvents() {
		if (events == null) {
			events = new EDataTypeEList<String>(String.class, this, OutrankPackage.RUN__EVENTS);
		}
		return events;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case OutrankPackage.RUN__SETTINGS:
				return ((InternalEList<?>)getSettings()).basicRemove(otherEnd, msgs);
			case OutrankPackage.RUN__PARAMETERS:
				return basicSetParameters(null, msgs);
			case OutrankPackage.RUN__RESULTS:
				return ((InternalEList<?>)getResults()).basicRemove(otherEnd, msgs);
			case OutrankPackage.RUN__BOUNDS:
				return ((InternalEList<?>)getBounds()).basicRemove(otherEnd, msgs);
			case OutrankPackage.RUN__REFERENCE:
				return basicSetReference(null, msgs);
			case OutrankPackage.RUN__PROOF:
				return basicSetProof(null, msgs);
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
			case OutrankPackage.RUN__INSTANCE:
				return getInstance();
			case OutrankPackage.RUN__SOLVER:
				return getSolver();
			case OutrankPackage.RUN__SEED:
				return getSeed();
			case OutrankPackage.RUN__SEED_COUNT:
				return getSeedCount();
			case OutrankPackage.RUN__THREADS:
				return getThreads();
			case OutrankPackage.RUN__TIME_LIMIT:
				return getTimeLimit();
			case OutrankPackage.RUN__EVALUATION_LIMIT:
				return getEvaluationLimit();
			case OutrankPackage.RUN__SETTINGS:
				return getSettings();
			case OutrankPackage.RUN__PARAMETERS:
				return getParameters();
			case OutrankPackage.RUN__PARAMETER_SOURCE:
				return getParameterSource();
			case OutrankPackage.RUN__FINGERPRINT:
				return getFingerprint();
			case OutrankPackage.RUN__STARTED:
				return getStarted();
			case OutrankPackage.RUN__SECONDS:
				return getSeconds();
			case OutrankPackage.RUN__EVALUATIONS:
				return getEvaluations();
			case OutrankPackage.RUN__SEARCH_EVALUATIONS:
				return getSearchEvaluations();
			case OutrankPackage.RUN__CANCELLED:
				return isCancelled();
			case OutrankPackage.RUN__RESULTS:
				return getResults();
			case OutrankPackage.RUN__BOUNDS:
				return getBounds();
			case OutrankPackage.RUN__REFERENCE:
				return getReference();
			case OutrankPackage.RUN__CHOSEN:
				return getChosen();
			case OutrankPackage.RUN__PROOF:
				return getProof();
			case OutrankPackage.RUN__REMARKS:
				return getRemarks();
			case OutrankPackage.RUN__DOUBT:
				return getDoubt();
			case OutrankPackage.RUN__PREVIOUS:
				return getPrevious();
			case OutrankPackage.RUN__EVENTS:
				return getEvents();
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
			case OutrankPackage.RUN__INSTANCE:
				setInstance((InstanceEntry)newValue);
				return;
			case OutrankPackage.RUN__SOLVER:
				setSolver((String)newValue);
				return;
			case OutrankPackage.RUN__SEED:
				setSeed((Long)newValue);
				return;
			case OutrankPackage.RUN__SEED_COUNT:
				setSeedCount((Integer)newValue);
				return;
			case OutrankPackage.RUN__THREADS:
				setThreads((Integer)newValue);
				return;
			case OutrankPackage.RUN__TIME_LIMIT:
				setTimeLimit((Double)newValue);
				return;
			case OutrankPackage.RUN__EVALUATION_LIMIT:
				setEvaluationLimit((Long)newValue);
				return;
			case OutrankPackage.RUN__SETTINGS:
				getSettings().clear();
				getSettings().addAll((Collection<? extends Setting>)newValue);
				return;
			case OutrankPackage.RUN__PARAMETERS:
				setParameters((ParameterSet)newValue);
				return;
			case OutrankPackage.RUN__PARAMETER_SOURCE:
				setParameterSource((ParameterSet)newValue);
				return;
			case OutrankPackage.RUN__FINGERPRINT:
				setFingerprint((String)newValue);
				return;
			case OutrankPackage.RUN__STARTED:
				setStarted((String)newValue);
				return;
			case OutrankPackage.RUN__SECONDS:
				setSeconds((Double)newValue);
				return;
			case OutrankPackage.RUN__EVALUATIONS:
				setEvaluations((Long)newValue);
				return;
			case OutrankPackage.RUN__SEARCH_EVALUATIONS:
				setSearchEvaluations((Numbers)newValue);
				return;
			case OutrankPackage.RUN__CANCELLED:
				setCancelled((Boolean)newValue);
				return;
			case OutrankPackage.RUN__RESULTS:
				getResults().clear();
				getResults().addAll((Collection<? extends ScheduleEntry>)newValue);
				return;
			case OutrankPackage.RUN__BOUNDS:
				getBounds().clear();
				getBounds().addAll((Collection<? extends CriterionValue>)newValue);
				return;
			case OutrankPackage.RUN__REFERENCE:
				setReference((ScheduleEntry)newValue);
				return;
			case OutrankPackage.RUN__CHOSEN:
				setChosen((ScheduleEntry)newValue);
				return;
			case OutrankPackage.RUN__PROOF:
				setProof((CriterionValue)newValue);
				return;
			case OutrankPackage.RUN__REMARKS:
				getRemarks().clear();
				getRemarks().addAll((Collection<? extends String>)newValue);
				return;
			case OutrankPackage.RUN__DOUBT:
				setDoubt((Double)newValue);
				return;
			case OutrankPackage.RUN__PREVIOUS:
				setPrevious((ScheduleEntry)newValue);
				return;
			case OutrankPackage.RUN__EVENTS:
				getEvents().clear();
				getEvents().addAll((Collection<? extends String>)newValue);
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
			case OutrankPackage.RUN__INSTANCE:
				setInstance((InstanceEntry)null);
				return;
			case OutrankPackage.RUN__SOLVER:
				setSolver(SOLVER_EDEFAULT);
				return;
			case OutrankPackage.RUN__SEED:
				setSeed(SEED_EDEFAULT);
				return;
			case OutrankPackage.RUN__SEED_COUNT:
				setSeedCount(SEED_COUNT_EDEFAULT);
				return;
			case OutrankPackage.RUN__THREADS:
				setThreads(THREADS_EDEFAULT);
				return;
			case OutrankPackage.RUN__TIME_LIMIT:
				unsetTimeLimit();
				return;
			case OutrankPackage.RUN__EVALUATION_LIMIT:
				unsetEvaluationLimit();
				return;
			case OutrankPackage.RUN__SETTINGS:
				getSettings().clear();
				return;
			case OutrankPackage.RUN__PARAMETERS:
				setParameters((ParameterSet)null);
				return;
			case OutrankPackage.RUN__PARAMETER_SOURCE:
				setParameterSource((ParameterSet)null);
				return;
			case OutrankPackage.RUN__FINGERPRINT:
				setFingerprint(FINGERPRINT_EDEFAULT);
				return;
			case OutrankPackage.RUN__STARTED:
				setStarted(STARTED_EDEFAULT);
				return;
			case OutrankPackage.RUN__SECONDS:
				setSeconds(SECONDS_EDEFAULT);
				return;
			case OutrankPackage.RUN__EVALUATIONS:
				setEvaluations(EVALUATIONS_EDEFAULT);
				return;
			case OutrankPackage.RUN__SEARCH_EVALUATIONS:
				setSearchEvaluations(SEARCH_EVALUATIONS_EDEFAULT);
				return;
			case OutrankPackage.RUN__CANCELLED:
				setCancelled(CANCELLED_EDEFAULT);
				return;
			case OutrankPackage.RUN__RESULTS:
				getResults().clear();
				return;
			case OutrankPackage.RUN__BOUNDS:
				getBounds().clear();
				return;
			case OutrankPackage.RUN__REFERENCE:
				setReference((ScheduleEntry)null);
				return;
			case OutrankPackage.RUN__CHOSEN:
				setChosen((ScheduleEntry)null);
				return;
			case OutrankPackage.RUN__PROOF:
				setProof((CriterionValue)null);
				return;
			case OutrankPackage.RUN__REMARKS:
				getRemarks().clear();
				return;
			case OutrankPackage.RUN__DOUBT:
				unsetDoubt();
				return;
			case OutrankPackage.RUN__PREVIOUS:
				setPrevious((ScheduleEntry)null);
				return;
			case OutrankPackage.RUN__EVENTS:
				getEvents().clear();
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
			case OutrankPackage.RUN__INSTANCE:
				return instance != null;
			case OutrankPackage.RUN__SOLVER:
				return SOLVER_EDEFAULT == null ? solver != null : !SOLVER_EDEFAULT.equals(solver);
			case OutrankPackage.RUN__SEED:
				return seed != SEED_EDEFAULT;
			case OutrankPackage.RUN__SEED_COUNT:
				return seedCount != SEED_COUNT_EDEFAULT;
			case OutrankPackage.RUN__THREADS:
				return threads != THREADS_EDEFAULT;
			case OutrankPackage.RUN__TIME_LIMIT:
				return isSetTimeLimit();
			case OutrankPackage.RUN__EVALUATION_LIMIT:
				return isSetEvaluationLimit();
			case OutrankPackage.RUN__SETTINGS:
				return settings != null && !settings.isEmpty();
			case OutrankPackage.RUN__PARAMETERS:
				return parameters != null;
			case OutrankPackage.RUN__PARAMETER_SOURCE:
				return parameterSource != null;
			case OutrankPackage.RUN__FINGERPRINT:
				return FINGERPRINT_EDEFAULT == null ? fingerprint != null : !FINGERPRINT_EDEFAULT.equals(fingerprint);
			case OutrankPackage.RUN__STARTED:
				return STARTED_EDEFAULT == null ? started != null : !STARTED_EDEFAULT.equals(started);
			case OutrankPackage.RUN__SECONDS:
				return seconds != SECONDS_EDEFAULT;
			case OutrankPackage.RUN__EVALUATIONS:
				return evaluations != EVALUATIONS_EDEFAULT;
			case OutrankPackage.RUN__SEARCH_EVALUATIONS:
				return SEARCH_EVALUATIONS_EDEFAULT == null ? searchEvaluations != null : !SEARCH_EVALUATIONS_EDEFAULT.equals(searchEvaluations);
			case OutrankPackage.RUN__CANCELLED:
				return cancelled != CANCELLED_EDEFAULT;
			case OutrankPackage.RUN__RESULTS:
				return results != null && !results.isEmpty();
			case OutrankPackage.RUN__BOUNDS:
				return bounds != null && !bounds.isEmpty();
			case OutrankPackage.RUN__REFERENCE:
				return reference != null;
			case OutrankPackage.RUN__CHOSEN:
				return chosen != null;
			case OutrankPackage.RUN__PROOF:
				return proof != null;
			case OutrankPackage.RUN__REMARKS:
				return remarks != null && !remarks.isEmpty();
			case OutrankPackage.RUN__DOUBT:
				return isSetDoubt();
			case OutrankPackage.RUN__PREVIOUS:
				return previous != null;
			case OutrankPackage.RUN__EVENTS:
				return events != null && !events.isEmpty();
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
		result.append(" (solver: ");
		result.append(solver);
		result.append(", seed: ");
		result.append(seed);
		result.append(", seedCount: ");
		result.append(seedCount);
		result.append(", threads: ");
		result.append(threads);
		result.append(", timeLimit: ");
		if (timeLimitESet) result.append(timeLimit); else result.append("<unset>");
		result.append(", evaluationLimit: ");
		if (evaluationLimitESet) result.append(evaluationLimit); else result.append("<unset>");
		result.append(", fingerprint: ");
		result.append(fingerprint);
		result.append(", started: ");
		result.append(started);
		result.append(", seconds: ");
		result.append(seconds);
		result.append(", evaluations: ");
		result.append(evaluations);
		result.append(", searchEvaluations: ");
		result.append(searchEvaluations);
		result.append(", cancelled: ");
		result.append(cancelled);
		result.append(", remarks: ");
		result.append(remarks);
		result.append(", doubt: ");
		if (doubtESet) result.append(doubt); else result.append("<unset>");
		result.append(", events: ");
		result.append(events);
		result.append(')');
		return result.toString();
	}

} //RunImpl
