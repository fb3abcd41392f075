package dev.holdfast.edit.document;

import dev.holdfast.analysis.Progress;
import dev.holdfast.edit.form.PlainMessages;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a model after an edit.
 *
 * @param problems with the edited model's objects
 * @param live the values of the diagram that was on show
 */
public record Assessment(List<Problem> problems, LiveValues live) {
    /** Nothing is known yet. */
    public static final Assessment NONE = new Assessment(List.of(), LiveValues.NONE);

    /** Tells of the problems as soon as they are known, then perhaps of the values, and last of those with their criticalities. Each step may take long. */
    public static void of(
            Snapshot snapshot,
            @Nullable Diagram shown,
            LiveBasis basis,
            Progress progress,
            Consumer<List<Problem>> checked,
            Consumer<Assessment> unranked,
            Consumer<Assessment> finished) {
        List<Problem> problems = Validator.check(snapshot.model());
        PlainMessages plain = new PlainMessages(snapshot.model());
        List<Problem> mapped = problems.stream()
                .map(problem -> new Problem(snapshot.originalOf(problem.object()), problem.error(), plain.of(problem)))
                .toList();
        checked.accept(mapped);
        finished.accept(new Assessment(
                mapped,
                Optional.ofNullable(shown)
                        .flatMap(diagram -> snapshot.copyOf(diagram, Diagram.class))
                        .map(diagram -> new LiveCalculation(snapshot, diagram, basis)
                                .run(problems, progress, early -> unranked.accept(new Assessment(mapped, early))))
                        .orElse(LiveValues.NONE)));
    }
}
