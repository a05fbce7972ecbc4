#Signature file v4.1
#Version 1.0

CLSS public abstract interface java.io.Serializable

CLSS public abstract interface java.lang.Comparable<%0 extends java.lang.Object>
meth public abstract int compareTo({java.lang.Comparable%0})

CLSS public abstract java.lang.Enum<%0 extends java.lang.Enum<{java.lang.Enum%0}>>
cons protected init(java.lang.String,int)
innr public final static EnumDesc
intf java.io.Serializable
intf java.lang.Comparable<{java.lang.Enum%0}>
intf java.lang.constant.Constable
meth protected final java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected final void finalize()
meth public final boolean equals(java.lang.Object)
meth public final int compareTo({java.lang.Enum%0})
meth public final int hashCode()
meth public final int ordinal()
meth public final java.lang.Class<{java.lang.Enum%0}> getDeclaringClass()
meth public final java.lang.String name()
meth public final java.util.Optional<java.lang.Enum$EnumDesc<{java.lang.Enum%0}>> describeConstable()
meth public java.lang.String toString()
meth public static <%0 extends java.lang.Enum<{%%0}>> {%%0} valueOf(java.lang.Class<{%%0}>,java.lang.String)
supr java.lang.Object
hfds name,ordinal

CLSS public java.lang.Exception
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Throwable
hfds serialVersionUID

CLSS public abstract interface !annotation java.lang.FunctionalInterface
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[TYPE])
intf java.lang.annotation.Annotation

CLSS public java.lang.Object
cons public init()
meth protected java.lang.Object clone() throws java.lang.CloneNotSupportedException
meth protected void finalize() throws java.lang.Throwable
 anno 0 java.lang.Deprecated(boolean forRemoval=false, java.lang.String since="9")
meth public boolean equals(java.lang.Object)
meth public final java.lang.Class<?> getClass()
meth public final void notify()
meth public final void notifyAll()
meth public final void wait() throws java.lang.InterruptedException
meth public final void wait(long) throws java.lang.InterruptedException
meth public final void wait(long,int) throws java.lang.InterruptedException
meth public int hashCode()
meth public java.lang.String toString()

CLSS public abstract java.lang.Record
cons protected init()
meth public abstract boolean equals(java.lang.Object)
meth public abstract int hashCode()
meth public abstract java.lang.String toString()
supr java.lang.Object

CLSS public java.lang.RuntimeException
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
supr java.lang.Exception
hfds serialVersionUID

CLSS public java.lang.Throwable
cons protected init(java.lang.String,java.lang.Throwable,boolean,boolean)
cons public init()
cons public init(java.lang.String)
cons public init(java.lang.String,java.lang.Throwable)
cons public init(java.lang.Throwable)
intf java.io.Serializable
meth public final java.lang.Throwable[] getSuppressed()
meth public final void addSuppressed(java.lang.Throwable)
meth public java.lang.StackTraceElement[] getStackTrace()
meth public java.lang.String getLocalizedMessage()
meth public java.lang.String getMessage()
meth public java.lang.String toString()
meth public java.lang.Throwable fillInStackTrace()
meth public java.lang.Throwable getCause()
meth public java.lang.Throwable initCause(java.lang.Throwable)
meth public void printStackTrace()
meth public void printStackTrace(java.io.PrintStream)
meth public void printStackTrace(java.io.PrintWriter)
meth public void setStackTrace(java.lang.StackTraceElement[])
supr java.lang.Object
hfds CAUSE_CAPTION,EMPTY_THROWABLE_ARRAY,NULL_CAUSE_MESSAGE,SELF_SUPPRESSION_MESSAGE,SUPPRESSED_CAPTION,SUPPRESSED_SENTINEL,UNASSIGNED_STACK,backtrace,cause,depth,detailMessage,serialVersionUID,stackTrace,suppressedExceptions
hcls PrintStreamOrWriter,SentinelHolder,WrappedPrintStream,WrappedPrintWriter

CLSS public abstract interface java.lang.annotation.Annotation
meth public abstract boolean equals(java.lang.Object)
meth public abstract int hashCode()
meth public abstract java.lang.Class<? extends java.lang.annotation.Annotation> annotationType()
meth public abstract java.lang.String toString()

CLSS public abstract interface !annotation java.lang.annotation.Documented
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation

CLSS public abstract interface !annotation java.lang.annotation.Retention
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation
meth public abstract java.lang.annotation.RetentionPolicy value()

CLSS public abstract interface !annotation java.lang.annotation.Target
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[ANNOTATION_TYPE])
intf java.lang.annotation.Annotation
meth public abstract java.lang.annotation.ElementType[] value()

CLSS public abstract interface java.lang.constant.Constable
meth public abstract java.util.Optional<? extends java.lang.constant.ConstantDesc> describeConstable()

