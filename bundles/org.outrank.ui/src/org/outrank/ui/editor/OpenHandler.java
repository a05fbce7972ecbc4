package org.outrank.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.osgi.service.prefs.Preferences;
import org.outrank.base.Texts;
import org.outrank.model.Study;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.OpenStudy;
import org.outrank.study.example.ExampleDay;
import org.outrank.study.example.ExampleStudy;

/** The three ways to begin: a new study, the example, or a file. */
public final class OpenHandler extends AbstractHandler {
    private static final String STUDIES_STARTED = "studiesStarted";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        switch (event.getCommand().getId()) {
            case "org.outrank.command.newStudy" -> StudyEditors.open(newStudy());
            case "org.outrank.command.openExample" -> openExample();
            default -> StudyDialogs.askToOpen(HandlerUtil.getActiveShell(event)).ifPresent(StudyEditors::open);
        }
        return null;
    }

    /** An empty study under the next free name. It has no editor yet. */
    public static OpenStudy newStudy() {
        return new OpenStudy(StudyFiles.create(nextName()));
    }

    private static void openExample() {
        Study example = ExampleDay.addTo(ExampleStudy.create());
        example.setName(Texts.unique(
                example.getName(),
                StudyEditors.all().stream().map(IEditorReference::getName).toList()));
        StudyEditors.open(new OpenStudy(example));
    }

    /** The count goes on from start to start, so that recovered work is told apart from new work too. */
    private static String nextName() {
        Preferences store = RecentFiles.store();
        int number = store.getInt(STUDIES_STARTED, 0) + 1;
        store.putInt(STUDIES_STARTED, number);
        RecentFiles.flush();
        return "Study " + number;
    }
}
