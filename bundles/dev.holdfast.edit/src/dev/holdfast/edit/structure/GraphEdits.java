package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.model.Block;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.Link;
import dev.holdfast.model.Network;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Transition;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Connects and pins the nodes of networks and the states of state graphs. */
public final class GraphEdits {
    private final Creation creation;

    /** Edits the model of the creation. */
    public GraphEdits(Creation creation) {
        this.creation = creation;
    }

    /** The state, or the node of a network, that the element is or is part of. */
    public static Optional<Pinnable> nodeOf(EObject element) {
        return Stream.iterate(element, Objects::nonNull, EObject::eContainer)
                .filter(object ->
                        object instanceof State || object instanceof Block && object.eContainer() instanceof Network)
                .map(Pinnable.class::cast)
                .findFirst();
    }

    /** Whether a link or a transition may lead from the one to the other. */
    public static boolean canConnect(Pinnable from, Pinnable to) {
        return from != to && from.eContainer() == to.eContainer();
    }

    /** A new link, or a new transition that has no rate yet. */
    public Element connect(Pinnable from, Pinnable to) {
        requireConnectable(from, to);
        Element connection = from instanceof State
                ? HoldfastFactory.eINSTANCE.createTransition()
                : HoldfastFactory.eINSTANCE.createLink();
        if (from.eContainer() instanceof StateGraph graph) {
            graph.getTransitions().add((Transition) connection);
        } else {
            ((Network) from.eContainer()).getLinks().add((Link) connection);
        }
        reconnect(connection, from, to);
        return connection;
    }

    /** Gives a link or a transition other ends. */
    public void reconnect(Element connection, Pinnable from, Pinnable to) {
        requireConnectable(from, to);
        if (from.eContainer() != connection.eContainer()) {
            throw new InputException("A link cannot leave its network.");
        }
        connection.eSet(
                connection.eClass().getEStructuralFeature("from"),
                creation.ids().ensure(from));
        connection.eSet(
                connection.eClass().getEStructuralFeature("to"), creation.ids().ensure(to));
    }

    private static void requireConnectable(Pinnable from, Pinnable to) {
        if (!canConnect(from, to)) {
            throw new InputException("Connect two different states, or two different nodes of one network.");
        }
    }

    /** Adds the state; the first becomes the initial one. */
    public static void add(State state, StateGraph graph) {
        graph.getStates().add(state);
        if (graph.getInitial() == null) {
            graph.setInitial(state);
        }
    }

    /** Takes the state out, with its transitions. */
    static void remove(State state) {
        StateGraph graph = (StateGraph) state.eContainer();
        graph.getTransitions()
                .removeAll(graph.getTransitions().stream()
                        .filter(transition -> transition.getFrom() == state || transition.getTo() == state)
                        .toList());
        graph.getStates().remove(state);
        if (graph.getInitial() == state) {
            graph.setInitial(null);
        }
    }

    /** Fixes where the node is drawn, within its network or graph. */
    public static void pin(Pinnable node, int x, int y) {
        node.setX(x);
        node.setY(y);
    }

    /** Leaves the node to the automatic layout. */
    public static void unpin(Pinnable node) {
        node.setX(null);
        node.setY(null);
    }
}
