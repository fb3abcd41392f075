package dev.holdfast.model.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the user asks of a model. Whatever it leaves empty comes from the model's studies.
 *
 * @param analyses ids; if there are none, the saved studies run, or else the default analysis
 * @param subject the id or the name of a diagram
 * @param options each goes to every analysis that declares it
 */
public record Question(
        List<String> analyses, Optional<String> subject, OptionalDouble time, Map<String, String> options) {
    /** The saved studies, as they are. */
    public static final Question SAVED_STUDIES =
            new Question(List.of(), Optional.empty(), OptionalDouble.empty(), Map.of());
}
