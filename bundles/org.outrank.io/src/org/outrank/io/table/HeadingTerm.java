package org.outrank.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one vocabulary of headings, labels and names of sheets. A word means the same in every table. Words are written in
 * the singular, in lower case, and without gaps or accents.
 *
 * <p>Those before the bar are telling wherever they stand. Those after it could also be the name of a task or of a
 * schedule, so they count only where such a column is looked for.
 */
public enum HeadingTerm {
    // What is said of a criterion. A task has a weight too.
    WEIGHT(
            Role.WEIGHT,
            "weight weighting wt importance coefficient gewicht gewichte gewichtung poids ponderation peso pesi"
                    + " ponderacion waga wagi"),
    DIRECTION(
            Role.DIRECTION,
            "direction dir sense minmax maxmin minormax maxormin preferencedirection optimisation optimization optimise"
                    + " optimize costbenefit benefitcost type goal impact better richtung sens sentido direccion"),
    UNIT(Role.UNIT, "unit uom unitmeasure unitmeasurement measurementunit einheit unite unidad unidade unita"),
    INDIFFERENCE(Role.INDIFFERENCE, "indifference ind indiff indifferenz indifferenzschwelle indiferencia"),
    PREFERENCE(Role.PREFERENCE, "preference pref strictpreference praferenz praferenzschwelle preferencia"),
    PRE_VETO(Role.PRE_VETO, "preveto discordance"),
    VETO(Role.VETO, "veto vetoschwelle"),
    LAMBDA(Role.LAMBDA, "lambda λ cuttinglevel cutlevel"),
    BETA(Role.BETA, "beta β"),
    EPSILON(Role.EPSILON, "epsilon ε"),
    TARGET(null, "| target threshold limit aspiration aspirationlevel budget"),

    // What is said of a task.
    /** A weight, though to many people 1 is the highest. */
    PRIORITY(
            Role.WEIGHT,
            "priority prio urgency prioritat priorite prioridad | priorityclass prioritylevel prioritycode priorityno"
                    + " prioritynum prioritynumber orderpriority"),
    PENALTY(
            Role.WEIGHT,
            "| penalty penaltycost penaltyrate latepenalty latenesspenalty tardinesspenalty delaypenalty latecost"
                    + " tardinesscost delaycost"),
    RANK(Role.RANK, "| rank priorityrank"),
    RELEASE(Role.RELEASE, "release ready earliest earlieststart arrival freigabe"),
    DUE(
            Role.DUE,
            "due dueby dueat termin liefertermin fallig falligkeit echeance vencimiento | deliverby deliveryby deliveron deliverydate deliverydue shipby shipdate dispatchby finishby completeby readyby wantedby promised promisedby promisedfor promisedate requireddate lieferdatum neededon neededby needby requiredby targetdeadline"),
    DEADLINE(Role.DEADLINE, "deadline latest latestend latestfinish frist"),
    PAUSE(Role.PAUSE, "pause maypause canpause pausable interruptible"),
    REQUIRED(Role.REQUIRED, "required mandatory"),
    /** Of a machine, what it is set up for at the start. */
    FAMILY(
            Role.FAMILY,
            "family familie famille familia | setupfamily currentfamily initialfamily currentsetup initialsetup"),
    PINNED_TO(Role.MACHINE, "| machine pin pinnedto"),
    QUANTITY(
            Role.QUANTITY,
            "| quantity qty amount demand pages copies pieces pcs units menge anzahl stuckzahl cantidad quantite"),
    DURATION(
            Role.DURATION,
            "| time duration processingtime processtime runtime traveltime servicetime worktime dauer zeit tiempo temps"
                    + " duree"),
    COST(null, "| cost kosten coste costo cout"),
    AFTER(Role.AFTER, "| after predecessor precededby dependson prerequisite vorganger"),
    WAIT(Role.WAIT, "| wait waiting minwait minimumwait lag timelag wartezeit"),
    TASK_DETAIL(
            null,
            "| size volume distance km kg value revenue profit price id no nr index zip postcode setup note remark"
                    + " comment"),

