package dev.holdfast.edit.sweep;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.quantity.Quantity;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.run.AnalysisLabels;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.edit.Ids;
import dev.holdfast.edit.Property;
import dev.holdfast.edit.form.ElementTitles;
import dev.holdfast.edit.form.PropertyFields;
import dev.holdfast.math.Digits;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.Study;
import dev.holdfast.model.check.StudyPlan;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Quantities;
import dev.holdfast.model.meaning.Studies;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A target of a sweep, as the window shows it.
 *
 * @param name as {@link Target} reads it
 * @param dimension empty if it is not known
 * @param whole whether it takes only whole numbers
 * @param value what it is now; empty if it is not set
 */
public record Variable(String name, String label, Optional<Dimension> dimension, boolean whole, String value) {
    private static final HoldfastPackage META = HoldfastPackage.eINSTANCE;

    /** All that is worth varying, by distinct labels: the numbers on which the plan's studies depend. It gives an id to an element that needs one. */
    public static Map<String, Variable> offered(StudyPlan plan) {
        List<Calculation> calculations = plan.calculations();
        List<Variable> all = new ArrayList<>(List.of(time(calculations)));
        Set<String> options = new HashSet<>();
        boolean costs = false;
        for (Calculation calculation : calculations) {
            AnalysisLabels labels = AnalysisLabels.of(calculation.analysis().id());
            costs |= labels.readsCosts();
            calculation.analysis().options().stream()
                    .filter(option -> option.isNumeric() && !labels.isSetting(option) && options.add(option.name()))
                    .forEach(option -> all.add(of(calculation, option)));
        }
        Ids ids = new Ids(plan.model());
        for (Property property : numbersOf(plan, costs)) {
            Element owner = ids.ensure((Element) property.owner());
            all.add(of(owner.getId() + "." + property.name(), property, plan.model()));
        }
        return ElementTitles.distinct(all, Variable::label);
    }

    private static List<Property> numbersOf(StudyPlan plan, boolean costs) {
        Set<Element> used = new HashSet<>();
        for (Study study : plan.sound()) {
            Diagram subject = Studies.subjectOf(study, plan.model());
            used.addAll(Dependencies.closure(subject));
            used.addAll(Elements.within(subject, Element.class));
        }
        plan.model().getCommonCauseGroups().stream()
                .filter(group -> group.getMembers().stream().anyMatch(used::contains))
                .forEach(used::add);
        Deque<Element> pending = new ArrayDeque<>(used);
        pending.addAll(plan.sound());
        Map<String, Parameter> parameters = new HashMap<>();
        plan.model().getParameters().forEach(parameter -> parameters.put(parameter.getId(), parameter));
        while (!pending.isEmpty()) {
            parametersIn(pending.remove())
                    .flatMap(id -> Stream.ofNullable(parameters.get(id)))
                    .filter(used::add)
                    .forEach(pending::add);
        }
        return Elements.within(plan.model(), Element.class).stream()
                .filter(used::contains)
                .flatMap(element -> Property.of(element).stream())
                .filter(property ->
                        !property.get().isEmpty() && (costs || property.attribute() != META.getComponent_Cost()))
                .filter(property ->
                        property.attribute().getEAttributeType() == META.getQuantityText() || isCount(property))
                .toList();
    }

    private static Stream<String> parametersIn(Element element) {
        return Stream.concat(
                        Stream.of(element), element.eContents().stream().filter(part -> !(part instanceof Element)))
                .flatMap(object -> Quantities.setIn(object).stream().map(attribute -> (String) object.eGet(attribute)))
                .flatMap(text -> Quantities.namesIn(text).stream());
    }

    private static boolean isCount(Property property) {
        return List.of("count", "k").contains(property.name());
    }

    /** The one that a command or a table of variants names so. Throws {@link InputException} for an unknown element or property. */
    public static Variable named(String name, Model model, List<Calculation> calculations) {
        Target target = Target.of(model, name);
        if (target.property().isPresent()) {
            return of(name, target.property().get(), model);
        }
        return target.name().equals(Target.TIME)
                ? time(calculations)
                : calculations.stream()
                        .flatMap(calculation -> calculation.analysis().options().stream()
                                .filter(option -> option.name().equals(target.name()))
                                .map(option -> of(calculation, option)))
                        .findFirst()
                        .orElse(new Variable(name, name, Optional.empty(), false, ""));
    }

    private static Variable time(List<Calculation> calculations) {
        return new Variable(
                Target.TIME,
                "Mission time",
                Optional.of(Dimension.TIME),
                false,
                Digits.of(calculations.get(0).time()) + " h");
    }

    private static Variable of(Calculation calculation, Option option) {
        return new Variable(
                option.name(),
                AnalysisLabels.of(calculation.analysis().id()).option(option.name()),
                option.type() == Option.Type.TIME
                        ? Optional.of(Dimension.TIME)
                        : Optional.of(Dimension.RATE).filter(rate -> option.type() == Option.Type.RATE),
                option.type() == Option.Type.INTEGER,
                calculation.options().texts().getOrDefault(option.name(), ""));
    }

    private static Variable of(String name, Property property, Model model) {
        if (property.owner() instanceof Parameter parameter) {
            return new Variable(
                    name, "Parameter " + parameter.getId(), dimensionOf(property.get(), model), false, property.get());
        }
        return new Variable(
                name,
                ElementTitles.standalone((Element) property.owner()) + ": " + PropertyFields.label(property),
                Quantities.dimensionOf(property.attribute()),
                isCount(property),
                property.get());
    }

    private static Optional<Dimension> dimensionOf(String value, Model model) {
        try {
            return Optional.of(
                    Quantity.parse(new Quantities(model).resolve(value)).unit().dimension());
        } catch (InputException formula) {
            return Optional.empty();
        }
    }

    /** The unit of a bare number. */
    String unit() {
        return dimension.map(Variants::unitOf).orElse(Measure.PLAIN);
    }

    /** The range as variants. A bare number gets the unit, and a count takes each whole number once. */
    public Variants over(String from, String to, String points, boolean logarithmic) {
        if (from.isBlank() || to.isBlank()) {
            throw new InputException("fill in From and To");
        }
        if (!points.strip().matches("\\d{1,9}")) {
            throw new InputException("Points must be a whole number");
        }
        Stream<String> values =
                Variants.over(name, from + ".." + to + ":" + points + (logarithmic ? ":log" : "")).rows().stream()
                        .map(row -> row.get(0))
                        .map(text -> whole
                                ? Long.toString(Math.round(Quantity.parse(text).value()))
                                : dimension.map(known -> known.complete(text)).orElse(text));
        return new Variants(
                List.of(name),
                List.of(),
                (whole ? values.distinct() : values).map(List::of).toList());
    }
}
