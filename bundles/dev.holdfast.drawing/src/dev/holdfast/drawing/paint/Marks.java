package dev.holdfast.drawing.paint;

import dev.holdfast.edit.document.Assessment;
import dev.holdfast.edit.document.LiveValues;
import dev.holdfast.math.Digits;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** What is shown on a diagram beyond the model itself. */
public final class Marks {
    /** A plain drawing. */
    public static final Marks NONE = new Marks(Assessment.NONE, false, false, Set.of());

    private final LiveValues live;
    private final boolean stale;
    private final Set<Element> highlighted;
    private final Map<EObject, Problem> problems = new HashMap<>();
    private final double greatestImportance;

    /** Stale values are those of an earlier state of the model. */
    public Marks(Assessment assessment, boolean stale, boolean byImportance, Set<Element> highlighted) {
        live = assessment.live();
        this.stale = stale;
        this.highlighted = highlighted;
        assessment
                .problems()
                .forEach(problem -> Elements.enclosing(problem.object(), Element.class)
                        .ifPresent(element -> problems.putIfAbsent(element, problem)));
        greatestImportance = !byImportance
                ? 0
                : live.importances().entrySet().stream()
                        .filter(entry -> isLeaf(entry.getKey()))
                        .mapToDouble(Map.Entry::getValue)
                        .max()
                        .orElse(0);
    }

    private static boolean isLeaf(Element element) {
        return element instanceof Component || Names.target(element) != null;
    }

    /** The element's value with its symbol; in brackets if it is stale, and empty if there is none. */
    public String value(Element element) {
        Double value = live.values().get(element);
        return value == null ? "" : bracketed(live.symbol() + " " + Digits.probability(value, 4));
    }

    /** The system's value in words, or why there is none. */
    public String remark() {
        return live.remark().isEmpty() ? "" : bracketed(live.remark());
    }

    private String bracketed(String text) {
        return stale ? "(" + text + ")" : text;
    }

    /** Whether the values are those of an earlier state of the model. */
    public boolean isStale() {
        return stale;
    }

    /** The element's criticality, if it is known. */
    public Optional<Double> importance(Element element) {
        return Optional.ofNullable(live.importances().get(element));
    }

    /** From 0, to 1 for the component that matters most. */
    public double heat(Element element) {
        return greatestImportance > 0 && isLeaf(element)
                ? Math.max(0, importance(element).orElse(0.0) / greatestImportance)
                : 0;
    }

    /** The gravest problem of the element, or of what it stands for. */
    public Optional<Problem> problem(Element element) {
        return Stream.of(problems.get(element), problems.get(Names.target(element)))
                .filter(Objects::nonNull)
                .min(Comparator.comparing(problem -> !problem.error()));
    }

    /** Whether a result points at the element, or at what it stands for. */
    public boolean isHighlighted(Element element) {
        return highlighted.contains(element)
                || Names.target(element) instanceof Component component && highlighted.contains(component);
    }
}
