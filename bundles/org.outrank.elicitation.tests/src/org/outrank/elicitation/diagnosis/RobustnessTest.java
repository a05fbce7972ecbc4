package org.outrank.elicitation.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrank.base.Progress;
import org.outrank.elicitation.ElicitationSamples;
import org.outrank.relations.Preferences;
import org.outrank.relations.Relation;

class RobustnessTest {
    @Test
    void sharesCountTheMembers() {
        Robustness robustness = new Robustness(
                List.of(favouring(0), favouring(0), favouring(0), favouring(2)),
                List.of(
                        ElicitationSamples.row(400, 450, 9),
                        ElicitationSamples.row(440, 450, 5),
                        ElicitationSamples.row(500, 440, 12)),
                Progress.NONE);
        assertEquals(
                List.of(0.75, 0.25, 0.0),
                IntStream.range(0, 3).mapToObj(robustness::bestShare).toList());
        assertEquals(0.75, robustness.share(0, Relation.P, 1));
        assertEquals(0.25, robustness.share(1, Relation.P, 0));
        assertEquals(1, robustness.share(0, Relation.P, 2));
        assertEquals(0, robustness.share(0, Relation.I, 1));
    }

    private static Preferences favouring(int favourite) {
        return new Preferences(
                IntStream.range(0, 3)
                        .mapToObj(k -> ElicitationSamples.HIDDEN.get(k).withWeight(k == favourite ? 0.8 : 0.1))
                        .toList(),
                0.67,
                0.13,
                0.08);
    }
}
