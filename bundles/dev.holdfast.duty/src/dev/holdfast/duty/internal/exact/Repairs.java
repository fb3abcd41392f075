package dev.holdfast.duty.internal.exact;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analytic.internal.structure.CommonCauses;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a failure is mended once it is known.
 *
 * @param time the mean repair time of every component, in place of their own laws
 * @param delay before each repair begins
 */
public record Repairs(OptionalDouble time, double delay) {
    /** The law of a component's time out of service, which begins after the delay. */
    record Outage(Law law, double delay) {
        double lasts(double time) {
            return time < delay ? 1 : law.reliability(time - delay);
        }
    }

    /** The mean time out of service after an evident failure. */
    public double meanFor(Component component) {
        if (time.isEmpty() && component.repair().isEmpty()) {
            throw new InputException(
                    CommonCauses.elementsOf(new Node.Item(component)).get(0),
                    "its failure is evident, and it has no repair law; give it one, or the option repair-time, or mark it as hidden");
        }
        return time.orElseGet(() -> component.repair().orElseThrow().mean()) + delay;
    }

    /** Empty if it takes no time. An exponential repair takes the delay into its mean, as the handbook does. */
    Optional<Outage> of(Component component) {
        Optional<Law> own = component.repair().filter(law -> time.isEmpty());
        if (own.isPresent() && !(own.get() instanceof Exponential)) {
            return Optional.of(new Outage(own.get(), delay));
        }
        double mean = own.map(Law::mean).orElse(time.orElse(0)) + delay;
        return mean > 0 ? Optional.of(new Outage(Exponential.withMean(mean), 0)) : Optional.empty();
    }
}
