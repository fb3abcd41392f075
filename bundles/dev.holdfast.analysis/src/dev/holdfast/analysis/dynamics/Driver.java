package dev.holdfast.analysis.dynamics;

import dev.holdfast.analysis.behaviour.Detection;

/**
 * What steps a {@link Dynamics}: it owns the clocks and the dice. A simulator draws from them, and a generator of states tries
 * each outcome. All chance passes through here, so a driver that biases it can also weigh each history.
 */
public interface Driver {
    /** The index of the outcome that happens, of several with those probabilities. */
    int choose(double[] probabilities);

    /** The event is down, and nothing is due for it: it is lost, or waits for a crew. */
    default void idles(int event) {}

    /** The event has a hidden failure of that kind. */
    default void awaitsTest(int event, Detection.Kind kind) {}

    /** A crew starts on the event. */
    default void repairBegins(int event) {}

    /** The event is up, and as new. */
    default void renewed(int event) {}

    /** The event's age begins or ceases to grow. That matters only while it is up. */
    default void ageingChanges(int event, boolean ages) {}
}
