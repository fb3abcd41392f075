package dev.holdfast.cli.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Property;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.Elements;
import java.nio.file.Path;

/** One {@code --set ID.PROPERTY=VALUE}: a change to the model for one run. */
record Setting(String text) {
    void apply(Model model, Path file) {
        int equals = text.indexOf('=');
        int point = text.lastIndexOf('.', equals);
        try {
            if (point < 1) {
                throw new InputException("write it as ID.PROPERTY=VALUE");
            }
            String id = text.substring(0, point).strip();
            Element element = Elements.withId(model, id)
                    .orElseThrow(() -> new InputException("nothing has the id \"" + id + "\""));
            Property.named(element, text.substring(point + 1, equals).strip()).set(text.substring(equals + 1));
        } catch (InputException e) {
            throw new InputException(file + ": --set " + text + ": " + e.getMessage());
        }
    }
}
