package dev.holdfast.model.meaning;

import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Element;
import dev.holdfast.model.EventCopies;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.Group;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the state of each block, event and diagram directly depends on. */
public final class Dependencies {
    private Dependencies() {}

    /** The blocks, events, diagrams and components directly below the element. */
    public static List<Element> of(Element element) {
        return switch (ElementKind.of(element)) {
            case SERIES, PARALLEL, STANDBY -> List.copyOf(((Group) element).getMembers());
            case K_OUT_OF_N ->
                Stream.<Element>concat(
                                ((Group) element).getMembers().stream(),
                                Stream.ofNullable(((KOutOfN) element).getVoter()))
                        .toList();
            case GATE -> List.copyOf(((Gate) element).getInputs());
            case NETWORK -> List.copyOf(((Network) element).getNodes());
            case PART, SUBDIAGRAM, BASIC_EVENT, UNDEVELOPED_EVENT, TRANSFER -> only(Names.target(element));
            case COPIES -> only(((Copies) element).getUnit());
            case EVENT_COPIES -> only(((EventCopies) element).getUnit());
            case BLOCK_DIAGRAM -> only(((BlockDiagram) element).getRoot());
            case FAULT_TREE -> only(((FaultTree) element).getTop());
            case PARAMETER,
                    COMPONENT,
                    COMMON_CAUSE_GROUP,
                    STUDY,
                    STATE_GRAPH,
                    JUNCTION,
                    LINK,
                    HOUSE_EVENT,
                    STATE,
                    TRANSITION,
                    NOTE -> List.of();
        };
    }

    private static List<Element> only(@Nullable Element element) {
        return element == null ? List.of() : List.of(element);
    }

    /**
     * Visits everything below the start that is not yet in {@code seen}, each element after those it depends on. It
     * does not recurse, so a chain may be of any length.
     *
     * @param onCycle is given the elements of each cycle that is met, in order
     */
    public static void walk(
            Element start,
            Function<Element, List<Element>> below,
            Set<Element> seen,
            Consumer<Element> visit,
            Consumer<List<Element>> onCycle) {
        if (!seen.add(start)) {
            return;
        }
        List<Element> path = new ArrayList<>(List.of(start));
        Set<Element> onPath = new HashSet<>(path);
        Deque<Iterator<Element>> remaining =
                new ArrayDeque<>(List.of(below.apply(start).iterator()));
        while (!path.isEmpty()) {
            if (!remaining.element().hasNext()) {
                remaining.pop();
                Element done = path.remove(path.size() - 1);
                onPath.remove(done);
                visit.accept(done);
                continue;
            }
            Element next = remaining.element().next();
            if (seen.add(next)) {
                path.add(next);
                onPath.add(next);
                remaining.push(below.apply(next).iterator());
            } else if (onPath.contains(next)) {
                onCycle.accept(path.subList(path.lastIndexOf(next), path.size()));
            }
        }
    }

    /** The element and everything below it. */
    public static Set<Element> closure(Element start) {
        Set<Element> seen = new LinkedHashSet<>();
        walk(start, Dependencies::of, seen, element -> {}, cycle -> {});
        return seen;
    }

    /** Whether each of the copies directly below the element counts as one of its members or inputs. */
    public static boolean spreadsCopies(Element element) {
        return switch (ElementKind.of(element)) {
            case SERIES, PARALLEL, K_OUT_OF_N, STANDBY -> true;
            case GATE ->
                switch (((Gate) element).getKind()) {
                    case OR, AND, AT_LEAST -> true;
                    case NOT, XOR, INHIBIT -> false;
                };
            case PARAMETER,
                    COMPONENT,
                    COMMON_CAUSE_GROUP,
                    STUDY,
                    BLOCK_DIAGRAM,
                    FAULT_TREE,
                    STATE_GRAPH,
                    PART,
                    SUBDIAGRAM,
                    COPIES,
                    NETWORK,
                    JUNCTION,
                    LINK,
                    BASIC_EVENT,
                    UNDEVELOPED_EVENT,
                    HOUSE_EVENT,
                    TRANSFER,
                    EVENT_COPIES,
                    STATE,
                    TRANSITION,
                    NOTE -> false;
        };
    }

    /** How many members or inputs these are, once copies are counted. */
    public static long count(List<? extends Element> members) {
        return members.stream()
                .mapToLong(member ->
                        member instanceof Multiple copies && copies.getCount() != null ? copies.getCount() : 1)
                .sum();
    }

    /** Whether a gate of that kind has a k. */
    public static boolean takesK(GateKind kind) {
        return switch (kind) {
            case AT_LEAST -> true;
            case OR, AND, NOT, XOR, INHIBIT -> false;
        };
    }
}
