package org.outrank.model.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.jspecify.annotations.Nullable;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.OutrankPackage;
import org.outrank.model.Study;

/**
 * Joins two versions of a study that grew from the same one: a three-way merge, feature by feature, of objects matched
 * by their ids in the file. What only one side changed is kept. Where both changed the same thing, "mine" stands and
 * the clash is reported.
 */
public final class StudyMerge {
    /** These say one thing together: half of one side's judgement and half of the other's is nobody's answer. */
    private static final List<EStructuralFeature> STATEMENT = List.of(
            OutrankPackage.Literals.JUDGEMENT_ENTRY__A,
            OutrankPackage.Literals.JUDGEMENT_ENTRY__RELATION,
            OutrankPackage.Literals.JUDGEMENT_ENTRY__B);

    /** An instance's matrices and tables are laid out by these. */
    private static final List<EStructuralFeature> LAYOUT = List.of(
            OutrankPackage.Literals.INSTANCE_ENTRY__TASKS,
            OutrankPackage.Literals.INSTANCE_ENTRY__MACHINES,
            OutrankPackage.Literals.INSTANCE_ENTRY__SETUP_KEYS);

    /** Each of these lists says one thing too: a shift's days decide what its times mean. */
    private static final List<List<EStructuralFeature>> UNITS = List.of(
            STATEMENT,
            List.of(
                    OutrankPackage.Literals.SHIFT_ENTRY__DAYS,
                    OutrankPackage.Literals.SHIFT_ENTRY__FROM,
                    OutrankPackage.Literals.SHIFT_ENTRY__UNTIL),
            RuleRows.REGULAR_HOURS);

    /** An instance's times count from its start, and in its unit. */
    private static final List<EStructuralFeature> CLOCK =
            List.of(OutrankPackage.Literals.INSTANCE_ENTRY__START, OutrankPackage.Literals.INSTANCE_ENTRY__CLOCK_UNIT);

    private final StudyVersion base;
    private final StudyVersion theirs;
    private final StudyVersion mine;
    private final Map<String, EObject> arrivals = new HashMap<>();
    private final List<Runnable> changes = new ArrayList<>();
    private final Set<String> clashes = new LinkedHashSet<>();

    private StudyMerge(Study base, Study theirs, Study mine) {
        this.base = new StudyVersion(base);
        this.theirs = new StudyVersion(theirs);
        this.mine = new StudyVersion(mine);
    }

    /**
     * Makes in {@code mine} the changes that lead from {@code base} to {@code theirs}. Its objects stay the same
     * objects, so views and diagrams keep their hold on them.
     *
     * @return a sentence for each change that could not be kept
     */
    public static List<String> merge(Study base, Study theirs, Study mine) {
        return new StudyMerge(base, theirs, mine).into(mine);
    }

    private List<String> into(Study study) {
        theirs.objects().forEach((id, object) -> {
            if (!base.has(id) && !mine.has(id)) {
                arrivals.put(id, EcoreUtil.create(object.eClass()));
            }
        });
        // Everything is decided before anything changes, since the decisions read "mine" as it was.
        Set<String> passedOver = new HashSet<>();
        study.getInstances().stream().map(mine::id).filter(this::cannotBeJoined).forEach(id -> {
            theirs.get(id).eAllContents().forEachRemaining(part -> passedOver.add(theirs.id(part)));
            passedOver.add(id);
            clashes.add(MergeRepair.describe(mine.get(id)) + " was also changed in the file, but stays as it is here.");
        });
        theirs.objects().keySet().stream()
                .filter(id -> !passedOver.contains(id))
                .forEach(this::plan);
        changes.forEach(Runnable::run);
        XMLResource resource = (XMLResource) study.eResource();
        arrivals.forEach((id, object) -> {
            if (object.eResource() == resource) {
                resource.setID(object, id);
            }
        });
        clashes.addAll(MergeRepair.repair(study, new HashSet<>(arrivals.values())));
        return List.copyOf(clashes);
    }

    /** One side's values do not fit the other side's tasks or machines, or its times not the other side's clock. */
    private boolean cannotBeJoined(String instance) {
        if (!base.has(instance) || !theirs.has(instance)) {
            return false;
        }
        if (timesDisagree(instance)) {
            return true;
        }
        List<?> old = base.ownContent(base.get(instance));
        return !mine.values(mine.get(instance), LAYOUT).equals(theirs.values(theirs.get(instance), LAYOUT))
                && !mine.ownContent(mine.get(instance)).equals(old)
                && !theirs.ownContent(theirs.get(instance)).equals(old);
    }

