package org.outrank.model.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.outrank.base.NameLists;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.Study;
import org.outrank.model.TaskColumnEntry;
import org.outrank.model.TaskRuleEntry;
import org.outrank.model.values.Numbers;

/**
 * Early studies of format 3 named the tasks ahead in a column of text, which no plan kept. The names become links. As
 * after an edit, runs and schedules stay with the instance as it was.
 */
final class StepColumnMigration {
    private static final String HEADING = "After (not kept)";
    /** For the names that are no task's, or would close a circle. */
    private static final String HEADING_OF_REST = "After (not linked)";

    private final InstanceEntry instance;
    private final Map<String, Integer> tasks = new HashMap<>();
    private final Map<Integer, List<Integer>> ahead = new HashMap<>();
    private final Map<Integer, TaskRuleEntry> rules = new HashMap<>();

    private StepColumnMigration(InstanceEntry instance) {
        this.instance = instance;
        for (int task = 0; task < instance.getTasks().size(); task++) {
            tasks.putIfAbsent(instance.getTasks().get(task), task);
        }
        instance.getTaskRules().forEach(row -> rules.put(row.getTask(), row));
    }

    static void apply(Study study) {
        for (InstanceEntry instance : study.getInstances()) {
            instance.getTaskColumns().stream()
                    .filter(column -> column.getHeading().equals(HEADING))
                    .findFirst()
                    .ifPresent(column -> {
                        keepForSchedules(study, instance);
                        new StepColumnMigration(instance).link(column);
                    });
        }
    }

    private static void keepForSchedules(Study study, InstanceEntry instance) {
        InstanceEntry version = EcoreUtil.copy(instance);
        version.setOriginal(instance);
        boolean used = false;
        for (EObject object : (Iterable<EObject>) study::eAllContents) {
            if (object instanceof Run run && run.getInstance() == instance) {
                run.setInstance(version);
                used = true;
            } else if (object instanceof ScheduleEntry schedule && schedule.getInstance() == instance) {
                schedule.setInstance(version);
                used = true;
            }
        }
        if (used) {
            study.getInstanceVersions().add(version);
        }
    }

    private void link(TaskColumnEntry column) {
        for (int task = 0; task < column.getTexts().size(); task++) {
            List<Integer> linked = new ArrayList<>();
            List<String> rest = new ArrayList<>();
            for (String name : NameLists.split(column.getTexts().get(task), tasks::containsKey)) {
                Integer other = tasks.get(name);
                if (other == null
                        || other == task
                        || before(other, new HashSet<>()).contains(task)) {
                    rest.add(name);
                } else {
                    linked.add(other);
                }
            }
            if (!linked.isEmpty()) {
                ahead.put(task, linked);
                rule(task)
                        .setAfter(Numbers.of(linked.stream()
                                .mapToDouble(Integer::doubleValue)
                                .toArray()));
            }
            column.getTexts().set(task, NameLists.join(rest));
        }
        dropRepeatedDueDates();
        column.setHeading(HEADING_OF_REST);
        if (column.getTexts().stream().allMatch(String::isEmpty)) {
            instance.getTaskColumns().remove(column);
        }
    }

    /** Each step had its order's due date, which is to count once. */
    private void dropRepeatedDueDates() {
        rules.values().stream()
                .filter(TaskRuleEntry::isSetDue)
                .flatMap(row -> before(row.getTask(), new HashSet<>()).stream()
                        .map(rules::get)
                        .filter(earlier -> earlier != null && earlier.getDue() == row.getDue()))
                .toList()
                .forEach(TaskRuleEntry::unsetDue);
    }

    private Set<Integer> before(int task, Set<Integer> found) {
        ahead.getOrDefault(task, List.of()).stream().filter(found::add).forEach(other -> before(other, found));
        return found;
    }

    private TaskRuleEntry rule(int task) {
        return rules.computeIfAbsent(task, any -> {
            TaskRuleEntry row = OutrankFactory.eINSTANCE.createTaskRuleEntry();
            row.setTask(task);
            instance.getTaskRules().add(row);
            return row;
        });
    }
}
