package dev.holdfast.solver.internal.rewrite;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives a structure the same logic over the same items with fewer gates and more modules. Items that have no effect drop out. */
public final class Rewriting {
    private static final int MOST_PASSES = 8;

    private Rewriting() {}

    /** The structure must have no common-cause group. One without negation gets none. */
    public static Structure of(Structure structure, Cancellation cancellation) {
        Circuit circuit = Circuit.of(structure);
        int size = -1;
        for (int pass = 0; pass < MOST_PASSES && size != sizeOf(circuit); pass++) {
            cancellation.check();
            size = sizeOf(circuit);
            circuit = Bundling.of(Reduction.of(circuit));
        }
        return new Structure(structure.id(), structure.name(), structure.isFaultTree(), nodesOf(circuit), List.of());
    }

    private static int sizeOf(Circuit circuit) {
        return Arrays.stream(circuit.uses()).sum();
    }

    private static Node nodesOf(Circuit circuit) {
        int[] uses = circuit.uses();
        // An AND gate that is only ever negated is written as an OR gate.
        boolean[] wanted = new boolean[2 * uses.length];
        wanted[circuit.top()] = true;
        for (int number = uses.length - 1; number > 0; number--) {
            if (uses[number] > 0) {
                for (int input : inputsOf(circuit, number, wanted)) {
                    wanted[input] = true;
                }
            }
        }
        Node[] nodes = new Node[wanted.length];
        nodes[Circuit.FALSE] = new Node.Constant("", "never", false);
        nodes[Circuit.TRUE] = new Node.Constant("", "always", true);
        for (int number = 1; number < uses.length; number++) {
            if (uses[number] > 0) {
                Circuit.Gate gate = circuit.gateOf(2 * number);
                List<Node> inputs = new ArrayList<>();
                for (int input : inputsOf(circuit, number, wanted)) {
                    inputs.add(nodes[input]);
                }
                Node origin = gate.origin();
                int literal = gate.and() && !wanted[2 * number] ? 2 * number + 1 : 2 * number;
                nodes[literal] = gate.and()
                        ? new Node.Group(origin.id(), origin.name(), literal == 2 * number ? 1 : inputs.size(), inputs)
                        : inputs.isEmpty() ? origin : origin.withInputs(inputs);
                nodes[literal ^ 1] = new Node.Not(origin.id(), "not " + origin.name(), nodes[literal]);
            }
        }
        return nodes[circuit.top()];
    }

    private static int[] inputsOf(Circuit circuit, int number, boolean[] wanted) {
        Circuit.Gate gate = circuit.gateOf(2 * number);
        return gate.and() && !wanted[2 * number] ? Circuit.negated(gate.inputs()) : gate.inputs();
    }
}
