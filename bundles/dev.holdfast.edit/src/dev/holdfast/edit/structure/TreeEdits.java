package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.Ids;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.EventCopies;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds events to a fault tree, moves them about and reuses them. */
public final class TreeEdits {
    private final Creation creation;

    /** Edits the model of the creation. */
    public TreeEdits(Creation creation) {
        this.creation = creation;
    }

    /** Makes the event occur at the place. It may be new, or already in the tree, and is then repeated. */
    public void insert(Event event, Placement placement) {
        Spot anchor = placement.anchor();
        FaultTree tree = Elements.enclosing(anchor.element(), FaultTree.class).orElseThrow();
        if (event.eContainer() == null) {
            tree.getEvents().add(event);
        }
        if (anchor.element() == tree) {
            if (tree.getTop() == null) {
                tree.setTop(event);
            } else {
                insert(event, Placement.of(tree.getTop(), tree.getTop() instanceof Gate ? Side.INSIDE : Side.ABOVE));
            }
        } else if (placement.side() == Side.ABOVE) {
            if (!(event instanceof Gate gate)) {
                throw new InputException("Only a gate can go above an event.");
            }
            requireNoCycle(gate, anchor.parent());
            addInput(gate, (Event) anchor.element(), 0);
            replace(anchor, gate);
        } else if (placement.side() == Side.INSIDE && anchor.element() instanceof Gate gate) {
            addInput(gate, event, gate.getInputs().size());
        } else if (anchor.parent() instanceof Gate gate) {
            addInput(
                    gate,
                    event,
                    gate.getInputs().indexOf(anchor.element()) + (placement.side() == Side.BEFORE ? 0 : 1));
        } else {
            throw new InputException("An event needs a gate above it.");
        }
    }

    private static void addInput(Gate gate, Event input, int index) {
        requireNoCycle(input, gate);
        if (gate.getInputs().contains(input)) {
            throw new InputException("\"" + Names.of(input) + "\" is already an input of \"" + Names.of(gate) + "\".");
        }
        gate.getInputs().add(index, input);
    }

    private static void requireNoCycle(Event event, @Nullable Element parent) {
        if (Dependencies.closure(event).contains(parent)) {
            throw new InputException("\"" + Names.of(event) + "\" would then depend on itself.");
        }
    }

    /** Puts another event of the tree in the place of this occurrence. */
    private static void replace(Spot spot, Event replacement) {
        if (spot.parent() instanceof Gate gate) {
            int index = gate.getInputs().indexOf(spot.element());
            if (index < 0) {
                throw new InputException("Only one gate can go above an event at a time.");
            }
            addInput(gate, replacement, index);
            gate.getInputs().remove(index + 1);
        } else if (spot.parent() instanceof EventCopies copies) {
            copies.setUnit(replacement);
        } else if (replacement.eContainer() instanceof FaultTree tree && tree.getTop() == spot.element()) {
            tree.setTop(replacement);
        }
    }

    /** Takes these occurrences from their gates to the place. */
    public void move(List<Spot> spots, Placement placement) {
        Placement next = placement;
        for (Spot spot : spots) {
            if (spot.element() == placement.anchor().element()) {
                throw new InputException("An event cannot be moved into itself.");
            }
            if (spot.parent() instanceof EventCopies) {
                throw new InputException("Move the copies, not the event that they copy.");
            }
            if (spot.parent() instanceof Gate gate) {
                gate.getInputs().remove(spot.element());
            }
            insert((Event) spot.element(), next);
            if (next.side() == Side.AFTER) {
                next = new Placement(new Spot(spot.element(), next.anchor().parent()), Side.AFTER);
            }
        }
    }

    /** Moves an input of a gate that many places on. */
    public void shift(Spot spot, int places) {
        if (spot.parent() instanceof Gate gate) {
            int index = gate.getInputs().indexOf(spot.element());
            gate.getInputs().move(Math.max(0, Math.min(gate.getInputs().size() - 1, index + places)), index);
        }
    }

    /** Puts inputs of one gate under a new gate. */
    public Gate wrap(List<Spot> spots, GateKind kind) {
        Gate gate = creation.gate(kind);
        insert(gate, new Placement(spots.get(0), Side.ABOVE));
        move(spots.subList(1, spots.size()), Placement.of(gate, Side.INSIDE));
        return gate;
    }

    /** Puts an AND gate in the place of this occurrence, over the event and a like one. */
    public Gate duplicate(Spot spot) {
        Event event = (Event) spot.element();
        boolean copyable =
                Usage.isSelfContained(event) && Usage.occurrences(event).size() == 1;
        if (event instanceof EventCopies) {
            throw new InputException("Change the count of the copies, or duplicate the event that they copy.");
        }
        Gate both = wrap(List.of(spot), GateKind.AND);
        both.setName(Names.of(event) + ", both");
        Ids.follow(both);
        if (copyable) {
            EventCopies copies = creation.unnamed(HoldfastFactory.eINSTANCE.createEventCopies());
            copies.setCount(2);
            copies.setUnit(event);
            ((FaultTree) event.eContainer()).getEvents().add(copies);
            replace(new Spot(event, both), copies);
        } else {
            Paste.asSpare(creation, Clip.of(List.of(spot))).at(Placement.of(both, Side.INSIDE));
        }
        return both;
    }

    /** Moves a gate and all below it to a tree of its own, and leaves a transfer wherever it occurred. */
    public Event extract(Gate gate) {
        FaultTree source = (FaultTree) gate.eContainer();
        FaultTree tree = creation.ids().assign(HoldfastFactory.eINSTANCE.createFaultTree(), Names.of(gate) + " tree");
        tree.setName(Names.of(gate));
        creation.model().getDiagrams().add(tree);
        tree.setTop(Clip.copyEvents(List.of(gate), tree, creation.ids()).get(0));
        Event transfer = creation.eventFor(tree);
        List<Spot> occurrences = Usage.occurrences(gate);
        source.getEvents().add(transfer);
        occurrences.forEach(spot -> replace(spot, transfer));
        prune(gate);
        return transfer;
    }

    /** Takes this occurrence out, and with it each event that then occurs nowhere. */
    static void remove(Spot spot) {
        Event event = (Event) spot.element();
        if (spot.parent() instanceof EventCopies copies) {
            Usage.occurrences(copies).forEach(TreeEdits::remove);
            return;
        }
        if (spot.parent() instanceof Gate gate) {
            gate.getInputs().remove(event);
        } else if (event.eContainer() instanceof FaultTree tree && tree.getTop() == event) {
            tree.setTop(null);
        }
        prune(event);
    }

    private static void prune(Event start) {
        if (start.eContainer() instanceof FaultTree tree) {
            Set<Element> unused = Dependencies.closure(start);
            Set<Element> used = new HashSet<>();
            for (Event event : tree.getEvents()) {
                if (!unused.contains(event) || event == tree.getTop()) {
                    Dependencies.walk(event, Dependencies::of, used, element -> {}, cycle -> {});
                }
            }
            unused.removeAll(used);
            tree.getEvents().removeAll(unused);
        }
    }
}
