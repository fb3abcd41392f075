package dev.holdfast.model.meaning;

import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Multiple;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How many physical things each component is in one system. It multiplies the counts of copies, and expands none. */
public final class ItemCounts {
    /** More than any system may hold, and small enough that sums and products do not overflow. */
    private static final long MANY = Integer.MAX_VALUE;

    private final Map<Element, Long> counts = new HashMap<>();

    /** Counts below the diagram, which need not be valid. A component that is both one thing and many counts as the first met. */
    public ItemCounts(Diagram diagram) {
        Set<Element> seen = new HashSet<>();
        Deque<Element> scopes = new ArrayDeque<>();
        count(diagram, 1, seen, scopes);
        while (!scopes.isEmpty()) {
            Multiple copies = (Multiple) scopes.remove();
            long each = Math.min(MANY, counts.get(copies) * Math.max(1, Dependencies.count(List.of(copies))));
            Dependencies.of(copies).forEach(unit -> count(unit, each, seen, scopes));
        }
    }

    private void count(Element top, long times, Set<Element> seen, Deque<Element> scopes) {
        Dependencies.walk(
                top,
                element -> element instanceof Multiple ? List.of() : Dependencies.of(element),
                seen,
                element -> {
                    if (element instanceof Component) {
                        counts.put(element, times);
                    } else if (element instanceof Multiple) {
                        counts.put(element, times);
                        scopes.add(element);
                    }
                },
                cycle -> {});
    }

    /** Whether the system has a member of the group. */
    public boolean uses(CommonCauseGroup group) {
        return group.getMembers().stream().anyMatch(counts::containsKey);
    }

    /** The group's items: each copy of a member, and one for a member that the system does not have. */
    public long of(CommonCauseGroup group) {
        return group.getMembers().stream()
                .mapToLong(member -> counts.getOrDefault(member, 1L))
                .sum();
    }

    /** The number of items for which the group has factors; two, the least, for the beta model. */
    public static long statedBy(CommonCauseGroup group) {
        return switch (group.getKind()) {
            case BETA -> 2;
            case MGL -> group.getFactors().size() + 1;
            case ALPHA, PHI -> group.getFactors().size();
        };
    }
}
