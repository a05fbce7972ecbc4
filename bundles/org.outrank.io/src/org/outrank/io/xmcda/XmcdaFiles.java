package org.outrank.io.xmcda;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Notices;
import org.outrank.base.Remedy;
import org.outrank.base.Texts;
import org.outrank.io.Decimals;
import org.outrank.io.Folders;
import org.outrank.io.KnownCriteria;
import org.outrank.io.ScheduleData;
import org.outrank.io.StatedPreferences;
import org.outrank.io.table.Labels;
import org.outrank.io.table.Role;
import org.outrank.io.table.SizeLimits;
import org.outrank.io.table.TableReader;
import org.outrank.io.text.DirectionText;
import org.outrank.relations.Criterion;
import org.outrank.relations.Direction;
import org.outrank.relations.PerformanceTable;
import org.outrank.relations.Preferences;

/** Reads alternatives, criteria, directions, performances, weights and constant thresholds, and reports all else. */
public final class XmcdaFiles {
    private static final Pattern UNDERSTOOD = Pattern.compile(
            "alternatives|criteria(Scales|Thresholds|Values|Sets?|SetsValues)?|criterionValue|performanceTable");
    private static final Pattern FICTIVE = Pattern.compile("ficti|profile|boundar");

    private final List<Element> roots;
    private final TableReader reader;
    private final KnownCriteria known;
    private final Notices notices;
    /** By the id of a criterion on a qualitative scale, the number of each label. */
    private final Map<String, Map<String, Double>> labels = new HashMap<>();
    /** By the ids of alternative and criterion. */
    private final Map<String, Map<String, Element>> performances = new LinkedHashMap<>();

    private XmcdaFiles(List<Element> roots, KnownCriteria known, TableReader reader) {
        this.roots = roots;
        this.known = known;
        this.reader = reader;
        notices = reader.notices();
    }

    /** The files, and the XML files in the folders, together describe one problem. */
    public static ScheduleData read(List<Path> paths, KnownCriteria known, TableReader reader) {
        List<Element> roots = new ArrayList<>();
        for (Path file : Folders.expand(paths, List.of("xml", "xmcda"))) {
            reader.progress().throwIfCancelled();
            Element root = Element.parse(file, reader);
            if (!root.name().equalsIgnoreCase("xmcda")) {
                throw root.fault("the root element is <" + root.name() + ">, so this is no XMCDA; leave the file out.");
            }
            root.children().stream()
                    .map(Element::name)
                    .filter(name -> !UNDERSTOOD.matcher(name).matches())
                    .distinct()
                    .forEach(name ->
                            reader.notices().tell(file + ": <" + name + "> has no counterpart here and was left out."));
            roots.add(root);
        }
        return new XmcdaFiles(roots, known, reader).read(Texts.list(paths));
    }

    private ScheduleData read(String source) {
        Set<String> fictive = fictive();
        gatherPerformances(fictive);
        Roster alternatives = new Roster(
                "alternative",
                all("alternatives", "alternative")
                        .filter(element -> !fictive.contains(element.attribute("id")))
                        .toList(),
                List.copyOf(performances.keySet()),
                notices);
        Roster roster = new Roster(
                "criterion",
                all("criteria", "criterion").toList(),
                performances.values().stream()
                        .flatMap(row -> row.keySet().stream())
                        .distinct()
                        .toList(),
                notices);
        roster.ids().forEach(id -> labels.put(id, labels(id, roster)));
        List<String> rows =
                alternatives.ids().stream().filter(performances::containsKey).toList();
        report(
                "Left out, for want of performances: ",
                alternatives.ids().stream()
                        .filter(id -> !performances.containsKey(id))
                        .toList());
        SizeLimits.check(source, rows.size(), SizeLimits.SCHEDULES, "alternatives");
        SizeLimits.check(source, roster.ids().size(), SizeLimits.CRITERIA, "criteria");
        List<String> ids = roster.ids().stream()
                .filter(id -> rows.isEmpty()
                        || rows.stream().anyMatch(row -> performance(row, id).isPresent()))
                .toList();
        report(
                "Left out, as no performance on it is a number: ",
                roster.ids().stream()
                        .filter(id -> !ids.contains(id))
                        .map(roster::name)
                        .toList());
        if (ids.isEmpty()) {
            throw new InputException(source
                    + ": there is no criterion with numbers. Name all files of the problem together, or their folder.");
        }
        List<Criterion> criteria = ids.stream().map(id -> criterion(id, roster)).toList();
        PerformanceTable table = new PerformanceTable(
                criteria,
                rows.stream().map(alternatives::name).toList(),
                rows.stream()
                        .map(row -> ids.stream()
                                .mapToDouble(id -> required(row, id))
                                .toArray())
                        .toList());
        known.requireChosenAmong(
                Stream.concat(ids.stream(), criteria.stream().map(Criterion::name))
                        .distinct()
                        .toList(),
                source);
        Map<String, List<String>> scales = new HashMap<>();
        ids.stream().filter(id -> !scale(id).isEmpty()).forEach(id -> scales.put(roster.name(id), scale(id)));
        return new ScheduleData(table, preferences(ids, criteria, roster), scales);
    }

