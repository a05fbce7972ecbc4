package org.outrank.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.ExampleStudy;
import org.outrank.study.OpenStudy;

/** The three ways to begin: a new study, the example, or a file. */
public final class OpenHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        switch (event.getCommand().getId()) {
            case "org.outrank.command.newStudy" -> StudyEditors.open(new OpenStudy(StudyFiles.create("New study")));
            case "org.outrank.command.openExample" -> StudyEditors.open(new OpenStudy(ExampleStudy.create()));
            default -> StudyDialogs.askToOpen(HandlerUtil.getActiveShell(event)).ifPresent(StudyEditors::open);
        }
        return null;
    }
}
