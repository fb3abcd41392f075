package dev.holdfast.analysis;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.math.Cancellation;
import java.util.function.Supplier;

/** How a running analysis tells how far it is, and learns that it should stop. */
public interface Progress extends Cancellation {
    /** Shows nothing and never cancels. */
    Progress NONE = () -> false;

    /** Shows nothing, cancels with the other, and asks for measures and verdicts alone. */
    static Progress forMeasures(Cancellation other) {
        return new Progress() {
            @Override
            public boolean isRequested() {
                return other.isRequested();
            }

            @Override
            public boolean wantsWorking() {
                return false;
            }
        };
    }

    /** False if the host will read only the measures and verdicts, as in a sweep. Costly charts and tables may then be left out. */
    default boolean wantsWorking() {
        return true;
    }

    /** Names the stage that now begins, with the share of all the work that is done, from 0 to 1. */
    default void report(String stage, double done) {}

    /**
     * Offers the result so far. The host asks for it at once, on the calling thread, or not at all. Call it often, and from
     * the thread that runs the analysis. The window shows such a result, and keeps the last one if the user cancels.
     */
    default void interim(Supplier<Result> result) {}
}
