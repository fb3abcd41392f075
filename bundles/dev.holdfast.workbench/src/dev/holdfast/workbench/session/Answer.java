package dev.holdfast.workbench.session;

import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What came of one study.
 *
 * @param outcome empty if it failed
 * @param failure why it did
 * @param subject the diagram that it analysed
 * @param elements the model's elements, by the ids that the result uses
 */
public record Answer(
        String title,
        Optional<Outcome> outcome,
        String failure,
        @Nullable Diagram subject,
        Map<String, Element> elements) {
    static Answer failed(String title, String failure) {
        return new Answer(title, Optional.empty(), failure, null, Map.of());
    }

    static Answer cancelled() {
        return failed("Cancelled", "The analysis was cancelled.");
    }

    /** Whether it holds advice, or a requirement that is not met. */
    public boolean callsForAction() {
        return outcome.stream()
                .flatMap(done -> done.result().verdicts().stream())
                .anyMatch(verdict ->
                        verdict.status() == Verdict.Status.ADVICE || verdict.status() == Verdict.Status.NOT_MET);
    }
}
