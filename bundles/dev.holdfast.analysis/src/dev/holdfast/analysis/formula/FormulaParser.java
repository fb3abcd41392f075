package dev.holdfast.analysis.formula;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a formula: numbers with or without units, parameters, + − * / ^, brackets and functions. */
public final class FormulaParser {
    /** Of one formula with the parameters below it. */
    public static final int DEEPEST = 400;

    private static final int DEEPEST_ALONE = 100;
    private static final String WORD = "\\p{L}[\\p{L}\\p{M}\\p{N}_.-]*+";
    private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
    private static final Pattern NAME = Pattern.compile(WORD);
    private static final Pattern QUANTITY =
            Pattern.compile(NUMBER + "(?: ?(?:%|(?:FIT|FPMH|/?(?:s|min|h|d|week|month|yr))(?![\\p{L}\\p{N}_.(-])))?");
    private static final Pattern TOKEN = Pattern.compile(QUANTITY.pattern() + "|(" + WORD + ")(\\s*\\()?");

    private final String text;
    private final Function<String, Formula> parameters;
    private int at;
    private int nesting;

    private FormulaParser(String text, Function<String, Formula> parameters) {
        this.text = text.strip().replace('−', '-').replaceAll("[·×]", "*").replaceAll("\\p{Z}", " ");
        this.parameters = parameters;
        at = Formula.MARK.length();
    }

    /** The formula of a text that starts with the mark. Throws {@link InputException}. */
    public static Formula parse(String text, Function<String, Formula> parameters) {
        FormulaParser parser = new FormulaParser(text, parameters);
        Formula formula = parser.sum();
        if (parser.peek() != 0) {
            throw parser.refusal("an operator");
        }
        if (formula.depth() > DEEPEST) {
            throw tooDeep();
        }
        return formula;
    }

    /** The text with each parameter's id replaced. */
    public static String replaceParameters(String text, UnaryOperator<String> replacement) {
        return TOKEN.matcher(text)
                .replaceAll(token -> Matcher.quoteReplacement(
                        token.group(1) != null && token.group(2) == null
                                ? replacement.apply(token.group(1))
                                : token.group()));
    }

    /** The refusal of a formula that nests too deeply. */
    public static InputException tooDeep() {
        return new InputException("a formula, with its parameters, nests more than " + DEEPEST + " deep");
    }

    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private InputException refusal(String wanted) {
        return new InputException("the formula needs " + wanted
                + (peek() == 0
                        ? " at its end"
                        : " before \"" + text.substring(at, Math.min(text.length(), at + 20)) + "\""));
    }

    private Formula sum() {
        return chain(this::product, '+', Operator.ADD, '-', Operator.SUB);
    }

    private Formula product() {
        return chain(this::signed, '*', Operator.MUL, '/', Operator.DIV);
    }

    /** A run of one operator is one call, so that a long sum is not a deep one. */
    private Formula chain(Supplier<Formula> operand, char sign, Operator operator, char inverseSign, Operator inverse) {
        Formula left = operand.get();
        for (int runs = 0; peek() == sign || peek() == inverseSign; runs++) {
            char current = peek();
            List<Formula> arguments = new ArrayList<>(List.of(left));
            while (take(current)) {
                arguments.add(operand.get());
            }
            left = new Formula.Call(current == sign ? operator : inverse, List.copyOf(arguments));
            requireShallow(runs + nesting);
        }
        return left;
    }

    private static void requireShallow(int depth) {
        if (depth > DEEPEST_ALONE) {
            throw new InputException("the formula nests more than " + DEEPEST_ALONE + " deep");
        }
    }

    private Formula signed() {
        requireShallow(++nesting);
        Formula formula = take('-') ? new Formula.Call(Operator.NEG, List.of(signed())) : primary();
        if (take('^')) {
            formula = new Formula.Call(Operator.POW, List.of(formula, signed()));
        }
        nesting--;
        return formula;
    }

    private Formula primary() {
        if (take('(')) {
            return closed(sum());
        }
        Matcher quantity = QUANTITY.matcher(text).region(at, text.length());
        if (quantity.lookingAt()) {
            at = quantity.end();
            return new Formula.Constant(Quantity.parse(quantity.group()).value());
        }
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            throw refusal("a number, a parameter or a function");
        }
        at = name.end();
        return take('(') ? call(name.group()) : parameters.apply(name.group());
    }

    private Formula call(String name) {
        Operator operator = Operator.named(name)
                .orElseThrow(() -> new InputException("the formula has the unknown function \"" + name + "\""));
        List<Formula> arguments = new ArrayList<>();
        while (arguments.isEmpty() ? peek() != ')' : takeComma()) {
            arguments.add(sum());
        }
        operator.requireArguments(arguments.size());
        return closed(new Formula.Call(operator, List.copyOf(arguments)));
    }

    /** In "max(0,5)" the comma may be meant as a decimal one. */
    private boolean takeComma() {
        if (peek() == ','
                && text.substring(at - 1, Math.min(text.length(), at + 2)).matches("\\d,\\d")) {
            throw refusal("a decimal point, or a space after the comma,");
        }
        return take(',');
    }

    private Formula closed(Formula formula) {
        if (!take(')')) {
            throw refusal("a closing bracket");
        }
        return formula;
    }
}
