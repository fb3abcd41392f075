package dev.holdfast.analysis.system;

import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Items that one cause can fail together. Each copy of a member counts as one of them.
 *
 * @param members the group's components; some may not appear in the structure
 * @param factors in order of the number of items that fail together
 * @param repair of a common failure; empty if it is that of the slowest member
 * @param split what the factors share out, where the members have a law of time
 */
public record CommonCause(
        String id,
        String name,
        Kind kind,
        List<Component> members,
        List<Double> factors,
        Optional<Law> repair,
        Split split) {
    /** Copies the lists. */
    public CommonCause {
        members = List.copyOf(members);
        factors = List.copyOf(factors);
    }

    /** A group that splits its members' hazard, and has no repair of its own. */
    public CommonCause(String id, String name, Kind kind, List<Component> members, List<Double> factors) {
        this(id, name, kind, members, factors, Optional.empty(), Split.HAZARD);
    }

    /** Why the group has no meaning in a system in which its members, with their copies, are that many items. */
    public Optional<String> faultWith(long items) {
        long needed =
                switch (kind) {
                    case BETA -> 1;
                    case MGL -> items - 1;
                    case ALPHA, PHI -> items;
                };
        if (items < 2) {
            return Optional.of("it needs at least two members, or copies of one");
        }
        if (factors.size() != needed) {
            return Optional.of("the " + kind.name().toLowerCase(Locale.ROOT) + " model of " + items + " members"
                    + (items > members.size() ? ", copies included," : "") + " needs " + needed
                    + (needed == 1 ? " factor" : " factors") + "; it has "
                    + factors.size());
        }
        if (kind == Kind.ALPHA && factors.stream().allMatch(factor -> factor == 0)) {
            return Optional.of("its factors are all 0, so they give no probability for a failure of its members");
        }
        boolean constant =
                members.stream().allMatch(member -> member.lifetime() instanceof Exponential) && split == Split.HAZARD
                        || members.stream().allMatch(member -> member.lifetime() instanceof FixedProbability);
        return hasLikeMembers() || kind == Kind.BETA && constant
                ? Optional.empty()
                : Optional.of(
                        "its members must all have the same lifetime law; only a beta model that splits the hazard takes unlike constant rates");
    }

    /** Whether all its members have the same lifetime law. */
    public boolean hasLikeMembers() {
        return members.stream().map(Component::lifetime).distinct().count() == 1;
    }

    /** What a group's factors share out. */
    public enum Split {
        /** The members' hazard, so that each member keeps its law. */
        HAZARD,
        /** Their probability of failure, as in the Open-PSA format. It describes a mission without repair. */
        PROBABILITY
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
