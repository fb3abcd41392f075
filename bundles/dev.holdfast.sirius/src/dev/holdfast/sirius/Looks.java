package dev.holdfast.sirius;

import dev.holdfast.drawing.paint.Labels;
import dev.holdfast.edit.form.PropertyFields;
import dev.holdfast.edit.structure.Usage;
import dev.holdfast.model.Block;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Component;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Detection;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Group;
import dev.holdfast.model.Junction;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Model;
import dev.holdfast.model.Series;
import dev.holdfast.model.Standby;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Transition;
import dev.holdfast.model.meaning.ElementKind;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The services that say what a diagram shows. */
public final class Looks {

    /** The words on the element. */
    public String caption(Element element) {
        String name = name(element);
        String standby = Stream.of(
                        element instanceof Standby ? Labels.subtitle(element) : "",
                        element instanceof Block block ? Labels.duty(block) : "")
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining("; "));
        return (standby.isEmpty() ? name : name + ": " + standby)
                + Labels.commonCauseOf(
                                element instanceof KOutOfN voted && voted.getVoter() != null
                                        ? voted.getVoter()
                                        : element)
                        .map(group -> (element instanceof KOutOfN ? " [voter's common cause: " : " [common cause: ")
                                + Names.of(group) + "]")
                        .orElse("");
    }

    private static String name(Element element) {
        if (element instanceof Transition transition) {
            return Objects.requireNonNullElse(transition.getRate(), "rate?");
        }
        if (element instanceof Group || element instanceof Copies) {
            String rule = element instanceof KOutOfN voted ? Labels.vote(voted) : Names.kindOf(element);
            return Labels.title(element)
                    + (element.getName() == null || element instanceof Copies ? "" : " (" + rule + ")")
                    + (element instanceof KOutOfN voted && voted.getVoter() != null
                            ? ", voter " + Names.of(voted.getVoter())
                            : "");
        }
        String inside = element instanceof Event event
                ? Labels.inside(event)
                : element.eContainer() instanceof StateGraph graph && graph.getInitial() == element ? "initial" : "";
        return element instanceof Junction ? "" : Names.of(element) + (inside.isEmpty() ? "" : " (" + inside + ")");
    }

    /** The name of its symbol. */
    public String symbol(Element element) {
        return switch (ElementKind.of(element)) {
            case GATE ->
                switch (((Gate) element).getKind()) {
                    case OR -> "or";
                    case AND -> "and";
                    case AT_LEAST -> "at-least";
                    case NOT -> "not";
                    case XOR -> "xor";
                    case INHIBIT -> "inhibit";
                };
            case BASIC_EVENT -> "basic";
            case UNDEVELOPED_EVENT -> "undeveloped";
            case HOUSE_EVENT -> "house";
            case TRANSFER -> "transfer";
            case EVENT_COPIES -> "copies";
            case PART, SUBDIAGRAM -> "block";
            case JUNCTION -> "junction";
            case PARAMETER,
                    COMPONENT,
                    COMMON_CAUSE_GROUP,
                    STUDY,
                    BLOCK_DIAGRAM,
                    FAULT_TREE,
                    STATE_GRAPH,
                    COPIES,
                    SERIES,
                    PARALLEL,
                    K_OUT_OF_N,
                    STANDBY,
                    NETWORK,
                    LINK,
                    STATE,
                    TRANSITION,
                    NOTE -> "frame";
        };
    }

    /** Whether its component's failures are hidden. */
    public boolean isHidden(Element element) {
        return Names.target(element) instanceof Component component && component.getDetection() == Detection.HIDDEN;
    }

    /** The blocks directly within it. A diagram's outermost series is not drawn as a frame. */
    public List<Block> innerBlocks(Element element) {
        return element instanceof BlockDiagram diagram && diagram.getRoot() instanceof Series chain
                ? innerBlocks(chain)
                : element.eContents().stream()
                        .filter(Block.class::isInstance)
                        .map(Block.class::cast)
                        .toList();
    }

    /** The block that follows it in its series, if one does. */
    public List<Block> nextInSeries(Block block) {
        return block.eContainer() instanceof Series chain
                ? chain.getMembers().stream()
                        .skip(chain.getMembers().indexOf(block) + 1L)
                        .limit(1)
                        .toList()
                : List.of();
    }

    /** The gates, or the copies, of which it is an input. */
    public List<Element> gatesAbove(Event event) {
        return Usage.occurrences(event).stream()
                .flatMap(spot -> Stream.ofNullable(spot.parent()))
                .filter(Event.class::isInstance)
                .toList();
    }

    /** The element, and its component's data for Eclipse's own Properties view. */
    public List<EObject> withData(Element element) {
        return Stream.concat(
                        Stream.of(element),
                        Stream.ofNullable(Names.target(element))
                                .filter(Component.class::isInstance)
                                .flatMap(component -> Elements.within(component).stream()))
                .toList();
    }

    /** What direct editing starts with. */
    public String typedText(Element element) {
        return PropertyFields.name(element).getter().get();
    }

    /** The errors of the element and of its component; empty if there are none. */
    public String errors(Element element) {
        return problems(element, true);
    }

    /** The same for warnings. */
    public String warnings(Element element) {
        return problems(element, false);
    }

    private static String problems(Element element, boolean errors) {
        return !(EcoreUtil.getRootContainer(element) instanceof Model model) || element instanceof Component
                ? ""
                : Watch.of(model).problems().stream()
                        .filter(problem -> problem.error() == errors
                                && Elements.enclosing(problem.object(), Element.class)
                                        .filter(owner -> owner == element || owner == Names.target(element))
                                        .isPresent())
                        .map(problem -> Names.capitalised(problem.culprit()) + ": " + problem.message())
                        .collect(Collectors.joining("; "));
    }
}
