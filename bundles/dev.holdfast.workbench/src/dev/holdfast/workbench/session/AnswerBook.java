package dev.holdfast.workbench.session;

import dev.holdfast.model.Diagram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answers that each diagram has had, and those of the last run. */
final class AnswerBook {
    private final Map<Diagram, Page> byDiagram = new HashMap<>();
    private Page latest = Page.EMPTY;

    /** Answers that all hold for one state of the model. */
    record Page(List<Answer> answers, Object state) {
        static final Page EMPTY = new Page(List.of(), new Object());

        /** A newer answer takes the place of one to the same question. Others stay if the model is as it was. */
        Page with(List<Answer> newer, Object now) {
            List<Answer> all = new ArrayList<>(state == now ? answers : List.of());
            all.removeIf(answer -> answer.analysis().isEmpty());
            all.replaceAll(old ->
                    newer.stream().filter(old::isOfSameQuestion).findFirst().orElse(old));
            newer.stream()
                    .filter(answer -> all.stream().noneMatch(kept -> kept == answer))
                    .forEach(all::add);
            return new Page(List.copyOf(all), now);
        }
    }

    /** An answer that names no diagram goes with the one given. */
    void file(List<Answer> answers, Object state, @Nullable Diagram otherwise) {
        latest = new Page(answers, state);
        Map<Diagram, List<Answer>> sorted = new HashMap<>();
        answers.forEach(answer -> Optional.ofNullable(answer.subject())
                .or(() -> Optional.ofNullable(otherwise))
                .ifPresent(diagram -> sorted.computeIfAbsent(diagram, key -> new ArrayList<>())
                        .add(answer)));
        sorted.forEach((diagram, own) -> byDiagram.put(diagram, of(diagram).with(own, state)));
    }

    /** Those of the diagram; with none named, those of the last run. */
    Page of(@Nullable Diagram diagram) {
        return diagram == null ? latest : byDiagram.getOrDefault(diagram, Page.EMPTY);
    }
}
