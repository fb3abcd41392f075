package dev.holdfast.edit.form;

import dev.holdfast.model.Element;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One line of a form.
 *
 * @param hint an example or a default in a word or two, shown while the field is empty
 * @param choices the values to choose from, by their names
 * @param setter refuses a bad text with an InputException, possibly after it has changed the model: call it within an edit
 * @param help sentences that are shown whole below the field
 * @param target the element that the value names, if the form should lead there
 */
public record Field(
        String label,
        String hint,
        Kind kind,
        Supplier<List<String>> choices,
        Supplier<String> getter,
        Consumer<String> setter,
        String help,
        Scope scope,
        Optional<Element> target) {

    /** A field without help, which several elements may share. */
    public Field(
            String label,
            String hint,
            Kind kind,
            Supplier<List<String>> choices,
            Supplier<String> getter,
            Consumer<String> setter) {
        this(label, hint, kind, choices, getter, setter, "", Scope.SHARED, Optional.empty());
    }

    /** A field that is typed. */
    public static Field typed(String label, String hint, Supplier<String> getter, Consumer<String> setter) {
        return new Field(label, hint, Kind.LINE, List::of, getter, setter);
    }

    Field withHelp(String text) {
        return new Field(label, hint, kind, choices, getter, setter, text, scope, target);
    }

    Field withScope(Scope other) {
        return new Field(label, hint, kind, choices, getter, setter, help, other, target);
    }

    Field leadingTo(Optional<Element> element) {
        return new Field(label, hint, kind, choices, getter, setter, help, scope, element);
    }

    /** How a value is entered. */
    public enum Kind {
        /** Typed on one line. */
        LINE,
        /** Typed on several. */
        TEXT,
        /** Chosen from a list. */
        CHOICE,
        /** Chosen from a list, or typed. */
        SUGGESTION,
        /** Ticked; the value is "true" or "false". */
        FLAG
    }

    /** Whose value a field holds. */
    public enum Scope {
        /** That of one element, which it tells from the others; a form of several leaves it out. */
        INDIVIDUAL,
        /** That of one element, or of several that agree. */
        SHARED,
        /** Those of several that differ. It reads as empty. */
        MIXED
    }
}
