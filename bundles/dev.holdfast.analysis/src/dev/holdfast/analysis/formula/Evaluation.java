package dev.holdfast.analysis.formula;

import dev.holdfast.analysis.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Works formulas out at one time. Each parameter has one value in it, so all that share an uncertain one share its draw. */
public final class Evaluation {
    private final double time;
    private final @Nullable RandomGenerator random;
    private final Map<String, Double> parameters = new HashMap<>();

    private Evaluation(double time, @Nullable RandomGenerator random) {
        this.time = time;
        this.random = random;
    }

    /** Each deviate stands for its mean. */
    public static Evaluation ofMeans(double time) {
        return new Evaluation(time, null);
    }

    /** Each deviate is drawn. */
    public static Evaluation ofDraws(double time, RandomGenerator random) {
        return new Evaluation(time, random);
    }

    /** The value. Throws {@link InputException} if an argument is out of range, or a step has no finite value. */
    public double of(Formula formula) {
        if (formula instanceof Formula.Constant constant) {
            return constant.value();
        }
        if (formula instanceof Formula.Reference reference) {
            if (!parameters.containsKey(reference.id())) {
                parameters.put(reference.id(), of(reference.definition()));
            }
            return parameters.get(reference.id());
        }
        Formula.Call call = (Formula.Call) formula;
        double value = call.operator() == Operator.ITE || call.operator() == Operator.SWITCH
                ? choose(call.arguments())
                : apply(
                        call.operator(),
                        call.arguments().stream().mapToDouble(this::of).toArray());
        if (!Double.isFinite(value)) {
            throw new InputException(call.operator().word() + " has no finite value");
        }
        return value;
    }

    private double choose(List<Formula> cases) {
        int at = 0;
        while (at + 1 < cases.size() && of(cases.get(at)) == 0) {
            at += 2;
        }
        return of(cases.get(Math.min(at + 1, cases.size() - 1)));
    }

    private double apply(Operator operator, double[] x) {
        return switch (operator) {
            case TIME -> time;
            case PI -> Math.PI;
            case NEG -> -x[0];
            case ADD -> fold(x, Double::sum);
            case SUB -> fold(x, (a, b) -> a - b);
            case MUL -> fold(x, (a, b) -> a * b);
            case DIV -> fold(x, (a, b) -> a / b);
            case MIN -> fold(x, Math::min);
            case MAX -> fold(x, Math::max);
            case MEAN -> fold(x, Double::sum) / x.length;
            case ABS -> Math.abs(x[0]);
            case ACOS -> Math.acos(x[0]);
            case ASIN -> Math.asin(x[0]);
            case ATAN -> Math.atan(x[0]);
            case COS -> Math.cos(x[0]);
            case COSH -> Math.cosh(x[0]);
            case SIN -> Math.sin(x[0]);
            case SINH -> Math.sinh(x[0]);
            case TAN -> Math.tan(x[0]);
            case TANH -> Math.tanh(x[0]);
            case EXP -> Math.exp(x[0]);
            case LOG -> Math.log(x[0]);
            case LOG10 -> Math.log10(x[0]);
            case SQRT -> Math.sqrt(x[0]);
            case CEIL -> Math.ceil(x[0]);
            case FLOOR -> Math.floor(x[0]);
            case MOD -> x[0] % x[1];
            case POW -> Math.pow(x[0], x[1]);
            case NOT -> truth(x[0] == 0);
            case AND -> truth(DoubleStream.of(x).allMatch(value -> value != 0));
            case OR -> truth(DoubleStream.of(x).anyMatch(value -> value != 0));
            case EQ -> truth(x[0] == x[1]);
            case DF -> truth(x[0] != x[1]);
            case LT -> truth(x[0] < x[1]);
            case GT -> truth(x[0] > x[1]);
            case LEQ -> truth(x[0] <= x[1]);
            case GEQ -> truth(x[0] >= x[1]);
            default ->
                operator.isDeviate() ? Stochastic.deviate(operator, x, random) : Stochastic.probability(operator, x);
        };
    }

    private static double fold(double[] values, DoubleBinaryOperator step) {
        return DoubleStream.of(values).reduce(step).orElseThrow();
    }

    private static double truth(boolean condition) {
        return condition ? 1 : 0;
    }
}
