package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.result.Criterion;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import java.util.List;
import java.util.stream.Collectors;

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

    /** The verdict on the measure {@code reliability}, which comes first, and its twins. */
    Verdict judge(List<Measure> measures) {
        Criterion.Standing standing = new Criterion("reliability", true, reliability).standing(measures);
        Measure own = measures.get(0);
        boolean reaches = own.value() >= reliability;
        String text = "The reliability"
                + own.provenance().assumptions().stream()
                        .map(words -> " " + words)
                        .collect(Collectors.joining()) + " is " + Digits.beside(own.value(), reliability)
                + (reaches ? ", which reaches" : ", below") + " the required " + Digits.of(reliability, 15) + ".";
        return standing.verdict(text
                + switch (standing) {
                    case MET -> "";
                    case MISSED ->
                        reaches
                                ? " But its true value, "
                                        + Digits.beside(measures.get(1).value(), reliability) + ", does not."
                                : "";
                    case NOT_SHOWN ->
                        " That its true value does is not shown."
                                + own.provenance()
                                        .doubt()
                                        .map(reason -> " " + reason)
                                        .orElse("");
                });
    }

    Measure admissibleRate() {
        return Provenance.EXACT
                .limit(Measure.Side.HIGH)
                .measure("admissible-failure-rate", "Admissible rate of the system", rate(), Measure.PER_HOUR);
    }
}
