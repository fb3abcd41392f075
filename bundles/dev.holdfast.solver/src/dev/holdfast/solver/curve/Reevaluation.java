package dev.holdfast.solver.curve;

import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.diagram.StructureFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Evaluates one structure's decision diagrams without repair again and again, each time with other data. */
public final class Reevaluation {
    private final ModularSystem system;
    private final StructureFunction function;
    private final double time;
    private final Cancellation cancellation;
    private final List<Stage> stages = new ArrayList<>();
    private final Chance[] stated;
    private final double[] scratch;

    /** A module, with the node of the behaviour that it stands for if it is not made of other stages. */
    private record Stage(Node node, Optional<Node> origin, int[] variables) {}

    /** Builds the diagrams. */
    public Reevaluation(Structure structure, double time, Cancellation cancellation) {
        system = ModularSystem.withoutRepair(structure, time, cancellation);
        function = StructureFunction.of(system.structure(), cancellation);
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
                        node,
                        Optional.of(system.originOf(node)).filter(any -> leaf),
                        variables.stream().mapToInt(numbers::get).toArray()));
                room = Math.max(
                        room, leaf ? 0 : function.diagramOf(node).diagram().scratchLength());
            }
        }
        scratch = new double[room];
        stated = stages.stream()
                .map(stage -> terms[function.numberOf(stage.node).orElseThrow()])
                .toArray(Chance[]::new);
    }

    /** That of the stated value. */
    public Provenance provenance() {
        return system.provenance();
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
            if (stage.origin.isPresent()) {
                values[i] = drawn(stage.origin.get(), draw).orElse(stated[i]);
            } else {
                Chance[] variables = new Chance[stage.variables.length];
                Arrays.setAll(variables, variable -> values[stage.variables[variable]]);
                values[i] = function.diagramOf(stage.node).diagram().evaluate(variables, scratch);
            }
        }
        return values[values.length - 1].failed();
    }

    /** The state of an event, a standby group or a dependent module; empty if nothing in it is uncertain. */
    private Optional<Chance> drawn(Node origin, Uncertainty.Draw draw) {
        if (origin instanceof Node.Item leaf) {
            return system.behaviour().lawIn(draw, leaf).map(law -> Chance.of(law, time));
        }
        return system.behaviour()
                .below(origin)
                .in(draw)
                .map(part -> StructureFunction.of(
                                new ModularSystem(part, time, time, cancellation)
                                        .solved()
                                        .structure(),
                                cancellation)
                        .lifetime()
                        .at(time));
    }
}
