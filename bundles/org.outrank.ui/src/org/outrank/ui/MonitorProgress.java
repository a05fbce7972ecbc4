package org.outrank.ui;

import org.eclipse.core.runtime.IProgressMonitor;
import org.outrank.base.Progress;

/** An engine's progress on an Eclipse monitor. */
public class MonitorProgress implements Progress {
    private static final int TICKS = 1000;

    private final IProgressMonitor monitor;
    private int ticks;

    public MonitorProgress(String task, IProgressMonitor monitor) {
        this.monitor = monitor;
        monitor.beginTask(task, TICKS);
    }

    @Override
    public synchronized void report(double fraction, String message) {
        int reached = (int) (fraction * TICKS);
        if (reached > ticks) {
            monitor.worked(reached - ticks);
            monitor.subTask(message);
            ticks = reached;
        }
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }
}
