package dev.holdfast.model.meaning;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import java.util.Comparator;

/** How a result stands with all its requirements together. Later constants are graver. */
public enum Standing {
    NO_REQUIREMENT,
    MET,
    NOT_SHOWN,
    NOT_MET;

    /** That of the gravest verdict. */
    public static Standing of(Result result) {
        return result.verdicts().stream()
                .map(Standing::of)
                .max(Comparator.naturalOrder())
                .orElse(NO_REQUIREMENT);
    }

    /** That of one verdict. */
    public static Standing of(Verdict verdict) {
        return switch (verdict.status()) {
            case MET -> MET;
            case NOT_MET -> verdict.shown() ? NOT_MET : NOT_SHOWN;
            case WARNING, ADVICE -> NO_REQUIREMENT;
        };
    }
}
