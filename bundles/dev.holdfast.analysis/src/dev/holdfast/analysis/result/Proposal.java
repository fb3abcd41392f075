package dev.holdfast.analysis.result;

import dev.holdfast.analysis.system.StateGraph;
import java.util.List;

/**
 * A change to the model that an analysis advises. The window offers to apply it, as one edit that can be undone.
 *
 * @param title what it does, as a command: "Duplicate Fan 1"
 */
public record Proposal(String title, List<Edit> edits) {
    /** Copies the list. */
    public Proposal {
        edits = List.copyOf(edits);
    }

    /** One change. Later releases may add kinds. */
    public sealed interface Edit {}

    /** Puts a like hot spare beside the component, wherever the analysed diagram uses it. */
    public record AddSpare(String componentId) implements Edit {}

    /** Adds a state graph to the model. Its states are given new ids. */
    public record AddStateGraph(StateGraph graph) implements Edit {}
}
