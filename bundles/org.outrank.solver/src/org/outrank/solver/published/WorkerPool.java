package org.outrank.solver.published;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;

/** Threads that share out independent evaluations, each with tools of its own. The caller's thread is one of them. */
final class WorkerPool<T> implements AutoCloseable {
    private final List<T> tools;
    private final Budget budget;
    private final ExecutorService helpers = Executors.newCachedThreadPool();

    /** There is a thread for each set of tools. */
    WorkerPool(List<T> tools, Budget budget) {
        this.tools = tools;
        this.budget = budget;
    }

    /** Does the job for a range of indices, in batches, while the budget lasts. Returns whether it did any. */
    boolean evaluate(int from, int to, int batch, ObjIntConsumer<T> job) {
        int end = from + budget.affordable(to - from);
        AtomicInteger next = new AtomicInteger(from);
        List<CompletableFuture<Void>> helping = tools.stream()
                .skip(1)
                .map(own -> CompletableFuture.runAsync(() -> work(own, next, end, batch, job), helpers))
                .toList();
        work(tools.get(0), next, end, batch, job);
        helping.forEach(CompletableFuture::join);
        return next.get() > from && end > from;
    }

    @Override
    public void close() {
        helpers.shutdown();
    }

    private void work(T own, AtomicInteger next, int end, int batch, ObjIntConsumer<T> job) {
        while (!budget.isInterrupted()) {
            int first = next.getAndAdd(batch);
            int last = Math.min(first + batch, end);
            if (first >= last) {
                return;
            }
            for (int index = first; index < last; index++) {
                job.accept(own, index);
            }
            budget.spend(last - first);
        }
    }
}
