package dev.holdfast.model.check;

import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Library;
import dev.holdfast.model.Model;
import dev.holdfast.model.Network;
import dev.holdfast.model.Note;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Quantities;
import dev.holdfast.model.meaning.Studies;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/**
 * The problems of a model, and the one rule for which of them stop what.
 *
 * <p>An element needs what is below it, the common-cause groups of those components with all their members, the
 * parameters that any of these name, and the model's mission time. A study needs its own data and its diagram. An error
 * stops whatever needs its element, or another with the same id. A library that cannot be read leaves references
 * unresolved, and is named as the cause wherever there are errors.
 */
public record Validation(Model model, List<Problem> problems) {
    /** Checks the model as it is now. */
    public static Validation of(Model model) {
        return new Validation(model, Validator.check(model));
    }

    /** The problems that stop the study, saved or not, as errors. The model must have a diagram. */
    public List<Problem> stopping(Study study) {
        return stopping(Studies.subjectOf(study, model), List.of(study));
    }

    /** The problems that stop a diagram, a block or an event from being analysed as a whole system, as errors. */
    public List<Problem> stopping(Element top) {
        return stopping(top, List.of());
    }

    private List<Problem> stopping(Element top, List<Study> studies) {
        List<Problem> grave = problems.stream()
                .filter(problem -> problem.error() || !problem.systems().isEmpty())
                .toList();
        if (grave.isEmpty()) {
            return grave;
        }
        Set<EObject> needed = needs(top, studies);
        Set<String> ids = needed.stream()
                .filter(Element.class::isInstance)
                .map(element -> ((Element) element).getId())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Predicate<Problem> stops = problem -> {
            EObject owner = Elements.enclosing(problem.object(), Element.class)
                    .map(EObject.class::cast)
                    .orElse(problem.object());
            return problem.systems().isEmpty() || !(top instanceof Diagram)
                    ? needed.contains(owner) || owner instanceof Element element && ids.contains(element.getId())
                    : problem.systems().contains(top);
        };
        return grave.stream().noneMatch(stops)
                ? List.of()
                : grave.stream()
                        .filter(stops.or(problem -> problem.object() instanceof Library))
                        .map(problem -> new Problem(problem.object(), true, problem.message(), problem.systems()))
                        .toList();
    }

    private Set<EObject> needs(Element top, List<Study> studies) {
        Set<Element> below = Dependencies.closure(top);
        Set<EObject> needed = new HashSet<>(below);
        needed.add(model);
        needed.addAll(studies);
        for (Element element : below) {
            if (element instanceof Network || element instanceof StateGraph) {
                element.eContents().stream()
                        .filter(part -> !(part instanceof Note))
                        .forEach(needed::add);
            }
        }
        for (CommonCauseGroup group : model.getCommonCauseGroups()) {
            if (group.getMembers().stream().anyMatch(below::contains)) {
                needed.add(group);
                needed.addAll(group.getMembers());
            }
        }
        Map<String, List<Parameter>> parameters = model.getParameters().stream()
                .filter(parameter -> parameter.getId() != null)
                .collect(Collectors.groupingBy(Parameter::getId));
        Deque<EObject> pending = new ArrayDeque<>(parameters.isEmpty() ? Set.of() : needed);
        while (!pending.isEmpty()) {
            EObject object = pending.remove();
            object.eContents().stream()
                    .filter(part -> !(part instanceof Element))
                    .forEach(pending::add);
            Quantities.setIn(object).stream()
                    .flatMap(attribute -> Quantities.namesIn((String) object.eGet(attribute)).stream())
                    .flatMap(id -> parameters.getOrDefault(id, List.of()).stream())
                    .filter(needed::add)
                    .forEach(pending::add);
        }
        return needed;
    }
}
