package dev.holdfast.edit.sweep;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.quantity.Quantity;
import dev.holdfast.analysis.quantity.Unit;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.math.Digits;
import dev.holdfast.math.LimitException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values that some targets take together.
 *
 * @param labels a name for each variant, or none at all
 * @param rows for each variant, a text for each target; a blank one keeps the model's own value
 */
public record Variants(List<String> targets, List<String> labels, List<List<String>> rows) {
    /** The most in one sweep. */
    public static final int MOST = 200_000;

    private static final int USUAL_POINTS = 11;
    private static final Pattern RANGE =
            Pattern.compile("(.+?)\\s*\\.\\.\\s*([^:]+?)\\s*(?::\\s*(\\d{1,9})\\s*)?(:\\s*log)?");

    /** Refuses too many, and a target that is named twice. */
    public Variants {
        requireFew(rows.size());
        if (Set.copyOf(targets).size() < targets.size()) {
            throw new InputException("one quantity is varied twice");
        }
    }

    private static void requireFew(long count) {
        if (count > MOST) {
            throw new LimitException("a sweep takes at most " + MOST + " variants");
        }
    }

    /** From {@code FROM..TO}, with {@code :POINTS} and {@code :log} if wanted, or from values parted by semicolons. */
    public static Variants over(String target, String values) {
        Matcher range = RANGE.matcher(values.strip());
        Stream<String> texts = range.matches()
                ? spread(range)
                : Stream.of(values.split(";")).map(String::strip).filter(text -> !text.isEmpty());
        List<List<String>> rows = texts.map(List::of).toList();
        if (rows.isEmpty()) {
            throw new InputException("give the values of " + target + " as FROM..TO:POINTS, or parted by semicolons");
        }
        return new Variants(List.of(target.strip()), List.of(), rows);
    }

    private static Stream<String> spread(Matcher range) {
        Quantity first = Quantity.parse(range.group(1));
        Quantity last = Quantity.parse(range.group(2));
        // A unit that is written once holds for both ends.
        Quantity from =
                first.unit().equals(Unit.NONE) ? new Quantity(first.digits(), first.exponent(), last.unit()) : first;
        Quantity to = last.unit().equals(Unit.NONE) ? new Quantity(last.digits(), last.exponent(), first.unit()) : last;
        String unit = unitOf(from);
        int points = range.group(3) == null ? USUAL_POINTS : Integer.parseInt(range.group(3));
        boolean logarithmic = range.group(4) != null;
        requireFew(points);
        if (points < 2 || !unit.equals(unitOf(to)) || logarithmic && !(from.value() > 0 && to.value() > 0)) {
            throw new InputException(
                    "a range needs at least 2 points and two ends of the same kind, which for a logarithmic one are above 0");
        }
        return IntStream.range(0, points)
                .mapToDouble(i -> logarithmic
                        ? from.value() * Math.pow(to.value() / from.value(), i / (points - 1.0))
                        : (from.value() * (points - 1 - i) + to.value() * i) / (points - 1))
                .mapToObj(value -> (Digits.of(value, 12) + " " + unit.replace("1/", "/")).strip());
    }

    /** The unit of its value: hours, per hour, or none. */
    static String unitOf(Quantity quantity) {
        return unitOf(quantity.unit().dimension());
    }

    static String unitOf(Dimension dimension) {
        return switch (dimension) {
            case TIME -> Measure.HOURS;
            case RATE -> Measure.PER_HOUR;
            case PROBABILITY, NUMBER -> Measure.PLAIN;
        };
    }

    /** Each of these with each of those. */
    public Variants times(Variants other) {
        requireFew((long) rows.size() * other.rows.size());
        return new Variants(
                Stream.concat(targets.stream(), other.targets.stream()).toList(),
                labels.stream()
                        .flatMap(label -> Collections.nCopies(other.rows.size(), label).stream())
                        .toList(),
                rows.stream()
                        .flatMap(row -> other.rows.stream()
                                .map(more -> Stream.concat(row.stream(), more.stream())
                                        .toList()))
                        .toList());
    }
}
