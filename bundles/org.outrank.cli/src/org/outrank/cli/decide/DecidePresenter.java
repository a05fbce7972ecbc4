package org.outrank.cli.decide;

import java.util.List;
import org.outrank.study.decide.DecideResult;
import org.outrank.study.decide.Range;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;

/** The form in which {@code decide} talks: to a person, or to a program. */
interface DecidePresenter {
    boolean isPerson();

    /** The terms with the limits and targets that the other side states. */
    Terms takeLimits(Terms terms, List<Range> ranges);

    /** Shows the turn, and waits for what to do. */
    ReplyLine ask(Terms terms, Turn turn);

    void announce(DecideResult decision);
}
