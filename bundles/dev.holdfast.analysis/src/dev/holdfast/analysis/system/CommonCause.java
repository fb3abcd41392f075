package dev.holdfast.analysis.system;

import java.util.List;

/**
 * Items that one cause can fail together.
 *
 * @param members the group's components; some may not appear in the structure
 * @param factors in order of the number of members that fail together
 */
public record CommonCause(String id, String name, Kind kind, List<Component> members, List<Double> factors) {
    /** Copies the lists. */
    public CommonCause {
        members = List.copyOf(members);
        factors = List.copyOf(factors);
    }

    /** The parametric model. */
    public enum Kind {
        /** One factor: the share of failures that take every member. */
        BETA,
        /** Multiple Greek letters: one factor for each number of members from two up. */
        MGL,
        /** One factor for each number of members from one up: the share of events of that size. */
        ALPHA,
        /** One factor for each number of members from one up: the share of the probability in an event of that size. */
        PHI
    }
}
