package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.Ids;
import dev.holdfast.model.Block;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Component;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.Model;
import dev.holdfast.model.Note;
import dev.holdfast.model.Parallel;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.ItemCounts;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Writes a selection as the text of a small model of its own, with all that it refers to, for the clipboard. The first
 * diagram holds the selection; in a fault tree, it is the inputs of the top gate.
 */
public final class Clip {
    private static final HoldfastFactory FACTORY = HoldfastFactory.eINSTANCE;

    private Clip() {}

    /** The text for blocks, events, states or notes of one diagram. */
    public static String of(List<Spot> spots) {
        List<Element> all = EcoreUtil.filterDescendants(spots.stream()
                        .map(Spot::element)
                        .filter(element -> element.eResource() != null
                                && (element instanceof Pinnable || element instanceof Component))
                        .distinct()
                        .toList())
                .stream()
                .map(Element.class::cast)
                .toList();
        if (all.isEmpty()) {
            throw new InputException("Select blocks, events, states or notes to copy.");
        }
        List<Element> selected =
                all.stream().filter(element -> !(element instanceof Note)).toList();
        Model source = (Model) EcoreUtil.getRootContainer(all.get(0));
        Ids ids = new Ids(source);
        Model clip = ModelFile.create();
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Diagram holder = selected.isEmpty()
                ? FACTORY.createBlockDiagram()
                : selected.get(0) instanceof State
                        ? states(selected, copier)
                        : selected.get(0) instanceof Event ? events(selected, ids) : blocks(selected, copier, source);
        all.stream()
                .filter(Note.class::isInstance)
                .forEach(note -> holder.getNotes().add(EcoreUtil.copy((Note) note)));
        clip.getDiagrams().add(ids.assign(holder, "clipboard"));
        Set<Element> needed = new LinkedHashSet<>();
        selected.forEach(element -> needed.addAll(Dependencies.closure(element)));
        // A diagram may hold events that lead nowhere, and their components must come too.
        for (Element element : List.copyOf(needed)) {
            if (element instanceof FaultTree tree) {
                tree.getEvents().forEach(event -> needed.addAll(Dependencies.closure(event)));
            }
        }
        Set<EObject> own = new HashSet<>(Elements.within(holder));
        clip.getComponents()
                .addAll(copier.copyAll(
                        source.getComponents().stream().filter(needed::contains).toList()));
        if (source.getDiagrams().stream()
                .anyMatch(diagram -> needed.contains(diagram) && EcoreUtil.isAncestor(diagram, selected.get(0)))) {
            throw new InputException("The selection depends on its own diagram; mend that cycle first.");
        }
        clip.getDiagrams()
                .addAll(copier.copyAll(
                        source.getDiagrams().stream().filter(needed::contains).toList()));
        clip.getCommonCauseGroups()
                .addAll(copier.copyAll(source.getCommonCauseGroups().stream()
                        .filter(group -> !group.getMembers().isEmpty() && needed.containsAll(group.getMembers()))
                        .toList()));
        clip.getParameters().addAll(EcoreUtil.copyAll(source.getParameters()));
        copier.copyReferences();
        own.forEach(object -> redirect(object, copier));
        // One member makes a group only together with its copies.
        ItemCounts items = new ItemCounts(holder);
        clip.getCommonCauseGroups().removeIf(group -> items.of(group) < 2);
        return new String(ModelFile.serialize(clip), StandardCharsets.UTF_8);
    }

    private static Diagram blocks(List<Element> selected, EcoreUtil.Copier copier, Model source) {
        Set<EObject> parents = selected.stream().map(EObject::eContainer).collect(Collectors.toSet());
        Group group =
                parents.size() == 1 && Nesting.isRedundant(parents.iterator().next())
                        ? FACTORY.createParallel()
                        : FACTORY.createSeries();
        for (Element element : selected) {
            Block block =
                    element instanceof Block ? (Block) copier.copy(element) : new Creation(source).blockFor(element);
            GraphEdits.unpin(block);
            group.getMembers().add(block);
        }
        BlockDiagram diagram = FACTORY.createBlockDiagram();
        diagram.setRoot(
                selected.size() > 1 || selected.get(0) instanceof Copies && group instanceof Parallel
                        ? group
                        : group.getMembers().get(0));
        return diagram;
    }

    private static Diagram events(List<Element> selected, Ids ids) {
        Set<Element> below = new HashSet<>();
        selected.forEach(event -> Dependencies.of(event)
                .forEach(input -> Dependencies.walk(input, Dependencies::of, below, element -> {}, cycle -> {})));
        FaultTree tree = FACTORY.createFaultTree();
        Gate top = ids.assign(FACTORY.createGate(), "selection");
        top.setKind(GateKind.OR);
        top.getInputs()
                .addAll(copyEvents(
                        selected.stream()
                                .filter(event -> !below.contains(event))
                                .map(Event.class::cast)
                                .toList(),
                        tree,
                        ids));
        tree.getEvents().add(top);
        tree.setTop(top);
        return tree;
    }

    /** Copies the events and those below them into another tree, with new ids. Returns the copies of the given ones. */
    static List<Event> copyEvents(List<Event> events, FaultTree target, Ids ids) {
        Set<Element> all = new LinkedHashSet<>();
        events.forEach(event -> Dependencies.walk(
                event,
                element -> Dependencies.of(element).stream()
                        .filter(Event.class::isInstance)
                        .toList(),
                all,
                element -> {},
                cycle -> {}));
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Collection<Event> copies =
                copier.copyAll(all.stream().map(Event.class::cast).toList());
        copier.copyReferences();
        copies.forEach(copy ->
                target.getEvents().add(ids.assign(copy, Objects.requireNonNullElse(copy.getId(), "event"))));
        return events.stream().map(event -> (Event) copier.get(event)).toList();
    }

    private static Diagram states(List<Element> selected, EcoreUtil.Copier copier) {
        StateGraph source = (StateGraph) selected.get(0).eContainer();
        StateGraph graph = FACTORY.createStateGraph();
        graph.getStates()
                .addAll(copier.copyAll(
                        source.getStates().stream().filter(selected::contains).toList()));
        graph.getTransitions()
                .addAll(copier.copyAll(source.getTransitions().stream()
                        .filter(transition ->
                                selected.contains(transition.getFrom()) && selected.contains(transition.getTo()))
                        .toList()));
        return graph;
    }

    /** Points the object's references to components and diagrams at their counterparts, where they have any. */
    static void redirect(EObject object, Map<EObject, EObject> counterparts) {
        for (EReference reference : object.eClass().getEAllReferences()) {
            if (!reference.isContainment()
                    && !reference.isMany()
                    && object.eGet(reference) instanceof Element target
                    && !(target instanceof Pinnable)
                    && counterparts.containsKey(target)) {
                object.eSet(reference, counterparts.get(target));
            }
        }
    }
}
