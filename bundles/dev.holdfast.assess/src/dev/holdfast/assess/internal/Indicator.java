package dev.holdfast.assess.internal;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.math.Digits;

/** The measures of an assessment, in the order in which they are shown. */
enum Indicator {
    RELIABILITY(
            "reliability",
            "Reliability at %s",
            Measure.PLAIN,
            "R = P(no system failure until t) = Π Rᵢ over the independent parts in series"),
    UNRELIABILITY("unreliability", "Unreliability at %s", Measure.PLAIN, "F = 1 − R"),
    MTTF("mttf", "Mean time to failure", Measure.HOURS, "MTTF = ∫ R(t) dt, from 0 to ∞"),
    MEAN_AVAILABILITY("mean-availability", "Mean availability", Measure.PLAIN, "A = 1 − Q̄"),
    MEAN_UNAVAILABILITY("mean-unavailability", "Mean unavailability", Measure.PLAIN, "Q̄ = ∫ Q(t) dt / T"),
    POINT_UNAVAILABILITY(
            "point-unavailability",
            "Unavailability at %s",
            Measure.PLAIN,
            "Q(T) = P(down at T), from the structure with each part's probability of being down"),
    FREQUENCY(
            "mean-failure-frequency",
            "Mean failure frequency",
            Measure.PER_HOUR,
            "ω̄ = the mean number of system failures / T"),
    RELIABILITY_WITHOUT_REPAIR(
            "reliability-without-repair",
            "Reliability at %s, without repair",
            Measure.PLAIN,
            "R₀ = P(no system failure until t), with no repair and no test"),
    MTTF_WITHOUT_REPAIR(
            "mttf-without-repair",
            "Mean time to failure, without repair",
            Measure.HOURS,
            "MTTF₀ = ∫ R₀(t) dt, from 0 to ∞");

    private final String id;
    private final String label;
    private final String unit;
    private final String formula;

    Indicator(String id, String label, String unit, String formula) {
        this.id = id;
        this.label = label;
        this.unit = unit;
        this.formula = formula;
    }

    String id() {
        return id;
    }

    String label(double time) {
        return label.formatted(Digits.of(time) + " h");
    }

    String unit() {
        return unit;
    }

    String formula() {
        return formula;
    }
}
