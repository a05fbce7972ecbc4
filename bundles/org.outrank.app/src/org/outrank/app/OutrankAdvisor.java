package org.outrank.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.outrank.ui.OutrankPerspective;
import org.outrank.ui.editor.Recovery;
import org.outrank.ui.editor.StudyEditors;

/** Decides what the workbench shows when it starts. */
final class OutrankAdvisor extends WorkbenchAdvisor {
    private final List<Path> files;

    OutrankAdvisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return OutrankPerspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        getWorkbenchConfigurer().getWorkbench().getDisplay().asyncExec(() -> {
            files.forEach(StudyEditors::open);
            Recovery.offerOnce();
        });
    }
}