CLSS public abstract interface !annotation org.jspecify.annotations.NullMarked
 anno 0 java.lang.annotation.Documented()
 anno 0 java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy value=RUNTIME)
 anno 0 java.lang.annotation.Target(java.lang.annotation.ElementType[] value=[MODULE, PACKAGE, TYPE, METHOD, CONSTRUCTOR])
intf java.lang.annotation.Annotation

CLSS public final org.outrank.api.Criterion
cons public init(java.lang.String,boolean)
meth public boolean maximized()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String name()
supr java.lang.Record
hfds maximized,name

CLSS public final org.outrank.api.Decision
cons public init(org.outrank.api.Schedule,org.outrank.api.Preferences,int,double)
meth public double doubt()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public int questions()
meth public org.outrank.api.Preferences preferences()
meth public org.outrank.api.Schedule chosen()
supr java.lang.Record
hfds chosen,doubt,preferences,questions

CLSS public abstract interface org.outrank.api.DecisionMaker
 anno 0 java.lang.FunctionalInterface()
meth public abstract java.util.Optional<org.outrank.api.Verdict> compare(org.outrank.api.Schedule,org.outrank.api.Schedule)

CLSS public final org.outrank.api.Inference
cons public init(org.outrank.api.Preferences,java.util.List<org.outrank.api.Judgement>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.outrank.api.Judgement> unrestored()
meth public org.outrank.api.Preferences preferences()
supr java.lang.Record
hfds preferences,unrestored

CLSS public final org.outrank.api.Judgement
cons public init(java.util.Map<java.lang.String,java.lang.Double>,org.outrank.api.Verdict,java.util.Map<java.lang.String,java.lang.Double>)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.Map<java.lang.String,java.lang.Double> a()
meth public java.util.Map<java.lang.String,java.lang.Double> b()
meth public org.outrank.api.Verdict verdict()
supr java.lang.Record
hfds a,b,verdict

CLSS public final org.outrank.api.Outrank
meth public !varargs static org.outrank.api.ProblemBuilder problem(java.nio.file.Path[])
meth public static java.util.List<java.lang.String> solvers()
meth public static java.util.List<org.outrank.api.Schedule> solve(org.outrank.api.Problem,org.outrank.api.Preferences,org.outrank.api.Search)
meth public static org.outrank.api.Decision decide(org.outrank.api.Problem,org.outrank.api.DecisionMaker,int,long)
meth public static org.outrank.api.Inference infer(java.util.List<org.outrank.api.Criterion>,java.util.List<org.outrank.api.Judgement>,long)
meth public static org.outrank.api.Preferences preferences(java.nio.file.Path)
meth public static org.outrank.api.ProblemBuilder problem(java.util.List<java.lang.String>,java.util.List<java.lang.String>,java.util.Map<java.lang.String,double[][]>)
meth public static org.outrank.api.Verdict relate(org.outrank.api.Preferences,java.util.Map<java.lang.String,java.lang.Double>,java.util.Map<java.lang.String,java.lang.Double>)
supr java.lang.Object

CLSS public final org.outrank.api.OutrankException
cons public init(java.lang.String,java.lang.Throwable)
supr java.lang.RuntimeException
hfds serialVersionUID

CLSS public final org.outrank.api.Preferences
cons public init(java.util.List<org.outrank.api.Preferences$Parameters>,double,double,double)
innr public final static Parameters
meth public double beta()
meth public double epsilon()
meth public double lambda()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.util.List<org.outrank.api.Preferences$Parameters> criteria()
supr java.lang.Record
hfds beta,criteria,epsilon,lambda

CLSS public final static org.outrank.api.Preferences$Parameters
 outer org.outrank.api.Preferences
cons public init(org.outrank.api.Criterion,double,double,double,double)
meth public double indifference()
meth public double preVeto()
meth public double veto()
meth public double weight()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public org.outrank.api.Criterion criterion()
supr java.lang.Record
hfds criterion,indifference,preVeto,veto,weight

CLSS public abstract interface org.outrank.api.Problem
meth public abstract boolean isAllowed(int,int)
meth public abstract boolean isPlain()
meth public abstract double deadline(int)
meth public abstract double due(int)
meth public abstract double release(int)
meth public abstract double value(java.lang.String,int,int)
meth public abstract double waitBefore(int)
meth public abstract java.util.List<java.lang.Integer> after(int)
meth public abstract java.util.List<java.lang.String> machines()
meth public abstract java.util.List<java.lang.String> measures()
meth public abstract java.util.List<java.lang.String> objectives()
meth public abstract java.util.List<java.lang.String> tasks()
meth public abstract java.util.List<org.outrank.api.Criterion> criteria()
meth public abstract org.outrank.api.Schedule evaluate(int[][])

CLSS public abstract interface org.outrank.api.ProblemBuilder
meth public abstract org.outrank.api.Problem build()
meth public abstract org.outrank.api.ProblemBuilder after(java.lang.String,java.util.List<java.lang.String>,double)
meth public abstract org.outrank.api.ProblemBuilder allowPauses()
meth public abstract org.outrank.api.ProblemBuilder limit(java.lang.String)
meth public abstract org.outrank.api.ProblemBuilder machineCount(int)
meth public abstract org.outrank.api.ProblemBuilder machines(java.nio.file.Path)
meth public abstract org.outrank.api.ProblemBuilder maximize(java.lang.String)
meth public abstract org.outrank.api.ProblemBuilder measure(java.lang.String)
meth public abstract org.outrank.api.ProblemBuilder objective(java.lang.String)
meth public abstract org.outrank.api.ProblemBuilder rates(java.nio.file.Path)
meth public abstract org.outrank.api.ProblemBuilder requires(java.lang.String)
meth public abstract org.outrank.api.ProblemBuilder shifts(java.nio.file.Path)
meth public abstract org.outrank.api.ProblemBuilder start(java.time.LocalDateTime)
meth public abstract org.outrank.api.ProblemBuilder timeUnit(java.util.concurrent.TimeUnit)
meth public abstract org.outrank.api.ProblemBuilder zone(java.time.ZoneId)

CLSS public abstract interface org.outrank.api.Schedule
innr public final static Slot
meth public abstract int[][] sequences()
meth public abstract java.util.List<java.lang.String> missedLimits()
meth public abstract java.util.List<java.lang.String> violations()
meth public abstract java.util.List<org.outrank.api.Schedule$Slot> timetable()
meth public abstract java.util.Map<java.lang.String,java.lang.Double> values()
meth public abstract java.util.Map<java.lang.String,java.lang.String> unassigned()
meth public abstract java.util.Optional<java.time.ZonedDateTime> moment(double)

CLSS public final static org.outrank.api.Schedule$Slot
 outer org.outrank.api.Schedule
cons public init(java.lang.String,java.lang.String,double,double)
meth public double end()
meth public double start()
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String machine()
meth public java.lang.String task()
supr java.lang.Record
hfds end,machine,start,task

CLSS public final org.outrank.api.Search
cons public init(java.lang.String,long,java.util.OptionalLong,java.util.OptionalDouble)
meth public final boolean equals(java.lang.Object)
meth public final int hashCode()
meth public final java.lang.String toString()
meth public java.lang.String solver()
meth public java.util.OptionalDouble seconds()
meth public java.util.OptionalLong evaluations()
meth public long seed()
meth public org.outrank.api.Search withEvaluations(long)
meth public org.outrank.api.Search withSeconds(double)
meth public org.outrank.api.Search withSeed(long)
meth public static org.outrank.api.Search usual()
meth public static org.outrank.api.Search with(java.lang.String)
supr java.lang.Record
hfds evaluations,seconds,seed,solver

CLSS public abstract interface org.outrank.api.SolverPlugin
meth public abstract java.lang.String description()
meth public abstract java.lang.String id()
meth public abstract void solve(org.outrank.api.SolverRun)
meth public boolean supports(org.outrank.api.Problem)

CLSS public abstract interface org.outrank.api.SolverRun
meth public abstract boolean isLimited()
meth public abstract boolean isOver()
meth public abstract long seed()
meth public abstract org.outrank.api.Preferences preferences()
meth public abstract org.outrank.api.Problem problem()
meth public abstract org.outrank.api.Schedule offer(int[][])

CLSS public final !enum org.outrank.api.Verdict
fld public final static org.outrank.api.Verdict A_BETTER
fld public final static org.outrank.api.Verdict A_CLEARLY
fld public final static org.outrank.api.Verdict A_DOUBTFULLY
fld public final static org.outrank.api.Verdict A_SLIGHTLY
fld public final static org.outrank.api.Verdict B_BETTER
fld public final static org.outrank.api.Verdict B_CLEARLY
fld public final static org.outrank.api.Verdict B_DOUBTFULLY
fld public final static org.outrank.api.Verdict B_SLIGHTLY
fld public final static org.outrank.api.Verdict INCOMPARABLE
fld public final static org.outrank.api.Verdict NONE
fld public final static org.outrank.api.Verdict SAME
meth public static org.outrank.api.Verdict valueOf(java.lang.String)
meth public static org.outrank.api.Verdict[] values()
supr java.lang.Enum<org.outrank.api.Verdict>

CLSS abstract interface org.outrank.api.package-info
 anno 0 org.jspecify.annotations.NullMarked()

