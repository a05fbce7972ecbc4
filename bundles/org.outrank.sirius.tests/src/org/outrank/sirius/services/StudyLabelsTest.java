package org.outrank.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IViewerNotification;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrank.model.JudgementEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Run;
import org.outrank.model.ScheduleEntry;
import org.outrank.model.ScheduleOrigin;
import org.outrank.model.Study;
import org.outrank.study.example.ExampleStudy;
import org.outrank.study.mapping.Schedules;

class StudyLabelsTest {
    private final StudyLabels factory = new StudyLabels();
    private final AdapterFactoryItemDelegator labels = new AdapterFactoryItemDelegator(factory);
    private final ToolServices tools = new ToolServices();
    private final Study study = ExampleStudy.create();
    private final Run run = OutrankFactory.eINSTANCE.createRun();
    private final ScheduleEntry soon = entry("soon", 400, 450, 5);
    private final ScheduleEntry safe = entry("safe", 480, 450, 4);

    /** What a tree shows: a label is read anew only when its provider says so. */
    private final Map<EObject, String> tree = new HashMap<>();

    @BeforeEach
    void listen() {
        run.setInstance(study.getInstances().get(0));
        run.setParameters(EcoreUtil.copy(study.getActiveParameters()));
        study.getRuns().add(run);
        factory.addListener(change -> {
            IViewerNotification update = (IViewerNotification) change;
            tree.keySet()
                    .removeIf(item -> update.isLabelUpdate()
                            && (item == update.getElement()
                                    || update.isContentRefresh()
                                            && EcoreUtil.isAncestor((EObject) update.getElement(), item)));
        });
    }

    @Test
    void aJudgementFollowsItsEndsAndTheirNames() {
        study.getArchive().addAll(List.of(soon, safe));
        JudgementEntry judgement = tools.judge(soon, "Q", safe);
        assertEquals("soon: time 400 min, reliability 450 trips, risk 5%", shown(soon));
        assertEquals("Judgement soon Q safe", shown(judgement));
        tools.reverseJudgement(judgement);
        assertEquals("Judgement safe Q soon", shown(judgement));
        tools.changeRelation(judgement, "better");
        assertEquals("Judgement safe better than soon", shown(judgement));
        soon.setName("early");
        assertEquals("Judgement safe better than early", shown(judgement));
    }

    @Test
    void resultsHaveTheNamesOfTheShortlist() {
        run.getResults().addAll(List.of(soon, safe));
        run.setReference(entry("Current policy", 700, 400, 20));
        shown(run);
        assertEquals("safe (lowest risk): time 480 min, reliability 450 trips, risk 4%", shown(safe));
        assertTrue(shown(run.getReference()).startsWith("First free "), shown(run.getReference()));
        run.setChosen(safe);
        assertTrue(shown(safe).startsWith("safe (chosen, lowest risk): "), shown(safe));
    }

    @Test
    void valuesReadAsClockTimesAndWords() {
        run.getInstance().setClockUnit(1);
        study.getCriteria().get(2).getScale().addAll(List.of("none", "slight", "some", "high", "grave"));
        run.getResults().add(soon);
        study.getArchive().add(safe);
        assertEquals("finish 06:40", StudyLabels.of(soon.getValues().get(0)));
        assertEquals("risk grave", StudyLabels.of(soon.getValues().get(2)));
        assertEquals("risk high", StudyLabels.of(safe.getValues().get(2)));
    }

    @Test
    void aRunWithInvalidParametersStillHasLabels() {
        run.getResults().add(soon);
        run.getParameters().setLambda(7);
        assertEquals("soon: time 400 min, reliability 450 trips, risk 5%", labels.getText(soon));
    }

    private String shown(EObject item) {
        return tree.computeIfAbsent(item, labels::getText);
    }

    private ScheduleEntry entry(String name, double... values) {
        return Schedules.entry(name, ScheduleOrigin.SOLVED, study.getCriteria(), values);
    }
}
