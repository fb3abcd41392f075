package dev.holdfast.analysis.system;

import dev.holdfast.math.law.Law;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The data of a component. Each physical thing that has these data is a {@link Node.Item}.
 *
 * @param repair empty if it is not repaired
 * @param hidden whether a failure stays unnoticed until a test
 */
public record Component(
        String id,
        String name,
        Law lifetime,
        Optional<Law> repair,
        boolean hidden,
        Optional<TestSchedule> tests,
        OptionalDouble cost) {
    /** A component that is neither repaired nor tested. */
    public Component(String id, String name, Law lifetime) {
        this(id, name, lifetime, Optional.empty(), false, Optional.empty(), OptionalDouble.empty());
    }

    /**
     * Periodic tests.
     *
     * @param offset the time of the first test
     * @param duration how long the component is out of service for a test
     * @param coverage the share of hidden failures that a test reveals
     */
    public record TestSchedule(double interval, double offset, double duration, double coverage) {}
}