    /** The boundaries and centres of classes, and other alternatives that nobody can choose. */
    private Set<String> fictive() {
        Set<String> ids = new LinkedHashSet<>();
        all("alternatives")
                .forEach(list -> list.at("alternative")
                        .filter(element -> isFictive(list)
                                || isFictive(element)
                                || element.textAt("type").equalsIgnoreCase("fictive"))
                        .forEach(element -> ids.add(element.attribute("id"))));
        Stream.concat(
                        all(
                                "categoriesProfiles",
                                "categoryProfile",
                                "bounding?",
                                "lowerBound|upperBound|central?",
                                "alternativeID"),
                        all("performanceTable")
                                .filter(XmcdaFiles::isFictive)
                                .flatMap(table -> table.at("alternativePerformances", "alternativeID")))
                .forEach(element -> ids.add(element.text()));
        all("alternatives", "alternative")
                .filter(element -> element.textAt("type").equalsIgnoreCase("real"))
                .forEach(element -> ids.remove(element.attribute("id")));
        ids.removeIf(id -> reader.settings().shape().role(id).equals(Optional.of(Role.DATA)));
        if (!ids.isEmpty()) {
            notices.tell(
                    "Left out, as fictive or the profile of a class: " + Texts.list(ids) + ". To keep one, say so.",
                    Role.DATA.remedy(
                            ids.iterator().next(),
                            "keep " + Labels.quote(ids.iterator().next())));
        }
        return ids;
    }

    private static boolean isFictive(Element element) {
        return FICTIVE.matcher(Labels.key(element.attribute("mcdaConcept"))).find();
    }

    private void gatherPerformances(Set<String> fictive) {
        Function<Element, Stream<Element>> real = table ->
                table.at("alternativePerformances").filter(row -> !fictive.contains(row.textAt("alternativeID")));
        List<Element> tables = all("performanceTable")
                .filter(table -> real.apply(table).findAny().isPresent())
                .toList();
        report(
                "Only the first performance table was read. Left out: ",
                tables.stream().skip(1).map(Element::place).toList());
        for (Element row : tables.stream().limit(1).flatMap(real).toList()) {
            Map<String, Element> cells = new LinkedHashMap<>();
            if (performances.put(reference(row, "alternativeID"), cells) != null) {
                throw row.fault("alternative " + Labels.quote(row.textAt("alternativeID"))
                        + " is a duplicate; rename or remove one.");
            }
            for (Element cell : row.at("performance").toList()) {
                if (cells.put(reference(cell, "criterionID"), cell) != null) {
                    throw cell.fault(
                            "criterion " + Labels.quote(cell.textAt("criterionID")) + " is a duplicate; remove one.");
                }
            }
        }
    }

    private static String reference(Element element, String name) {
        String id = element.textAt(name);
        if (id.isEmpty()) {
            throw element.fault("<" + element.name() + "> lacks its <" + name + ">; add it.");
        }
        return id;
    }

    private OptionalDouble performance(String alternative, String criterion) {
        Element cell = performances.getOrDefault(alternative, Map.of()).get(criterion);
        return cell == null ? OptionalDouble.empty() : value(cell, labels.getOrDefault(criterion, Map.of()));
    }

    private double required(String alternative, String criterion) {
        return performance(alternative, criterion)
                .orElseThrow(() -> all("performanceTable", "alternativePerformances")
                        .filter(row -> row.textAt("alternativeID").equals(alternative))
                        .findFirst()
                        .orElseThrow()
                        .fault("alternative " + Labels.quote(alternative) + " has no number for criterion "
                                + Labels.quote(criterion) + "; give one, or make either inactive."));
    }

