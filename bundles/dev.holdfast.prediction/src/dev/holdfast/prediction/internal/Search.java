package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Downtime;
import dev.holdfast.math.law.Law;
import dev.holdfast.solver.curve.ModularSystem;
import dev.holdfast.solver.diagram.StructureFunction;
import dev.holdfast.solver.diagram.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the exact front of cost against reliability. Parts in series or in parallel that share no component are searched
 * apart and their fronts merged; within any other part, every combination is evaluated.
 */
final class Search {
    private static final double MOST_EVALUATIONS = 3e6;
    private static final long MOST_PAIRS = 5_000_000;
    private static final int DEEPEST = 100;

    private final Structure structure;
    private final Map<Component, Double> costs;
    private final int most;
    private final Goal goal;
    private final Progress progress;

    /**
     * @param costs of one more spare for each item, for the components that may have any
     * @param most spares that one part may get
     */
    Search(Structure structure, Map<Component, Double> costs, int most, Goal goal, Progress progress) {
        this.structure = structure;
        this.costs = costs;
        this.most = most;
        this.goal = goal;
        this.progress = progress;
    }

    List<Design> front() {
        return structure.commonCauses().isEmpty() ? frontOf(structure.root(), 0) : enumerate(structure);
    }

    private List<Design> frontOf(Node node, int depth) {
        if (depth == DEEPEST || !(node instanceof Node.Group group) || !group.isSeries() && group.required() > 1) {
            return enumerate(structure.below(node));
        }
        List<List<Node>> sets = apart(node.inputs());
        if (sets.size() == 1 && node.inputs().size() > 1) {
            return enumerate(structure.below(node));
        }
        return merge(
                sets.stream()
                        .map(set -> frontOf(
                                set.size() == 1
                                        ? set.get(0)
                                        : new Node.Group(
                                                node.id(), node.name(), group.isSeries() ? set.size() : 1, set),
                                depth + 1))
                        .toList(),
                group.isSeries());
    }

    /** The nodes, in sets that share no component. */
    private List<List<Node>> apart(List<Node> nodes) {
        List<List<Node>> sets = new ArrayList<>();
        List<Set<Component>> used = new ArrayList<>();
        for (Node node : nodes) {
            List<Node> set = new ArrayList<>(List.of(node));
            Set<Component> components = structure.below(node).items().stream()
                    .map(Node.Item::component)
                    .collect(Collectors.toCollection(HashSet::new));
            for (int i = sets.size() - 1; i >= 0; i--) {
                if (!Collections.disjoint(used.get(i), components)) {
                    set.addAll(sets.remove(i));
                    components.addAll(used.remove(i));
                }
            }
            sets.add(set);
            used.add(components);
        }
        return sets;
    }

    private List<Design> merge(List<List<Design>> fronts, boolean series) {
        List<Design> merged = fronts.get(0);
        for (List<Design> next : fronts.subList(1, fronts.size())) {
            progress.check();
            if ((long) merged.size() * next.size() * goal.times().length > MOST_PAIRS) {
                throw tooMany();
            }
            merged = Design.front(merged.stream()
                    .flatMap(one -> next.stream().map(other -> one.with(other, series, goal))));
        }
        return merged;
    }

    private static LimitException tooMany() {
        return new LimitException(
                "there are too many ways to add spares to search them all; name fewer with the option candidates, or lower most-spares");
    }

    private List<Design> enumerate(Structure part) {
        List<Component> open = part.items().stream()
                .map(Node.Item::component)
                .distinct()
                .filter(costs::containsKey)
                .toList();
        double count = Math.pow(most + 1, open.size());
        if (count * goal.times().length * (1 + part.nodes().size() / 30.0) > MOST_EVALUATIONS) {
            throw tooMany();
        }
        Node root = part.withItems(item -> open.contains(item.component())
                        ? new Node.Item(new Component(
                                item.id(),
                                item.name(),
                                new Open(
                                        open.indexOf(item.component()),
                                        item.component().lifetime())))
                        : item)
                .root();
        ModularSystem system =
                goal.solve(new Structure(part.id(), part.name(), false, root, part.commonCauses()), progress);
        StructureFunction function =
                StructureFunction.of((goal.id().equals(Goal.STEADY) ? system : system.solved()).structure(), progress);
        Map<Term, Chance[]> plain = new IdentityHashMap<>();
        Map<Term, Integer> places = new IdentityHashMap<>();
        for (Term source : function.sources()) {
            int place = source instanceof Term.Item item && item.lifetime() instanceof Open marked ? marked.place : -1;
            places.put(source, place);
            plain.put(source, place < 0 ? goal.chances(function, source) : alone(open.get(place)));
        }
        List<Design> found = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            progress.check();
            int[] spares = digits(number, open.size());
            Chance[] chances = IntStream.range(0, goal.times().length)
                    .mapToObj(time -> function.evaluate(source ->
                            spared(plain.get(source)[time], places.get(source) < 0 ? 0 : spares[places.get(source)])))
                    .toArray(Chance[]::new);
            found.add(new Design(
                    IntStream.range(0, spares.length)
                            .mapToDouble(i -> spares[i] * costs.get(open.get(i)))
                            .sum(),
                    goal.mean(chances),
                    chances,
                    () -> IntStream.range(0, spares.length)
                            .filter(i -> spares[i] > 0)
                            .boxed()
                            .collect(Collectors.toMap(open::get, i -> spares[i]))));
            if (found.size() * goal.times().length > 100_000) {
                found = Design.front(found.stream());
            }
        }
        return Design.front(found.stream());
    }

    /** One item of the component, with its tests. */
    private Chance[] alone(Component component) {
        StructureFunction function = StructureFunction.of(
                goal.solve(structure.below(new Node.Item(component)), progress).structure(), progress);
        Map<Term, Chance[]> sources = new HashMap<>();
        function.sources().forEach(source -> sources.put(source, goal.chances(function, source)));
        return IntStream.range(0, goal.times().length)
                .mapToObj(time -> function.evaluate(source -> sources.get(source)[time]))
                .toArray(Chance[]::new);
    }

    /** Stands for the law of a component that may get spares, so that it is not merged with others that have the same. */
    private record Open(int place, Law life) implements Downtime {
        @Override
        public double unreliability(double time) {
            return life.unreliability(time);
        }
    }

    private int[] digits(int number, int length) {
        int[] digits = new int[length];
        for (int i = 0, rest = number; i < length; i++, rest /= most + 1) {
            digits[i] = rest % (most + 1);
        }
        return digits;
    }

    private static Chance spared(Chance one, int spares) {
        Chance all = one;
        for (int i = 0; i < spares; i++) {
            all = all.inParallel(one);
        }
        return all;
    }
}
