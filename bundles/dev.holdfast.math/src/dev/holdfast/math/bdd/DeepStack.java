package dev.holdfast.math.bdd;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs recursion whose depth is the number of variables, on a thread whose stack has room for millions of them. */
public final class DeepStack {
    private static final long BYTES = 1L << 30;

    private DeepStack() {}

    /** Starts the work. */
    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(null, task, "Decision diagram", BYTES);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** The outcome of work that was started, or whatever it threw. */
    public static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            throw (Error) e.getCause();
        }
    }
}
