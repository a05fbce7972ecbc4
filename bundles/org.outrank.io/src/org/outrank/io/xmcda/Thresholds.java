package org.outrank.io.xmcda;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.outrank.base.Texts;
import org.outrank.io.table.Labels;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;

/** Turns a criterion's thresholds into u, s and v, and reports those that have no counterpart. */
final class Thresholds {
    private final Criterion criterion;
    private final Consumer<String> notices;
    private final Map<Kind, Double> constants = new HashMap<>();

    /** The thresholds of the ELECTRE methods. */
    private enum Kind {
        INDIFFERENCE("ind", "indifference", "q"),
        PREFERENCE("pref", "preference", "p"),
        PRE_VETO("preveto"),
        VETO("veto", "v");

        private final List<String> words;

        Kind(String... words) {
            this.words = List.of(words);
        }
    }

    Thresholds(Criterion criterion, List<Element> elements, Consumer<String> notices) {
        this.criterion = criterion;
        this.notices = notices;
        List<String> varying = new ArrayList<>();
        for (Element element : elements) {
            List<String> concepts = element.concepts().stream()
                    .map(word -> word.replaceFirst("threshold$", ""))
                    .toList();
            String name = concepts.isEmpty() ? "unnamed" : concepts.get(0);
            Optional<Kind> kind = concepts.stream()
                    .flatMap(word -> Arrays.stream(Kind.values()).filter(candidate -> candidate.words.contains(word)))
                    .findFirst();
            OptionalDouble value = constant(element);
            if (kind.isEmpty()) {
                notice("the threshold " + Labels.quote(name) + " has no counterpart here and was left out.");
            } else if (value.isEmpty()) {
                varying.add(name);
            } else if (value.getAsDouble() < 0 || constants.putIfAbsent(kind.get(), value.getAsDouble()) != null) {
                notice("the threshold " + Labels.quote(name) + " of " + element.place()
                        + " is negative or stands twice, and was left out.");
            }
        }
        if (!varying.isEmpty()) {
            notice("thresholds that are linear, not constant, have no counterpart here and were left out: "
                    + Texts.list(varying) + ".");
        }
    }

    boolean isEmpty() {
        return constants.isEmpty();
    }

    CriterionPreference withWeight(double weight) {
        double indifference = constants.getOrDefault(Kind.INDIFFERENCE, 0.0);
        double veto = constants.getOrDefault(Kind.VETO, CriterionPreference.NO_VETO);
        if (veto <= indifference) {
            notice("the thresholds are out of order: the veto " + Texts.number(veto)
                    + " is not above the indifference threshold " + Texts.number(indifference) + ", and was left out.");
            veto = CriterionPreference.NO_VETO;
        }
        return new CriterionPreference(criterion, weight, indifference, preVeto(indifference, veto), veto);
    }

    /** In ELECTRE III discordance sets in at the preference threshold, so that stands in for a missing pre-veto. */
    private double preVeto(double indifference, double veto) {
        double preVeto = veto;
        boolean open = veto != CriterionPreference.NO_VETO;
        for (Kind kind : List.of(Kind.PRE_VETO, Kind.PREFERENCE)) {
            Double value = constants.get(kind);
            if (value == null) {
                continue;
            }
            String which =
                    "the " + (kind == Kind.PRE_VETO ? "pre-veto" : "preference") + " threshold " + Texts.number(value);
            if (value < indifference || value > veto) {
                notice("the thresholds are out of order: " + which + " is "
                        + (value > veto
                                ? "above the veto " + Texts.number(veto)
                                : "below the indifference threshold " + Texts.number(indifference))
                        + ", and was left out.");
            } else if (open) {
                preVeto = value;
                open = false;
                if (kind == Kind.PREFERENCE) {
                    notice(which + " serves as the pre-veto, where discordance sets in.");
                }
            } else {
                notice(which + " has no counterpart here and was left out.");
            }
        }
        if (open) {
            notice("there is no pre-veto threshold, so it was set to the veto.");
        }
        return preVeto;
    }

    private static OptionalDouble constant(Element threshold) {
        Stream<Element> flat = threshold
                .at("linear|affine")
                .filter(line ->
                        line.at("slope").anyMatch(slope -> slope.number().orElse(1) == 0))
                .flatMap(line -> line.at("intercept"));
        return Stream.concat(threshold.at("constant"), flat)
                .flatMapToDouble(element -> element.number().stream())
                .findFirst();
    }

    private void notice(String text) {
        notices.accept("Criterion " + Labels.quote(criterion.name()) + ": " + text);
    }
}
