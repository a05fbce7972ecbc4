package org.outrank.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.outrank.model.InstanceEntry;
import org.outrank.model.ParameterSet;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.relations.Preferences;
import org.outrank.study.Comparison;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.InstanceVersions;
import org.outrank.study.mapping.ParameterSets;

/** The study, run and schedules that the analyst is looking at. It links all views. Used on the UI thread only. */
public final class Focus {
    /** What has changed. */
    public enum Change {
        /** Another study or run is shown, or the study was edited. */
        CONTENT,
        SELECTION,
        WHAT_IF
    }

    private static final Focus INSTANCE = new Focus();

    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final Runnable onEdit = this::contentChanged;
    private @Nullable OpenStudy study;
    private @Nullable Run run;
    private @Nullable InstanceEntry instance;
    private @Nullable Preferences whatIf;
    private List<InstanceEntry> knownInstances = List.of();
    private List<ScheduleEntry> selection = List.of();

    private Focus() {}

    public static Focus get() {
        return INSTANCE;
    }

    public Optional<OpenStudy> study() {
        return Optional.ofNullable(study);
    }

    public void setStudy(@Nullable OpenStudy newStudy) {
        if (newStudy != study) {
            study().ifPresent(old -> old.removeListener(onEdit));
            study = newStudy;
            study().ifPresent(current -> current.addListener(onEdit));
            contentChanged();
        }
    }

    /** The run that was asked for, or else the study's newest. */
    public Optional<Run> run() {
        List<Run> runs = study == null ? List.of() : study.study().getRuns();
        return Optional.ofNullable(run)
                .filter(runs::contains)
                .or(() -> runs.stream().reduce((older, newer) -> newer));
    }

    public void setRun(Run newRun) {
        setInstance(InstanceVersions.original(newRun.getInstance()));
        if (newRun != run) {
            run = newRun;
            selection = List.of();
            contentChanged();
        }
    }

    /** The instance last selected, added or solved, or else the study's first. Commands start from it. */
    public Optional<InstanceEntry> instance() {
        List<InstanceEntry> instances =
                study == null ? List.of() : List.copyOf(study.study().getInstances());
        if (!knownInstances.isEmpty()
                && instances.size() > knownInstances.size()
                && instances.containsAll(knownInstances)) {
            instance = instances.get(instances.size() - 1);
        }
        knownInstances = instances;
        return Optional.ofNullable(instance)
                .filter(instances::contains)
                .or(() -> run().map(Run::getInstance)
                        .map(InstanceVersions::original)
                        .filter(instances::contains))
                .or(() -> instances.stream().findFirst());
    }

    public void setInstance(InstanceEntry newInstance) {
        instance = newInstance;
        knownInstances = study == null ? List.of() : List.copyOf(study.study().getInstances());
    }

    /** The parameters that the run used or, without a run, the study's active set. */
    public Optional<ParameterSet> parameters() {
        return run().map(Run::getParameters).or(() -> study().flatMap(open -> ParameterSets.active(open.study())));
    }

    /** The schedules under {@link #parameters}, or under the what-if values while there are some. */
    public Optional<Comparison> compare(List<ScheduleEntry> schedules) {
        return parameters()
                .map(set -> Comparison.of(set, schedules))
                .map(comparison -> whatIf().map(comparison::under).orElse(comparison));
    }

    /** Trial values for the criteria of {@link #parameters}. They are never saved, and end when the content changes. */
    public Optional<Preferences> whatIf() {
        return Optional.ofNullable(whatIf);
    }

    public void setWhatIf(@Nullable Preferences trial) {
        whatIf = trial;
        fire(Change.WHAT_IF);
    }

    /** In the order of selecting. Two schedules stand for the pair, as an edge of the graph does. */
    public List<ScheduleEntry> selection() {
        return selection;
    }

    public void select(List<ScheduleEntry> schedules) {
        if (!schedules.equals(selection)) {
            selection = List.copyOf(schedules);
            fire(Change.SELECTION);
        }
    }

    public void addListener(Consumer<Change> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Change> listener) {
        listeners.remove(listener);
    }

    private void contentChanged() {
        whatIf = null;
        selection = selection.stream()
                .filter(schedule -> study != null && EcoreUtil.isAncestor(study.study(), schedule))
                .toList();
        fire(Change.CONTENT);
    }

    private void fire(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }
}
