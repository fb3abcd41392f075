package dev.holdfast.analytic.internal.structure;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.process.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Evaluates one structure's decision diagrams again and again, each time with other data. */
public final class Reevaluation {
    private final StructureFunction function;
    private final CommonCauses causes;
    private final double time;
    private final Cancellation cancellation;
    private final List<Stage> stages = new ArrayList<>();
    private final Chance[] stated;
    private final double[] scratch;

    private record Stage(Node node, int[] variables) {}

    /** Builds the diagrams. */
    public Reevaluation(Structure structure, double time, Cancellation cancellation) {
        causes = new CommonCauses(structure);
        function = StructureFunction.of(causes.expanded(), cancellation);
        this.time = time;
        this.cancellation = cancellation;
        Chance[] terms = function.termsAt(time);
        Map<Node, Integer> numbers = new HashMap<>();
        int room = 0;
        for (Node node : function.structure().nodes()) {
            if (function.numberOf(node).isPresent()) {
                numbers.put(node, stages.size());
                boolean leaf = node instanceof Node.Item || node instanceof Node.Standby;
                List<Node> variables =
                        leaf ? List.of() : function.diagramOf(node).variables();
                stages.add(new Stage(
                        node, variables.stream().mapToInt(numbers::get).toArray()));
                room = Math.max(
                        room, leaf ? 0 : function.diagramOf(node).diagram().scratchLength());
            }
        }
        scratch = new double[room];
        stated = stages.stream()
                .map(stage -> terms[function.numberOf(stage.node).orElseThrow()])
                .toArray(Chance[]::new);
    }

    /** The probability of failure with every deviate at its mean. */
    public double stated() {
        return stated[stated.length - 1].failed();
    }

    /** The probability of failure with those data. */
    public double with(Uncertainty.Draw draw) {
        Chance[] values = stated.clone();
        for (int i = 0; i < values.length; i++) {
            Stage stage = stages.get(i);
            if (stage.node instanceof Node.Item item) {
                values[i] = causes.lawIn(draw, item)
                        .map(law -> Chance.of(law, time))
                        .orElse(stated[i]);
            } else if (stage.node instanceof Node.Standby) {
                values[i] = standby(stage.node, draw).orElse(stated[i]);
            } else {
                Chance[] variables = new Chance[stage.variables.length];
                Arrays.setAll(variables, variable -> values[stage.variables[variable]]);
                values[i] = function.diagramOf(stage.node).diagram().evaluate(variables, scratch);
            }
        }
        return values[values.length - 1].failed();
    }

    /** Empty if none of its members is uncertain. */
    private Optional<Chance> standby(Node group, Uncertainty.Draw draw) {
        Structure part = function.structure().below(group);
        if (part.items().stream().allMatch(item -> causes.lawIn(draw, item).isEmpty())) {
            return Optional.empty();
        }
        Structure drawn = part.withItems(item -> causes.lawIn(draw, item)
                .map(law -> new Node.Item(new Component(item.id(), item.name(), law)))
                .orElse(item));
        return Optional.of(StructureFunction.of(drawn, cancellation).lifetime().at(time));
    }
}
