package dev.holdfast.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Sets each measure beside its twins, with each one's error and the side on which it lies. */
public final class Comparison {
    /** The id of the table. */
    public static final String TABLE = "comparison";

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
        for (Twins twins : Twins.of(measures)) {
            if (twins.members().size() > twins.reference().size()
                    && !twins.reference().isEmpty()) {
                twins.members().forEach(twin -> rows.add(row(twins, twin)));
            }
        }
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

    private static List<Object> row(Twins twins, Measure twin) {
        OptionalDouble error = twins.error(twin);
        return List.of(
                new Table.Column(twins.name(), twins.main().unit()).heading(),
                twin.provenance().source(),
                twin.value(),
                error.isPresent() ? 100 * error.getAsDouble() : "",
                switch (twins.agreement(twin)) {
                    case REFERENCE -> "the reference";
                    case AGREES -> "agrees";
                    case COVERS -> "its interval holds the true value";
                    case MISSES -> "a narrow miss, as one simulated interval in twenty has";
                    case CONTRADICTS -> "its interval misses the true value by more than chance explains";
                    case SAFE -> "safe side";
                    case UNSAFE -> "unsafe side";
                    case DIFFERS, UNCHECKED -> "";
                });
    }
}
