package org.outrank.cli.decide;

import java.util.Locale;
import org.outrank.base.InputException;
import org.outrank.cli.elicitation.LimitOptions;
import org.outrank.elicitation.decide.Answer;
import org.outrank.graph.Notation;
import org.outrank.relations.Relation;
import org.outrank.study.decide.Objection;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;

/** What one line of a dialogue asks for. */
sealed interface ReplyLine {
    String HELP =
            "Answer a or b; add P (clearly better), Q (slightly) or K (but hard to compare) if you like; or I (about"
                    + " the same), R (cannot compare), skip, back, better OBJECTIVE, show (the favourite), or stop.";

    String OBJECTION_HELP = "To object to a late one, type ontime NAME, or for all of a kind ontime COLUMN=VALUE.";

    record Demand(Objection objection) implements ReplyLine {}

    record Say(Answer answer) implements ReplyLine {}

    /** Like the favourite, but better on this objective. */
    record Wish(int objective) implements ReplyLine {}

    enum Step implements ReplyLine {
        BACK,
        MORE,
        SHOW,
        STOP
    }

    /** Throws an {@code InputException} for a line that means nothing at this turn. */
    static ReplyLine parse(String line, Terms terms, Turn turn) {
        String[] words = line.split("\\s+", 2);
        if (words[0].equalsIgnoreCase("better") && words.length == 2) {
            int shown = terms.notations().stream().map(Notation::name).toList().indexOf(words[1].strip());
            return new Wish(shown >= 0 ? shown : LimitOptions.criterion(terms.criteria(), words[1], "better"));
        }
        if (words[0].equalsIgnoreCase("ontime") && words.length == 2) {
            return new Demand(Objection.read(words[1].strip(), terms, turn.favourite()));
        }
        String text = line.replaceAll("\\s+", "").toUpperCase(Locale.ROOT);
        boolean asking = turn.question().isPresent();
        if (text.equals("SHOW") && asking) {
            return Step.SHOW;
        }
        if (text.equals("STOP") || text.isEmpty() && !asking) {
            return Step.STOP;
        }
        if (text.equals("BACK")) {
            return Step.BACK;
        }
        if (text.equals("MORE") && !asking) {
            return Step.MORE;
        }
        if (!asking || !text.matches("[AB]([PQK]|BETTER)?|I|R|SKIP")) {
            throw new InputException("\"" + line + "\" is no answer here." + (asking ? " " + HELP : ""));
        }
        boolean sided = text.matches("[AB].*");
        String grade = sided ? text.substring(1) : text;
        return new Say(
                text.equals("SKIP")
                        ? Answer.SKIP
                        : Answer.of(grade.isEmpty() ? Relation.BETTER : Relation.valueOf(grade), text.startsWith("B")));
    }
}
