package org.outrank.cli.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.InputException;
import org.outrank.base.Sheet;
import org.outrank.base.Texts;
import org.outrank.base.Tolerance;
import org.outrank.cli.elicitation.LimitOptions;
import org.outrank.cli.terminal.Output;
import org.outrank.graph.Notation;
import org.outrank.io.PreferenceFiles;
import org.outrank.scheduling.Problem;
import org.outrank.study.decide.DecideResult;
import org.outrank.study.decide.LateOrders;
import org.outrank.study.decide.Objection;
import org.outrank.study.decide.PlanFacts;
import org.outrank.study.decide.Range;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;
import org.outrank.study.plans.Orders;
import org.outrank.study.solving.Briefing;
import org.outrank.study.solving.MachineLoads;

/** The dialogue as a person reads it in a terminal. */
record TerminalPresenter(ReplyReader lines, Output output) implements DecidePresenter {
    private static final int MOST_LATE_IN_QUESTION = 20;
    private static final int MOST_COLUMNS = 8;
    private static final Pattern STATED = Pattern.compile("(?i)(limit|target)\\s+(.*?\\S)\\s+([-+]?\\d.*|none"
            + "|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\\b.*)");

    @Override
    public boolean isPerson() {
        return true;
    }

    @Override
    public Terms takeLimits(Terms given, List<Range> ranges) {
        Terms terms = given;
        while (true) {
            output.table(limits(terms, ranges));
            output.line(
                    "State a limit that must be kept (limit NAME VALUE), or a value to aim at (target NAME VALUE).");
            String line = lines.read("Or press Enter for the questions: ").orElse("");
            if (line.isEmpty()) {
                return terms;
            }
            try {
                terms = stated(terms, line);
            } catch (InputException e) {
                output.line(e.getMessage());
            }
            output.line("");
        }
    }

    @Override
    public ReplyLine ask(Terms terms, Turn turn) {
        output.line("");
        output.line((turn.question().isPresent()
                        ? "Favourite so far: "
                        : turn.guessed() ? "A first guess: " : "Your favourite: ")
                + terms.describe(turn.favourite()));
        terms.warnings(turn.favourite()).forEach(output::line);
        Objection.keptSentence(terms, turn.favourite()).ifPresent(output::line);
        turn.question().ifPresentOrElse(question -> show(terms, turn, question), () -> {
            new PlanFacts(terms, turn.favourite()).sentences().forEach(output::line);
            show(LateOrders.of(terms, turn.favourite()), Integer.MAX_VALUE);
            turn.challengers()
                    .forEach(other -> output.line("A challenger: " + terms.tradeOff(other, turn.favourite())));
            output.line(Briefing.doubt(turn.doubt()));
            turn.searchRemark().ifPresent(output::line);
            output.line(
                    "Is anything wrong with it? If not, press Enter to take it; or type better OBJECTIVE, more (questions), or back.");
        });
        while (true) {
            try {
                return ReplyLine.parse(lines.read("> ").orElse("stop"), terms, turn);
            } catch (InputException e) {
                output.line(e.getMessage());
            }
        }
    }

    @Override
    public void announce(DecideResult decision) {
        Terms terms = decision.terms();
        Problem problem = terms.problem();
        output.line("");
        output.table(MachineLoads.sheet(problem, decision.chosen()));
        output.line("Chosen after " + Texts.count(decision.questions(), "question") + ": "
                + terms.describe(decision.chosen()));
        Orders orders = new Orders(problem, decision.chosen());
        orders.leftOut()
                .forEach(order -> output.line("Left out: " + order.label() + ": "
                        + orders.reason(order).reasonWithOptions()));
        orders.lateSentence(terms.words()).ifPresent(output::line);
        output.line(Briefing.doubt(decision.doubt()));
        decision.remarks().forEach(output::line);
        output.line("Parameters: " + PreferenceFiles.json(decision.model().preferences()));
    }

    private void show(Terms terms, Turn turn, Turn.Question question) {
        output.line("Question " + (turn.asked() + 1) + ". " + question.purpose().prompt());
        List<List<Object>> rows = new ArrayList<>();
        for (int k = 0; k < terms.notations().size(); k++) {
            if (!terms.isWorthARow(k, question)) {
                continue;
            }
            Notation notation = terms.notations().get(k);
            double a = question.a().values()[k];
            double b = question.b().values()[k];
            String better = notation.isBetter(a, b) ? "a: " + notation.change(a, b) : "b: " + notation.change(b, a);
            rows.add(
                    List.of(notation.name(), notation.value(a), notation.value(b), Tolerance.same(a, b) ? "" : better));
        }
        output.table(new Sheet("Question", List.of("", "a", "b", "Better"), rows));
        new PlanFacts(terms, question.a()).sentences().forEach(fact -> output.line("a: " + fact));
        new PlanFacts(terms, question.b()).sentences().forEach(fact -> output.line("b: " + fact));
        show(LateOrders.of(terms, question, "a", "b"), MOST_LATE_IN_QUESTION);
        if (turn.asked() == 0) {
            output.line(ReplyLine.HELP);
        }
    }

    private void show(LateOrders late, int most) {
        int count = late.orders().size();
        if (count > 0) {
            output.table(late.cutTo(most, MOST_COLUMNS));
            output.line((count > most ? "And " + (count - most) + " more. " : "") + ReplyLine.OBJECTION_HELP);
        }
    }

    private static Sheet limits(Terms terms, List<Range> ranges) {
        List<List<Object>> rows = new ArrayList<>();
        for (Notation notation : terms.notations()) {
            int k = rows.size();
            String limit = terms.text(k, terms.limit(k));
            rows.add(List.of(
                    notation.criterion().name(),
                    ranges.get(k).text(notation),
                    limit.isEmpty() ? "" : terms.limitWord(k) + " " + limit,
                    terms.text(k, terms.targets()[k])));
        }
        return new Sheet("Limits", List.of("Objective", terms.rangeHeading(), "Limit", "Target"), rows);
    }

    private static Terms stated(Terms terms, String line) {
        Matcher parts = STATED.matcher(line.replaceFirst("(?i)[<>]=?|\\bat (most|least)\\b", " "));
        if (!parts.matches()) {
            throw new InputException("\"" + line + "\" is no limit or target; write one such as: limit "
                    + terms.criteria().get(0).name() + " 480. The value none removes it.");
        }
        int k = LimitOptions.criterion(terms.criteria(), parts.group(2), parts.group(1));
        double value = parts.group(3).equalsIgnoreCase("none") ? Double.NaN : terms.read(k, parts.group(3));
        return parts.group(1).equalsIgnoreCase("limit") ? terms.withLimit(k, value) : terms.withTarget(k, value);
    }
}