    private static OptionalDouble value(Element holder, Map<String, Double> scale) {
        List<Element> values = holder.at("values?", "value").toList();
        if (values.size() > 1) {
            throw holder.fault("there are several values; keep one.");
        }
        Double ranked = scale.get(holder.textAt("values?", "value", "rankedLabel|valuedLabel?", "label"));
        return ranked != null
                ? OptionalDouble.of(ranked)
                : values.isEmpty() ? OptionalDouble.empty() : values.get(0).number();
    }

    /** The numbers of the labels: their places on the user's scale, else their ranks or values on the file's. */
    private Map<String, Double> labels(String id, Roster roster) {
        Map<String, Double> numbers = new HashMap<>();
        Optional<List<String>> given = reader.settings().shape().scale(roster.name(id));
        given.ifPresent(words -> words.forEach(word -> numbers.put(word, numbers.size() + 1.0)));
        if (given.isEmpty()) {
            scales(id, roster)
                    .flatMap(scale -> scale.at("valuedLabels?", "rankedLabel|valuedLabel"))
                    .forEach(label -> {
                        label.at("rank")
                                .forEach(rank ->
                                        numbers.put(label.textAt("label"), Decimals.parse(rank.text(), rank.place())));
                        label.at("value")
                                .forEach(value ->
                                        value.number().ifPresent(number -> numbers.put(label.textAt("label"), number)));
                    });
        }
        return numbers;
    }

    /** The labels in their order if they count from 1, as the words of a study's scale do. */
    private List<String> scale(String id) {
        Map<String, Double> numbers = labels.getOrDefault(id, Map.of());
        List<String> words = numbers.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        return numbers.entrySet().stream().allMatch(label -> label.getValue() == words.indexOf(label.getKey()) + 1)
                ? words
                : List.of();
    }

    private Stream<Element> scales(String id, Roster roster) {
        return about(id, roster, "criteriaScales", "criterionScale|criterionScales")
                .flatMap(holder -> holder.at("scales?", "scale", "quantitative|qualitative"));
    }

    private Criterion criterion(String id, Roster roster) {
        String name = roster.name(id);
        Optional<Direction> stated = scales(id, roster)
                .flatMap(scale -> scale.at("preferenceDirection"))
                .findFirst()
                .map(element -> DirectionText.of(element.text(), false)
                        .orElseThrow(() ->
                                element.fault(Labels.quote(element.text()) + " is no direction; write min or max.")));
        return new Criterion(
                name,
                known.direction(known.chosen().containsKey(id) ? id : name, stated)
                        .orElseGet(() -> {
                            Direction usual = KnownCriteria.usualDirection(name, scale(id));
                            notices.tell(
                                    "Criterion " + Labels.quote(name) + " has no direction and is "
                                            + (usual == Direction.MIN
                                                    ? "minimised. If more is better, say so."
                                                    : "maximised. If less is better, say so."),
                                    usual == Direction.MIN
                                            ? new Remedy("more is better", "maximize", name)
                                            : new Remedy("less is better", "minimize", name));
                            return usual;
                        }));
    }

    private Optional<Preferences> preferences(List<String> ids, List<Criterion> criteria, Roster roster) {
        Map<String, Double> weights = Weights.of(roots, reader);
        StatedPreferences stated = new StatedPreferences(criteria, notices);
        for (int k = 0; k < ids.size(); k++) {
            Double weight = weights.get(ids.get(k));
            if (weight != null) {
                stated.put(Role.WEIGHT, k, weight, "the files");
            }
            Thresholds.read(
                    about(ids.get(k), roster, "criteriaThresholds", "criterionThreshold|criterionThresholds")
                            .flatMap(holder -> holder.at("thresholds", "threshold"))
                            .toList(),
                    k,
                    stated);
        }
        if (stated.isEmpty()) {
            notices.tell("There are no weights and no constant thresholds, so no parameter set was made.");
        }
        return stated.preferences();
    }

    /** Version 2 describes a criterion within its declaration, later versions in lists of their own. */
    private Stream<Element> about(String id, Roster roster, String... path) {
        return Stream.concat(
                roster.declaration(id),
                all(path).filter(entry -> entry.textAt("criterionID").equals(id)));
    }

    private Stream<Element> all(String... path) {
        return roots.stream().flatMap(root -> root.at(path));
    }

    private void report(String lead, List<String> items) {
        if (!items.isEmpty()) {
            notices.tell(lead + Texts.list(items) + ".");
        }
    }
}
