package dev.holdfast.solver;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A value, and how it was found.
 *
 * @param interval the 95% interval of an estimate
 */
public record Solution(Provenance provenance, double value, Optional<Measure.Interval> interval) {
    /** A value that is no estimate. */
    public Solution(Provenance provenance, double value) {
        this(provenance, value, Optional.empty());
    }

    /** A simulated value. */
    public static Solution of(Estimate estimate) {
        return new Solution(Provenance.SIMULATION, estimate.value(), estimate.interval());
    }

    /** One minus it. */
    public Solution complement() {
        return new Solution(
                provenance.complement(value),
                1 - value,
                interval.map(ends -> new Measure.Interval(1 - ends.high(), 1 - ends.low())));
    }

    /** As a measure. The label of a bound or a handbook value says what it is. */
    public Measure measure(String id, String label, String unit) {
        return provenance.measure(id, label + qualifier(), value, unit, interval);
    }

    /** As another method's value of the measure with that id, under an id of its own. */
    public Measure twin(String of, String label, String unit) {
        String suffix =
                switch (provenance.method().orElseThrow()) {
                    case EXACT, MARKOV -> "exact";
                    case SIMULATION -> "simulated";
                    case BOUND -> provenance.bound() == Measure.Side.HIGH ? "upper" : "lower";
                    case HANDBOOK -> "handbook";
                };
        return provenance
                .twinOf(of)
                .measure(
                        of + "-" + suffix,
                        label + (qualifier().isEmpty() ? ", " + suffix : qualifier()),
                        value,
                        unit,
                        interval);
    }

    private String qualifier() {
        return switch (provenance.method().orElseThrow()) {
            case EXACT, MARKOV, SIMULATION -> "";
            case BOUND -> provenance.bound() == Measure.Side.HIGH ? ", at most" : ", at least";
            case HANDBOOK -> ", handbook";
        };
    }

    /** An estimate and a guaranteed upper bound on the same value, the more telling first: the bound, where few histories had a failure. */
    public static List<Solution> withBound(Estimate estimate, OptionalDouble upper, double accuracy) {
        if (upper.isEmpty()) {
            return List.of(of(estimate));
        }
        Solution bound = new Solution(Provenance.bound(Measure.Side.HIGH).within(accuracy), upper.getAsDouble());
        return !(estimate.precision() < 0.3) && bound.value < estimate.high()
                ? List.of(bound, of(estimate))
                : List.of(of(estimate), bound);
    }
}
