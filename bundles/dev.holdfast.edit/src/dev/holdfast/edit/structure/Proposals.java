package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.math.Digits;
import dev.holdfast.model.Block;
import dev.holdfast.model.Component;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Transition;
import dev.holdfast.model.meaning.Dependencies;
import java.util.List;

/** Applies what an analysis has advised. */
public final class Proposals {
    private final Creation creation;

    /** Edits the model of the creation. */
    public Proposals(Creation creation) {
        this.creation = creation;
    }

    /** Makes each of the proposal's changes to the diagram that was analysed. */
    public void apply(Proposal proposal, Diagram subject) {
        for (Proposal.Edit edit : proposal.edits()) {
            if (edit instanceof Proposal.AddStateGraph added) {
                addStateGraph(added.graph());
            } else if (edit instanceof Proposal.AddSpare spare) {
                addSpares(component(spare.componentId()), spare.count(), subject);
            } else if (edit instanceof Proposal.SetRate rate) {
                Distribution life = HoldfastFactory.eINSTANCE.createDistribution();
                life.setRate(Digits.of(rate.rate(), 15) + " /h");
                component(rate.componentId()).setLifetime(life);
            }
        }
    }

    private Component component(String id) {
        return creation.model().getComponents().stream()
                .filter(component -> id.equals(component.getId()))
                .findFirst()
                .orElseThrow(() -> new InputException("The model has no component \"" + id + "\"."));
    }

    private void addStateGraph(dev.holdfast.analysis.system.StateGraph graph) {
        StateGraph drawn = creation.ids().assign(HoldfastFactory.eINSTANCE.createStateGraph(), graph.name());
        drawn.setName(graph.name());
        for (var state : graph.states()) {
            State added = creation.ids().assign(HoldfastFactory.eINSTANCE.createState(), state.name());
            added.setName(state.name());
            added.setDown(state.down());
            drawn.getStates().add(added);
        }
        for (var transition : graph.transitions()) {
            Transition added = creation.unnamed(HoldfastFactory.eINSTANCE.createTransition());
            added.setFrom(drawn.getStates().get(transition.from()));
            added.setTo(drawn.getStates().get(transition.to()));
            added.setRate(Digits.of(transition.rate(), 15) + " /h");
            drawn.getTransitions().add(added);
        }
        drawn.setInitial(drawn.getStates().get(graph.initial()));
        creation.model().getDiagrams().add(drawn);
    }

    private void addSpares(Component component, int count, Diagram subject) {
        usersIn(subject, component).stream()
                .filter(KOutOfN.class::isInstance)
                .forEach(voted -> new Grouping(creation).releaseVoter((KOutOfN) voted));
        List<Element> users = usersIn(subject, component);
        if (users.size() == 1 && users.get(0) instanceof Block block && Usage.isSelfContained(block)) {
            new Grouping(creation).wrap(List.of(block), HoldfastPackage.Literals.PARALLEL);
            ((Copies) block.eContainer()).setCount(count + 1);
            return;
        }
        for (int added = 0; added < count; added++) {
            addSpare(component, subject);
        }
    }

    /** One thing that is drawn in several places gets one spare, drawn in all of them. */
    private void addSpare(Component component, Diagram subject) {
        Component spare = creation.spareOf(component);
        for (Element user : usersIn(subject, component)) {
            if (user instanceof Block block) {
                new Nesting(creation)
                        .enclose(block, HoldfastPackage.Literals.PARALLEL)
                        .getMembers()
                        .add(creation.blockFor(spare));
            } else {
                TreeEdits edits = new TreeEdits(creation);
                for (Spot spot : Usage.occurrences((Event) user)) {
                    edits.insert(
                            creation.eventFor(spare),
                            Placement.of(edits.wrap(List.of(spot), GateKind.AND), Side.INSIDE));
                }
            }
        }
    }

    private List<Element> usersIn(Diagram subject, Component component) {
        return Usage.usersOf(component, creation.model()).stream()
                .filter(Dependencies.closure(subject)::contains)
                .toList();
    }
}