    // What is said of a machine, a shift or a downtime.
    CAPACITY(
            Role.CAPACITY,
            "capacity cap maxtime maxload maxhours maxminutes availability available availablehours availableminutes"
                    + " shiftlength kapazitat capacite capacidad capacita"),
    MAX_TASKS(Role.MAX_TASKS, "maxtask maxjob maxorder maxdeliveries maxtrip"),
    FROM(Role.FROM, "from shiftstart availablefrom | start begin plannedstart scheduledstart"),
    UNTIL(Role.UNTIL, "until shiftend availableuntil | end to finish plannedend scheduledend"),
    REGULAR_UNTIL(Role.REGULAR_UNTIL, "regularuntil | overtimefrom overtimeafter"),
    DAYS(Role.DAYS, "| day weekday workingday"),
    /** Only its cells, such as 04:00-12:00, tell it from a number of hours or the name of a shift. */
    WORKING_HOURS(
            Role.WORKING_HOURS,
            "| workinghours workhours openinghours operatinghours shifthours shifttimes workingtime hours shift open"
                    + " arbeitszeit horario horaires"),
    DATE(null, "| date"),
    /** Only its cells tell a break that is headed "pause" from a task that may pause. */
    BREAK(null, "| break lunch lunchbreak pause"),
    BREAK_FROM(null, "| breakfrom breakstart lunchfrom lunchstart"),
    BREAK_UNTIL(null, "| breakuntil breakend breakto lunchuntil lunchend lunchto"),
    /** What a shift or a holiday is called. */
    TITLE(null, "| shift shiftname holiday name reason description"),
    SPEED(Role.SPEED, "| speed speedfactor efficiency geschwindigkeit"),
    HOURLY_RATE(Role.HOURLY_RATE, "| rate wage hourlyrate hourlycost hourlywage costperhour costperminute"),
    MACHINE_DETAIL(null, "| utilisation utilization shift skill"),

    // The columns of set-ups. The first two are one word of their heading, as in "from_sku".
    PREVIOUS(Role.FROM, "| from previous prev von"),
    NEXT(Role.UNTIL, "| to next nach"),
    /** These two suggest no role, as their words mean other things in a list of orders. */
    PREVIOUS_WORD(null, "| predecessor preceding before origin"),
    NEXT_WORD(null, "| successor following after destination"),
    SETUP_TIME(Role.DURATION, "| setup changeover setupduration changeoverduration rustzeit"),

    // The words from which the headings of lists are put together, as in "Turning min/pc" and "Rate EUR/h".
    PIECE_WORD(null, "| pc piece part unit item case each ea stk stuck"),
    /** Before a word of time, as in "cycle time". */
    CYCLE_WORD(null, "| cycle takt unit piece"),
    PIECE_TIME_WORD(null, "| stuckzeit"),
    WORK_TIME_WORD(null, "| bearbeitungszeit duracion"),
    /** Does not change what the duration behind it means. */
    PLAIN_WORD(
            null,
            "| expected estimated est planned standard std base nominal gross net job task order work run process"
                    + " processing proc production service machining operation in"),
    /** Before a word of quantity or "size". */
    LOT_WORD(null, "| order ordered open batch lot"),
    MONEY_WORD(null, "| price wage eur usd gbp chf money"),
    HOURLY_COST_WORD(null, "| stundensatz"),
    HOURLY_OUTPUT_WORD(null, "| cph pph uph"),
    OUTPUT_WORD(null, "| throughput"),
    SEQUENCE_WORD(null, "| sequence seq"),
    /** Before a word of machines. */
    ALLOWED_WORD(null, "| usable allowed eligible possible capable alternative"),
    MAINTENANCE_WORD(null, "| maintenance wartung downtime"),

    // The names of sheets and files, beside "tasks", "machines", "shifts", "downtimes" and "setups".
    TASKS_SHEET(null, "| order job deliveries duedate duetime deadline"),
    MACHINES_SHEET(null, "| shift sessions shiftplan shifttimes workinghours openinghours rota roster availability"),
    DOWNTIMES_SHEET(null, "| breaks maintenance outages holiday publicholiday bankholiday"),
    /** It may hold shifts, holidays or neither, so its columns decide. */
    CALENDAR_SHEET(
            null, "| calendar shiftcalendar workcalendar kalender hours workhours workingtime workweek workingweek"),
    SETUPS_SHEET(null, "| changeover changeovertime setuptime changeovermatrix setupmatrix"),

