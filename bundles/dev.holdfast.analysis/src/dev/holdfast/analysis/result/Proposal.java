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

    /** Puts that many like hot spares beside the component, wherever the analysed diagram uses it. */
    public record AddSpare(String componentId, int count) implements Edit {
        /** One spare. */
        public AddSpare(String componentId) {
            this(componentId, 1);
        }
    }

    /** Gives the component an exponential life with that rate, per hour. */
    public record SetRate(String componentId, double rate) implements Edit {}

    /** Adds a state graph to the model. Its states are given new ids. */
    public record AddStateGraph(StateGraph graph) implements Edit {}
}
