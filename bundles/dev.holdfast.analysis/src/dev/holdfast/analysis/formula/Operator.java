package dev.holdfast.analysis.formula;

import dev.holdfast.analysis.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The functions of a formula. Each has the name, the arguments and the meaning that the Open-PSA format gives it. */
public enum Operator {
    TIME("time", 0),
    PI("pi", 0),
    NEG("neg", 1),
    ADD("add"),
    SUB("sub"),
    MUL("mul"),
    DIV("div"),
    MIN("min"),
    MAX("max"),
    MEAN("mean"),
    ABS("abs", 1),
    ACOS("acos", 1),
    ASIN("asin", 1),
    ATAN("atan", 1),
    COS("cos", 1),
    COSH("cosh", 1),
    SIN("sin", 1),
    SINH("sinh", 1),
    TAN("tan", 1),
    TANH("tanh", 1),
    EXP("exp", 1),
    LOG("log", 1),
    LOG10("log10", 1),
    SQRT("sqrt", 1),
    CEIL("ceil", 1),
    FLOOR("floor", 1),
    MOD("mod", 2),
    POW("pow", 2),
    NOT("not", 1),
    AND("and"),
    OR("or"),
    EQ("eq", 2),
    DF("df", 2),
    LT("lt", 2),
    GT("gt", 2),
    LEQ("leq", 2),
    GEQ("geq", 2),
    ITE("ite", 3),
    SWITCH("switch"),
    EXPONENTIAL("exponential", 2),
    GLM("GLM", 4),
    WEIBULL("Weibull", 4),
    PERIODIC_TEST("periodic-test", 4, 5, 11),
    UNIFORM("uniform-deviate", 2),
    NORMAL("normal-deviate", 2),
    LOGNORMAL("lognormal-deviate", 2, 3),
    GAMMA("gamma-deviate", 2),
    BETA("beta-deviate", 2),
    HISTOGRAM("histogram");

    private final String word;
    private final List<Integer> counts;

    Operator(String word, Integer... counts) {
        this.word = word;
        this.counts = List.of(counts);
    }

    /** The operator of that name, in any case. */
    public static Optional<Operator> named(String word) {
        return Stream.of(values())
                .filter(operator -> operator.word.equalsIgnoreCase(word))
                .findFirst();
    }

    /** Its name. */
    public String word() {
        return word;
    }

    /** Whether its value is drawn at random in an uncertainty analysis. */
    public boolean isDeviate() {
        return compareTo(UNIFORM) >= 0;
    }

    /** Throws {@link InputException} unless it takes that many arguments. */
    public void requireArguments(int count) {
        boolean paired = this == SWITCH || this == HISTOGRAM;
        int least = this == HISTOGRAM ? 3 : 1;
        if (counts.isEmpty() ? count < least || paired && count % 2 == 0 : !counts.contains(count)) {
            String wanted = counts.isEmpty()
                    ? (paired ? "an odd number, " : "") + "at least " + least
                    : counts.stream().map(String::valueOf).collect(Collectors.joining(" or "));
            throw new InputException(word + " has " + count + " arguments, and takes " + wanted);
        }
    }
}
