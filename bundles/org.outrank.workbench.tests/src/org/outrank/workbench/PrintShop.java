package org.outrank.workbench;

import java.util.List;
import java.util.Map;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.scheduling.Instance;
import org.outrank.scheduling.Objective;
import org.outrank.study.editing.Additions;
import org.outrank.study.mapping.Instances;

/** A synthetic study of three jobs on two presses, small enough to check each cell. */
final class PrintShop {
    private PrintShop() {}

    static Study create() {
        Study study = StudyFiles.create("Print shop");
        study.setTaskWord("job");
        study.setMachineWord("press");
        Instances.add(
                study,
                "Monday",
                new Instance(
                        List.of("Flyer", "Poster", "Menu"),
                        List.of("Offset", "Digital"),
                        Map.of("time", new double[] {10, 20, 30, 40, 50, 60})),
                List.of(Objective.parse("time=makespan(time)")));
        Additions.parameterSet(study);
        return study;
    }
}
