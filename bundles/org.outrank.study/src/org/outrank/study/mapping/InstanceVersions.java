package org.outrank.study.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;

/**
 * Lets every run and schedule keep the instance that it was made for. When an edit changes an instance, they move to a
 * copy of it as it was, a version. A version lasts as long as something rests on it.
 */
public final class InstanceVersions {
    private final Study study;
    private final Map<InstanceEntry, List<EObject>> users;
    private final Map<InstanceEntry, InstanceEntry> asTheyWere = new LinkedHashMap<>();

    /** Notes the instances before an edit. The copies share the matrices, so this is cheap. */
    public InstanceVersions(Study study) {
        this.study = study;
        users = users(study);
        study.getInstances().stream()
                .filter(users::containsKey)
                .forEach(instance -> asTheyWere.put(instance, EcoreUtil.copy(instance)));
    }

    /** The instance that the user sees and edits: this one, or the one that it is a version of. */
    public static InstanceEntry original(InstanceEntry instance) {
        return instance.getOriginal() == null ? instance : instance.getOriginal();
    }

    /** Keeps a variant of an instance, such as a re-planned day. A run or schedule must rest on it by the edit's end. */
    public static InstanceEntry add(Study study, InstanceEntry version, InstanceEntry of) {
        version.setOriginal(original(of));
        version.setName(original(of).getName());
        version.getObjectives().removeIf(objective -> !study.getCriteria().contains(objective.getCriterion()));
        study.getInstanceVersions().add(version);
        return version;
    }

    /** Ends the edit. */
    public void settle() {
        asTheyWere.forEach((instance, before) -> {
            if (instance.eContainer() == study
                    && !EcoreUtil.equals(before, instance)
                    && !(Fingerprint.of(before).equals(Fingerprint.of(instance))
                            && Instances.criteria(before).equals(Instances.criteria(instance)))) {
                add(study, before, instance);
                users.getOrDefault(instance, List.of()).forEach(user -> move(user, instance, before));
            }
        });
        dropUnused(study);
    }

    public static List<InstanceEntry> all(Study study) {
        return Stream.concat(study.getInstances().stream(), study.getInstanceVersions().stream())
                .toList();
    }

    public static void dropUnused(Study study) {
        if (!study.getInstanceVersions().isEmpty()) {
            study.getInstanceVersions().retainAll(users(study).keySet());
            study.getInstanceVersions()
                    .forEach(version -> version.setName(original(version).getName()));
        }
    }

    public static void move(EObject user, InstanceEntry from, InstanceEntry to) {
        if (user instanceof Run run && run.getInstance() == from) {
            run.setInstance(to);
        } else if (user instanceof ScheduleEntry schedule && schedule.getInstance() == from) {
            schedule.setInstance(to);
        }
    }

    public static Map<InstanceEntry, List<EObject>> users(Study study) {
        Map<InstanceEntry, List<EObject>> users = new HashMap<>();
        List<ScheduleEntry> schedules = new ArrayList<>(study.getArchive());
        for (Run run : study.getRuns()) {
            users.computeIfAbsent(run.getInstance(), key -> new ArrayList<>()).add(run);
            schedules.addAll(run.getResults());
            Optional.ofNullable(run.getReference()).ifPresent(schedules::add);
        }
        schedules.stream()
                .filter(schedule -> schedule.getInstance() != null)
                .forEach(schedule -> users.computeIfAbsent(schedule.getInstance(), key -> new ArrayList<>())
                        .add(schedule));
        return users;
    }
}
