package org.outrank.elicitation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pairs that have been neither judged nor skipped. Of a large table it holds a random sample. */
final class OpenPairs {
    private final List<Pair> undecided = new ArrayList<>();
    private final long count;
    private @Nullable Pair decided;

    OpenPairs(InferenceInput interview, AllowedQuestions agenda, int most, SplittableRandom random) {
        Set<Integer> chosen = Set.copyOf(agenda.rows());
        Set<Pair> asked = Stream.concat(interview.judgements().stream().map(Pair::of), agenda.skipped().stream())
                .filter(pair ->
                        pair.left() != pair.right() && chosen.contains(pair.left()) && chosen.contains(pair.right()))
                .map(Pair::unordered)
                .collect(Collectors.toSet());
        int size = agenda.rows().size();
        count = (long) size * (size - 1) / 2 - asked.size();
        List<Integer> rows = new ArrayList<>(agenda.rows());
        Collections.shuffle(rows, new Random(random.nextLong()));
        // Near neighbours in a shuffled list come first, so a sample draws on all the rows.
        for (int distance = 1; distance < size && undecided.size() < most; distance++) {
            for (int i = 0; i + distance < size && undecided.size() < most; i++) {
                Pair pair = new Pair(rows.get(i), rows.get(i + distance)).unordered();
                if (asked.contains(pair)) {
                    continue;
                }
                if (interview.isNowhereWorse(pair.left(), pair.right())
                        || interview.isNowhereWorse(pair.right(), pair.left())) {
                    decided = pair;
                } else {
                    undecided.add(pair);
                }
            }
        }
    }

    long count() {
        return count;
    }

    /** Pairs in which each schedule is better somewhere. */
    List<Pair> undecided() {
        return undecided;
    }

    /** A pair that dominance or equality settles. */
    Optional<Pair> decided() {
        return Optional.ofNullable(decided);
    }
}
