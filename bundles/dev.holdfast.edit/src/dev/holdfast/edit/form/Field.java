package dev.holdfast.edit.form;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One line of a form.
 *
 * @param hint an example or a default, shown while the field is empty
 * @param choices the values to choose from, if the kind is a choice
 * @param setter refuses a bad text with an InputException, possibly after it has changed the model: call it within an edit
 */
public record Field(
        String label,
        String hint,
        Kind kind,
        Supplier<List<String>> choices,
        Supplier<String> getter,
        Consumer<String> setter) {
    /** A field that is typed. */
    public static Field typed(String label, String hint, Supplier<String> getter, Consumer<String> setter) {
        return new Field(label, hint, Kind.LINE, List::of, getter, setter);
    }

    /** How a value is entered. */
    public enum Kind {
        /** Typed on one line. */
        LINE,
        /** Typed on several. */
        TEXT,
        /** Chosen from a list. */
        CHOICE,
        /** Ticked; the value is "true" or "false". */
        FLAG
    }
}
