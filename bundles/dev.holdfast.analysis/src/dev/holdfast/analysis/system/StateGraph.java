package dev.holdfast.analysis.system;

import java.util.List;

/**
 * A continuous-time Markov chain. States are referred to by their index.
 *
 * @param initial the state at time zero
 */
public record StateGraph(String id, String name, List<State> states, List<Transition> transitions, int initial)
        implements Subject {
    /** Copies the lists. */
    public StateGraph {
        states = List.copyOf(states);
        transitions = List.copyOf(transitions);
    }

    /** A state in which the system is up, or down. */
    public record State(String id, String name, boolean down) {}

    /** A change of state at a constant rate. */
    public record Transition(int from, int to, double rate) {}
}
