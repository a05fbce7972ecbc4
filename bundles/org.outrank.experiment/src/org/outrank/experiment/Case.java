package org.outrank.experiment;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrank.base.InputException;
import org.outrank.relations.Preferences;
import org.outrank.scheduling.Problem;

/** A problem under a name, with the preferences by which its schedules are judged. */
public record Case(String name, Problem problem, Preferences preferences) {
    /** Why a day with rules is no case. */
    public static final String ONLY_PLAIN =
            "experiments compare solvers on instances without times, pins, caps, limits or tasks that follow others";

    private static final Pattern CLASS = Pattern.compile("clas[se]-?(\\d{1,4})");

    public Case {
        try {
            problem = problem.renamed(org.outrank.io.Measures.namedAs(problem.objectives(), preferences.names()))
                    .orderedBy(preferences.names());
        } catch (InputException e) {
            throw e.at("instance \"" + name + "\"");
        }
    }

    public int tasks() {
        return problem.instance().taskCount();
    }

    public int machines() {
        return problem.instance().machineCount();
    }

    /** The paper's class, if the name tells it as in "i100-5-class2" or "i100-5-clase2"; otherwise empty. */
    String paperClass() {
        Matcher matcher = CLASS.matcher(name);
        return matcher.find() ? matcher.group(1) : "";
    }
}
