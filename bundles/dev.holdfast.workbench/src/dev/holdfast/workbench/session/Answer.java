package dev.holdfast.workbench.session;

import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Study;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of one study.
 *
 * @param analysis its id; empty if the run failed before any study
 * @param study the edited model's study; null if the analysis was run without one
 * @param outcome empty if it failed
 * @param failure why it did
 * @param subject the diagram that it analysed
 * @param elements the model's elements, by the ids that the result uses
 */
public record Answer(
        String title,
        String analysis,
        @Nullable Study study,
        Optional<Outcome> outcome,
        String failure,
        @Nullable Diagram subject,
        Map<String, Element> elements) {
    /** That of a run that reached no study. */
    static Answer failed(String title, String failure) {
        return new Answer(title, "", null, Optional.empty(), failure, null, Map.of());
    }

    static Answer cancelled() {
        return failed("Cancelled", "The analysis was cancelled.");
    }

    Answer with(Outcome found) {
        return new Answer(title, analysis, study, Optional.of(found), "", subject, elements);
    }

    Answer failing(String reason) {
        return new Answer(title, analysis, study, Optional.empty(), reason, subject, elements);
    }

    /** Whether the two answer the same study, or the same analysis of one diagram. */
    public boolean isOfSameQuestion(Answer other) {
        return study == other.study && subject == other.subject && analysis.equals(other.analysis);
    }

    /** The model's elements with those ids. */
    public Set<Element> elementsOf(Stream<String> ids) {
        return ids.map(elements::get).filter(Objects::nonNull).collect(Collectors.toSet());
    }
}
