package org.outrank.ui.editor;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.outrank.base.InputException;
import org.outrank.study.OpenStudy;
import org.outrank.study.RecoveryCopy;
import org.outrank.study.RecoveryKeeper;
import org.outrank.ui.Errors;
import org.outrank.ui.Questions;

/** Keeps copies of unsaved work, and offers those that a kill has left behind. */
public final class Recovery {
    private static final String TITLE = "Unsaved work";
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH).withZone(ZoneId.systemDefault());

    private static boolean offered;

    private Recovery() {}

    /** The application calls this at its start. In an IDE, it waits until the user turns to a study. */
    public static void offerOnce() {
        if (!offered) {
            offered = true;
            Errors.attempt(TITLE, () -> RecoveryCopy.abandoned(root()).forEach(Recovery::offer));
        }
    }

    /** Warns once if no copy can be written. */
    static RecoveryKeeper keep(OpenStudy study, @Nullable RecoveryCopy inherited) {
        Display display = Display.getCurrent();
        AtomicBoolean warned = new AtomicBoolean();
        return new RecoveryKeeper(study, root(), inherited, failure -> {
            if (!warned.getAndSet(true) && !display.isDisposed()) {
                display.asyncExec(() -> Errors.show(
                        TITLE,
                        new InputException(
                                "Unsaved work would not survive a crash, so save often.\n\n" + failure.getMessage())));
            }
        });
    }

    private static void offer(RecoveryCopy copy) {
        int answer = Questions.choose(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                TITLE,
                "Outrank Workbench ended before the work on " + copy.title() + " was saved. The last change was on "
                        + TIME.format(copy.lastChange()) + ".\n\nRestoring it changes no file until you save.",
                "&Restore",
                "&Discard",
                "Ask &Next Time");
        if (answer == 1) {
            copy.discard();
        } else if (answer != 0 || !Errors.attempt(TITLE, () -> StudyEditors.restore(copy))) {
            copy.release();
        }
    }

    private static Path root() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolve("recovery");
    }
}
