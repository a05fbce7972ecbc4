package org.outrank.study.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.model.InstanceEntry;
import org.outrank.model.MachineRuleEntry;
import org.outrank.model.TaskRuleEntry;
import org.outrank.scheduling.Setups;
import org.outrank.study.Vocabulary;
import org.outrank.study.mapping.DayEntries;

/** A working copy of an instance's set-ups, so that changing many of them copies the list once. */
public final class SetupEdit {
    /** One set-up; the machine is an index, or {@link Setups#ALL_MACHINES}. */
    public record Row(String from, String to, int machine, double time) {}

    private final InstanceEntry instance;
    private final List<Row> rows = new ArrayList<>();

    public SetupEdit(InstanceEntry instance) {
        this.instance = instance;
        IntStream.range(0, count(instance)).forEach(index -> rows.add(row(instance, index)));
    }

    public static int count(InstanceEntry instance) {
        return instance.getSetups() == null ? 0 : instance.getSetups().size() / Setups.ROW_LENGTH;
    }

    public static Row row(InstanceEntry instance, int index) {
        double[] numbers = instance.getSetups().array();
        int at = index * Setups.ROW_LENGTH;
        List<String> keys = instance.getSetupKeys();
        return new Row(
                keys.get((int) numbers[at]), keys.get((int) numbers[at + 1]), (int) numbers[at + 2], numbers[at + 3]);
    }

    /** What a set-up may name: the tasks' families, the tasks, and what the machines are set up for at the start. */
    public static List<String> names(InstanceEntry instance) {
        return Stream.of(
                        instance.getTaskRules().stream().map(TaskRuleEntry::getFamily),
                        instance.getTasks().stream(),
                        instance.getMachineRules().stream().map(MachineRuleEntry::getFamily))
                .flatMap(names -> names)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Adds set-ups that take no time yet, and returns their indices. */
    public List<Integer> add(int count, int machine) {
        List<String> names = names(instance);
        if (names.isEmpty()) {
            throw new InputException(
                    "There is no " + Vocabulary.around(instance).task() + "; add one first.");
        }
        rows.addAll(Collections.nCopies(
                count, new Row(names.get(0), names.get(Math.min(1, names.size() - 1)), machine, 0)));
        return IntStream.range(rows.size() - count, rows.size()).boxed().toList();
    }

    public void change(int index, UnaryOperator<Row> change) {
        Row row = change.apply(rows.get(index));
        if (row.from().isEmpty() || row.to().isEmpty()) {
            throw new InputException("A set-up needs a family or "
                    + Texts.withArticle(Vocabulary.around(instance).task()) + " on both sides.");
        }
        if (row.time() < 0) {
            throw new InputException("A set-up cannot take a negative time; enter 0 or more.");
        }
        rows.set(index, row);
    }

    public void remove(Collection<Integer> indices) {
        Set<Integer> gone = Set.copyOf(indices);
        List<Row> kept = IntStream.range(0, rows.size())
                .filter(index -> !gone.contains(index))
                .mapToObj(rows::get)
                .toList();
        rows.clear();
        rows.addAll(kept);
    }

    public void write() {
        Setups.Builder setups = new Setups.Builder();
        rows.forEach(row -> setups.add(row.from(), row.to(), row.machine(), row.time()));
        DayEntries.write(instance, DayEntries.read(instance).with(setups.build()));
    }
}
