package org.outrank.benchmark.shop;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.outrank.benchmark.decide.People;
import org.outrank.benchmark.decide.PersonKind;
import org.outrank.benchmark.decide.ReferenceDay;
import org.outrank.benchmark.decide.SimulatedPerson;

/**
 * Sittings of synthetic people, whose kinds take turns and of whom half grade their answers. They are drawn for the
 * middle of the reference front, and judged against that front pooled with all that the day's sittings found.
 */
record DecideMode(int people, ReferenceFronts references, long seed) implements ShopMode {
    @Override
    public String heading() {
        return """
                Far behind is measured by the ranges of the reference front's middle, and in brackets by its whole ranges.
                Beaten is by any known schedule, and in brackets by one in the middle, of the people who can be served.
                """
                + ShopMode.first("day")
                + String.format(
                        " %-14s | %-13s | %-15s | %7s | %9s | %s",
                        "shown behind %",
                        "chosen behind",
                        "beaten",
                        "doubt %",
                        "questions",
                        "seconds: first, between (longest), end");
    }

    @Override
    public String measure(ShopDay day) throws IOException {
        Points reference = references.of(day);
        FrontRegion middle = FrontRegion.middle(day, reference);
        FrontRegion whole = FrontRegion.around(reference.all());
        List<ShopSitting> sittings = sit(day, middle.within(reference));
        Points known = sittings.stream().map(ShopSitting::found).reduce(reference, Points::and);
        List<double[]> shown =
                sittings.stream().flatMap(sitting -> sitting.shown().stream()).toList();
        List<double[]> chosen = sittings.stream().map(ShopSitting::chosen).toList();
        DoubleSummaryStatistics between = sittings.stream()
                .flatMapToDouble(ShopSitting::waitsBetweenQuestions)
                .summaryStatistics();
        return String.format(
                "%6.1f (%5.1f) | %-13s | %-15s | %7.1f | %9.1f | %5.2f %5.2f (%5.2f) %5.2f",
                100.0 * farBehind(shown, middle, known) / Math.max(1, shown.size()),
                100.0 * farBehind(shown, whole, known) / Math.max(1, shown.size()),
                farBehind(chosen, middle, known) + " (" + farBehind(chosen, whole, known) + ") of " + people,
                beaten(sittings, known.all()) + " (" + beaten(sittings, middle.within(known)) + ")",
                100 * mean(sittings, ShopSitting::doubt),
                mean(sittings, ShopSitting::questions),
                mean(sittings, sitting -> sitting.waits().get(0)),
                between.getAverage(),
                Math.max(0, between.getMax()),
                mean(sittings, sitting -> sitting.waits().get(sitting.questions())));
    }

    private List<ShopSitting> sit(ShopDay day, List<double[]> middle) {
        ReferenceDay scale =
                new ReferenceDay(day.name(), day.problem(), day.criteria(), new double[ShopDay.OBJECTIVES], middle);
        PersonKind[] kinds = PersonKind.values();
        SplittableRandom seeds = new SplittableRandom(seed + day.name().hashCode());
        List<ShopSitting> sittings = new ArrayList<>();
        for (int i = 0; i < people; i++) {
            Random random = new Random(seeds.nextLong());
            SimulatedPerson person = People.draw(kinds[i % kinds.length], scale, random);
            sittings.add(ShopSitting.of(day, person, (i + i / kinds.length) % 2 == 0, random));
        }
        return sittings;
    }

    private static long farBehind(List<double[]> schedules, FrontRegion region, Points known) {
        return schedules.stream()
                .filter(values -> region.isFarBehind(values, known))
                .count();
    }

    private static String beaten(List<ShopSitting> sittings, List<double[]> rivals) {
        List<ShopSitting> served = sittings.stream()
                .filter(sitting -> sitting.person().canBeServed(rivals))
                .toList();
        long beaten = served.stream()
                .filter(sitting -> sitting.person().findsBeaten(sitting.chosen(), rivals))
                .count();
        return beaten + "/" + served.size();
    }

    private static double mean(List<ShopSitting> sittings, ToDoubleFunction<ShopSitting> measure) {
        return sittings.stream().mapToDouble(measure).average().orElseThrow();
    }
}
