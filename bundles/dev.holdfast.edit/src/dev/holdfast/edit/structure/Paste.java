package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.formula.Formula;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.model.Block;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.Model;
import dev.holdfast.model.Note;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.Series;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.DiagramKind;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Quantities;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Puts a {@link Clip} into a diagram, as blocks or as events, whichever the diagram takes. */
public final class Paste {
    private final Creation creation;
    private final Model clip;
    private final boolean repeated;
    private final boolean spare;

    /**
     * Reads the clip.
     *
     * @param repeated whether to use the model's own components and diagrams where it has those ids, rather than new ones
     */
    public Paste(Creation creation, String text, boolean repeated) {
        this(creation, text, repeated, false);
    }

    private Paste(Creation creation, String text, boolean repeated, boolean spare) {
        this.creation = creation;
        this.spare = spare;
        this.repeated = repeated;
        try {
            clip = ModelFile.parse(text.getBytes(StandardCharsets.UTF_8), "the clipboard");
        } catch (InputException e) {
            throw new InputException("The clipboard holds no blocks, events, states or notes.");
        }
        if (clip.getDiagrams().isEmpty()
                || !hasLogic(clip.getDiagrams().get(0))
                        && clip.getDiagrams().get(0).getNotes().isEmpty()) {
            throw new InputException("The clipboard holds no blocks, events, states or notes.");
        }
    }

    private static boolean hasLogic(Diagram holder) {
        return holder instanceof StateGraph || !Dependencies.of(holder).isEmpty();
    }

    /** Pastes new components, each of which joins the common-cause group of its original, as a copy of it would. */
    static Paste asSpare(Creation creation, String text) {
        return new Paste(creation, text, false, true);
    }

    /** Pastes, and returns the outermost of the new elements. */
    public List<Element> at(Placement placement) {
        Diagram target =
                Elements.enclosing(placement.anchor().element(), Diagram.class).orElseThrow();
        Diagram holder = clip.getDiagrams().get(0);
        List<Note> notes = List.copyOf(holder.getNotes());
        holder.getNotes().clear();
        List<Element> pasted = new ArrayList<>(hasLogic(holder) ? logic(target, placement) : List.of());
        notes.forEach(note -> target.getNotes().add(creation.unnamed(note)));
        pasted.addAll(notes);
        return pasted;
    }

    private List<Element> logic(Diagram target, Placement placement) {
        Diagram holder = clip.getDiagrams().get(0);
        if (holder instanceof StateGraph != target instanceof StateGraph) {
            throw new InputException("States go only in a state graph, and blocks and events only elsewhere.");
        }
        boolean converted = holder.eClass() != target.eClass();
        if (converted) {
            Diagram original = holder;
            holder = Conversion.of(original, new Creation(clip));
            clip.getDiagrams().remove(original);
        }
        adoptParameters();
        adopt(holder);
        return switch (DiagramKind.of(holder)) {
            case STATE_GRAPH -> states((StateGraph) holder, (StateGraph) target);
            case FAULT_TREE -> events((FaultTree) holder, converted, (FaultTree) target, placement);
            case BLOCK_DIAGRAM -> blocks(((BlockDiagram) holder).getRoot(), converted, placement);
        };
    }

    private static List<Element> states(StateGraph holder, StateGraph target) {
        List<Element> states = List.copyOf(holder.getStates());
        states.forEach(state -> GraphEdits.unpin((State) state));
        states.forEach(state -> GraphEdits.add((State) state, target));
        target.getTransitions().addAll(List.copyOf(holder.getTransitions()));
        return states;
    }

    private List<Element> blocks(Block root, boolean converted, Placement placement) {
        Block block = converted
                        && root instanceof Series series
                        && series.getMembers().size() == 1
                ? series.getMembers().get(0)
                : root;
        EcoreUtil.remove(block);
        new BlockEdits(creation).insert(block, placement);
        return List.of(block);
    }

