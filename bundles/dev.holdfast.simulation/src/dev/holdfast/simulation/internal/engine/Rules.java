package dev.holdfast.simulation.internal.engine;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a simulated system is tended.
 *
 * @param repair false if nothing is repaired or tested
 * @param repairTime the mean of an exponential repair, in place of the components' own
 * @param crews how many repairs can go on at once
 * @param trend the constant D of ageing, if parts age
 */
public record Rules(boolean repair, OptionalDouble repairTime, int crews, OptionalDouble trend) {
    /** Nothing is repaired. */
    public static final Rules UNTENDED =
            new Rules(false, OptionalDouble.empty(), Integer.MAX_VALUE, OptionalDouble.empty());

    Optional<Law> repairOf(Component component) {
        return !repair
                ? Optional.empty()
                : repairTime.isPresent()
                        ? Optional.of(Exponential.withMean(repairTime.getAsDouble()))
                        : component.repair();
    }

    /** Whether a failure of the component is ever mended. */
    boolean mends(Component component) {
        return repair
                && (component.hidden()
                        ? component.tests().isPresent()
                        : repairOf(component).isPresent());
    }
}
