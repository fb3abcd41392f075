package dev.holdfast.model.meaning;

import dev.holdfast.model.Diagram;

/** The kinds of diagram, for a switch expression that is about diagrams alone. */
public enum DiagramKind {
    BLOCK_DIAGRAM,
    FAULT_TREE,
    STATE_GRAPH;

    /** The kind of the diagram. */
    public static DiagramKind of(Diagram diagram) {
        return switch (ElementKind.of(diagram)) {
            case BLOCK_DIAGRAM -> BLOCK_DIAGRAM;
            case FAULT_TREE -> FAULT_TREE;
            case STATE_GRAPH -> STATE_GRAPH;
            case PARAMETER,
                    COMPONENT,
                    COMMON_CAUSE_GROUP,
                    STUDY,
                    PART,
                    SUBDIAGRAM,
                    COPIES,
                    SERIES,
                    PARALLEL,
                    K_OUT_OF_N,
                    STANDBY,
                    NETWORK,
                    JUNCTION,
                    LINK,
                    GATE,
                    BASIC_EVENT,
                    UNDEVELOPED_EVENT,
                    HOUSE_EVENT,
                    TRANSFER,
                    EVENT_COPIES,
                    STATE,
                    TRANSITION,
                    NOTE -> throw ElementKind.misplaced(diagram);
        };
    }
}