    private List<Element> events(FaultTree holder, boolean converted, FaultTree target, Placement placement) {
        List<Event> outermost = List.of(holder.getTop());
        if (!converted
                && holder.getTop() instanceof Gate top
                && top.getName() == null
                && top.getKind() == GateKind.OR) {
            outermost = List.copyOf(top.getInputs());
            holder.getEvents().remove(top);
        }
        target.getEvents().addAll(List.copyOf(holder.getEvents()));
        Placement next = placement;
        for (Event event : outermost) {
            new TreeEdits(creation).insert(event, next);
            next = next.side() == Side.AFTER
                    ? new Placement(new Spot(event, next.anchor().parent()), Side.AFTER)
                    : next;
        }
        return List.copyOf(outermost);
    }

    /** A quantity keeps its parameter where the model has that one with the same value; otherwise it takes the value. */
    private void adoptParameters() {
        Quantities theirs = new Quantities(clip);
        Quantities ours = new Quantities(creation.model());
        Usage.forEachQuantity(clip, (owner, attribute) -> {
            String text = (String) owner.eGet(attribute);
            if (!(owner instanceof Parameter) && !meansTheSame(text, theirs, ours)) {
                owner.eSet(attribute, theirs.inlined(text));
            }
        });
    }

    private static boolean meansTheSame(String text, Quantities theirs, Quantities ours) {
        try {
            return !theirs.isParameter(text) && !Formula.isFormula(text)
                    || ours.inlined(text).equals(theirs.inlined(text));
        } catch (InputException missing) {
            return false;
        }
    }

    /** Moves the components and diagrams that the holder needs into the model, and gives everything new ids. */
    private void adopt(Diagram holder) {
        Model model = creation.model();
        Map<String, Element> existing = new HashMap<>();
        Stream.concat(model.getComponents().stream(), model.getDiagrams().stream())
                .forEach(element -> existing.put(element.getId(), element));
        Map<EObject, EObject> reused = new HashMap<>();
        Stream.concat(clip.getComponents().stream(), clip.getDiagrams().stream())
                .filter(element ->
                        repeated && element != holder && element.eClass().isInstance(existing.get(element.getId())))
                .forEach(element -> reused.put(element, existing.get(element.getId())));
        clip.getComponents().removeAll(reused.keySet());
        clip.getDiagrams().removeAll(reused.keySet());
        clip.getCommonCauseGroups()
                .removeIf(group -> group.getMembers().stream().anyMatch(reused::containsKey));
        Map<Component, Element> originals = new LinkedHashMap<>();
        if (spare) {
            clip.getCommonCauseGroups().clear();
            clip.getComponents().forEach(component -> originals.put(component, existing.get(component.getId())));
        }
        clip.getParameters().clear();
        clip.getStudies().clear();
        Set<String> names = existing.values().stream().map(Names::of).collect(Collectors.toSet());
        for (Element element : Elements.within(clip, Element.class)) {
            Clip.redirect(element, reused);
            if (element.eContainer() == clip && element != holder && names.contains(Names.of(element))) {
                element.setName(freeName(Names.of(element), names));
            }
            if (element.getId() != null && element != holder) {
                Element stoodFor = Names.target(element);
                creation.ids()
                        .assign(
                                element,
                                element.getName() != null
                                        ? element.getName()
                                        : stoodFor == null
                                                ? element.getId().replaceFirst("-\\d+$", "")
                                                : stoodFor.getId() + (element instanceof Block ? " block" : " event"));
            }
        }
        model.getComponents().addAll(List.copyOf(clip.getComponents()));
        originals.forEach((component, original) -> creation.shareCommonCause(original, component));
        model.getCommonCauseGroups().addAll(List.copyOf(clip.getCommonCauseGroups()));
        model.getDiagrams()
                .addAll(clip.getDiagrams().stream()
                        .filter(diagram -> diagram != holder)
                        .toList());
    }

    private static String freeName(String name, Set<String> taken) {
        String stem = name.replaceFirst(" \\d+$", "");
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> stem + " " + number)
                .filter(taken::add)
                .findFirst()
                .orElseThrow();
    }
}
