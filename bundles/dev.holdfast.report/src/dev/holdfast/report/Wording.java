package dev.holdfast.report;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.math.Digits;

/** How the parts of a result read, the same in the terminal and in the window. */
public final class Wording {
    private static final int SHOWN_DIGITS = 7;

    private Wording() {}

    /** The subject, the study and the mission time. */
    public static String heading(Outcome outcome) {
        Calculation calculation = outcome.calculation();
        return calculation.subject().name() + ": " + calculation.title() + " ("
                + calculation.analysis().id() + ", " + Digits.of(calculation.time()) + " h)";
    }

    /** The value with its unit and interval. An estimate of what was never seen is given by its bound alone. */
    public static String value(Measure measure) {
        Measure.Interval bounds = measure.interval().orElse(new Measure.Interval(0, 0));
        if (measure.value() == 0 && bounds.high() > 0) {
            return "below " + withUnit(Digits.of(bounds.high(), 3), measure.unit()) + " (95%)";
        }
        if (measure.unit().equals(Measure.PLAIN) && measure.value() == 1 && bounds.high() == 1 && bounds.low() < 1) {
            return "above " + withUnit(number(bounds.low()), measure.unit()) + " (95%)";
        }
        return withUnit(number(measure.value()), measure.unit())
                + measure.interval()
                        .map(interval -> " (95%: " + number(interval.low()) + " to " + number(interval.high()) + ")")
                        .orElse("");
    }

    /** The numbers put in and the value, each after an equals sign. */
    public static String working(Step step) {
        return (step.numbers().isEmpty() ? "" : "= " + step.numbers() + " ") + "= "
                + withUnit(Digits.of(step.value()), step.unit());
    }

    /** The word that introduces a verdict. */
    public static String status(Verdict verdict) {
        return switch (verdict.status()) {
            case MET -> "Met";
            case NOT_MET -> verdict.shown() ? "Not met" : "Not shown";
            case WARNING -> "Warning";
            case ADVICE -> "Advice";
        };
    }

    /** A cell of a table. */
    public static String cell(Object cell) {
        return cell instanceof Double value ? number(value) : cell.toString();
    }

    /** Seven digits, and more for a value so near 1 that seven would hide its distance from it. */
    public static String number(double value) {
        boolean count = value == Math.rint(value) && Math.abs(value) < 1e15;
        return count ? Long.toString((long) value) : Digits.probability(value, SHOWN_DIGITS);
    }

    private static String withUnit(String number, String unit) {
        return (number + " " + (unit.equals(Measure.PER_HOUR) ? "/h" : unit)).strip();
    }
}
