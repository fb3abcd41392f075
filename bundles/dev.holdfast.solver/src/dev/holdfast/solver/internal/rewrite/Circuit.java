package dev.holdfast.solver.internal.rewrite;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Boolean logic in which equal gates are one gate. A literal is twice a gate's number, plus one if it is negated; true
 * means failed. An OR is a negated AND of negated inputs. Inputs have lower numbers than their gates.
 */
final class Circuit {
    static final int FALSE = 0;
    static final int TRUE = 1;

    private final List<Gate> gates = new ArrayList<>();
    private final Map<Key, Integer> known = new HashMap<>();
    private int top;

    /**
     * An AND gate, a leaf, or a gate of another kind, which rewriting leaves as it is.
     *
     * @param origin the leaf or the other gate itself; for an AND gate, the node that it is named after
     */
    record Gate(boolean and, int[] inputs, Node origin) {}

    private record Key(int required, int[] sorted) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && required == that.required && Arrays.equals(sorted, that.sorted);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(sorted) + required;
        }
    }

    Circuit() {
        gates.add(new Gate(false, new int[0], new Node.Constant("", "never", false)));
    }

    /** The logic of the structure. A standby group is a leaf. */
    static Circuit of(Structure structure) {
        Circuit circuit = new Circuit();
        Map<Node, Integer> literals = new HashMap<>();
        for (Node node : structure.nodes()) {
            int[] inputs =
                    new int[node instanceof Node.Standby ? 0 : node.inputs().size()];
            for (int i = 0; i < inputs.length; i++) {
                inputs[i] = literals.get(node.inputs().get(i));
            }
            literals.put(node, circuit.add(node, inputs));
        }
        circuit.top = literals.get(structure.root());
        return circuit;
    }

    /** The literal of a node like this one with those inputs. */
    int add(Node node, int[] inputs) {
        return switch (node.kind()) {
            case CONSTANT -> ((Node.Constant) node).failed() ? TRUE : FALSE;
            case NOT -> inputs[0] ^ 1;
            case GROUP -> group((Node.Group) node, inputs);
            case ITEM, STANDBY, XOR, NETWORK -> {
                gates.add(new Gate(false, inputs, node));
                yield 2 * (gates.size() - 1);
            }
        };
    }

    private int group(Node.Group group, int[] inputs) {
        if (group.required() == 1) {
            return and(inputs, group);
        }
        return group.isSeries()
                ? and(negated(inputs), group) ^ 1
                : intern(group.required(), new Gate(false, inputs, group));
    }

    static int[] negated(int[] literals) {
        int[] negated = literals.clone();
        for (int i = 0; i < negated.length; i++) {
            negated[i] ^= 1;
        }
        return negated;
    }

    int and(Collection<Integer> literals, Node origin) {
        int[] inputs = new int[literals.size()];
        int count = 0;
        for (int literal : literals) {
            inputs[count++] = literal;
        }
        return and(inputs, origin);
    }

    private int and(int[] literals, Node origin) {
        int[] sorted = literals.clone();
        Arrays.sort(sorted);
        int count = 0;
        int last = TRUE;
        for (int literal : sorted) {
            if (literal == FALSE || literal == (last ^ 1)) {
                return FALSE;
            }
            if (literal != last) {
                sorted[count++] = literal;
                last = literal;
            }
        }
        return count < 2 ? last : intern(1, new Gate(true, Arrays.copyOf(sorted, count), origin));
    }

    private int intern(int required, Gate gate) {
        int[] sorted = gate.inputs.clone();
        Arrays.sort(sorted);
        Integer earlier = known.putIfAbsent(new Key(required, sorted), 2 * gates.size());
        if (earlier != null) {
            return earlier;
        }
        gates.add(gate);
        return 2 * (gates.size() - 1);
    }

    /** The gate of the literal. */
    Gate gateOf(int literal) {
        return gates.get(literal >> 1);
    }

    boolean isAnd(int literal) {
        return (literal & 1) == 0 && gateOf(literal).and;
    }

    boolean isOr(int literal) {
        return isAnd(literal ^ 1);
    }

    int top() {
        return top;
    }

    void setTop(int literal) {
        top = literal;
    }

    /** For each gate, how many times it is an input below the top; 1 for the top. */
    int[] uses() {
        int[] uses = new int[gates.size()];
        uses[top >> 1] = 1;
        for (int gate = uses.length - 1; gate > 0; gate--) {
            if (uses[gate] > 0) {
                for (int input : gates.get(gate).inputs) {
                    uses[input >> 1]++;
                }
            }
        }
        return uses;
    }

    /** The literals that those of another circuit have become. */
    static int[] translate(int[] literals, int[] becomes) {
        int[] translated = new int[literals.length];
        for (int i = 0; i < literals.length; i++) {
            translated[i] = translate(literals[i], becomes);
        }
        return translated;
    }

    static int translate(int literal, int[] becomes) {
        return becomes[literal >> 1] ^ literal & 1;
    }
}
