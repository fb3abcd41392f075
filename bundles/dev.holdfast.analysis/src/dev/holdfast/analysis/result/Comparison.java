package dev.holdfast.analysis.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Sets each measure beside its twins, with each one's error and the side on which it lies. */
public final class Comparison {
    /** The id of the table. */
    public static final String TABLE = "comparison";

    private static final double ROUNDING = 1e-8;

    private Comparison() {}

    /** From 0 for the surest. */
    static int rank(Measure measure) {
        return switch (measure.method().orElse(Measure.Method.EXACT)) {
            case EXACT, MARKOV -> 0;
            case BOUND -> 1;
            case SIMULATION -> 2;
            case HANDBOOK -> 3;
        };
    }

    /** The table; empty if no measure has a twin and a true value to compare them with. */
    public static Optional<Table> of(List<Measure> measures) {
        List<List<Object>> rows = new ArrayList<>();
        Map<String, List<Measure>> families = new LinkedHashMap<>();
        measures.forEach(measure -> families.computeIfAbsent(measure.quantity(), key -> new ArrayList<>())
                .add(measure));
        families.forEach((quantity, twins) -> twins.stream()
                .filter(twin -> twins.size() > 1 && (rank(twin) == 0 || rank(twin) == 2))
                .min(Comparator.comparingInt(Comparison::rank))
                .ifPresent(truth -> {
                    Measure main = twins.stream()
                            .filter(twin -> twin.id().equals(quantity))
                            .findFirst()
                            .orElse(truth);
                    String name = main.label()
                            .replace(", " + main.provenance().source().toLowerCase(Locale.ROOT), "");
                    twins.forEach(twin -> rows.add(List.of(
                            new Table.Column(name, main.unit()).heading(),
                            twin.provenance().source(),
                            twin.value(),
                            Double.isFinite(100 * twin.value() / truth.value())
                                    ? 100 * (twin.value() - truth.value()) / truth.value()
                                    : "",
                            remark(twin, truth))));
                }));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table(
                        TABLE,
                        "Methods compared",
                        Stream.of("Measure", "Method", "Value", "Error, %", "Remark")
                                .map(Table.Column::new)
                                .toList(),
                        rows));
    }

    private static boolean holds(Measure measure, double value) {
        double slack = Math.max(ROUNDING, measure.provenance().accuracy()) * Math.abs(value);
        Measure.Interval ends = measure.interval().orElse(new Measure.Interval(measure.value(), measure.value()));
        return value >= ends.low() - slack && value <= ends.high() + slack;
    }

    private static String remark(Measure twin, Measure truth) {
        if (twin == truth) {
            return "the reference";
        }
        if (rank(twin) == 2 && rank(truth) == 0) {
            return holds(twin, truth.value())
                    ? "its interval holds the exact value"
                    : "its interval misses the exact value, as one in twenty does";
        }
        if (holds(truth, twin.value())) {
            return "agrees";
        }
        Measure.Side side = twin.value() > truth.value() ? Measure.Side.HIGH : Measure.Side.LOW;
        Measure.Side unsafe = twin.provenance().unsafe();
        return unsafe == Measure.Side.NONE ? "" : side == unsafe ? "unsafe side" : "safe side";
    }
}