    // Single words, by which a label shows what it names.
    /** These head the tasks and the machines of a list of pairs beyond doubt. */
    USUAL_TASK_WORD(null, "| task job delivery"),
    USUAL_MACHINE_WORD(null, "| machine driver"),
    TASK_WORD(
            null,
            "| task job delivery order load shipment trip operation item lot batch activity ticket patient request part"
                    + " product workorder surgery freight parcel package auftrag auftrage aufgabe aufgaben lieferung"
                    + " tarea trabajo pedido entrega tache commande livraison tarefa lavoro ordine zadanie taak"),
    MACHINE_WORD(
            null,
            "| machine driver worker operator employee person staff resource truck lorry vehicle van courier press"
                    + " printer line station server processor agent technician nurse doctor crew team oven robot cpu"
                    + " room workstation workcenter workcentre equipment assignee maschine maschinen fahrer mitarbeiter"
                    + " maquina conductor conductore chofer operario trabajador camion chauffeur ouvrier macchina"
                    + " motorista maszyna"),
    /** What stands in for a machine. */
    STAND_IN_WORD(
            null,
            "| spare backup reserve manual hand external extern outsourced outsource subcontractor subcontract"
                    + " contractor temp hired old new overtime"),
    SCHEDULE_WORD(
            null,
            "| alternative alt option schedule plan scenario solution variant variante candidate action project day"
                    + " date week month year run route tour supplier vendor site location car model offer bid design"
                    + " case policy strategy trial sample alternativen alternativa opcion tag jahr dia jour"),
    /** Marks the column that says whom an order is for. */
    CUSTOMER_WORD(null, "| customer cust client consignee buyer kunde kundenname auftraggeber cliente klant klient"),
    /** Marks a column of names, as in "order no". */
    NAME_WORD(
            null,
            "| id no nr num number name label code key index idx row ref reference unnamed nummer numero nombre nom"),
    CRITERION_WORD(
            null,
            "| criterion criteria attribute measure indicator objective kpi metric factor feature parameter kriterium"
                    + " kriterien critere criterio indicador"),
    MEASURE_WORD(
            null,
            "| price cost quality time risk reliability makespan distance duration speed comfort safety profit revenue"
                    + " delay noise tardiness lateness overtime emission energy fuel consumption power size area volume"
                    + " weight mass age rating score satisfaction service waste material container utilisation"
                    + " utilization efficiency capacity hour minute km kg eur usd preis kosten qualitat zeit dauer"
                    + " risiko precio costo coste calidad tiempo riesgo prix cout qualite temps duree risque"),
    /** A heading with one of these says something of a task, and hardly names a machine. */
    ATTRIBUTE_WORD(
            null,
            "| due deadline release earliest latest window start end finish date time duration hours minutes days"
                    + " priority weight penalty lateness tardiness slack predecessor successor after sequence seq"
                    + " quantity qty pieces pcs units demand cost price revenue profit margin value distance setup"
                    + " changeover latitude longitude lat lon lng coord coordinate xcoord ycoord length width height"
                    + " thickness diameter customer client sku id code size temperature pallet scrap"),
    /** Those of them that also occur in names. */
    EVERYDAY_WORD(null, "| end time hours cost price distance"),
    /** Those that may begin one, as in "Cost saver". */
    TRADE_NAME_WORD(null, "| cost price value"),
    /** Before an everyday word, these make a name, as in "East End", "Part time" and "Dr Price". */
    NAME_PREFIX(null, "| north south east west front back low long short full part after dr mr mrs ms"),
    /** With a number, as in "Op 10". */
    STEP_WORD(null, "| o op opn oper operation step stage phase process arbeitsgang schritt etape operacion fase"),
    OPERATION_WORD(
            null,
            "| cut cutting sawing turning milling drilling grinding weld welding bend bending paint painting coating"
                    + " sanding polishing washing drying mixing baking cooling filling printing binding folding sewing"
                    + " machining casting assemble assembly assembling finishing inspection testing pack packing"
                    + " packaging prep cook bake mix wash dry fold sew iron bind polish grind inspect");

