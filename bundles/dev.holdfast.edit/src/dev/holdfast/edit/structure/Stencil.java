package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.model.Block;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Link;
import dev.holdfast.model.Network;
import dev.holdfast.model.Note;
import dev.holdfast.model.Part;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.UndevelopedEvent;
import dev.holdfast.model.meaning.DiagramKind;
import dev.holdfast.model.meaning.Elements;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;

/** What a palette offers: each kind of thing that can be added to a diagram. */
public enum Stencil {
    BLOCK("Block", "A new component. On a wire it is in series; above or below a block, in parallel."),
    PARALLEL("Parallel pair", "Two like components, of which one must work."),
    K_OUT_OF_N("k out of n", "Like channels, of which k must work; it starts as 2 out of 3."),
    STANDBY("Standby", "A component, and a spare with data of its own that is switched in."),
    SUBDIAGRAM("Subdiagram", "A block that stands for a new diagram."),
    NETWORK("Network", "Blocks that are linked freely, as in a bridge."),
    JUNCTION("Junction", "A point where the links of a network meet."),
    BASIC_EVENT("Basic event", "The failure of a new component."),
    UNDEVELOPED_EVENT("Undeveloped event", "An event whose causes are not followed further."),
    HOUSE_EVENT("House event", "An event that is switched on or off."),
    TRANSFER("Transfer", "The top event of a new tree."),
    OR("OR gate", "Any input."),
    AND("AND gate", "Every input."),
    AT_LEAST("At-least gate", "At least k of the inputs."),
    INHIBIT("Inhibit gate", "The first input, under the condition that the second states."),
    NOT("NOT gate", "The input does not occur."),
    XOR("XOR gate", "An odd number of the inputs."),
    UP_STATE("Up state", "A state in which the system works."),
    DOWN_STATE("Down state", "A state in which the system has failed."),
    NOTE("Note", "Words on the diagram, which change no result.");

    private static final HoldfastFactory FACTORY = HoldfastFactory.eINSTANCE;

    private final String label;
    private final String description;

    Stencil(String label, String description) {
        this.label = label;
        this.description = description;
    }

    /** Those that go in the diagram. */
    public static List<Stencil> forDiagram(Diagram diagram) {
        Set<Stencil> stencils =
                switch (DiagramKind.of(diagram)) {
                    case BLOCK_DIAGRAM -> EnumSet.range(BLOCK, JUNCTION);
                    case FAULT_TREE -> EnumSet.range(BASIC_EVENT, XOR);
                    case STATE_GRAPH -> EnumSet.range(UP_STATE, DOWN_STATE);
                };
        stencils.add(NOTE);
        return List.copyOf(stencils);
    }

    /** The one that makes such a gate. */
    public static Stencil of(GateKind kind) {
        return switch (kind) {
            case OR -> OR;
            case AND -> AND;
            case AT_LEAST -> AT_LEAST;
            case NOT -> NOT;
            case XOR -> XOR;
            case INHIBIT -> INHIBIT;
        };
    }

    /** Its name. */
    public String label() {
        return label;
    }

    /** What it makes. */
    public String description() {
        return description;
    }

    /** The kind of gate that it makes, if it makes one. */
    public Optional<GateKind> gateKind() {
        return GateKind.VALUES.stream().filter(kind -> of(kind) == this).findFirst();
    }

    /** Adds one at the place, and returns the element that the user will want to name. */
    public Element add(Creation creation, Placement placement) {
        Diagram diagram =
                Elements.enclosing(placement.anchor().element(), Diagram.class).orElseThrow();
        if (this == NOTE) {
            Note note = creation.unnamed(FACTORY.createNote());
            note.setText(label);
            diagram.getNotes().add(note);
            return note;
        }
        return switch (DiagramKind.of(diagram)) {
            case STATE_GRAPH -> {
                State state = creation.named(FACTORY.createState(), "State");
                state.setDown(this == DOWN_STATE);
                GraphEdits.add(state, (StateGraph) diagram);
                yield state;
            }
            case FAULT_TREE -> {
                Event event = event(creation);
                new TreeEdits(creation).insert(event, placement);
                yield event;
            }
            case BLOCK_DIAGRAM -> addBlock(creation, placement);
        };
    }

