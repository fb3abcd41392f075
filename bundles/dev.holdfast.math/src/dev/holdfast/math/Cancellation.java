package dev.holdfast.math;

import java.util.concurrent.CancellationException;

/** Lets a long calculation be stopped. */
@FunctionalInterface
public interface Cancellation {
    /** Never cancels. */
    Cancellation NEVER = () -> false;

    /** Whether the user has asked to stop. */
    boolean isRequested();

    /** Throws {@link CancellationException} if the user has asked to stop. Call it several times a second. */
    default void check() {
        if (isRequested()) {
            throw new CancellationException();
        }
    }
}
