package dev.holdfast.analysis.run;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.result.Criterion;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One side of a study's requirement.
 *
 * @param limit as typed, since its unit is known only once the measure is
 */
public record Bound(String measureId, boolean lower, String limit) {
    Verdict judge(Result result) {
        Optional<Measure> measure = new Criterion(measureId, lower, 0).measureIn(result.measures());
        if (measure.isEmpty()) {
            String reason = result.whyWithheld(measureId)
                    .orElseThrow(() -> new InputException("the requirement is on \"" + measureId
                            + "\", which the result does not have; it has "
                            + result.measures().stream().map(Measure::id).collect(Collectors.joining(", "))));
            return Verdict.notShown("The requirement of " + (lower ? "at least " : "at most ") + limit + " on "
                    + measureId + " is not shown. " + reason);
        }
        Dimension dimension =
                switch (measure.get().unit()) {
                    case Measure.HOURS -> Dimension.TIME;
                    case Measure.PER_HOUR -> Dimension.RATE;
                    default -> Dimension.NUMBER;
                };
        try {
            return new Criterion(measureId, lower, dimension.read(limit)).judge(result.measures(), limit);
        } catch (InputException e) {
            throw new InputException("the requirement on " + measureId + ": " + e.getMessage());
        }
    }
}
