package dev.holdfast.analysis.behaviour;

import dev.holdfast.math.law.Law;
import java.util.Comparator;
import java.util.Optional;

/**
 * What follows once a failure is known. It leaves the thing as new.
 *
 * @param possible false if the thing stays failed
 * @param repair the time that it takes; empty if it takes none
 */
public record Restoration(boolean possible, Optional<Law> repair) {
    /** It stays failed. */
    public static final Restoration NEVER = new Restoration(false, Optional.empty());

    /** It is replaced in no time. */
    public static final Restoration AT_ONCE = new Restoration(true, Optional.empty());

    /** By the mean. Of equal means the more uneven is the slower, so that the order of a group's members never decides. */
    static final Comparator<Restoration> SLOWER = Comparator.comparingDouble(Restoration::mean)
            .thenComparingDouble(each -> each.repair.map(Law::cv).orElse(0.0))
            .thenComparing(each -> each.repair.map(Law::describe).orElse(""));

    /** A repair that takes such a time. */
    public static Restoration by(Law repair) {
        return new Restoration(true, Optional.of(repair));
    }

    /** The mean time that it takes; infinite if it never comes. */
    public double mean() {
        return possible ? repair.map(Law::mean).orElse(0.0) : Double.POSITIVE_INFINITY;
    }
}
