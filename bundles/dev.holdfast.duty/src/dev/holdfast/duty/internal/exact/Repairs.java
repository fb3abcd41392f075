package dev.holdfast.duty.internal.exact;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.Restoration;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.system.Component;
import java.util.OptionalDouble;

/**
 * How a failure is mended once it is known.
 *
 * @param time the mean repair time of every component, in place of their own laws
 * @param delay before each repair begins
 */
public record Repairs(OptionalDouble time, double delay) {
    /** The same, for the behaviour layer. */
    public Upkeep upkeep() {
        return new Upkeep(true, time, delay, Integer.MAX_VALUE);
    }

    /** The mean time out of service after an evident failure. The duty method takes every such failure to be repaired. */
    public double meanFor(Component component) {
        Restoration restoration = upkeep().restorationOf(component);
        if (!restoration.possible()) {
            throw new InputException(
                    component.id(),
                    "its failure is evident, and it has no repair law; give it one, or the option repair-time, or mark it as hidden");
        }
        return restoration.mean();
    }
}
