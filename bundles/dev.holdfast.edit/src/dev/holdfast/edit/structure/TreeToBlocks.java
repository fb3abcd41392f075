package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.model.Block;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.EventCopies;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.HouseEvent;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.ElementKind;
import dev.holdfast.model.meaning.Names;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** OR becomes series, AND parallel, and an at-least gate k of n. A repeated or very deep gate becomes a subdiagram. */
final class TreeToBlocks {
    private static final HoldfastFactory FACTORY = HoldfastFactory.eINSTANCE;
    private static final int DEEPEST = 30;

    private final Creation creation;
    private final FaultTree source;
    private final Map<Element, Integer> uses = new HashMap<>();
    private final Map<Event, BlockDiagram> subdiagrams = new HashMap<>();
    private final Deque<Event> pending = new ArrayDeque<>();

    TreeToBlocks(Creation creation, FaultTree source) {
        this.creation = creation;
        this.source = source;
        Dependencies.closure(source)
                .forEach(element -> Dependencies.of(element).forEach(input -> uses.merge(input, 1, Integer::sum)));
    }

    BlockDiagram convert() {
        BlockDiagram diagram = Conversion.add(FACTORY.createBlockDiagram(), Names.of(source) + " blocks", creation);
        diagram.setRoot(expand(source.getTop(), 0));
        while (!pending.isEmpty()) {
            Event gate = pending.remove();
            subdiagrams.get(gate).setRoot(expand(gate, 0));
        }
        return diagram;
    }

    private Block blockFor(Event event, int depth) {
        if (event instanceof EventCopies && uses.get(event) > 1) {
            throw new InputException("The copies \"" + event.getId()
                    + "\" are an input of several gates, which a block diagram cannot show.");
        }
        if (!(event instanceof Gate) || uses.get(event) == 1 && depth < DEEPEST) {
            return expand(event, depth);
        }
        return creation.blockFor(subdiagrams.computeIfAbsent(event, gate -> {
            pending.add(gate);
            return Conversion.add(FACTORY.createBlockDiagram(), nameOf(gate), creation);
        }));
    }

    private Block expand(Event event, int depth) {
        return switch (ElementKind.of(event)) {
            case BASIC_EVENT, UNDEVELOPED_EVENT, TRANSFER ->
                creation.blockFor(Dependencies.of(event).get(0));
            case EVENT_COPIES -> {
                Copies block = creation.copies(((EventCopies) event).getCount());
                block.setUnit(blockFor(((EventCopies) event).getUnit(), depth + 1));
                yield block;
            }
            case GATE -> groupFor((Gate) event, depth);
            case HOUSE_EVENT -> {
                if (((HouseEvent) event).isOccurs()) {
                    throw noCounterpart(event);
                }
                yield creation.unnamed(FACTORY.createJunction());
            }
            case PARAMETER,
                    COMPONENT,
                    COMMON_CAUSE_GROUP,
                    STUDY,
                    BLOCK_DIAGRAM,
                    FAULT_TREE,
                    STATE_GRAPH,
                    PART,
                    SUBDIAGRAM,
                    COPIES,
                    SERIES,
                    PARALLEL,
                    K_OUT_OF_N,
                    STANDBY,
                    NETWORK,
                    JUNCTION,
                    LINK,
                    STATE,
                    TRANSITION,
                    NOTE -> throw ElementKind.misplaced(event);
        };
    }

    private static InputException noCounterpart(Event event) {
        return new InputException(
                "\"" + Names.of(event)
                        + "\" has no counterpart in a block diagram, which cannot show a NOT gate, an XOR gate or a house event that occurs.");
    }

    private Group groupFor(Gate gate, int depth) {
        Group group = creation.group(
                switch (gate.getKind()) {
                    case OR -> HoldfastPackage.Literals.SERIES;
                    case AT_LEAST -> HoldfastPackage.Literals.KOUT_OF_N;
                    case AND, INHIBIT -> HoldfastPackage.Literals.PARALLEL;
                    case NOT, XOR -> throw noCounterpart(gate);
                });
        if (gate.getName() != null
                && gate.getName().endsWith(" fails")
                && gate != source.getTop()
                && !nameOf(gate).equals(Names.of(group))) {
            group.setName(nameOf(gate));
        }
        group.setDescription(gate.getDescription());
        for (Event input : gate.getInputs()) {
            Block member = blockFor(input, depth + 1);
            group.getMembers().add(member);
            if (member instanceof Copies && !Dependencies.spreadsCopies(gate)) {
                new Nesting(creation).enclose(member, HoldfastPackage.Literals.SERIES);
            }
        }
        if (group instanceof KOutOfN voted) {
            voted.setK((int) Dependencies.count(gate.getInputs()) - gate.getK() + 1);
        }
        return group;
    }

    /** A gate is named for a failure, and a block for the thing that fails. */
    private static String nameOf(Event gate) {
        return Names.of(gate).replaceFirst(" fails$", "");
    }
}
