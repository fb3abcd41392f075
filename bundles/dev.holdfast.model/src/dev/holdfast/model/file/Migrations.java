package dev.holdfast.model.file;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Brings the text of an older file up to today's format.
 *
 * @param steps the first takes version 1 to version 2, the next 2 to 3, and so on
 */
public record Migrations(List<UnaryOperator<String>> steps) {
    /** The steps of this release. A change of format adds one here, and a saved file of the old format to the tests. */
    public static final Migrations RELEASED = new Migrations(List.of(
            // Version 2 only adds to version 1.
            UnaryOperator.identity()));

    /** The version that the last step leads to. */
    public int currentVersion() {
        return steps.size() + 1;
    }

    /** The text after every step from that version on. */
    public String upgrade(String text, int version) {
        String upgraded = text;
        for (UnaryOperator<String> step : steps.subList(version - 1, steps.size())) {
            upgraded = step.apply(upgraded);
        }
        return upgraded;
    }
}