    /** Words that do not change what a label means, as in "indifference threshold" and "due date". */
    private static final Set<String> FILLERS = Set.of(("criterion criteria threshold thresholds value values of the"
                    + " relative normalised normalized date day task job machine seuil de d umbral w q p v j")
            .split(" "));

    private final @Nullable Role role;
    private final List<String> telling;
    private final List<String> words;

    HeadingTerm(@Nullable Role role, String words) {
        this.role = role;
        telling = split(words.replaceFirst("\\|.*", ""));
        this.words = split(words);
    }

    /** The term that a label spells out wherever it stands, such as "Weights (%)" or "q (indifference)". */
    public static Optional<HeadingTerm> of(String label) {
        return spellings(label, true).stream()
                .flatMap(word -> Arrays.stream(values()).filter(term -> term.telling.contains(word)))
                .findFirst();
    }

    /** The role that a column's heading suggests, by any word. */
    public static Optional<Role> roleOfColumn(String heading) {
        return Stream.concat(
                        of(heading).stream(),
                        Arrays.stream(values()).filter(term -> term != WORKING_HOURS && term.heads(heading)))
                .flatMap(term -> term.role().stream())
                .findFirst();
    }

    public Optional<Role> role() {
        return Optional.ofNullable(role);
    }

    public List<String> words() {
        return words;
    }

    /** Whether this one word is the term's, in the singular or the plural. */
    public boolean has(String word) {
        return singulars(word).anyMatch(words::contains);
    }

    /** Whether some word of the label is the term's. */
    public boolean occursIn(String label) {
        return Labels.wordsOfCamelCase(label).stream().anyMatch(this::has);
    }

    /** Whether the whole label is the term, but for a unit in brackets. */
    public boolean names(String label) {
        return spellings(label, false).stream().anyMatch(words::contains);
    }

    /** Whether a column with this heading holds the term. The heading may end in a unit, as "due_min" does. */
    public boolean heads(String heading) {
        return place(heading) < words.size();
    }

    /** The columns that the user has given the term's role, and then those with its headings, the plainest first. */
    public Stream<Column> columnsIn(Table table) {
        return Stream.concat(
                table.columns().stream()
                        .filter(column -> role != null && column.role().equals(role())),
                table.columns().stream()
                        .filter(column -> isOpen(column) && heads(column.name()))
                        // This refuses a heading that stands twice.
                        .map(column -> table.find(column.name()).orElseThrow())
                        .sorted(Comparator.comparing((Column column) -> place(column.name()))
                                .thenComparing(column -> column.name().length())));
    }

    /** Whether the user has left it to the heading what the column is. */
    private static boolean isOpen(Column column) {
        return column.role().orElse(Role.DATA) == Role.DATA;
    }

    private int place(String heading) {
        return Stream.of(heading, UnitHeadings.withoutUnit(heading))
                .flatMap(label -> Stream.concat(
                        spellings(label, false).stream(),
                        spellings(label, true).stream().filter(telling::contains)))
                .mapToInt(words::indexOf)
                .filter(place -> place >= 0)
                .min()
                .orElse(words.size());
    }

    /** The label as one word, and that without a last "time" or "date", and perhaps without its fillers. */
    private static List<String> spellings(String label, boolean withoutFillers) {
        String bare = Labels.withoutUnit(label);
        List<String> words = Labels.words(bare.length() > 1 || bare.equals(label) ? bare : Labels.unit(label));
        String core = words.stream()
                .filter(word -> !withoutFillers || !FILLERS.contains(word))
                .collect(Collectors.joining());
        boolean ending = core.length() > 4 && (core.endsWith("time") || core.endsWith("date"));
        return Stream.of(String.join("", words), ending ? core.substring(0, core.length() - 4) : core)
                .flatMap(HeadingTerm::singulars)
                .distinct()
                .toList();
    }

    private static Stream<String> singulars(String word) {
        return word.endsWith("s")
                ? Stream.of(word, word.replaceFirst("ies$", "y").replaceFirst("((?<=ss|ch)e)?s$", ""))
                : Stream.of(word);
    }

    private static List<String> split(String words) {
        return Arrays.stream(words.split("[ |]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
