package dev.holdfast.solver.internal.order;

import java.util.List;

/** The orders that are raced. None is best for every structure. */
public enum VariableOrder {
    /** Depth first, a gate's own variables before those further down. Suits trees, and networks from their source. */
    AS_MET,
    /** Depth first, and next the input with the largest share of its variables already placed. */
    MOST_PLACED,
    /** Depth first, and next the input that brings the fewest new variables. */
    FEWEST_NEW,
    /** Depth first, and next the input with the longest way down. */
    DEEPEST,
    /** The variable with the most weight next, when the top's weight is spread over what is left: Minato's rule. */
    HEAVIEST,
    /** Depth first, and next the input that is used most. */
    MOST_USED,
    /** Each node moves to the centre of its gates, again and again: FORCE, of Aloul, Markov and Sakallah. */
    CENTRED,
    /** As met, but the other users of a repeated input come next. Suits long rows with shared supplies. */
    SHARERS_TOGETHER;

    /** Above this many variables times edges, only the orders that take linear time are tried. */
    private static final long MOST_WORK = 200_000_000;

    /** Those that can be afforded for the graph. */
    public static List<VariableOrder> forGraph(GateGraph graph) {
        return graph.variables() * graph.edges() <= MOST_WORK ? List.of(values()) : List.of(AS_MET, SHARERS_TOGETHER);
    }

    /** The variables, the first to be tested first. */
    public int[] of(GateGraph graph) {
        return switch (this) {
            case AS_MET -> Walks.asMet(graph, false);
            case SHARERS_TOGETHER -> Walks.asMet(graph, true);
            case MOST_PLACED ->
                Walks.greedy(graph, input -> (double) input.unplaced() / input.variables() - 1e-9 * input.variables());
            case FEWEST_NEW -> Walks.greedy(graph, input -> input.unplaced() - 1e-6 * input.variables());
            case DEEPEST -> Walks.greedy(graph, input -> -input.depth() - 1e-6 * input.variables());
            case MOST_USED -> Walks.greedy(graph, input -> 1e-6 * input.variables() - input.uses());
            case HEAVIEST -> Weights.heaviestFirst(graph);
            case CENTRED -> Weights.centred(graph, Walks.greedy(graph, input -> -input.variables()));
        };
    }
}
