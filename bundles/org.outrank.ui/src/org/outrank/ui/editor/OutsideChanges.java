package org.outrank.ui.editor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.outrank.base.InputException;
import org.outrank.model.storage.StudyFiles;
import org.outrank.study.OpenStudy;
import org.outrank.ui.Errors;
import org.outrank.ui.Questions;
import org.outrank.ui.WidgetText;
import org.outrank.ui.table.EditingContext;

/** Notices when another program, or a diagram in the same workbench, writes the study's file, and asks what to do. */
final class OutsideChanges {
    private static final String TITLE = "Study changed on disk";
    private static final int PERIOD_MILLIS = 1500;

    private final EditingContext editing;
    private final OpenStudy study;
    private final IWorkbenchWindow window;
    private final Display display = Display.getCurrent();
    private final Runnable poll = this::poll;
    private List<Long> lastSeen = List.of();
    private List<Long> lastChecked = List.of();
    private boolean stopped;

    OutsideChanges(EditingContext editing, IWorkbenchWindow window) {
        this.editing = editing;
        this.window = window;
        study = editing.open();
        display.timerExec(PERIOD_MILLIS, poll);
    }

    void stop() {
        stopped = true;
    }

    /** Completes a save that was refused. */
    void resolveForSave(Runnable saveAs) {
        Map<String, Runnable> ways = new LinkedHashMap<>();
        if (study.canMerge()) {
            ways.put("&Merge and Save", () -> {
                merge();
                study.save();
            });
        }
        ways.put("Save &As...", saveAs);
        ways.put("&Overwrite", study::overwrite);
        ways.put("Cancel", () -> {});
        ask(
                "Overwriting keeps the other version as "
                        + StudyFiles.backupOf(file()).getFileName() + ".",
                ways);
    }

    /** Reads the file only after its date or size has changed and then stood still, and never behind a dialog. */
    private void poll() {
        if (stopped) {
            return;
        }
        List<Long> seen = study.file()
                .map(Path::toFile)
                .map(file -> List.of(file.lastModified(), file.length()))
                .orElse(List.of());
        if (seen.equals(lastSeen)
                && !seen.equals(lastChecked)
                && display.getActiveShell() == window.getShell()
                && !editing.isTyping()) {
            lastChecked = seen;
            if (study.checkFile()) {
                Errors.attempt(TITLE, this::resolve);
            }
        }
        lastSeen = seen;
        display.timerExec(PERIOD_MILLIS, poll);
    }

    private void resolve() {
        if (!study.isDirty()) {
            reload();
            return;
        }
        Map<String, Runnable> ways = new LinkedHashMap<>();
        if (study.canMerge()) {
            ways.put("&Merge", this::merge);
        }
        ways.put("&Keep Mine", () -> {});
        ways.put("&Reload", this::reload);
        ask(
                "Reload takes the file's version in place of yours; Undo reverses that. The file itself stays as it is.",
                ways);
    }

    private void reload() {
        try {
            study.reload();
        } catch (InputException e) {
            study.markUnsaved();
            throw new InputException(
                    e.getMessage() + "\n\nAnother program wrote this. The study in the editor is whole; save it.", e);
        }
        StatusLine.say(
                window,
                "Loaded the changes that were made to " + file().getFileName() + " elsewhere. Undo reverses that.");
    }

    private void merge() {
        List<String> clashes = study.merge();
        if (!clashes.isEmpty()) {
            MessageDialog.openInformation(
                    window.getShell(),
                    TITLE,
                    WidgetText.literal("Both versions changed the same things:\n\n• "
                            + clashes.stream().limit(15).collect(Collectors.joining("\n• "))
                            + (clashes.size() > 15 ? "\n• and " + (clashes.size() - 15) + " more" : "")));
        }
    }

    private void ask(String detail, Map<String, Runnable> ways) {
        int answer = Questions.choose(
                window.getShell(),
                TITLE,
                "Another program or editor has changed " + file() + ", and you have changes of your own.\n\n"
                        + (study.canMerge() ? "Merging keeps the changes of both. " : "") + detail,
                ways.keySet().toArray(String[]::new));
        if (answer >= 0) {
            List.copyOf(ways.values()).get(answer).run();
        }
    }

    private Path file() {
        return study.file().orElseThrow();
    }
}
