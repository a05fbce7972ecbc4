package org.outrank.internal.api;

import java.util.function.Supplier;

/** Runs a plug-in's code with its own class loader as the thread's, where ServiceLoader and many libraries look. */
final class ContextLoader {
    private ContextLoader() {}

    /** Threads that the code starts inherit the loader. */
    static <T> T call(ClassLoader loader, Supplier<T> code) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return code.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    static void run(ClassLoader loader, Runnable code) {
        call(loader, () -> {
            code.run();
            return loader;
        });
    }
}
