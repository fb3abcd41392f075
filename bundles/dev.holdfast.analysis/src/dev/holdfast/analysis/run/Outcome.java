package dev.holdfast.analysis.run;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;

/** A result, with the file and the calculation that it came from. */
public record Outcome(String file, Calculation calculation, Result result) {
    /** Whether a stated requirement is not met. */
    public boolean missesRequirement() {
        return result.verdicts().stream().anyMatch(verdict -> verdict.status() == Verdict.Status.NOT_MET);
    }
}
