package dev.holdfast.edit.structure;

import dev.holdfast.edit.Creation;
import dev.holdfast.model.Block;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.EventCopies;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.ElementKind;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Series becomes OR, parallel AND, and k of n an at-least gate. No gate can say standby or a network, so those become transfers. */
final class BlocksToTree {
    private static final HoldfastFactory FACTORY = HoldfastFactory.eINSTANCE;

    private final Creation creation;
    private final BlockDiagram source;
    private final FaultTree tree;
    private final Map<Element, Event> leaves = new HashMap<>();

    BlocksToTree(Creation creation, BlockDiagram source) {
        this.creation = creation;
        this.source = source;
        tree = Conversion.add(FACTORY.createFaultTree(), Names.of(source) + " tree", creation);
    }

    FaultTree convert() {
        Event top = eventFor(source.getRoot());
        tree.setTop(top instanceof EventCopies ? gate(source.getRoot(), GateKind.OR, List.of(top)) : top);
        return tree;
    }

    private Event eventFor(Block block) {
        return switch (ElementKind.of(block)) {
            case PART, SUBDIAGRAM ->
                leaves.computeIfAbsent(Dependencies.of(block).get(0), target -> add(creation.eventFor(target)));
            case COPIES -> {
                EventCopies event = add(creation.unnamed(FACTORY.createEventCopies()));
                event.setCount(((Copies) block).getCount());
                event.setUnit(eventFor(((Copies) block).getUnit()));
                yield event;
            }
            case JUNCTION -> add(creation.named(FACTORY.createHouseEvent(), "Never"));
            case SERIES -> gate(block, GateKind.OR, inputsOf((Group) block));
            case PARALLEL -> gate(block, GateKind.AND, inputsOf((Group) block));
            case K_OUT_OF_N -> gateFor((KOutOfN) block);
            case STANDBY, NETWORK -> transferTo(block);
            case PARAMETER,
                    COMPONENT,
                    COMMON_CAUSE_GROUP,
                    STUDY,
                    BLOCK_DIAGRAM,
                    FAULT_TREE,
                    STATE_GRAPH,
                    LINK,
                    GATE,
                    BASIC_EVENT,
                    UNDEVELOPED_EVENT,
                    HOUSE_EVENT,
                    TRANSFER,
                    EVENT_COPIES,
                    STATE,
                    TRANSITION,
                    NOTE -> throw ElementKind.misplaced(block);
        };
    }

    private Event transferTo(Block block) {
        BlockDiagram kept =
                Conversion.add(FACTORY.createBlockDiagram(), creation.ids().numbered(Names.of(block)), creation);
        kept.setRoot(EcoreUtil.copy(block));
        Elements.within(kept.getRoot(), Element.class).stream()
                .filter(element -> element.getId() != null)
                .forEach(element -> creation.ids().assign(element, element.getId()));
        return add(creation.eventFor(kept));
    }

    private List<Event> inputsOf(Group group) {
        List<Event> inputs = new ArrayList<>();
        for (Block member : group.getMembers()) {
            Event input = eventFor(member);
            // A gate lists an input once, and a k-of-n group may count one component twice.
            inputs.add(
                    inputs.contains(input)
                            ? add(creation.eventFor(Objects.requireNonNull(Names.target(member))))
                            : input);
        }
        return inputs;
    }

    private Event gateFor(KOutOfN voted) {
        List<Event> inputs = inputsOf(voted);
        Gate channels = gate(voted, voted.isReconfiguration() ? GateKind.AND : GateKind.AT_LEAST, inputs);
        if (!voted.isReconfiguration()) {
            channels.setK((int) Dependencies.count(inputs) - voted.getK() + 1);
        }
        if (voted.getVoter() == null) {
            return channels;
        }
        Gate whole = gate(
                voted,
                GateKind.OR,
                List.of(channels, leaves.computeIfAbsent(voted.getVoter(), voter -> add(creation.eventFor(voter)))));
        channels.setName("Too many channels fail");
        return whole;
    }

    private Gate gate(Block block, GateKind kind, List<Event> inputs) {
        Gate gate = FACTORY.createGate();
        gate.setName(
                (block == source.getRoot() && block.getName() == null ? Names.of(source) : Names.of(block)) + " fails");
        gate.setDescription(block.getDescription());
        gate.setKind(kind);
        gate.getInputs().addAll(inputs);
        return add(creation.ids().assign(gate, gate.getName()));
    }

    private <T extends Event> T add(T event) {
        tree.getEvents().add(event);
        return event;
    }
}
