package dev.holdfast.exchange.internal.mef;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.exchange.internal.mef.Definitions.Definition;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.meaning.LawKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Turns the expression of a basic event into a law. Parameters and arithmetic are worked out to numbers. */
final class Expressions {
    private static final int MANY = Integer.MAX_VALUE;
    private static final int DEEPEST = 300;

    private final Definitions definitions;
    private final Consumer<String> warnings;
    private final Map<Definition, Double> known = new HashMap<>();
    private final Set<String> told = new HashSet<>();
    private int depth;

    Expressions(Definitions definitions, Consumer<String> warnings) {
        this.definitions = definitions;
        this.warnings = warnings;
    }

    Distribution law(Tag expression, String scope) {
        if (expression.name().equals("parameter")) {
            return through(expression, scope, parameter -> law(parameter.tag().only(), parameter.scope()));
        }
        Distribution law = HoldfastFactory.eINSTANCE.createDistribution();
        if (expression.name().equals("exponential")
                && missionTimes(expression.content(2, 2).get(1), scope) > 0) {
            law.setRate(
                    text(number(expression.content().get(0), scope)
                                    * missionTimes(expression.content().get(1), scope)) + " /h");
        } else if (expression.name().equals("Weibull")
                && missionTimes(expression.content(4, 4).get(3), scope) == 1) {
            if (number(expression.content().get(2), scope) != 0) {
                throw expression.error("<Weibull> with a time shift is not supported");
            }
            law.setLaw(LawKind.WEIBULL.id());
            law.setScale(text(number(expression.content().get(0), scope)) + " h");
            law.setShape(text(number(expression.content().get(1), scope)));
        } else {
            law.setProbability(text(number(expression, scope)));
        }
        return law;
    }

    static String text(double value) {
        return Double.toString(value).replace('E', 'e').replaceFirst("\\.0(?=e|$)", "");
    }

    /** What multiple of the mission time the expression is; 0 if it is something else. */
    private double missionTimes(Tag tag, String scope) {
        if (tag.name().equals("parameter")) {
            return through(tag, scope, parameter -> missionTimes(parameter.tag().only(), parameter.scope()));
        }
        if (tag.name().equals("mul")
                && tag.content().stream()
                                .filter(factor -> factor.name().equals("system-mission-time"))
                                .count()
                        == 1) {
            return tag.content().stream()
                    .mapToDouble(factor -> factor.name().equals("system-mission-time") ? 1 : number(factor, scope))
                    .reduce(1, (a, b) -> a * b);
        }
        return tag.name().equals("system-mission-time") ? 1 : 0;
    }

    private <T> T through(Tag reference, String scope, Function<Definition, T> reading) {
        Definition parameter = definitions.resolve(reference, scope);
        if (++depth > DEEPEST) {
            throw reference.error("the parameter \"" + parameter.id() + "\" is defined by itself, or through more than "
                    + DEEPEST + " others");
        }
        String unit = parameter.tag().attributes().getOrDefault("unit", "");
        if (!List.of("", "bool", "int", "float", "hours", "hours-1", "demands").contains(unit)) {
            throw parameter
                    .tag()
                    .error("the unit \"" + unit + "\" is not supported; give the value in hours or hours-1");
        }
        tell(reference, "parameters are replaced by their values");
        T value = reading.apply(parameter);
        depth--;
        return value;
    }

    double number(Tag tag, String scope) {
        double value =
                switch (tag.name()) {
                    case "float", "int" -> literal(tag);
                    case "bool" -> tag.attribute("value").equals("true") ? 1 : 0;
                    case "pi" -> Math.PI;
                    case "parameter" ->
                        through(tag, scope, parameter -> {
                            if (!known.containsKey(parameter)) {
                                known.put(parameter, number(parameter.tag().only(), parameter.scope()));
                            }
                            return known.get(parameter);
                        });
                    case "system-mission-time" ->
                        throw tag.error(
                                "the mission time is supported only as the time of an <exponential> or <Weibull> that is an event's whole expression");
                    default -> tag.name().endsWith("-deviate") ? mean(tag, scope) : operation(tag, scope);
                };
        if (!Double.isFinite(value)) {
            throw tag.error("<" + tag.name() + "> has no finite value");
        }
        return value;
    }

    private static double literal(Tag tag) {
        try {
            return Dimension.NUMBER.read(tag.attribute("value"));
        } catch (InputException e) {
            throw tag.error(e.getMessage());
        }
    }

    private double[] arguments(Tag tag, String scope, int least, int most) {
        return tag.content(least, most).stream()
                .mapToDouble(argument -> number(argument, scope))
                .toArray();
    }

    private double operation(Tag tag, String scope) {
        DoubleBinaryOperator fold = Map.<String, DoubleBinaryOperator>of(
                        "add",
                        Double::sum,
                        "sub",
                        (a, b) -> a - b,
                        "mul",
                        (a, b) -> a * b,
                        "div",
                        (a, b) -> a / b,
                        "min",
                        Math::min,
                        "max",
                        Math::max,
                        "pow",
                        Math::pow,
                        "exponential",
                        (rate, time) -> -Math.expm1(-rate * time))
                .get(tag.name());
        if (fold != null) {
            return DoubleStream.of(arguments(tag, scope, 2, tag.name().matches("pow|exponential") ? 2 : MANY))
                    .reduce(fold)
                    .orElseThrow();
        }
        DoubleUnaryOperator function = Map.<String, DoubleUnaryOperator>of(
                        "neg",
                        a -> -a,
                        "abs",
                        Math::abs,
                        "exp",
                        Math::exp,
                        "log",
                        Math::log,
                        "log10",
                        Math::log10,
                        "sqrt",
                        Math::sqrt,
                        "ceil",
                        Math::ceil,
                        "floor",
                        Math::floor)
                .get(tag.name());
        if (function == null) {
            throw tag.unsupported();
        }
        return function.applyAsDouble(arguments(tag, scope, 1, 1)[0]);
    }

    private double mean(Tag tag, String scope) {
        double[] given = arguments(tag, scope, 2, tag.name().equals("lognormal-deviate") ? 3 : 2);
        tell(tag, "random deviates are replaced by their means");
        return switch (tag.name()) {
            case "uniform-deviate" -> (given[0] + given[1]) / 2;
            case "normal-deviate" -> given[0];
            case "lognormal-deviate" -> given.length == 3 ? given[0] : Math.exp(given[0] + given[1] * given[1] / 2);
            case "gamma-deviate" -> given[0] * given[1];
            case "beta-deviate" -> given[0] / (given[0] + given[1]);
            default -> throw tag.unsupported();
        };
    }

    private void tell(Tag place, String warning) {
        if (told.add(warning)) {
            warnings.accept(place.file() + ":" + place.line() + ": warning: " + warning);
        }
    }
}
