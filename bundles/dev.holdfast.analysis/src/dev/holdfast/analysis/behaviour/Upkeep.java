package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Shifted;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a system is tended, where an analysis's options may differ from the model.
 *
 * @param repair false if nothing is repaired or tested
 * @param repairTime the mean of an exponential repair, in place of the model's; 0 for replacement at once
 * @param delay before each repair. It lengthens the mean of an exponential one, as the handbooks do, and comes before any other
 * @param crews how many repairs can go on at once
 */
public record Upkeep(boolean repair, OptionalDouble repairTime, double delay, int crews) {
    /** Repairs and tests as the model has them, each repair with its own crew. */
    public static final Upkeep AS_MODELLED = new Upkeep(true, OptionalDouble.empty(), 0, Integer.MAX_VALUE);

    /** No repair and no test. */
    public static final Upkeep NONE = new Upkeep(false, OptionalDouble.empty(), 0, Integer.MAX_VALUE);

    /** The same, with that many crews. */
    public Upkeep withCrews(long count) {
        return new Upkeep(repair, repairTime, delay, (int) Math.min(Integer.MAX_VALUE, count));
    }

    /** What follows once a failure of the component is known. */
    public Restoration restorationOf(Component component) {
        return restoration(component.repair(), component.hidden());
    }

    /** Where there is no repair law, what a test finds is replaced, and what shows by itself stays failed. */
    Restoration restoration(Optional<Law> stated, boolean hidden) {
        if (!repair || stated.isEmpty() && repairTime.isEmpty() && !hidden) {
            return Restoration.NEVER;
        }
        if (repairTime.isEmpty() && stated.isPresent() && (delay == 0 || !(stated.get() instanceof Exponential))) {
            return Restoration.by(Shifted.of(stated.get(), delay));
        }
        double mean = repairTime.orElseGet(() -> stated.map(Law::mean).orElse(0.0)) + delay;
        return mean > 0 ? Restoration.by(Exponential.withMean(mean)) : Restoration.AT_ONCE;
    }
}
