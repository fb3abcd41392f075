package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;

/** A reliability that must hold at the mission time. */
record Requirement(double reliability, double time) {

    Requirement {
        if (reliability <= 0 || reliability >= 1 || time == 0) {
            throw new InputException("option required: it must lie between 0 and 1, at a mission time above 0");
        }
    }

    /** The highest constant rate that meets it. */
    double rate() {
        return -Math.log(reliability) / time;
    }

    Step step() {
        return new Step(
                "Admissible rate of the system",
                "Λ = −ln R / t",
                "−ln " + Digits.of(reliability, 15) + " / " + Digits.of(time),
                rate(),
                Measure.PER_HOUR);
    }

    Verdict judge(double actual) {
        boolean met = actual >= reliability;
        return new Verdict(
                met ? Verdict.Status.MET : Verdict.Status.NOT_MET,
                "The reliability is " + Digits.beside(actual, reliability) + (met ? ", which reaches" : ", below")
                        + " the required " + Digits.of(reliability, 15) + ".");
    }
}
