package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.system.CommonCause;
import java.util.List;
import java.util.Optional;

/**
 * A leaf of a system's logic: something that goes down and up by a cause of its own.
 *
 * @param components the ids of the model's components that it takes down
 * @param commonCause the group, if it takes several items at once
 */
public record Event(String name, List<String> components, Optional<CommonCause> commonCause, Cause cause) {
    /** Copies the list. */
    public Event {
        components = List.copyOf(components);
    }

    /** The same event with another cause. */
    public Event with(Cause other) {
        return new Event(name, components, commonCause, other);
    }
}
