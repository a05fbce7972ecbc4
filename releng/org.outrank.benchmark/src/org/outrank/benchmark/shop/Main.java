package org.outrank.benchmark.shop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.outrank.base.InputException;
import org.outrank.scheduling.Day;

/** Measures the search, Decide and re-planning on synthetic workshop days with finish, lateness and cost. */
public final class Main {
    private static final String USAGE = """
            usage: releng/benchmark shop front SECONDS DAY...    the front, beside a plain annealer and Timefold
                   releng/benchmark shop limits SECONDS DAY...   four solves a day, with limits on two objectives
                   releng/benchmark shop decide PEOPLE DAY...    so many sittings a day; eight kinds take turns
                   releng/benchmark shop replan DAY...           the ladder after a breakdown
            A day is a folder with pairs.csv, tasks.csv, downtimes.csv, setups.csv and perhaps front.csv, or
            MAKE:TASKSxMACHINES:SEED, as in tight:120x10:1. The makes are tight, families, speeds and weeks.
            For decide there is also steps: weeks of so many orders, of which a fifth have two or three steps.
            System properties, which JAVA_OPTS can set:
              -Dshop.fronts=FOLDER     keeps the reference fronts (.cache/benchmark/shop-fronts)
              -Dshop.reference=SECONDS the search for each reference front (60)
              -Dshop.timefold=false    leaves Timefold out
              -Dshop.outage=SHARE      the length of the breakdown, as a share of the plan's (for good)
              -Dshop.seed=NUMBER       of the searches and the people (1)""";

    private static final double WARM_UP_SECONDS = 1;

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.ROOT);
        try {
            run(List.of(arguments));
        } catch (InputException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static void run(List<String> arguments) throws IOException {
        int firstDay = arguments.indexOf("replan") == 0 ? 1 : 2;
        if (arguments.size() <= firstDay) {
            throw new InputException(USAGE);
        }
        ShopMode mode = mode(arguments.get(0), arguments.get(1));
        List<ShopDay> days = arguments.stream().skip(firstDay).map(ShopDay::of).toList();
        if (!(mode instanceof DecideMode) && days.stream().anyMatch(ShopDay::hasSteps)) {
            throw new InputException("The plain annealer cannot plan steps; measure such days with decide.");
        }
        System.out.println(mode.heading());
        for (ShopDay day : days) {
            // Each day may take other paths through the code, which are compiled before any clock runs.
            day.explore(WARM_UP_SECONDS, 0);
            if (!day.hasSteps()) {
                AnnealerRuns.of(day, WARM_UP_SECONDS / 2, 0);
            }
            System.out.println(ShopMode.first(day.name()) + " " + mode.measure(day));
        }
    }

    private static ShopMode mode(String name, String amount) {
        long seed = Long.getLong("shop.seed", 1);
        ReferenceFronts references = new ReferenceFronts(
                Path.of(System.getProperty("shop.fronts", ".cache/benchmark/shop-fronts")),
                positive(System.getProperty("shop.reference", "60")));
        String outage = System.getProperty("shop.outage");
        return switch (name) {
            case "front" ->
                new FrontMode(positive(amount), references, !"false".equals(System.getProperty("shop.timefold")), seed);
            case "limits" -> new LimitsMode(positive(amount), references, seed);
            case "decide" -> new DecideMode((int) Math.ceil(positive(amount)), references, seed);
            case "replan" -> new ReplanMode(outage == null ? Day.NEVER : positive(outage), seed);
            default -> throw new InputException(USAGE);
        };
    }

    private static double positive(String text) {
        if (!text.matches("(?=.*[1-9])\\d+(\\.\\d+)?")) {
            throw new InputException("\"" + text + "\" is no number greater than 0.\n" + USAGE);
        }
        return Double.parseDouble(text);
    }
}
