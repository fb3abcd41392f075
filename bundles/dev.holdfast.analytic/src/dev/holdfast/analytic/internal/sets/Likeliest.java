package dev.holdfast.analytic.internal.sets;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.bdd.SetFamily;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists minimal sets, the likeliest first, without visiting the others. Each step follows the best branch of a partial
 * set to its end, and queues the branches that it passes.
 */
final class Likeliest {
    private static final int MOST_QUEUED = 5_000_000;

    private final Map<Node, Bounds> modules = new HashMap<>();
    private final ToDoubleFunction<Node> probability;
    private final int mostOrder;
    private final PriorityQueue<Partial> queue =
            new PriorityQueue<>(Comparator.comparingDouble(partial -> -partial.bound()));

    /** For each node of a module's family, the ln of the highest probability and the lowest order among its sets. */
    private record Bounds(MinimalSets.Part part, double[] best, int[] shortest) {}

    /** A node of a family from which a set is still to be taken, with the totals of itself and all that follow. */
    private record Pending(
            Bounds module, int node, @Nullable Pending next, double best, int shortest) {
        static Pending of(Bounds module, int node, @Nullable Pending next) {
            return new Pending(
                    module,
                    node,
                    next,
                    module.best[node] + (next == null ? 0 : next.best),
                    module.shortest[node] + (next == null ? 0 : next.shortest));
        }
    }

    private record Chosen(Node event, @Nullable Chosen before) {}

    private record Partial(
            @Nullable Chosen chosen,
            int order,
            double log,
            @Nullable Pending pending) {
        double bound() {
            return log + (pending == null ? 0 : pending.best);
        }

        int leastOrder() {
            return order + (pending == null ? 0 : pending.shortest);
        }
    }

    Likeliest(MinimalSets sets, ToDoubleFunction<Node> probability, int mostOrder) {
        this.probability = probability;
        this.mostOrder = Math.min(mostOrder, Integer.MAX_VALUE / 8 - 1);
        sets.parts().forEach((module, part) -> modules.put(module, bounds(part)));
        Partial nothing = new Partial(null, 0, 0, null);
        offer(sets.isTrivial() ? nothing : with(nothing, sets.root(), null));
    }

    private Bounds bounds(MinimalSets.Part part) {
        SetFamily family = part.family();
        Bounds bounds = new Bounds(part, new double[family.nodeCount()], new int[family.nodeCount()]);
        List<Partial> variables = part.variables().stream()
                .map(variable -> with(new Partial(null, 0, 0, null), variable, null))
                .toList();
        bounds.best[0] = Double.NEGATIVE_INFINITY;
        bounds.shortest[0] = mostOrder + 1;
        for (int node = 2; node < bounds.best.length; node++) {
            Partial variable = variables.get(family.variable(node));
            bounds.best[node] =
                    Math.max(bounds.best[family.lacking(node)], variable.bound() + bounds.best[family.having(node)]);
            bounds.shortest[node] = Math.min(
                    bounds.shortest[family.lacking(node)],
                    variable.leastOrder() + bounds.shortest[family.having(node)]);
        }
        return bounds;
    }

    private Partial with(Partial partial, Node variable, @Nullable Pending rest) {
        Bounds module = modules.get(variable);
        return module == null
                ? new Partial(
                        new Chosen(variable, partial.chosen),
                        partial.order + 1,
                        partial.log + Math.log(probability.applyAsDouble(variable)),
                        rest)
                : new Partial(
                        partial.chosen,
                        partial.order,
                        partial.log,
                        Pending.of(module, module.part.family().root(), rest));
    }

    private void offer(Partial partial) {
        if (partial.leastOrder() <= mostOrder) {
            queue.add(partial);
        }
    }

    /** The next sets, at most that many. */
    List<List<Node>> take(long count, Cancellation cancellation) {
        List<List<Node>> sets = new ArrayList<>();
        while (sets.size() < count && !queue.isEmpty()) {
            cancellation.check();
            if (queue.size() > MOST_QUEUED) {
                throw new LimitException("listing that many sets needs too much memory; lower the option list");
            }
            complete(queue.remove()).ifPresent(done -> {
                List<Node> events = new ArrayList<>(Stream.iterate(done.chosen, Objects::nonNull, Chosen::before)
                        .map(Chosen::event)
                        .toList());
                events.sort(Comparator.comparing(Node::name));
                sets.add(events);
            });
        }
        return sets;
    }

    /** Empty if the best branch turns out too long; the others have been queued. */
    private Optional<Partial> complete(Partial start) {
        Partial partial = start;
        for (Pending at = partial.pending; at != null; at = partial.pending) {
            if (at.node == 1) {
                partial = new Partial(partial.chosen, partial.order, partial.log, at.next);
                continue;
            }
            SetFamily family = at.module.part.family();
            Partial lacking = new Partial(
                    partial.chosen,
                    partial.order,
                    partial.log,
                    Pending.of(at.module, family.lacking(at.node), at.next));
            Partial having = with(
                    partial,
                    at.module.part.variables().get(family.variable(at.node)),
                    Pending.of(at.module, family.having(at.node), at.next));
            partial = having.bound() >= lacking.bound() ? having : lacking;
            offer(partial == having ? lacking : having);
            if (partial.leastOrder() > mostOrder) {
                return Optional.empty();
            }
        }
        return Optional.of(partial);
    }
}
