package org.outrank.benchmark.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.outrank.experiment.Case;
import org.outrank.relations.Outranking;
import org.outrank.solver.Solvers;

/**
 * Takes the default solver's answer on each sample, and asks the peers for the least makespan with the other
 * objectives no worse. They run one after the other on all cores for 20 seconds. In the full contest they get ten
 * times as long as the answer took if that is more, so that the aim can be shown to be met.
 */
final class PeerComparison {
    private static final double PEER_SECONDS = 20;
    /** CP-SAT's manual advises at least this many, even on fewer cores, since each worker searches in its own way. */
    private static final int CP_SAT_WORKERS = 8;

    private static final int AIM = 10;

    /** @param traces CP-SAT's, then Timefold's if it ran */
    private record Heat(ColdRun ours, List<Trace> traces, double allowed, double excess, boolean outdone) {
        double toMatch() {
            return traces.stream()
                    .mapToDouble(trace -> trace.secondsTo(ours.values()[0]))
                    .min()
                    .orElseThrow();
        }

        /** A peer that never matches counts with the time it had. */
        double lead() {
            return Math.min(toMatch(), allowed) / ours.firstLed();
        }
    }

    private final double seconds;
    private final boolean allPeers;
    private final List<Heat> heats = new ArrayList<>();
    private final List<Double> publishedExcesses = new ArrayList<>();

    /** @param allPeers false for CP-SAT alone */
    PeerComparison(double seconds, boolean allPeers) {
        this.seconds = seconds;
        this.allPeers = allPeers;
    }

    void run(List<Sample> samples) throws IOException {
        System.out.printf(
                "For each peer: its makespan after %s s and after %s s, and its seconds to match ours; - for none%n",
                shown(seconds), shown(PEER_SECONDS));
        System.out.printf("%-16s %14s %6s %4s %7s %20s", "instance", "opso-plus", "led at", "set", "excess", "CP-SAT");
        System.out.println(allPeers ? String.format(" %20s %14s %7s", "Timefold", "opso", "excess") : "");
        for (Sample sample : samples) {
            run(sample);
        }
        summarise();
    }

    private void run(Sample sample) throws IOException {
        Case subject = sample.subject();
        Outranking outranking = new Outranking(subject.preferences());
        ColdRun ours = ColdRun.of(sample, Solvers.DEFAULT_ID, 1, seconds);
        double[] answer = ours.values();
        Target target = new Target(subject.problem(), subject.preferences(), answer);
        int cores = Runtime.getRuntime().availableProcessors();
        int workers = Math.max(cores, CP_SAT_WORKERS);
        double allowed = allPeers ? Math.max(PEER_SECONDS, Math.ceil(AIM * ours.firstLed())) : PEER_SECONDS;
        List<Trace> traces = new ArrayList<>();
        traces.add(CpSat.solve(target, allowed, workers));
        if (allPeers) {
            traces.add(Timefold.solve(target, allowed, cores));
        }
        double least = answer[0];
        boolean outdone = false;
        for (double[] point : sample.references()) {
            least = target.admits(point) ? Math.min(least, point[0]) : least;
            outdone |= answer.length > 1 && outranking.clearlyBeats(point, answer);
        }
        StringBuilder peers = new StringBuilder();
        for (Trace trace : traces) {
            least = Math.min(least, trace.bestAfter(PEER_SECONDS));
            peers.append(String.format(
                    " %6s %6s %6s",
                    shown(trace.bestAfter(seconds)),
                    shown(trace.bestAfter(PEER_SECONDS)),
                    shown(trace.secondsTo(answer[0]))));
        }
        if (allPeers) {
            double[] other = ColdRun.of(sample, "opso", 1, seconds).values();
            Target held = new Target(subject.problem(), subject.preferences(), other);
            double within =
                    Math.min(other[0], CpSat.solve(held, seconds, workers).bestAfter(Double.POSITIVE_INFINITY));
            double excess = 100 * (other[0] / within - 1);
            publishedExcesses.add(excess);
            peers.append(String.format(Locale.ROOT, " %14s %6.1f%%", ColdRun.shown(other), excess));
        }
        Heat heat = new Heat(ours, traces, allowed, 100 * (answer[0] / least - 1), outdone);
        heats.add(heat);
        System.out.printf(
                Locale.ROOT,
                "%-16s %14s %6.2f %4d %6.2f%%%s%n",
                subject.name(),
                ColdRun.shown(answer),
                ours.firstLed(),
                ours.schedules(),
                heat.excess(),
                peers);
    }

    private void summarise() {
        DoubleSummaryStatistics excess =
                heats.stream().mapToDouble(Heat::excess).summaryStatistics();
        System.out.printf(
                Locale.ROOT, "Excess: %.2f%% on average, %.2f%% at worst%n", excess.getAverage(), excess.getMax());
        System.out.printf(
                Locale.ROOT,
                "Clearly beaten by a reference point: %d. Longest search: %.3f s%n",
                heats.stream().filter(Heat::outdone).count(),
                heats.stream().mapToDouble(heat -> heat.ours().seconds()).max().orElseThrow());
        summarise("CP-SAT", 0);
        if (allPeers) {
            summarise("Timefold", 1);
            System.out.printf(
                    Locale.ROOT,
                    "opso: on average %.1f%% above CP-SAT at equal time and at its own other values%n",
                    publishedExcesses.stream()
                            .mapToDouble(Double::doubleValue)
                            .average()
                            .orElseThrow());
        }
        System.out.printf(
                "Sooner than the better peer: at least %s times at the median, and %d times on %d of %d; later on %d%n",
                shown(median(Heat::lead)),
                AIM,
                heats.stream().filter(heat -> heat.lead() >= AIM).count(),
                heats.size(),
                heats.stream().filter(heat -> heat.lead() < 1).count());
    }

    private void summarise(String peer, int index) {
        ToDoubleFunction<Heat> toMatch =
                heat -> heat.traces().get(index).secondsTo(heat.ours().values()[0]);
        System.out.printf(
                "%s: at the median %s%% above ours at equal time, and %s s to match; matches %d of %d%n",
                peer,
                shown(median(heat -> 100
                        * (heat.traces().get(index).bestAfter(seconds)
                                        / heat.ours().values()[0]
                                - 1))),
                shown(median(toMatch)),
                heats.stream().mapToDouble(toMatch).filter(Double::isFinite).count(),
                heats.size());
    }

    private double median(ToDoubleFunction<Heat> measure) {
        double[] values = heats.stream().mapToDouble(measure).sorted().toArray();
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }

    private static String shown(double value) {
        return Double.isInfinite(value) ? "-" : ColdRun.shown(new double[] {Math.rint(100 * value) / 100});
    }
}
