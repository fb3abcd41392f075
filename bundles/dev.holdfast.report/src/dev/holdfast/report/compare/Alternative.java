package dev.holdfast.report.compare;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.StudyPlan;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One of the things compared: a diagram, in a model that no other thread uses.
 *
 * @param name what the comparison calls it
 * @param file where the model is from
 */
public record Alternative(String name, String file, Model model, Diagram diagram) {
    /** Its saved studies, or with analyses named, those. Throws {@link InputException} if an error stops any. */
    List<Calculation> plan(Question question) {
        if (diagram.getId() == null) {
            // A question names its diagram by the id.
            diagram.setId(IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> "diagram-" + number)
                    .filter(free -> Elements.withId(model, free).isEmpty())
                    .findFirst()
                    .orElseThrow());
        }
        String id = diagram.getId();
        StudyPlan plan = StudyPlan.of(
                        model, new Question(question.analyses(), Optional.of(id), question.time(), question.options()))
                .requireSome();
        if (!plan.stopped().isEmpty()) {
            throw new InputException(plan.refusals().get(0));
        }
        return plan.calculations();
    }

    boolean hasStudies() {
        return !Studies.savedFor(diagram, model).isEmpty();
    }

    /** The diagrams of a model that are no part of another. */
    public static List<Diagram> wholeSystemsOf(Model model) {
        Set<Element> used = model.getDiagrams().stream()
                .flatMap(diagram -> Dependencies.closure(diagram).stream().filter(element -> element != diagram))
                .collect(Collectors.toSet());
        return model.getDiagrams().stream()
                .filter(diagram -> !used.contains(diagram))
                .toList();
    }

    /** The same design under another name. */
    public Alternative named(String other) {
        return new Alternative(other, file, model, diagram);
    }

    /** The designs with names that tell them apart: those that share one get their file's name, and failing that a number. */
    public static List<Alternative> distinguished(List<Alternative> designs) {
        List<Alternative> named = renamed(
                designs,
                (design, index) -> design.name + " (" + Path.of(design.file).getFileName() + ")");
        return renamed(named, (design, index) -> design.name + " #" + (index + 1));
    }

    private static List<Alternative> renamed(
            List<Alternative> designs, BiFunction<Alternative, Integer, String> longer) {
        List<String> names = designs.stream().map(Alternative::name).toList();
        return IntStream.range(0, designs.size())
                .mapToObj(i -> Collections.frequency(names, names.get(i)) > 1
                        ? designs.get(i).named(longer.apply(designs.get(i), i))
                        : designs.get(i))
                .toList();
    }
}
