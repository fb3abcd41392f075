package dev.holdfast.report.summary;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Twins;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row for each quantity, with its handbook, exact and simulated values and the error. A column that would be empty is left out, but for
 * the third of the three methods: its values may come a moment later. */
final class MethodTable {
    private static final int HANDBOOK = 1;
    private static final int EXACT = 2;
    private static final int SIMULATED = 3;

    private final List<List<Cell>> rows = new ArrayList<>();
    private final Notation notation;

    private MethodTable(Notation notation) {
        this.notation = notation;
    }

    /** The headings, and then the rows; nothing if there is no measure. */
    static List<List<Cell>> of(List<Twins> all, int digits) {
        List<Measure> measures =
                all.stream().flatMap(twins -> twins.members().stream()).toList();
        MethodTable table = new MethodTable(Cell.notationOf(measures.stream(), digits));
        all.forEach(table::add);
        List<Integer> used = IntStream.range(0, 5)
                .filter(column -> table.isFilled(column)
                        || column == SIMULATED && table.isFilled(HANDBOOK) && table.isFilled(EXACT))
                .boxed()
                .toList();
        String exact = measures.stream().anyMatch(measure -> measure.method().isEmpty())
                ? "Value"
                : measures.stream().anyMatch(measure -> measure.provenance().bound() != Measure.Side.NONE)
                        ? "Exact or bounds"
                        : "Exact";
        table.rows.add(
                0,
                Stream.of("Measure", "Handbook", exact, "Simulated", "Error")
                        .map(heading -> Cell.of(heading, Cell.Tone.HEADING))
                        .toList());
        return all.isEmpty()
                ? List.of()
                : table.rows.stream()
                        .map(row -> used.stream().map(row::get).toList())
                        .toList();
    }

    private boolean isFilled(int column) {
        return rows.stream().anyMatch(row -> !row.get(column).text().isEmpty());
    }

    /** Values that find no place in the quantity's row, such as those of several handbooks, each get a row below it. */
    private void add(Twins twins) {
        List<Measure> handbook = twins.handbooks().size() == 1 ? twins.handbooks() : List.of();
        List<Measure> sure = sureOf(twins);
        List<Measure> simulated = twins.simulated().stream().toList();
        Cell error = Stream.concat(handbook.stream(), simulated.stream())
                .min(Comparator.comparing(member -> twins.agreement(member) != Twins.Agreement.CONTRADICTS))
                .map(member -> new MethodError(twins, member).cell())
                .orElse(Cell.EMPTY);
        rows.add(List.of(
                Cell.of(twins.name(), Cell.Tone.PLAIN),
                Cell.of(handbook, notation),
                Cell.of(sure, notation),
                Cell.of(simulated, notation),
                error));
        for (Measure other : twins.members()) {
            if (!handbook.contains(other) && !sure.contains(other) && !simulated.contains(other)) {
                List<Cell> row = new ArrayList<>(List.of(
                        Cell.of("· " + other.provenance().source(), Cell.Tone.FAINT),
                        Cell.EMPTY,
                        Cell.EMPTY,
                        Cell.EMPTY,
                        new MethodError(twins, other).cell()));
                row.set(
                        twins.handbooks().contains(other)
                                ? HANDBOOK
                                : other.method().equals(Optional.of(Measure.Method.SIMULATION)) ? SIMULATED : EXACT,
                        Cell.of(other, notation));
                rows.add(row);
            }
        }
    }

    /** The exact value, or else the bounds that there are. */
    private static List<Measure> sureOf(Twins twins) {
        return twins.exact()
                .map(List::of)
                .orElseGet(() -> Stream.of(Measure.Side.LOW, Measure.Side.HIGH)
                        .flatMap(side -> twins.bound(side).stream())
                        .toList());
    }
}