    private Element addBlock(Creation creation, Placement placement) {
        if (this == JUNCTION
                && !(placement.side() == Side.INSIDE
                        && (placement.anchor().element() instanceof Network
                                || placement.anchor().element() instanceof Link))) {
            throw new InputException("A junction goes inside a network.");
        }
        Block block = block(creation);
        new BlockEdits(creation).insert(block, placement);
        return Elements.within(block, Part.class).stream()
                .map(Element.class::cast)
                .findFirst()
                .orElse(block);
    }

    private Event event(Creation creation) {
        return switch (this) {
            case BASIC_EVENT -> creation.eventFor(creation.component("Event"));
            case UNDEVELOPED_EVENT -> {
                UndevelopedEvent event = FACTORY.createUndevelopedEvent();
                event.setComponent(creation.component("Event"));
                yield creation.ids().assign(event, event.getComponent().getId() + " event");
            }
            case HOUSE_EVENT -> creation.named(FACTORY.createHouseEvent(), "Condition");
            case TRANSFER -> creation.eventFor(creation.diagram(HoldfastPackage.Literals.FAULT_TREE));
            case OR, AND, AT_LEAST, INHIBIT, NOT, XOR ->
                creation.gate(gateKind().orElseThrow());
            case BLOCK, PARALLEL, K_OUT_OF_N, STANDBY, SUBDIAGRAM, NETWORK, JUNCTION, UP_STATE, DOWN_STATE, NOTE ->
                throw new InputException("A fault tree takes only events and gates.");
        };
    }

    private Block block(Creation creation) {
        return switch (this) {
            case PARALLEL -> redundant(creation, HoldfastPackage.Literals.PARALLEL, 2, "Component");
            case K_OUT_OF_N -> redundant(creation, HoldfastPackage.Literals.KOUT_OF_N, 3, "Channel");
            case STANDBY -> {
                Group group = creation.group(HoldfastPackage.Literals.STANDBY);
                group.getMembers().add(BLOCK.block(creation));
                group.getMembers().add(creation.blockFor(creation.component("Spare")));
                yield group;
            }
            case SUBDIAGRAM -> creation.blockFor(creation.diagram(HoldfastPackage.Literals.BLOCK_DIAGRAM));
            case NETWORK -> network(creation);
            case JUNCTION -> creation.unnamed(FACTORY.createJunction());
            case BLOCK -> creation.blockFor(creation.component("Component"));
            case BASIC_EVENT,
                    UNDEVELOPED_EVENT,
                    HOUSE_EVENT,
                    TRANSFER,
                    OR,
                    AND,
                    AT_LEAST,
                    INHIBIT,
                    NOT,
                    XOR,
                    UP_STATE,
                    DOWN_STATE,
                    NOTE -> throw new InputException("A block diagram takes only blocks.");
        };
    }

    private static Group redundant(Creation creation, EClass kind, int count, String words) {
        Copies copies = creation.copies(count);
        copies.setUnit(creation.blockFor(creation.component(words)));
        Group group = creation.group(kind);
        group.getMembers().add(copies);
        return group;
    }

    private static Network network(Creation creation) {
        Network network = creation.unnamed(FACTORY.createNetwork());
        network.setInput(creation.ids().assign(FACTORY.createJunction(), "in"));
        network.setOutput(creation.ids().assign(FACTORY.createJunction(), "out"));
        Block first = BLOCK.block(creation);
        network.getNodes().addAll(List.of(network.getInput(), first, network.getOutput()));
        new GraphEdits(creation).connect(network.getInput(), first);
        new GraphEdits(creation).connect(first, network.getOutput());
        return network;
    }
}
