package org.outrank.solver;

import java.util.List;
import org.outrank.base.InputException;
import org.outrank.base.Texts;
import org.outrank.solver.baselines.Edpso;
import org.outrank.solver.baselines.Ripg;
import org.outrank.solver.plus.OpsoPlus;
import org.outrank.solver.published.Opso;

/** The solvers that a user can choose from. */
public final class Solvers {
    public static final String DEFAULT_ID = "opso-plus";

    private static final List<Solver> ALL = List.of(new OpsoPlus(), new Opso(), new Edpso(), new Ripg());

    private Solvers() {}

    /** The default comes first. */
    public static List<Solver> all() {
        return ALL;
    }

    public static Solver named(String id) {
        return ALL.stream()
                .filter(solver -> solver.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no solver \"" + id + "\"; choose from "
                        + Texts.list(ALL.stream().map(Solver::id).toList()) + "."));
    }
}
