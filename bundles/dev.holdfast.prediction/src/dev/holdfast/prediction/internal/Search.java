package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analytic.internal.structure.CommonCauses;
import dev.holdfast.analytic.internal.structure.StructureFunction;
import dev.holdfast.analytic.internal.structure.Term;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.process.Chance;
import dev.holdfast.math.process.Downtime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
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
    private final BiFunction<StructureFunction, Term, Chance> chances;
    private final Progress progress;

    /**
     * @param costs of one more spare for each item, for the components that may have any
     * @param chances of a part of the system without spares
     */
    Search(
            Structure structure,
            Map<Component, Double> costs,
            int most,
            BiFunction<StructureFunction, Term, Chance> chances,
            Progress progress) {
        this.structure = structure;
        this.costs = costs;
        this.most = most;
        this.chances = chances;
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
            if ((long) merged.size() * next.size() > MOST_PAIRS) {
                throw tooMany();
            }
            merged = Design.front(merged.stream().flatMap(one -> next.stream().map(other -> one.with(other, series))));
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
        if (count * (1 + part.nodes().size() / 30.0) > MOST_EVALUATIONS) {
            throw tooMany();
        }
        StructureFunction function = StructureFunction.of(
                CommonCauses.expand(part)
                        .withItems(item -> open.contains(item.component())
                                ? new Node.Item(new Component(
                                        item.id(),
                                        item.name(),
                                        new Open(
                                                open.indexOf(item.component()),
                                                item.component().lifetime())))
                                : item),
                progress);
        Map<Term, Chance> plain = new IdentityHashMap<>();
        Map<Term, Integer> places = new IdentityHashMap<>();
        for (Term source : function.sources()) {
            int place = source instanceof Term.Item item && item.lifetime() instanceof Open marked ? marked.place : -1;
            places.put(source, place);
            plain.put(
                    source,
                    chances.apply(
                            function,
                            place < 0
                                    ? source
                                    : new Term.Item(
                                            open.get(place).lifetime(),
                                            open.get(place).repair())));
        }
        List<Design> found = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            progress.check();
            int[] spares = digits(number, open.size());
            found.add(new Design(
                    IntStream.range(0, spares.length)
                            .mapToDouble(i -> spares[i] * costs.get(open.get(i)))
                            .sum(),
                    function.evaluate(source ->
                            spared(plain.get(source), places.get(source) < 0 ? 0 : spares[places.get(source)])),
                    () -> IntStream.range(0, spares.length)
                            .filter(i -> spares[i] > 0)
                            .boxed()
                            .collect(Collectors.toMap(open::get, i -> spares[i]))));
            if (found.size() > 100_000) {
                found = Design.front(found.stream());
            }
        }
        return Design.front(found.stream());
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
            all = Chance.balanced(all.failed() * one.failed(), all.working() + all.failed() * one.working(), 0);
        }
        return all;
    }
}
