package dev.holdfast.tests.meaning;

import java.util.List;
import java.util.stream.Stream;

/** A piece of a generated system's structure. */
sealed interface Block {
    /** The blocks directly within it. */
    List<Block> members();

    /** It and every block within it. */
    default Stream<Block> all() {
        return Stream.concat(Stream.of(this), members().stream().flatMap(Block::all));
    }

    /** How many members it gives to the group that holds it. */
    default int count() {
        return 1;
    }

    /** How many members it has, with each copy counted. */
    default int width() {
        return members().stream().mapToInt(Block::count).sum();
    }

    /** A use of the part with that index in the design. */
    record Use(int part) implements Block {
        @Override
        public List<Block> members() {
            return List.of();
        }
    }

    /** Separate things with the same data. It stands only in a vote or a standby group. */
    record Copies(int count, Block unit) implements Block {
        @Override
        public List<Block> members() {
            return List.of(unit);
        }
    }

    /**
     * Works while k members do: a series, a parallel group or k out of n.
     *
     * @param voter the index of a part, or −1
     */
    record Vote(int k, List<Block> members, int voter, boolean reconfiguration) implements Block {
        Vote(int k, Block... members) {
            this(k, List.of(members), -1, false);
        }
    }

    /** A standby group. */
    record Standby(int k, boolean switchBack, double dormantRate, double switchReliability, List<Block> members)
            implements Block {}

    /** A network with the paths 0–2 and 1–3, and the tie 4 that leads from 0 to 3 and, if two-way, from 1 to 2. */
    record Bridge(boolean twoWay, List<Block> members) implements Block {}

    /** Down while an odd number of members are; or, if negated, an even number. NOT is the negation of one member. */
    record Parity(boolean negated, List<Block> members) implements Block {}
}
