package org.outrank.benchmark.shop;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The product's front against the annealer's at equal time, and both against Timefold on the middle weighted sum. */
record FrontMode(double seconds, ReferenceFronts references, boolean withTimefold, long seed) implements ShopMode {
    private static final double WARM_UP_SECONDS = 1;

    @Override
    public String heading() {
        return """
                Hypervolume in per cent of the pooled front's, and the mean and worst gap to the best known weighted sums.
                Then the gaps on the middle sum alone, the annealer's runs, and the seconds that ours and its tenth took.
                """
                + ShopMode.first("day")
                + String.format(
                        " | %-19s | %-19s | %-19s | %6s %6s %8s | %-11s | %-10s | %s",
                        "ours",
                        "a tenth of the time",
                        "annealer",
                        "ours",
                        "anneal",
                        "Timefold",
                        "runs",
                        "took",
                        "middle region");
    }

    @Override
    public String measure(ShopDay day) throws IOException {
        Points reference = references.of(day);
        long start = System.nanoTime();
        Points ours = day.explore(seconds, seed);
        double took = ShopMode.secondsSince(start);
        start = System.nanoTime();
        Points tenth = day.explore(seconds / 10, seed + 1);
        double tenthTook = ShopMode.secondsSince(start);
        AnnealerRuns annealer = AnnealerRuns.of(day, seconds, seed);
        Prices middle = day.middlePrices();
        Points timefold = new Points(List.of());
        if (withTimefold) {
            TimefoldSum.solve(day, middle, WARM_UP_SECONDS);
            timefold = TimefoldSum.solve(day, middle, seconds);
        }
        Points pooled = reference.and(ours).and(tenth).and(annealer.front()).and(timefold);
        return String.format(
                "| %s | %s | %s | %6.2f %6.2f %8s | %3d x %4.1fM | %5.1f %4.1f | %s",
                quality(day, ours, pooled),
                quality(day, tenth, pooled),
                quality(day, annealer.front(), pooled),
                ours.gap(middle, pooled),
                annealer.front().gap(middle, pooled),
                !withTimefold
                        ? "-"
                        : timefold.all().isEmpty() ? "none" : String.format("%.2f", timefold.gap(middle, pooled)),
                annealer.runs(),
                annealer.stepsPerRun() / 1e6,
                took,
                tenthTook,
                FrontRegion.middle(day, pooled));
    }

    private static String quality(ShopDay day, Points found, Points pooled) {
        FrontRegion region = FrontRegion.middle(day, pooled);
        DoubleSummaryStatistics gaps = day.priceGrid().stream()
                .mapToDouble(prices -> found.gap(prices, pooled))
                .summaryStatistics();
        return String.format(
                "%5.1f %6.2f %6.2f",
                100 * region.hypervolume(found) / region.hypervolume(pooled), gaps.getAverage(), gaps.getMax());
    }
}
