package org.outrank.study.mapping;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.io.table.Shape;
import org.outrank.model.CriterionEntry;
import org.outrank.model.InstanceEntry;
import org.outrank.model.Measure;
import org.outrank.model.ObjectiveEntry;
import org.outrank.model.Study;
import org.outrank.model.values.Numbers;
import org.outrank.study.editing.TypedValues;

/** Criteria whose values are words, such as low, medium and high. The study holds each word's place, from 1 on. */
public final class WordScales {
    private WordScales() {}

    /** The word, or else the number itself. */
    public static Object cell(List<String> scale, double value) {
        return value == Math.rint(value) && value >= 1 && value <= scale.size() ? scale.get((int) value - 1) : value;
    }

    /** Reads one of the words in any letter case, or without a scale a number; nothing for an empty text. */
    public static OptionalDouble value(List<String> scale, String typed) {
        if (scale.isEmpty() || typed.isBlank()) {
            return TypedValues.optionalNumber(typed);
        }
        int place = placeOf(typed.strip(), scale);
        if (place == 0) {
            throw new InputException(
                    "\"" + typed.strip() + "\" is not on the scale; enter one of: " + Texts.list(scale) + ".");
        }
        return OptionalDouble.of(place);
    }

    /** The scale of a criterion that is computed from this measure; empty if there is none. */
    public static List<String> of(Measure measure) {
        return ((InstanceEntry) measure.eContainer())
                .getObjectives().stream()
                        .filter(objective -> objective.getMeasure().equals(measure.getName()))
                        .map(objective -> objective.getCriterion().getScale())
                        .filter(scale -> !scale.isEmpty())
                        .findFirst()
                        .map(List::copyOf)
                        .orElse(List.of());
    }

    /** Sets the words, typed with commas between them. A value keeps its word if that is still on the scale. */
    public static void set(CriterionEntry criterion, String typed) {
        List<String> words = typed.isBlank() ? List.of() : Shape.words(typed);
        List<String> old = List.copyOf(criterion.getScale());
        DoubleUnaryOperator moved = value ->
                cell(old, value) instanceof String word && placeOf(word, words) > 0 ? placeOf(word, words) : value;
        Study study = (Study) criterion.eContainer();
        study.getArchive().stream()
                .flatMap(schedule -> schedule.getValues().stream())
                .filter(value -> value.getCriterion() == criterion)
                .forEach(value -> value.setValue(moved.applyAsDouble(value.getValue())));
        study.getInstances().stream()
                .flatMap(instance -> instance.getObjectives().stream())
                .filter(objective -> objective.getCriterion() == criterion)
                .forEach(objective -> move(objective, moved));
        ECollections.setEList(criterion.getScale(), words);
    }

    private static void move(ObjectiveEntry objective, DoubleUnaryOperator moved) {
        Instances.changeLimitsAndTarget(objective, moved);
        ((InstanceEntry) objective.eContainer())
                .getMeasures().stream()
                        .filter(measure -> measure.getName().equals(objective.getMeasure()))
                        .forEach(measure -> measure.setValues(
                                Numbers.of(Arrays.stream(measure.getValues().array())
                                        .map(moved)
                                        .toArray())));
    }

    private static int placeOf(String word, List<String> scale) {
        return 1
                + IntStream.range(0, scale.size())
                        .filter(at -> scale.get(at).equalsIgnoreCase(word))
                        .findFirst()
                        .orElse(-1);
    }
}