    /** Giving an instance its first unit changes no time. */
    private boolean timesDisagree(String instance) {
        InstanceEntry own = (InstanceEntry) mine.get(instance);
        InstanceEntry other = (InstanceEntry) theirs.get(instance);
        boolean sameClock = own.getStart().equals(other.getStart())
                && (own.getClockUnit() == other.getClockUnit() || own.getClockUnit() * other.getClockUnit() == 0);
        List<?> old = times(base, instance);
        return !sameClock
                && !times(mine, instance).equals(old)
                && !times(theirs, instance).equals(old);
    }

    private static List<?> times(StudyVersion side, String instance) {
        return List.of(
                side.values(side.get(instance), CLOCK),
                side.get(instance).eContents().stream()
                        .filter(part -> !(part instanceof Measure))
                        .map(side::content)
                        .toList());
    }

    private void plan(String id) {
        EObject source = theirs.get(id);
        EObject before = base.has(id) ? base.get(id) : EcoreUtil.create(source.eClass());
        for (EStructuralFeature feature : source.eClass().getEAllStructuralFeatures()) {
            List<EStructuralFeature> unit = UNITS.stream()
                    .filter(each -> each.contains(feature))
                    .findFirst()
                    .orElse(List.of(feature));
            List<?> old = base.values(before, unit);
            List<?> wanted = theirs.values(source, unit);
            if (wanted.equals(old)) {
                continue;
            }
            if (arrivals.containsKey(id)) {
                take(local(source), feature, source);
            } else if (!mine.has(id)) {
                clashes.add(MergeRepair.describe(source) + " was changed in the file, but stays deleted.");
            } else if (feature instanceof EReference list && list.isMany()) {
                mergeList(mine.get(id), list, before, source);
            } else if (mine.values(mine.get(id), unit).equals(old)) {
                take(mine.get(id), feature, source);
            } else if (!mine.values(mine.get(id), unit).equals(wanted)
                    && !isVersion(source.eGet(feature))
                    && !mine.values(mine.get(id), List.of(feature)).equals(theirs.values(source, List.of(feature)))) {
                clashes.add(MergeRepair.clash(mine.get(id), source, unit == STATEMENT ? null : feature));
            }
        }
    }

    /** When both sides change an instance, each moves its runs to a version, and these two are alike. */
    private static boolean isVersion(@Nullable Object value) {
        return value instanceof InstanceEntry instance && instance.getOriginal() != null;
    }

    private void take(EObject target, EStructuralFeature feature, EObject source) {
        if (!source.eIsSet(feature)) {
            changes.add(() -> target.eUnset(feature));
        } else if (feature instanceof EReference reference) {
            List<EObject> values = StudyVersion.targets(source, reference).stream()
                    .map(this::local)
                    .toList();
            changes.add(() -> target.eSet(feature, feature.isMany() ? values : values.get(0)));
        } else {
            changes.add(() -> target.eSet(feature, source.eGet(feature)));
        }
    }

    private void mergeList(EObject target, EReference list, EObject before, EObject source) {
        List<String> old = base.ids(before, list);
        List<String> own = mine.ids(target, list);
        List<String> other = theirs.ids(source, list);
        Set<String> merged = new LinkedHashSet<>(own.equals(old) ? other : own);
        merged.addAll(own);
        other.stream().filter(arrivals::containsKey).forEach(merged::add);
        old.stream().filter(id -> !theirs.has(id) && mine.has(id)).forEach(id -> {
            if (mine.content(mine.get(id)).equals(base.content(base.get(id)))) {
                merged.remove(id);
            } else {
                clashes.add(
                        MergeRepair.describe(mine.get(id)) + " was deleted in the file, but stays as changed here.");
            }
        });
        List<EObject> members = merged.stream()
                .map(id -> mine.has(id) ? mine.get(id) : local(theirs.get(id)))
                .toList();
        changes.add(() -> StudyVersion.setMembers(target, list, members));
    }

    /** My counterpart of their object. One that I deleted comes back as it is, for the repair to find. */
    private EObject local(EObject theirObject) {
        String id = theirs.id(theirObject);
        return mine.has(id) ? mine.get(id) : arrivals.getOrDefault(id, theirObject);
    }
}
