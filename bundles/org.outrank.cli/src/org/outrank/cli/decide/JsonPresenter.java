package org.outrank.cli.decide;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.outrank.base.InputException;
import org.outrank.cli.solving.ScheduleJson;
import org.outrank.cli.terminal.Output;
import org.outrank.io.PreferenceFiles;
import org.outrank.scheduling.Schedule;
import org.outrank.study.decide.DecideResult;
import org.outrank.study.decide.PlanFacts;
import org.outrank.study.decide.Range;
import org.outrank.study.decide.Terms;
import org.outrank.study.decide.Turn;

/** Each question and the result as one line of JSON. A line that is no answer gets a notice and the question again. */
record JsonPresenter(ReplyReader lines, Output output) implements DecidePresenter {
    @Override
    public boolean isPerson() {
        return false;
    }

    @Override
    public Terms takeLimits(Terms terms, List<Range> ranges) {
        return terms;
    }

    @Override
    public ReplyLine ask(Terms terms, Turn turn) {
        if (turn.question().isEmpty()) {
            return ReplyLine.Step.STOP;
        }
        JsonObject question = new JsonObject();
        question.addProperty("question", turn.asked() + 1);
        question.add(
                "a",
                ScheduleJson.objectives(terms.problem(), turn.question().get().a()));
        question.add(
                "b",
                ScheduleJson.objectives(terms.problem(), turn.question().get().b()));
        question.add("favourite", ScheduleJson.objectives(terms.problem(), turn.favourite()));
        if (PlanFacts.hasDueDates(terms)) {
            JsonObject late = new JsonObject();
            late.add("a", lateTasks(terms, turn.question().get().a()));
            late.add("b", lateTasks(terms, turn.question().get().b()));
            question.add("late", late);
        }
        while (true) {
            output.line(question.toString());
            try {
                return ReplyLine.parse(lines.read("").orElse("stop"), terms, turn);
            } catch (InputException e) {
                output.notice(e.getMessage());
            }
        }
    }

    @Override
    public void announce(DecideResult decision) {
        JsonArray remarks = new JsonArray();
        decision.remarks().forEach(remarks::add);
        decision.remarks().forEach(output::notice);
        JsonObject result = new JsonObject();
        result.add(
                "chosen",
                ScheduleJson.of(DecideResult.CHOSEN_ID, decision.terms().problem(), decision.chosen()));
        result.add("preferences", PreferenceFiles.json(decision.model().preferences()));
        result.addProperty("questions", decision.questions());
        result.add("doubt", Output.number(Math.rint(1000 * decision.doubt()) / 1000));
        result.add("remarks", remarks);
        output.line(result.toString());
    }

    private static JsonArray lateTasks(Terms terms, Schedule schedule) {
        JsonArray tasks = new JsonArray();
        new PlanFacts(terms, schedule).lateTasks().forEach(tasks::add);
        return tasks;
    }
}
