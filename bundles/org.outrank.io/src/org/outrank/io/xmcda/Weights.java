package org.outrank.io.xmcda;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrank.base.Remedy;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.TableReader;

/**
 * Finds the weights among the numbers that XMCDA attaches to criteria: in lists of values, in sets of criteria, or within
 * each criterion. The same elements also carry counts of segments, ranks and the like, so their words decide.
 */
final class Weights {
    private static final Pattern WEIGHTS = Pattern.compile("weight|importance|significance|poids|gewicht|peso|^w$");
    private static final Pattern OTHERS = Pattern.compile(
            "segment|piece|point|interval|number|^nb|count|rank|thresh|veto"
                    + "|indiff|pref|discord|direction|shape|scale|^min|^max|ideal|nadir|profile|interact|level|gamma|bound");
    /** Names of files and elements that say nothing of what they hold. */
    private static final Pattern BLAND = Pattern.compile(
            "(criteria|criterion|crit|values?|sets?|param(eter)?s?|in|input|data|xmcda|[a-z](?![a-z])|cv|\\d|\\.)*");

    private static final double ROUNDING = 0.021;

    private final List<Element> roots;
    private final TableReader reader;

    /** One number of one criterion, with the element that holds it. */
    private record Entry(String criterion, Element holder, Element value) {}

    /** Numbers that belong together. Their words come from the attributes and the file's name. */
    private record Group(Element place, List<String> words, boolean hasConcept, List<Entry> entries) {
        boolean says(Pattern pattern) {
            return words.stream().anyMatch(word -> pattern.matcher(word).find());
        }

        /** What it is called in an option. */
        String label() {
            return words.isEmpty() ? TableReader.stem(place.file()) : words.get(0);
        }

        boolean sumsToOne() {
            double sum = entries.stream()
                    .mapToDouble(entry -> entry.value().number().orElse(0))
                    .sum();
            return Math.abs(sum - 1) < ROUNDING || Math.abs(sum - 100) < 1;
        }
    }

    private Weights(List<Element> roots, TableReader reader) {
        this.roots = roots;
        this.reader = reader;
    }

    /** The weights by the ids of the criteria; none if no numbers are weights. */
    static Map<String, Double> of(List<Element> roots, TableReader reader) {
        return new Weights(roots, reader).read();
    }

    private Map<String, Double> read() {
        List<Group> groups = groups();
        List<Group> open =
                groups.stream().filter(group -> role(group).isEmpty()).toList();
        Optional<Group> chosen = groups.stream()
                .filter(group -> role(group).equals(Optional.of(Role.WEIGHT)))
                .findFirst()
                .or(() -> open.stream()
                        .filter(group -> group.says(WEIGHTS)
                                && !(group.hasConcept()
                                        && OTHERS.matcher(group.words().get(0)).find()
                                        && !WEIGHTS.matcher(group.words().get(0))
                                                .find()))
                        .findFirst())
                .or(() -> unnamed(open.stream()
                        .filter(group -> !group.hasConcept() && !group.says(OTHERS))
                        .toList()));
        groups.stream()
                .filter(group -> group != chosen.orElse(null))
                .forEach(group -> reader.notices()
                        .tell(
                                group.place().place()
                                        + ": these values of the criteria were left out, as they are not the weights."
                                        + " If they are, say so.",
                                Role.WEIGHT.remedy(group.label())));
        Map<String, Double> weights = new HashMap<>();
        for (Entry entry : chosen.map(Group::entries).orElse(List.of())) {
            OptionalDouble weight = entry.value().number();
            if (weight.isEmpty() || entry.criterion().isEmpty()) {
                reader.notices()
                        .tell(entry.holder().place()
                                + ": this weight is not one number for one criterion, and was left out.");
            } else if (weights.put(entry.criterion(), weight.getAsDouble()) != null) {
                throw entry.holder().fault("the criterion has two weights; remove one.");
            }
        }
        return weights;
    }

