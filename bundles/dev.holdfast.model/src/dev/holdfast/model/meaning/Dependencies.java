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

/** What the state of each block, event and diagram directly depends on. */
public final class Dependencies {
    private Dependencies() {}

    /** The blocks, events, diagrams and components directly below the element. */
    public static List<Element> of(Element element) {
        if (element instanceof Group group) {
            return Stream.concat(
                            group.getMembers().stream(),
                            Stream.<Element>ofNullable(group instanceof KOutOfN voted ? voted.getVoter() : null))
                    .toList();
        }
        if (element instanceof Gate gate) {
            return List.copyOf(gate.getInputs());
        }
        if (element instanceof Network network) {
            return List.copyOf(network.getNodes());
        }
        Element only = Names.target(element);
        if (element instanceof Copies copies) {
            only = copies.getUnit();
        } else if (element instanceof EventCopies copies) {
            only = copies.getUnit();
        } else if (element instanceof BlockDiagram diagram) {
            only = diagram.getRoot();
        } else if (element instanceof FaultTree tree) {
            only = tree.getTop();
        }
        return only == null ? List.of() : List.of(only);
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
        return element instanceof Group
                || element instanceof Gate gate
                        && (gate.getKind() == GateKind.OR
                                || gate.getKind() == GateKind.AND
                                || gate.getKind() == GateKind.AT_LEAST);
    }

    /** How many members or inputs these are, once copies are counted. */
    public static long count(List<? extends Element> members) {
        return members.stream()
                .mapToLong(member ->
                        member instanceof Multiple copies && copies.getCount() != null ? copies.getCount() : 1)
                .sum();
    }
}
