package dev.holdfast.prediction.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Rows;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.math.Digits;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The factors K1, K2 and K3 by which operating conditions raise every failure rate. */
final class Conditions {
    private static final String CLIMATES = """
            humidity from,humidity to,temperature from,temperature to,k2
            60,70,20,40,1.0
            60,80,50,60,1.5
            90,98,20,25,2.0
            90,98,30,40,2.5""";
    private static final String ALTITUDES = """
            altitude from,altitude to,k3
            0,1,1.0
            1,2,1.05
            2,3,1.1
            3,5,1.14
            5,6,1.16
            20,25,1.38""";
    static final List<Option> OPTIONS = List.of(
            new Option("k1", Option.Type.NUMBER, "1", "The factor for vibration and shock."),
            new Option("humidity", Option.Type.NUMBER, "", "Relative humidity in percent, such as 65, for K2."),
            new Option("temperature", Option.Type.TEXT, "", "In °C, for K2."),
            new Option("altitude", Option.Type.NUMBER, "", "In km, for K3."),
            new Option("k2", Option.Type.NUMBER, "", "The factor for the climate, in place of the table's."),
            new Option("k3", Option.Type.NUMBER, "", "The factor for the altitude, in place of the table's."),
            new Option("k2-table", Option.Type.TABLE, CLIMATES, "K2 by ranges of humidity and temperature."),
            new Option("k3-table", Option.Type.TABLE, ALTITUDES, "K3 by ranges of altitude."));

    private Conditions() {}

    /** K1 · K2 · K3. */
    static double factor(Options options, Result.Builder result) {
        double first = positive("k1", options.number("k1").orElseThrow());
        double second = lookUp(options, "k2", "humidity", "temperature");
        double third = lookUp(options, "k3", "altitude");
        result.add(new Step(
                "Operating conditions",
                "K = K1 · K2 · K3",
                Digits.of(first) + " · " + Digits.of(second) + " · " + Digits.of(third),
                first * second * third,
                Measure.PLAIN));
        return first * second * third;
    }

    private static double positive(String name, double value) {
        if (value <= 0) {
            throw new InputException("option " + name + ": a factor must be above 0");
        }
        return value;
    }

    /** On the border of two rows, the larger factor holds. */
    private static double lookUp(Options options, String factor, String... keys) {
        Map<String, String> texts = options.texts();
        if (texts.containsKey(factor) || Stream.of(keys).noneMatch(texts::containsKey)) {
            return positive(factor, options.number(factor).orElse(1));
        }
        if (!Stream.of(keys).allMatch(texts::containsKey)) {
            throw new InputException(
                    "give both " + String.join(" and ", keys) + ", or the factor " + factor + " itself");
        }
        return positive(
                factor + "-table",
                options.table(factor + "-table").orElseThrow().rows().stream()
                        .filter(row -> Stream.of(keys).allMatch(key -> holds(row, key, signed(key, texts.get(key)))))
                        .mapToDouble(row -> row.required(Option.Type.NUMBER, factor))
                        .max()
                        .orElseThrow(() -> new InputException("the table of " + factor + " has no row for "
                                + Stream.of(keys)
                                        .map(key -> key + " " + texts.get(key))
                                        .collect(Collectors.joining(" and "))
                                + "; give the option " + factor + ", or add a row to " + factor + "-table")));
    }

    private static boolean holds(Rows.Row row, String key, double value) {
        return value >= signed(key + " from", row.text(key + " from"))
                && value <= signed(key + " to", row.text(key + " to"));
    }

    /** A temperature may be below zero, which no other quantity can be. */
    private static double signed(String name, String text) {
        String bare = text.replaceFirst("\\s*(%|°\\s*[CС]?)$", "");
        try {
            return bare.matches("[-−].*") ? -Dimension.NUMBER.read(bare.substring(1)) : Dimension.NUMBER.read(bare);
        } catch (InputException e) {
            throw new InputException(name + ": " + e.getMessage());
        }
    }
}
