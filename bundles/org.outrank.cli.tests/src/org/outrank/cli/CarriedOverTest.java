package org.outrank.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.OpenStudy;
import org.outrank.study.mapping.Instances;

/** What a study carries from one plan, or one week, to the next. */
class CarriedOverTest {
    private Path study;
    private Path pairs;

    @BeforeEach
    void importAWeek(@TempDir Path folder) throws IOException {
        study = folder.resolve("shop.outrank");
        pairs = Files.writeString(folder.resolve("week.csv"), "task,machine,cost\na,M,9\na,N,2\nb,M,8\nb,N,3\n");
        CommandResult.of("import", study, "--instance", pairs, "--objective", "x=sum(cost)", "--json")
                .json();
    }

    @Test
    void aLimitIsLentOnlyToTheSameFormula() {
        OpenStudy open = OpenStudy.open(study);
        open.edit(
                "Limit",
                () -> open.study().getInstances().get(0).getObjectives().get(0).setAtMost(25));
        open.save();
        CommandResult.of("import", study, "--instance", pairs, "--like", "week", "--json")
                .json();
        CommandResult other =
                CommandResult.of("import", study, "--instance", pairs, "--like", "week", "--objective", "x=max(cost)");

        assertTrue(other.err().contains("since those were for sum(cost)"), other.err());
        assertEquals(
                List.of(1, 1, 0),
                StudyFiles.load(study).getInstances().stream()
                        .map(entry -> Instances.limits(entry).size())
                        .toList());
    }

    @Test
    void anObjectiveOnOneOrderOutlivesThatOrder() throws IOException {
        CommandResult.of(
                        "import",
                        study,
                        "--instance",
                        orders("first", "Order,Minutes\na,30\nb,20\n"),
                        "--machine-count",
                        2,
                        "--measure",
                        "time=[Minutes]",
                        "--objective",
                        "key=makespan(time) where Order=a",
                        "--json")
                .json();
        CommandResult.of(
                        "import",
                        study,
                        "--instance",
                        orders("second", "Order,Minutes\nc,30\nd,20\n"),
                        "--like",
                        "first",
                        "--json")
                .json();

        assertFalse(
                Instances.problem(StudyFiles.load(study).getInstances().get(2)).counts(0, 0));
    }

    @Test
    void aWeekWithoutTheColumnOfAnObjectiveIsToldOf() throws IOException {
        CommandResult first = CommandResult.of(
                "import",
                study,
                "--instance",
                orders("first", "Order,Customer,Minutes\na,Acme,30\nb,Bolt,20\n"),
                "--machine-count",
                2,
                "--measure",
                "time=[Minutes]",
                "--objective",
                "key=makespan(time) where Customer=Acme");
        CommandResult second = CommandResult.of(
                "import", study, "--instance", orders("second", "Order,Minutes\nc,30\nd,20\n"), "--like", "first");

        assertFalse(first.err().contains("Customer"), first.err());
        assertTrue(second.err().contains("the tasks have no column \"Customer\""), second.err());
    }

    private Path orders(String name, String text) throws IOException {
        return Files.writeString(study.resolveSibling(name + ".csv"), text);
    }

    @Test
    void aDispatchListCountsAsHandedOutOnlyWithSave() throws IOException {
        CommandResult.of("solve", study, "--evaluations", 100, "--save", "--json")
                .json();
        Path list = study.resolveSibling("list.csv");
        CommandResult.of("report", study, "--dispatch", list, "--json").json();
        assertFalse(Files.readString(study).contains("handedOut"));
        CommandResult.of("report", study, "--dispatch", list, "--save", "--json")
                .json();
        assertTrue(Files.readString(study).contains("handedOut=\"1\""));
    }
}
