package dev.holdfast.analytic.internal.sets;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analytic.internal.structure.CommonCauses;
import dev.holdfast.analytic.internal.structure.StructureFunction;
import dev.holdfast.math.Digits;
import dev.holdfast.math.LimitException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts the minimal cut sets or path sets by order, lists the likeliest, and sets the usual approximations beside the exact value. */
public final class CutSetAnalysis implements Analysis {
    private static final double LARGEST_EXACT_COUNT = 0x1p53;
    private static final int MOST_TERMS = 2000;

    @Override
    public List<Option> options() {
        return List.of(
                new Option(
                        "max-order",
                        Option.Type.INTEGER,
                        "",
                        "Count and list only the sets of at most this many events."),
                new Option("list", Option.Type.INTEGER, "100", "How many of the likeliest sets to list."),
                new Option("paths", Option.Type.FLAG, "false", "Find the minimal path sets instead."));
    }

    @Override
    public Result run(Request request, Progress progress) {
        boolean paths = request.options().flag("paths");
        long mostOrder = request.options().integer("max-order").orElse(Integer.MAX_VALUE);
        long listed = request.options().integer("list").orElseThrow();
        if (mostOrder < 1 || listed < 0) {
            throw new InputException("the option max-order must be 1 or more, and list 0 or more");
        }
        progress.report("Building the decision diagram", 0);
        StructureFunction function = StructureFunction.of(request.structure(), progress);
        Events events = new Events(function, request.time());
        progress.report("Finding the minimal sets", 0.4);
        MinimalSets sets = MinimalSets.of(function, paths, progress);
        progress.report("Counting", 0.8);
        String noun = paths ? "path sets" : "cut sets";
        int most = (int) Math.min(mostOrder, Integer.MAX_VALUE);
        Result.Builder result = Result.builder();
        addCounts(
                Orders.of(sets, most, progress),
                noun + (most < Integer.MAX_VALUE ? " up to order " + most : ""),
                result);
        ToDoubleFunction<Node> probability =
                event -> paths ? events.chance(event).working() : events.failed(event);
        List<List<Node>> likeliest = new Likeliest(sets, probability, most).take(listed, progress);
        result.add(new Table(
                paths ? "path-sets" : "cut-sets",
                "Likeliest",
                Stream.of("Probability", "Order", "Events")
                        .map(Table.Column::new)
                        .toList(),
                likeliest.stream()
                        .map(set -> List.<Object>of(
                                set.stream().mapToDouble(probability).reduce(1, (a, b) -> a * b),
                                set.size(),
                                set.stream().map(events::name).sorted().collect(Collectors.joining(", "))))
                        .toList(),
                likeliest.stream()
                        .map(set -> set.stream()
                                .flatMap(event -> CommonCauses.elementsOf(event).stream())
                                .distinct()
                                .toList())
                        .toList()));
        if (!paths) {
            addApproximations(sets, events, result, progress);
        }
        addNotes(request.structure(), result);
        return result.build();
    }

    private static void addCounts(Orders orders, String noun, Result.Builder result) {
        double total = orders.total();
        if (!Double.isFinite(total)) {
            throw new LimitException("there are more than 1e308 minimal " + noun + "; set the option max-order");
        }
        result.add(new Measure("count", "Minimal " + noun, total, Measure.PLAIN));
        result.add(new Table(
                "orders",
                "By order",
                List.of(new Table.Column("Order"), new Table.Column("Count")),
                IntStream.range(0, orders.counts().length)
                        .filter(i -> orders.counts()[i] > 0)
                        .mapToObj(i -> List.<Object>of(orders.least() + i, orders.counts()[i]))
                        .toList()));
        if (total > LARGEST_EXACT_COUNT) {
            result.note("Counts above 9e15 are rounded to about 15 digits.");
        }
    }

    private static void addApproximations(MinimalSets sets, Events events, Result.Builder result, Progress progress) {
        double rare = sets.sum(events::failed);
        result.add(new Measure(
                "unreliability",
                "Probability of failure, exact",
                events.system().failed(),
                Measure.PLAIN));
        if (!Double.isFinite(rare)) {
            return;
        }
        result.add(new Measure("rare-event", "Rare-event approximation, all orders", Math.min(1, rare), Measure.PLAIN));
        result.add(new Step(
                "Rare-event approximation",
                "Q ≤ min(1, Σ P(Cᵢ)), over all minimal cut sets",
                "min(1, " + Digits.of(rare) + ")",
                Math.min(1, rare),
                Measure.PLAIN));
        // −ln Π(1 − P) = Σₖ Σ Pᵏ / k, and each inner sum is one pass over the families.
        double log = rare;
        double term = rare;
        for (int k = 2; k < MOST_TERMS && term > 1e-15 * log && log < 40; k++) {
            progress.check();
            int power = k;
            term = sets.sum(event -> Math.pow(events.failed(event), power)) / k;
            log += term;
        }
        if (term > 1e-15 * log && log < 40) {
            result.note("The min-cut upper bound is left out: a cut set is all but certain.");
            return;
        }
        result.add(new Measure("upper-bound", "Min-cut upper bound, all orders", -Math.expm1(-log), Measure.PLAIN));
        result.add(new Step("Min-cut upper bound", "Q ≤ 1 − Π (1 − P(Cᵢ))", "", -Math.expm1(-log), Measure.PLAIN));
    }

    static void addNotes(Structure structure, Result.Builder result) {
        if (!structure.isCoherent()) {
            result.note("The tree has NOT or XOR gates. Negated events are left out of its sets.");
        }
        if (structure.nodes().stream().anyMatch(Node.Standby.class::isInstance)) {
            result.note("A standby group counts as one event.");
        }
        if (!structure.commonCauses().isEmpty()) {
            result.note(CommonCauses.NOTE);
        }
    }
}
