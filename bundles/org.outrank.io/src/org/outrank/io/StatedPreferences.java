package org.outrank.io;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrank.base.Notice;
import org.outrank.base.Notices;
import org.outrank.base.Texts;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.relations.Criterion;
import org.outrank.relations.CriterionPreference;
import org.outrank.relations.Preferences;

/** Makes a parameter set of the weights and ELECTRE thresholds that a sheet or XMCDA states, and tells what it assumes. */
public final class StatedPreferences {
    private static final Map<Role, Double> USUAL_LEVELS =
            Map.of(Role.LAMBDA, 0.67, Role.BETA, 0.13, Role.EPSILON, 0.08);
    private static final List<Role> LEVELS = List.of(Role.LAMBDA, Role.BETA, Role.EPSILON);

    private final List<Criterion> criteria;
    private final Notices notices;
    private final Map<Integer, Double> weights = new HashMap<>();
    private final Map<Integer, Map<Role, Double>> thresholds = new HashMap<>();
    private final Map<Role, Double> levels = new EnumMap<>(Role.class);

    public StatedPreferences(List<Criterion> criteria, Notices notices) {
        this.criteria = criteria;
        this.notices = notices;
    }

    /** Takes a weight or a threshold of criterion k, or lambda, beta or epsilon. The place is for a notice. */
    public void put(Role role, int k, double value, String place) {
        boolean taken = value >= 0
                && (role == Role.WEIGHT
                        ? weights.putIfAbsent(k, value) == null
                        : LEVELS.contains(role)
                                ? levels.computeIfAbsent(role, any -> value) == value
                                : thresholds
                                                .computeIfAbsent(k, any -> new EnumMap<>(Role.class))
                                                .putIfAbsent(role, value)
                                        == null);
        if (!taken) {
            notice(
                    k,
                    "the " + role.keyword() + " value of " + place + " is negative or stands twice, and was left out.");
        }
    }

    public boolean isEmpty() {
        return weights.isEmpty() && thresholds.isEmpty();
    }

    /** Nothing if neither a weight nor a threshold was stated. */
    public Optional<Preferences> preferences() {
        if (isEmpty()) {
            return Optional.empty();
        }
        if (weights.isEmpty()) {
            notices.tell("There are no weights, so the criteria were given equal ones.");
        }
        List<CriterionPreference> parts = new ArrayList<>();
        for (int k = 0; k < criteria.size(); k++) {
            double weight = weights.isEmpty() ? 1.0 / criteria.size() : weights.getOrDefault(k, 0.0);
            if (weight > 0) {
                parts.add(part(k, weight));
            } else {
                notices.tell("Criterion " + Labels.quote(criteria.get(k).name())
                        + " has no weight above 0, and is not in the parameter set.");
            }
        }
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        List<String> assumed = LEVELS.stream()
                .filter(level -> !levels.containsKey(level))
                .map(level -> level.keyword() + " " + USUAL_LEVELS.get(level))
                .toList();
        if (!assumed.isEmpty()) {
            notices.tell(
                    "The parameter set got the usual " + Texts.list(assumed) + ", as none are given; review them.");
        }
        return Optional.of(PreferenceFiles.scaled(
                parts,
                level(Role.LAMBDA),
                level(Role.BETA),
                level(Role.EPSILON),
                notice -> notices.tell(new Notice("In the parameter set, " + notice.text(), notice.remedies()))));
    }

    /** Tells of something about criterion k. */
    public void notice(int k, String text) {
        notices.tell("Criterion " + Labels.quote(criteria.get(k).name()) + ": " + text);
    }

    private double level(Role role) {
        return levels.getOrDefault(role, USUAL_LEVELS.getOrDefault(role, 0.0));
    }

    private CriterionPreference part(int k, double weight) {
        Map<Role, Double> stated = thresholds.getOrDefault(k, Map.of());
        double indifference = stated.getOrDefault(Role.INDIFFERENCE, 0.0);
        double veto = stated.getOrDefault(Role.VETO, CriterionPreference.NO_VETO);
        if (veto <= indifference) {
            notice(
                    k,
                    "the thresholds are out of order: the veto " + Texts.number(veto)
                            + " is not above the indifference threshold " + Texts.number(indifference)
                            + ", and was left out.");
            veto = CriterionPreference.NO_VETO;
        }
        return new CriterionPreference(criteria.get(k), weight, indifference, preVeto(k, indifference, veto), veto);
    }

    /** In ELECTRE III discordance sets in at the preference threshold, so that stands in for a missing pre-veto. */
    private double preVeto(int k, double indifference, double veto) {
        double preVeto = veto;
        boolean open = veto != CriterionPreference.NO_VETO;
        for (Role kind : List.of(Role.PRE_VETO, Role.PREFERENCE)) {
            Double value = thresholds.getOrDefault(k, Map.of()).get(kind);
            if (value == null) {
                continue;
            }
            String which =
                    "the " + (kind == Role.PRE_VETO ? "pre-veto" : "preference") + " threshold " + Texts.number(value);
            if (value < indifference || value > veto) {
                notice(
                        k,
                        "the thresholds are out of order: " + which + " is "
                                + (value > veto
                                        ? "above the veto " + Texts.number(veto)
                                        : "below the indifference threshold " + Texts.number(indifference))
                                + ", and was left out.");
            } else if (open) {
                preVeto = value;
                open = false;
                if (kind == Role.PREFERENCE) {
                    notice(k, which + " serves as the pre-veto, where discordance sets in.");
                }
            } else {
                notice(k, which + " has no counterpart here and was left out.");
            }
        }
        if (open) {
            notice(k, "there is no pre-veto threshold, so it was set to the veto.");
        }
        return preVeto;
    }
}
