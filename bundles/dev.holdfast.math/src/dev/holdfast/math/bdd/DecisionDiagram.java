package dev.holdfast.math.bdd;

import dev.holdfast.math.law.Chance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One finished Boolean function of independent failures, ready to be evaluated many times. Two diagrams are equal
 * when they were built alike.
 */
public final class DecisionDiagram {
    /** Three entries a node, children first: its variable, then its children for false and for true. */
    private final int[] nodes;

    private final int root;

    /** Copies the nodes that the function reaches. */
    DecisionDiagram(Bdd builder, int function) {
        nodes = Reachable.copy(function, builder::top, builder::low, builder::high);
        root = function <= Bdd.TRUE ? function : nodes.length / 3 - 1;
    }

    int root() {
        return root;
    }

    int variable(int node) {
        return nodes[3 * node];
    }

    int child(int node, boolean value) {
        return nodes[3 * node + (value ? 2 : 1)];
    }

    /** The number of decision nodes. */
    public int size() {
        return nodes.length / 3 - 2;
    }

    /** The decision nodes, children first. They are numbered from 2, after {@link Bdd#FALSE} and {@link Bdd#TRUE}. */
    public List<Decision> decisions() {
        return IntStream.range(2, nodes.length / 3)
                .mapToObj(node -> new Decision(nodes[3 * node], nodes[3 * node + 1], nodes[3 * node + 2]))
                .toList();
    }

    /** A test of one variable, with the nodes that follow. */
    public record Decision(int variable, int ifWorking, int ifFailed) {}

    /** The length of the scratch array that {@link #evaluate} needs. */
    public int scratchLength() {
        return nodes.length;
    }

    /**
     * The chance that the function is true (failed) and false (working), by Shannon's expansion. Both are sums of
     * products, so nothing cancels. The flow is the sum of each variable's flow times its Birnbaum importance.
     */
    public Chance evaluate(Chance[] variables, double[] scratch) {
        // Three entries a node: failed, working, flow.
        Arrays.fill(scratch, 0, 6, 0);
        scratch[3 * Bdd.FALSE + 1] = 1;
        scratch[3 * Bdd.TRUE] = 1;
        for (int at = 6; at < nodes.length; at += 3) {
            Chance variable = variables[nodes[at]];
            int low = 3 * nodes[at + 1];
            int high = 3 * nodes[at + 2];
            double failed = variable.failed() * scratch[high] + variable.working() * scratch[low];
            double working = variable.failed() * scratch[high + 1] + variable.working() * scratch[low + 1];
            double importance = failed < working ? scratch[high] - scratch[low] : scratch[low + 1] - scratch[high + 1];
            double flow = variable.flow() * importance
                    + variable.failed() * scratch[high + 2]
                    + variable.working() * scratch[low + 2];
            scratch[at] = failed;
            scratch[at + 1] = working;
            scratch[at + 2] = flow;
        }
        return Chance.balanced(scratch[3 * root], scratch[3 * root + 1], scratch[3 * root + 2]);
    }

    /** The same, for a single evaluation. */
    public Chance evaluate(Chance[] variables) {
        return evaluate(variables, new double[scratchLength()]);
    }

    /** For each variable, how much likelier the function is to be true with it failed than with it working. */
    public double[] birnbaum(Chance[] variables) {
        double[] values = new double[scratchLength()];
        evaluate(variables, values);
        double[] reached = new double[nodes.length / 3];
        reached[root] = 1;
        double[] importances = new double[variables.length];
        for (int node = reached.length - 1; node > Bdd.TRUE; node--) {
            int variable = nodes[3 * node];
            int low = nodes[3 * node + 1];
            int high = nodes[3 * node + 2];
            reached[low] += reached[node] * variables[variable].working();
            reached[high] += reached[node] * variables[variable].failed();
            importances[variable] += reached[node]
                    * (values[3 * node] < 0.5
                            ? values[3 * high] - values[3 * low]
                            : values[3 * low + 1] - values[3 * high + 1]);
        }
        return importances;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecisionDiagram that && root == that.root && Arrays.equals(nodes, that.nodes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(nodes) + root;
    }
}
