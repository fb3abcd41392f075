package dev.holdfast.edit;

import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.Elements;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out readable ids that are not yet used in a model. */
public final class Ids {
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern OUTER_HYPHENS = Pattern.compile("^-|-$");

    private final Set<String> taken = new HashSet<>();

    /** Avoids the ids that the model has now. */
    public Ids(Model model) {
        Elements.within(model, Element.class).forEach(element -> taken.add(element.getId()));
    }

    /** The name in lower case with hyphens, and with a number after it if that is taken. */
    public String from(String name) {
        String words = OUTER_HYPHENS
                .matcher(SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("-"))
                .replaceAll("");
        String base = words.isEmpty() ? "item" : words;
        String id = base;
        for (int number = 2; !taken.add(id); number++) {
            id = base + "-" + number;
        }
        return id;
    }

    /** Gives the element an id made from the name, and returns the element. */
    public <T extends Element> T assign(T element, String name) {
        element.setId(from(name));
        return element;
    }
}
