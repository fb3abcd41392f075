package dev.holdfast.analysis.run;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import java.util.stream.Collectors;

/**
 * One side of a study's requirement.
 *
 * @param limit as typed, since its unit is known only once the measure is
 */
public record Bound(String measureId, boolean lower, String limit) {
    Verdict judge(Result result) {
        Measure measure = result.measure(measureId)
                .orElseThrow(() -> new InputException(
                        "the requirement is on \"" + measureId + "\", which the result does not have; it has "
                                + result.measures().stream().map(Measure::id).collect(Collectors.joining(", "))));
        Dimension dimension =
                switch (measure.unit()) {
                    case Measure.HOURS -> Dimension.TIME;
                    case Measure.PER_HOUR -> Dimension.RATE;
                    default -> Dimension.NUMBER;
                };
        double value;
        try {
            value = dimension.read(limit);
        } catch (InputException e) {
            throw new InputException("the requirement on " + measureId + ": " + e.getMessage());
        }
        // An estimate meets a requirement only if all of its interval does.
        double worst = measure.interval()
                .map(interval -> lower ? interval.low() : interval.high())
                .orElse(measure.value());
        boolean met = lower ? worst >= value : worst <= value;
        return new Verdict(
                met ? Verdict.Status.MET : Verdict.Status.NOT_MET,
                measure.label() + " is " + (Digits.of(measure.value()) + " " + measure.unit()).strip()
                        + (worst == measure.value()
                                ? ""
                                : ", and may be as " + (lower ? "low" : "high") + " as "
                                        + (Digits.of(worst) + " " + measure.unit()).strip())
                        + "; " + (lower ? "at least " : "at most ") + limit + " is required.");
    }
}
