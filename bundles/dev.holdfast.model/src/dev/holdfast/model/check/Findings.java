package dev.holdfast.model.check;

import dev.holdfast.analysis.InputException;
import dev.holdfast.model.Element;
import dev.holdfast.model.meaning.Elements;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Collects the problems that the rules find. */
final class Findings {
    private final List<Problem> problems = new ArrayList<>();

    void error(EObject object, String message) {
        problems.add(new Problem(object, true, message));
    }

    void warning(EObject object, String message) {
        problems.add(new Problem(object, false, message));
    }

    void add(Problem problem) {
        problems.add(problem);
    }

    /** The elements that have an error so far. */
    Set<Element> faulty() {
        return problems.stream()
                .filter(Problem::error)
                .flatMap(problem -> Elements.enclosing(problem.object(), Element.class).stream())
                .collect(Collectors.toSet());
    }

    /** Adds an error unless the condition holds, and returns the condition. */
    boolean require(boolean condition, EObject object, String message) {
        if (!condition) {
            error(object, message);
        }
        return condition;
    }

    /** Runs a reading of the object; a refusal becomes an error, after the prefix, and nothing is returned. */
    <T> Optional<T> attempt(EObject object, String prefix, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException e) {
            error(object, prefix + e.getMessage());
            return Optional.empty();
        }
    }

    /** Errors first. */
    List<Problem> all() {
        return problems.stream()
                .distinct()
                .sorted(Comparator.comparing(problem -> !problem.error()))
                .toList();
    }
}
