package dev.holdfast.analysis.system;

/** The system in one diagram, as an analysis sees it. */
public sealed interface Subject permits Structure, StateGraph {
    /** The diagram's id. */
    String id();

    /** The diagram's name. */
    String name();
}
