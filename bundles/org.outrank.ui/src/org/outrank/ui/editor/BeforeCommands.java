package org.outrank.ui.editor;

import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;

/** Hands on the id of each command that is about to run. */
record BeforeCommands(Consumer<String> listener) implements IExecutionListener {
    @Override
    public void preExecute(String command, ExecutionEvent event) {
        listener.accept(command);
    }

    @Override
    public void notHandled(String command, NotHandledException failure) {}

    @Override
    public void postExecuteFailure(String command, ExecutionException failure) {}

    @Override
    public void postExecuteSuccess(String command, Object result) {}
}
