package org.outrank.cli.elicitation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.elicitation.ParameterConstraints;
import org.outrank.io.table.Labels;
import org.outrank.relations.Criterion;
import org.outrank.relations.Parameter;
import picocli.CommandLine.Option;

/** A command's mixin for the analyst's limits on the parameters. */
public final class LimitOptions {
    private static final Pattern BOUND = Pattern.compile("\\s*([^(=\\s]+)\\s*(?:\\((.*)\\))?\\s*=([^=]*)");

    @Option(
            names = "--bound",
            paramLabel = "LIMIT",
            description = "Fix or bound a parameter, as in 'weight(time)=0.4', 'veto(time)=100..200' or 'lambda=0.6..'."
                    + " The others are indifference, preVeto, beta and epsilon.")
    private List<String> bounds = new ArrayList<>();

    @Option(
            names = "--weight-order",
            paramLabel = "NAME,...",
            description = "Criteria, each weighing at least as much as the next.")
    private List<String> orders = new ArrayList<>();

    @Option(names = "--no-veto", paramLabel = "NAME", split = ",", description = "Criteria that have no veto.")
    private List<String> vetoFree = new ArrayList<>();

    /** The parameter's name in a file of preferences. */
    static String key(Parameter parameter) {
        return parameter == Parameter.PRE_VETO ? "preVeto" : parameter.name().toLowerCase(Locale.ROOT);
    }

    /** The position of the named criterion. The option is for the message. */
    public static int criterion(List<Criterion> criteria, String name, String option) {
        List<String> names = criteria.stream().map(Criterion::name).toList();
        int position = names.indexOf(Labels.spelling(names, name.strip()));
        if (position < 0) {
            throw new InputException(
                    option + ": there is no criterion \"" + name + "\"; choose from " + Texts.list(names) + ".");
        }
        return position;
    }

    /** The known limits together with those given. A given bound replaces an earlier one on its parameter. */
    ParameterConstraints added(ParameterConstraints known, List<Criterion> criteria) {
        List<ParameterConstraints.Bound> allBounds = new ArrayList<>(known.bounds());
        for (String text : bounds) {
            ParameterConstraints.Bound bound = bound(text, criteria);
            allBounds.removeIf(old -> old.parameter() == bound.parameter() && old.criterion() == bound.criterion());
            allBounds.add(bound);
        }
        Set<ParameterConstraints.Order> allOrders = new LinkedHashSet<>(known.orders());
        for (String text : orders) {
            int[] chain = Arrays.stream(text.split(","))
                    .mapToInt(name -> criterion(criteria, name, "--weight-order"))
                    .distinct()
                    .toArray();
            if (chain.length < 2) {
                throw new InputException("--weight-order: name two or more criteria, the heaviest first.");
            }
            IntStream.range(1, chain.length)
                    .forEach(i -> allOrders.add(new ParameterConstraints.Order(chain[i - 1], chain[i])));
        }
        List<Integer> allFree = Stream.concat(
                        known.vetoFree().stream(),
                        vetoFree.stream().map(name -> criterion(criteria, name, "--no-veto")))
                .distinct()
                .sorted()
                .toList();
        return new ParameterConstraints(allBounds, List.copyOf(allOrders), allFree);
    }

    private static ParameterConstraints.Bound bound(String text, List<Criterion> criteria) {
        String place = "--bound '" + text + "'";
        Matcher parts = BOUND.matcher(text);
        Parameter parameter = Arrays.stream(Parameter.values())
                .filter(kind -> parts.matches() && key(kind).equalsIgnoreCase(parts.group(1)))
                .filter(kind -> Parameter.LEVELS.contains(kind) == (parts.group(2) == null))
                .findFirst()
                .orElseThrow(() -> new InputException(place + ": write weight(NAME), indifference(NAME), preVeto(NAME),"
                        + " veto(NAME), lambda, beta or epsilon, then = and a number or a range such as 10..20."));
        int criterion = parts.group(2) == null ? Parameter.NO_CRITERION : criterion(criteria, parts.group(2), place);
        try {
            return ParameterConstraints.Bound.parse(parameter, criterion, parts.group(3));
        } catch (InputException e) {
            throw e.at(place);
        }
    }
}
