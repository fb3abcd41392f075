package dev.holdfast.analysis;

import dev.holdfast.math.Cancellation;

/** How a running analysis tells how far it is, and learns that it should stop. */
public interface Progress extends Cancellation {
    /** Shows nothing and never cancels. */
    Progress NONE = () -> false;

    /** Names the stage that now begins, with the share of all the work that is done, from 0 to 1. */
    default void report(String stage, double done) {}
}
