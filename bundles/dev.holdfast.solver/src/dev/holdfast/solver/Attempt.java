package dev.holdfast.solver;

import dev.holdfast.analysis.InputException;
import dev.holdfast.math.LimitException;
import java.util.Optional;
import java.util.function.Supplier;

/** Tries a method that may not apply, so that the next best can be tried. */
public final class Attempt {
    private Attempt() {}

    /** Its answer; empty if it refuses the system or reaches a limit. */
    public static <T> Optional<T> of(Supplier<T> method) {
        try {
            return Optional.of(method.get());
        } catch (InputException | LimitException e) {
            return Optional.empty();
        }
    }
}
