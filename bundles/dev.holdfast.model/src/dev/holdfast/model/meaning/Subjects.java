package dev.holdfast.model.meaning;

import dev.holdfast.analysis.system.CommonCause;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Subject;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Component;
import dev.holdfast.model.Detection;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.TestSchedule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes immutable subjects out of the diagrams of a valid model. */
public final class Subjects {
    private final Model model;
    private final Quantities quantities;
    private final Map<Component, dev.holdfast.analysis.system.Component> components = new HashMap<>();

    /** Reads the model as it is now; make a new one after an edit. */
    public Subjects(Model model) {
        this.model = model;
        quantities = new Quantities(model);
    }

    /** The system in the diagram. */
    public Subject of(Diagram diagram) {
        return switch (DiagramKind.of(diagram)) {
            case BLOCK_DIAGRAM -> structure(diagram, false);
            case FAULT_TREE -> structure(diagram, true);
            case STATE_GRAPH -> stateGraph((StateGraph) diagram);
        };
    }

    /** The system that one block, event or diagram stands for, spoken of as a fault tree or not. */
    public Structure structure(Element top, boolean faultTree) {
        Expansion expansion = new Expansion(this, quantities);
        Node root = expansion.of(top);
        List<CommonCauseGroup> groups = model.getCommonCauseGroups().stream()
                .filter(group -> group.getMembers().stream().anyMatch(expansion::uses))
                .toList();
        Set<Component> members =
                groups.stream().flatMap(group -> group.getMembers().stream()).collect(Collectors.toSet());
        return new Structure(
                Names.idOf(top),
                Names.of(top),
                faultTree,
                root,
                groups.stream().map(this::commonCause).toList(),
                UncertainData.of(
                        model.getComponents().stream()
                                .filter(component -> expansion.uses(component) || members.contains(component))
                                .toList(),
                        groups,
                        expansion.standbys(),
                        quantities));
    }

    dev.holdfast.analysis.system.Component component(Component component) {
        return components.computeIfAbsent(
                component,
                key -> new dev.holdfast.analysis.system.Component(
                        component.getId(),
                        Names.of(component),
                        LawKind.read(component.getLifetime(), quantities),
                        Optional.ofNullable(component.getRepair()).map(repair -> LawKind.read(repair, quantities)),
                        component.getDetection() == Detection.HIDDEN,
                        Optional.ofNullable(component.getTest()).map(this::tests),
                        quantities.read(component, HoldfastPackage.Literals.COMPONENT__COST)));
    }

    private dev.holdfast.analysis.system.Component.TestSchedule tests(TestSchedule tests) {
        double interval = quantities
                .read(tests, HoldfastPackage.Literals.TEST_SCHEDULE__INTERVAL)
                .orElseThrow();
        return new dev.holdfast.analysis.system.Component.TestSchedule(
                interval,
                quantities
                        .read(tests, HoldfastPackage.Literals.TEST_SCHEDULE__OFFSET)
                        .orElse(interval),
                quantities
                        .read(tests, HoldfastPackage.Literals.TEST_SCHEDULE__DURATION)
                        .orElse(0),
                quantities
                        .read(tests, HoldfastPackage.Literals.TEST_SCHEDULE__COVERAGE)
                        .orElse(1));
    }

    /** The group with its members' data. Throws {@link dev.holdfast.analysis.InputException} if a value is faulty. */
    public CommonCause commonCause(CommonCauseGroup group) {
        return new CommonCause(
                group.getId(),
                Names.of(group),
                switch (group.getKind()) {
                    case BETA -> CommonCause.Kind.BETA;
                    case MGL -> CommonCause.Kind.MGL;
                    case ALPHA -> CommonCause.Kind.ALPHA;
                    case PHI -> CommonCause.Kind.PHI;
                },
                group.getMembers().stream().map(this::component).toList(),
                group.getFactors().stream()
                        .map(factor -> quantities
                                .read(factor, HoldfastPackage.Literals.FACTOR__VALUE)
                                .orElseThrow())
                        .toList(),
                Optional.ofNullable(group.getRepair()).map(repair -> LawKind.read(repair, quantities)),
                switch (group.getSplit()) {
                    case HAZARD -> CommonCause.Split.HAZARD;
                    case PROBABILITY -> CommonCause.Split.PROBABILITY;
                });
    }

    private Subject stateGraph(StateGraph graph) {
        Map<State, Integer> index = new HashMap<>();
        graph.getStates().forEach(state -> index.put(state, index.size()));
        return new dev.holdfast.analysis.system.StateGraph(
                graph.getId(),
                Names.of(graph),
                graph.getStates().stream()
                        .map(state -> new dev.holdfast.analysis.system.StateGraph.State(
                                state.getId(), Names.of(state), state.isDown()))
                        .toList(),
                graph.getTransitions().stream()
                        .map(transition -> new dev.holdfast.analysis.system.StateGraph.Transition(
                                index.get(transition.getFrom()),
                                index.get(transition.getTo()),
                                quantities
                                        .read(transition, HoldfastPackage.Literals.TRANSITION__RATE)
                                        .orElseThrow()))
                        .toList(),
                index.get(graph.getInitial()));
    }
}
