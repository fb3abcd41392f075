package dev.holdfast.tests.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A small model, in the oracle's own terms.
 *
 * @param tree whether it is written as a fault tree, which one with NOT or XOR must be
 */
record Design(List<Part> parts, List<Cause> causes, Block root, boolean tree) {
    /** The mission time of every design, in hours. */
    static final double MISSION = 1000;

    /** A block diagram without common causes. */
    static Design of(Block root, Part... parts) {
        return new Design(List.of(parts), List.of(), root, false);
    }

    Design with(Cause cause) {
        List<Cause> more = new ArrayList<>(causes);
        more.add(cause);
        return new Design(parts, more, root, tree);
    }

    Design with(int index, Part part) {
        List<Part> others = new ArrayList<>(parts);
        others.set(index, part);
        return new Design(others, causes, root, tree);
    }

    /** The same system with no repair and no test. */
    Design withoutRepair() {
        return new Design(
                parts.stream().map(part -> new Part(part.life())).toList(),
                causes.stream()
                        .map(c ->
                                new Cause(c.kind(), c.members(), c.factors(), Optional.empty(), c.splitsProbability()))
                        .toList(),
                root,
                tree);
    }

    boolean has(Class<? extends Block> kind) {
        return root.all().anyMatch(kind::isInstance);
    }

    /** A component. */
    record Part(Distribution life, Optional<Distribution> repair, boolean hidden, Optional<ProofTest> test) {
        Part(Distribution life) {
            this(life, Optional.empty(), false, Optional.empty());
        }

        Part repaired(Distribution law) {
            return new Part(life, Optional.of(law), hidden, test);
        }

        /** Hidden, and found by that test. */
        Part tested(ProofTest schedule) {
            return new Part(life, repair, true, Optional.of(schedule));
        }
    }

    /** A schedule of tests, in hours. */
    record ProofTest(double interval, double offset, double duration, double coverage) {}

    /**
     * A common-cause group.
     *
     * @param kind as in a file
     * @param members indexes of parts
     */
    record Cause(
            String kind,
            List<Integer> members,
            List<Double> factors,
            Optional<Distribution> repair,
            boolean splitsProbability) {}
}
