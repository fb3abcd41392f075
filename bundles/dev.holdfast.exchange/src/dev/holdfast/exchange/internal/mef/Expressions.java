package dev.holdfast.exchange.internal.mef;

import dev.holdfast.analysis.formula.Formula;
import dev.holdfast.analysis.formula.Operator;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.exchange.internal.mef.Definitions.Definition;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.file.Origin;
import dev.holdfast.model.meaning.LawKind;
import dev.holdfast.model.meaning.Quantities;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes the expressions of the files as quantities, and makes a parameter of the model for each of theirs. */
final class Expressions {
    static final String MISSION_TIME = "system-mission-time";
    static final String HISTOGRAMS =
            "a <histogram> is taken as the MEF specification defines it, with each bin as likely as it is wide;"
                    + " SCRAM takes the bins' values as weights instead, and gets another number";

    private static final Map<Operator, String> SIGNS =
            Map.of(Operator.ADD, " + ", Operator.SUB, " - ", Operator.MUL, " * ", Operator.DIV, " / ");
    private static final Map<String, Dimension> UNITS = Map.of("hours", Dimension.TIME, "hours-1", Dimension.RATE);

    private final Definitions definitions;
    private final Consumer<String> warnings;
    private final Map<Definition, Parameter> parameters = new LinkedHashMap<>();
    private final Set<Definition> timed = new HashSet<>();

    Expressions(Definitions definitions, Consumer<String> warnings) {
        this.definitions = definitions;
        this.warnings = warnings;
    }

    /** Call this first. */
    List<Parameter> readParameters(UnaryOperator<String> freeId) {
        for (Definition definition : definitions.ofKind("parameter")) {
            Parameter parameter = definition.tag().describe(HoldfastFactory.eINSTANCE.createParameter());
            parameter.setId(freeId.apply((Quantities.isReference(definition.id()) ? "" : "p") + definition.id()));
            parameters.put(definition, parameter);
        }
        parameters.forEach((definition, parameter) -> {
            if (unitOf(definition).matches("years(-1)?|fit")) {
                warn(
                        definition.tag(),
                        "the unit \"" + unitOf(definition) + "\" converts nothing; the number is used as it stands");
            }
            parameter.setValue(quantity(definition.tag().only(), definition.scope(), dimensionOf(definition)));
        });
        boolean grown = true;
        while (grown) {
            grown = timed.addAll(parameters.keySet().stream()
                    .filter(each -> dependsOnTime(each.tag(), each.scope()))
                    .toList());
        }
        return List.copyOf(parameters.values());
    }

    private static String unitOf(Definition parameter) {
        return parameter.tag().attributes().getOrDefault("unit", "");
    }

    private static Dimension dimensionOf(Definition parameter) {
        return UNITS.getOrDefault(unitOf(parameter), Dimension.NUMBER);
    }

    private boolean dependsOnTime(Tag tag, String scope) {
        return tag.name().equals(MISSION_TIME)
                || tag.name().equals("parameter") && timed.contains(definitions.resolve(tag, scope))
                || tag.content().stream().anyMatch(argument -> dependsOnTime(argument, scope));
    }

    /** A lifetime where the expression is one, and otherwise a probability. */
    Distribution law(Tag expression, String scope) {
        Distribution law = HoldfastFactory.eINSTANCE.createDistribution();
        List<Tag> given = expression.content();
        boolean life = !given.isEmpty()
                && given.get(given.size() - 1).name().equals(MISSION_TIME)
                && given.stream()
                                .filter(argument -> dependsOnTime(argument, scope))
                                .count()
                        == 1;
        if (life && expression.name().equals(Operator.EXPONENTIAL.word()) && given.size() == 2) {
            law.setRate(quantity(given.get(0), scope, Dimension.RATE));
        } else if (life && expression.name().equals(Operator.WEIBULL.word()) && given.size() == 4) {
            law.setLaw(LawKind.WEIBULL.id());
            law.setScale(quantity(given.get(0), scope, Dimension.TIME));
            law.setShape(quantity(given.get(1), scope, Dimension.NUMBER));
            if (!formula(given.get(2), scope, true).equals("0")) {
                law.setLocation(quantity(given.get(2), scope, Dimension.TIME));
            }
        } else {
            law.setProbability(quantity(expression, scope, Dimension.NUMBER));
        }
        return law;
    }

    /** A number with its unit, the id of a parameter that has that unit, or else a formula. */
    String quantity(Tag tag, String scope, Dimension dimension) {
        String text = formula(tag, scope, true);
        if (isLiteral(tag)) {
            return dimension.hasUnit() ? dimension.complete(text) : text;
        }
        return tag.name().equals("parameter") && dimensionOf(definitions.resolve(tag, scope)) == dimension
                ? text
                : Formula.MARK + text;
    }

    private static boolean isLiteral(Tag tag) {
        return List.of("float", "int", "bool").contains(tag.name());
    }

    static String text(double value) {
        String text = Double.toString(value).replace(".0E", "e").replace('E', 'e');
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    private String formula(Tag tag, String scope, boolean whole) {
        if (tag.name().equals("bool")) {
            return tag.truth() ? "1" : "0";
        }
        if (isLiteral(tag)) {
            String number = tag.attribute("value");
            return text(tag.reading(() -> Dimension.NUMBER.read(number)));
        }
        if (tag.name().equals("parameter")) {
            return parameters.get(definitions.resolve(tag, scope)).getId();
        }
        Operator operator = tag.name().equals(MISSION_TIME)
                ? Operator.TIME
                : Operator.named(tag.name()).orElseThrow(tag::unsupported);
        if (operator == Operator.TIME
                && !tag.attributes().getOrDefault("unit", "hours").equals("hours")) {
            throw tag.error("the mission time is in hours, and cannot have another unit");
        }
        if (operator == Operator.HISTOGRAM) {
            warn(tag, HISTOGRAMS);
        }
        List<String> arguments = tag.content().stream()
                .flatMap(argument ->
                        argument.name().matches("case|bin") ? argument.content(2, 2).stream() : Stream.of(argument))
                .map(argument -> formula(argument, scope, !SIGNS.containsKey(operator)))
                .toList();
        return tag.reading(() -> {
            operator.requireArguments(arguments.size());
            return SIGNS.containsKey(operator)
                    ? (whole ? "%s" : "(%s)").formatted(String.join(SIGNS.get(operator), arguments))
                    : operator.word() + "(" + String.join(", ", arguments) + ")";
        });
    }

    private void warn(Tag place, String warning) {
        warnings.accept(Origin.warning(place.file(), place.line(), warning));
    }
}
