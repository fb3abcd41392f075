package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.math.Digits;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.process.Moments;
import dev.holdfast.solver.diagram.StructureFunction;
import dev.holdfast.solver.diagram.TailHazard;
import dev.holdfast.solver.diagram.Term;
import java.util.Optional;

/** The measures of a coherent system's time to failure without repair. */
record LifeMeasures(StructureFunction function, Provenance provenance, Result.Builder result) {
    static final String[] IDS = {"mttf", "life-cv", "percent-life", "density", "hazard"};

    /** Near the end of the range of doubles, f and R have too few digits to be divided. */
    private static final double LEAST_DIVISOR = 1e-290;
    /** The same for a system with a standby group, whose tables end sooner. */
    private static final double LEAST_TABULATED = 1e-35;

    void add(Chance atMission, double time, double gamma) {
        try {
            addLife(gamma);
        } catch (LimitException e) {
            if (provenance.method().orElseThrow() == Measure.Method.EXACT) {
                throw e;
            }
            result.withhold(
                    "The time to failure is left out: " + e.getMessage() + ".", "mttf", "life-cv", "percent-life");
        }
        if (Double.isFinite(atMission.flow())) {
            result.add(provenance.measure(
                    "density", "Failure density at the mission time", atMission.flow(), Measure.PER_HOUR));
            addHazard(atMission, time);
        }
    }

    private void addLife(double gamma) {
        double percentLife = function.lifetime().quantile(1 - gamma, 1000);
        addMoments(percentLife > 0 && Double.isFinite(percentLife) ? percentLife : 1000);
        if (Double.isFinite(percentLife)) {
            String label = Digits.of(100 * gamma) + "-percent life";
            result.add(provenance.measure("percent-life", label, percentLife, Measure.HOURS));
            result.add(
                    new Step(label, "tγ: the least t with R(t) ≤ " + Digits.of(gamma), "", percentLife, Measure.HOURS));
        }
    }

    private void addHazard(Chance atMission, double time) {
        boolean tabulated = function.sources().stream().anyMatch(Term.Standby.class::isInstance);
        Optional<Double> constant = function.constantRate();
        if (constant.isPresent()) {
            result.add(provenance.measure("hazard", "Failure rate, constant", constant.get(), Measure.PER_HOUR));
        } else if (atMission.working() > (tabulated ? LEAST_TABULATED : LEAST_DIVISOR)) {
            double hazard = atMission.flow() / atMission.working();
            result.add(provenance.measure("hazard", "Hazard at the mission time", hazard, Measure.PER_HOUR));
            result.add(new Step(
                    "Hazard",
                    "h = f / R",
                    Digits.of(atMission.flow()) + " / " + Digits.of(atMission.working()),
                    hazard,
                    Measure.PER_HOUR));
        } else {
            TailHazard.of(function, time)
                    .ifPresentOrElse(
                            hazard -> result.add(provenance.measure(
                                    "hazard", "Hazard at the mission time", hazard, Measure.PER_HOUR)),
                            () -> result.withhold(
                                    "The system has all but certainly failed by the mission time, so its hazard is left out.",
                                    "hazard"));
        }
    }

    private void addMoments(double guess) {
        Optional<Double> rate = function.constantRate().filter(value -> value > 0);
        Optional<Moments> moments =
                rate.map(value -> new Moments(1 / value, 1)).or(() -> Moments.of(function.lifetime(), guess));
        if (moments.isEmpty()) {
            result.withhold("The system may never fail, so its mean time to failure is infinite.", "mttf", "life-cv");
            return;
        }
        double mean = moments.get().mean();
        result.add(provenance.measure("mttf", "Mean time to failure", mean, Measure.HOURS));
        result.add(provenance.measure(
                "life-cv", "CV of the time to failure", moments.get().cv(), Measure.PLAIN));
        if (rate.isPresent()) {
            result.add(new Step("Failure rate of the system", "λ = Σ nᵢ·λᵢ", "", rate.get(), Measure.PER_HOUR));
            result.add(new Step(
                    "Mean time to failure", "MTTF = 1 / λ", "1 / " + Digits.of(rate.get()), mean, Measure.HOURS));
        } else {
            result.add(new Step(
                    "Mean time to failure, by quadrature", "MTTF = ∫ R(t) dt, from 0 to ∞", "", mean, Measure.HOURS));
            result.add(new Step(
                    "CV of the time to failure",
                    "CV = √(2·∫ t·R(t) dt − MTTF²) / MTTF",
                    Digits.of(moments.get().cv() * mean) + " / " + Digits.of(mean),
                    moments.get().cv(),
                    Measure.PLAIN));
        }
    }
}
