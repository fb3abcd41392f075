package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analytic.internal.sets.BasisOption;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.Attempt;
import dev.holdfast.solver.Effort;
import dev.holdfast.solver.Estimate;
import dev.holdfast.solver.diagram.NodeValues;
import dev.holdfast.solver.importance.Basis;
import dev.holdfast.solver.importance.NodeMeans;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The state of each block or gate on one basis: exact, or estimated where it rests on a part that has no exact solution. */
final class BreakdownRows {
    /** Each estimate is a simulation of its own, so only the outermost so many are made. */
    private static final int MOST_ESTIMATES = 8;

    private static final Effort FOR_A_PART = new Effort(1, 0.01, 2_000_000);

    private final BasisOption chosen;
    private final Structure structure;
    private final Map<Node, Chance> chances = new LinkedHashMap<>();
    private final Map<Node, Estimate> estimates = new LinkedHashMap<>();

    BreakdownRows(BasisOption chosen, Request request, Progress progress) {
        this.chosen = chosen;
        Basis basis = chosen.basis();
        structure = basis.function().structure();
        Behaviour behaviour = basis.system().behaviour();
        double end = behaviour.endOf(request.time());
        chances.putAll(NodeMeans.of(basis, end, progress));
        Map<String, Node> rough = new LinkedHashMap<>();
        for (int i = structure.nodes().size() - 1; i >= 0 && rough.size() < MOST_ESTIMATES; i--) {
            if (!chances.containsKey(structure.nodes().get(i))) {
                rough.putIfAbsent(
                        structure.nodes().get(i).id(), structure.nodes().get(i));
            }
        }
        for (Node node : rough.values()) {
            Estimate down = node == structure.root()
                    ? chosen.estimate(behaviour, request.time(), Effort.USUAL, progress)
                    : chosen.estimate(
                            behaviour.below(basis.system().originOf(node)), request.time(), FOR_A_PART, progress);
            estimates.put(node, down);
            chances.put(node, new Chance(down.value(), 1 - down.value(), 0));
        }
        Attempt.of(() -> NodeMeans.withinModules(basis, end, progress)).ifPresent(chances::putAll);
    }

    Chance system() {
        return chances.get(structure.root());
    }

    /** That of the system's being down, if it is simulated. */
    Optional<Estimate> systemEstimate() {
        return Optional.ofNullable(estimates.get(structure.root()));
    }

    void addTo(Result.Builder result) {
        boolean tree = structure.isFaultTree();
        Map<Node, Double> criticalities = criticalities();
        Map<String, List<Object>> rows = new LinkedHashMap<>();
        for (Node node : shown()) {
            Chance chance = chances.get(node);
            rows.put(
                    node.id(),
                    List.of(
                            node.name(),
                            tree ? chance.failed() : chance.working(),
                            tree ? chance.working() : chance.failed(),
                            criticalities.containsKey(node) ? criticalities.get(node) : ""));
        }
        String up = chosen.isWithRepair() ? "A" : "R";
        String down = chosen.isWithRepair() ? "U" : "Q";
        result.add(table(
                "breakdown", "Blocks and gates", rows, "Element", tree ? down : up, tree ? up : down, "Criticality"));
        Map<String, List<Object>> intervals = new LinkedHashMap<>();
        estimates.forEach((node, estimate) -> {
            Estimate first = tree ? estimate : estimate.complement();
            intervals.put(node.id(), List.of(node.name(), first.low(), first.high()));
        });
        if (!intervals.isEmpty()) {
            result.add(table(
                    "intervals",
                    "Simulated values of " + (tree ? down : up) + ", at 95% confidence",
                    intervals,
                    "Element",
                    "From",
                    "To"));
        }
    }

    /**
     * One node for each id that has a value. Copies are alike, so one stands for all. A voted group comes after its channels, and
     * an item after its events, and so replaces them.
     */
    private List<Node> shown() {
        Map<String, Node> last = new LinkedHashMap<>();
        structure.nodes().forEach(node -> last.put(node.id(), node));
        Set<String> outer = Set.copyOf(last.keySet());
        chances.keySet().stream().filter(node -> !outer.contains(node.id())).forEach(node -> last.put(node.id(), node));
        return last.values().stream().filter(chances::containsKey).toList();
    }

    /** Those of the modules. */
    private Map<Node, Double> criticalities() {
        Basis basis = chosen.basis().thinned();
        NodeValues first = new NodeValues(basis.function(), basis.times()[0]);
        List<Node> modules = structure.nodes().stream()
                .filter(node -> first.birnbaum(node).isPresent())
                .toList();
        double[] sums = basis.average(time -> {
            NodeValues now = time == basis.times()[0] ? first : new NodeValues(basis.function(), time);
            return modules.stream()
                    .mapToDouble(node ->
                            now.birnbaum(node).orElseThrow() * now.chance(node).failed())
                    .toArray();
        });
        double whole = sums[sums.length - 1];
        Map<Node, Double> shares = new HashMap<>();
        IntStream.range(0, whole > 0 ? sums.length : 0).forEach(i -> shares.put(modules.get(i), sums[i] / whole));
        return shares;
    }

    private static Table table(String id, String title, Map<String, List<Object>> rows, String... columns) {
        return new Table(
                id,
                title,
                Stream.of(columns).map(Table.Column::new).toList(),
                List.copyOf(rows.values()),
                rows.keySet().stream().map(List::of).toList());
    }
}