    private Optional<Group> unnamed(List<Group> groups) {
        List<Group> shares = groups.stream().filter(Group::sumsToOne).toList();
        if (shares.size() == 1 || groups.isEmpty()) {
            return shares.stream().findFirst();
        }
        Group group = groups.get(0);
        Remedy other = Role.IGNORE.remedy(group.label());
        if (groups.size() > 1
                || !group.words().stream().allMatch(word -> BLAND.matcher(word).matches())) {
            throw group.place()
                    .fault(
                            "these values of the criteria are ambiguous: they may be the weights or not; say which.",
                            Role.WEIGHT.remedy(group.label()),
                            other);
        }
        reader.notices()
                .tell(
                        group.place().place()
                                + ": these values do not say what they are, and were taken as the weights."
                                + " If they are none, say so.",
                        other);
        return Optional.of(group);
    }

    private Optional<Role> role(Group group) {
        return reader.settings().shape().role(group.label());
    }

    private List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (Element root : roots) {
            root.at("criteriaValues|criteriaSetsValues")
                    .forEach(list ->
                            add(groups, root, list, list.children().stream().flatMap(this::entries)));
            root.at("criteriaSets?", "criteriaSet")
                    .forEach(set -> add(groups, root, set, set.at("element").flatMap(this::entries)));
            add(groups, root, root, root.at("criterionValue").flatMap(this::entries));
            add(
                    groups,
                    root,
                    root,
                    root.at("criteria", "criterion")
                            .flatMap(criterion -> criterion
                                    .at("criterionValue")
                                    .flatMap(holder -> holder.at("values?", "value")
                                            .map(value -> new Entry(criterion.attribute("id"), holder, value)))));
        }
        return groups;
    }

    /** A list may mix kinds of values, each of which names its own. */
    private static void add(List<Group> groups, Element root, Element list, Stream<Entry> entries) {
        Map<String, List<Entry>> byKind =
                entries.collect(Collectors.groupingBy(Weights::kind, LinkedHashMap::new, Collectors.toList()));
        String stem = Labels.key(TableReader.stem(root.file()));
        boolean ownFile = root.at("criteria|performanceTable").findAny().isEmpty();
        byKind.forEach((kind, members) -> {
            List<String> words = new ArrayList<>(kind.isEmpty() ? list.concepts() : List.of(kind));
            if (kind.isEmpty() && (ownFile || WEIGHTS.matcher(stem).find())) {
                words.add(stem);
            }
            boolean hasConcept =
                    !kind.isEmpty() || !list.attribute("mcdaConcept").isEmpty();
            groups.add(new Group(list == root ? members.get(0).holder() : list, words, hasConcept, members));
        });
    }

    private static String kind(Entry entry) {
        List<String> words = Stream.of(entry.value(), entry.holder())
                .flatMap(element -> element.concepts().stream())
                .toList();
        return words.stream().anyMatch(word -> WEIGHTS.matcher(word).find())
                ? "weights"
                : words.stream()
                        .filter(word -> OTHERS.matcher(word).find())
                        .findFirst()
                        .orElse("");
    }

    /** The holder names its criterion, or a set that has only that one. */
    private Stream<Entry> entries(Element holder) {
        Stream<Element> sets = Stream.concat(
                holder.at("criteriaSet"),
                roots.stream()
                        .flatMap(root -> root.at("criteriaSets?", "criteriaSet"))
                        .filter(set -> !set.attribute("id").isEmpty()
                                && set.attribute("id").equals(holder.textAt("criteriaSetID"))));
        List<Element> ids = Stream.concat(
                        holder.at("criterionID"), sets.flatMap(set -> set.at("element", "criterionID")))
                .toList();
        return holder.at("values?", "value")
                .map(value -> new Entry(ids.size() == 1 ? ids.get(0).text() : "", holder, value));
    }
}
