package dev.holdfast.edit.structure;

import dev.holdfast.model.Element;
import org.jspecify.annotations.Nullable;

/**
 * An element where it is drawn.
 *
 * @param parent the gate or copies above this occurrence of an event, or the group of a voter; otherwise null
 */
public record Spot(Element element, @Nullable Element parent) {
    /** An element whose place follows from what contains it. */
    public static Spot of(Element element) {
        return new Spot(element, null);
    }
}
