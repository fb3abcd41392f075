package dev.holdfast.drawing.paint;

import dev.holdfast.edit.document.Assessment;
import dev.holdfast.edit.document.LiveValue;
import dev.holdfast.edit.document.LiveValues;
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
    public static final Marks NONE = new Marks(Assessment.NONE, false, false, Set.of(), 0);

    /** Follows a value that holds only for a member of a standby group that runs from the start. */
    static final String AS_IF_RUNNING = "*";

    private final LiveValues live;
    private final boolean stale;
    private final boolean byImportance;
    private final Set<Element> highlighted;
    private final int digits;
    private final boolean standby;
    private final Map<EObject, Problem> problems = new HashMap<>();

    /** Stale values are those of an earlier state of the model. */
    public Marks(Assessment assessment, boolean stale, boolean byImportance, Set<Element> highlighted, int digits) {
        live = assessment.live();
        this.stale = stale;
        this.byImportance = byImportance;
        this.highlighted = highlighted;
        this.digits = digits;
        standby = live.values().values().stream().anyMatch(LiveValue::asIfRunning);
        assessment
                .problems()
                .forEach(problem -> Elements.enclosing(problem.object(), Element.class)
                        .ifPresent(element -> problems.putIfAbsent(element, problem)));
    }

    LiveValues live() {
        return live;
    }

    /** The element's value with its symbol; in brackets if it is stale, and empty if there is none. */
    public String value(Element element) {
        LiveValue value = live.values().get(element);
        return value == null
                ? ""
                : bracketed(live.symbol() + " " + ValueText.compact(value.value(), value.interval(), digits)
                        + (value.asIfRunning() ? AS_IF_RUNNING : ""));
    }

    /** Whether any value is marked as that of running from the start. */
    boolean hasStandbyValues() {
        return standby;
    }

    /** The system's value in words, or why there is none. */
    public String remark() {
        return remark(digits);
    }

    /** The same, with that many digits. */
    public String remark(int significant) {
        return live.remark().isEmpty()
                ? ""
                : bracketed(live.remark()
                        + live.system()
                                .map(system -> ": " + ValueText.whole(system.value(), system.interval(), significant))
                                .orElse(""));
    }

    String bracketed(String text) {
        return stale ? "(" + text + ")" : text;
    }

    /** Whether the values are those of an earlier state of the model. */
    public boolean isStale() {
        return stale;
    }

    /** The criticality of the element, or of what it stands for, if it is known. */
    public Optional<Double> importance(Element element) {
        return Optional.ofNullable(
                live.criticalities().own().get(Objects.requireNonNullElse(Names.target(element), element)));
    }

    /** Whether anything is coloured by its criticality. */
    public boolean isColoured() {
        return byImportance && live.criticalities().top() > 0;
    }

    /** From 0, to 1 for what is part of the weak link that matters most, or holds it. */
    public double heat(Element element) {
        return byImportance ? live.criticalities().share(element) : 0;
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
