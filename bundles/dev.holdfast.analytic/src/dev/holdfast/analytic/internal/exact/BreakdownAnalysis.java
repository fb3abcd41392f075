package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.curve.ModularSystem;
import dev.holdfast.solver.diagram.NodeValues;
import dev.holdfast.solver.diagram.StructureFunction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The value of every block or gate at the mission time, with its criticality importance. */
public final class BreakdownAnalysis implements Analysis {
    @Override
    public Support support(Options options) {
        return Support.FORMAT_2.withoutRepair();
    }

    @Override
    public Result run(Request request, Progress progress) {
        ModularSystem solved = ModularSystem.withoutRepair(request.structure(), request.time(), progress);
        StructureFunction function = StructureFunction.asDrawn(solved.structure(), progress);
        Structure structure = function.structure();
        boolean tree = structure.isFaultTree();
        NodeValues values = new NodeValues(function, request.time()).withInnerNodes(progress);
        Chance system = values.chance(structure.root());
        // Copies are alike, so one row stands for all. A voted group comes after its channels, and replaces them.
        Map<String, List<Object>> rows = new LinkedHashMap<>();
        for (Node node : structure.nodes()) {
            Chance chance = values.chance(node);
            Optional<Object> criticality = values.birnbaum(node)
                    .filter(importance -> system.failed() > 0)
                    .map(importance -> importance * chance.failed() / system.failed());
            rows.put(
                    node.id(),
                    List.of(
                            node.name(),
                            tree ? chance.failed() : chance.working(),
                            tree ? chance.working() : chance.failed(),
                            criticality.orElse("")));
        }
        List<Table.Column> columns = Stream.of("Element", tree ? "Q" : "R", tree ? "R" : "Q", "Criticality")
                .map(Table.Column::new)
                .toList();
        Result.Builder result = Result.builder();
        ExactAnalysis.addProbabilities(
                structure, system, request.time(), solved.provenance().atMissionTime(request.structure()), result);
        return result.add(new Table(
                        "breakdown",
                        "Blocks and gates",
                        columns,
                        List.copyOf(rows.values()),
                        rows.keySet().stream().map(List::of).toList()))
                .note(
                        "Values are without repair. Criticality is (∂Q/∂q)·q/Q: the chance, given that the system has failed, that it would work if this"
                                + " element did. It is left out for a group that shares a component with the rest, and inside a standby group,"
                                + " whose members are shown as if they ran from the start.")
                .build();
    }
}
