package dev.holdfast.exchange.internal.table;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Quantity;
import dev.holdfast.analysis.sheet.Headings;
import dev.holdfast.analysis.sheet.Row;
import dev.holdfast.model.file.Origin;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Which column is where, and in what unit. */
public final class Header {
    private final Map<Column, Integer> positions = new EnumMap<>(Column.class);
    private final Map<Column, Quantity> scales = new EnumMap<>(Column.class);
    private final List<Integer> others = new ArrayList<>();

    Header(Row row, String file) {
        for (int i = 0; i < row.cells().size(); i++) {
            try {
                add(row.cell(i), i);
            } catch (InputException e) {
                throw Origin.error(file, row.line(), "column \"" + row.cell(i) + "\": " + e.getMessage());
            }
        }
        if (!positions.containsKey(Column.NAME)) {
            throw Origin.error(file, row.line(), "the header has no column \"name\"");
        }
        if (!positions.containsKey(Column.FAILURE_RATE) && !positions.containsKey(Column.MEAN)) {
            throw Origin.error(file, row.line(), "the header has no column \"failure rate\" or \"mean\"");
        }
    }

    /** How many of the row's cells are headings, or near misses. */
    static long score(Row row) {
        List<String> words = row.cells().stream().map(Headings::words).toList();
        long known = words.stream()
                .filter(heading -> Column.headed(heading).isPresent())
                .count();
        return known == 1
                        && words.stream()
                                .anyMatch(heading -> Column.headed(heading).isEmpty()
                                        && Column.near(heading).isPresent())
                ? 2
                : known;
    }

    /** The position of the column of names, or 0 if there is none. */
    static int nameColumn(Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> Column.headed(Headings.words(row.cell(i))).equals(Optional.of(Column.NAME)))
                .findFirst()
                .orElse(0);
    }

    /** Whether the cell is no heading of a parts table, nor looks like one. */
    public static boolean isUnknown(String cell) {
        return Column.under(cell).isEmpty() && Column.near(Headings.words(cell)).isEmpty();
    }

    private void add(String cell, int position) {
        Optional<Column> found = Column.under(cell);
        if (found.isEmpty()) {
            // Passing over a misspelt "redundancy" or "count" would give a wrong number.
            Column.near(Headings.words(cell)).filter(heading -> !cell.isEmpty()).ifPresent(heading -> {
                throw new InputException("this heading is not known; write \"" + heading
                        + "\", with any unit in brackets, or rename the column if it is something else");
            });
            others.add(position);
            return;
        }
        Column column = found.get();
        if (positions.put(column, position) != null) {
            throw new InputException("there are two columns for \"" + column.heading() + "\"");
        }
        // The brackets after a cost hold its currency.
        if (column.dimension().isPresent()
                && column != Column.COST
                && !Headings.unitOf(cell).isEmpty()) {
            Quantity scale = Quantity.parseScale(Headings.unitOf(cell));
            column.dimension().get().read(scale.toString());
            scales.put(column, scale);
        }
    }

    /** The row's cell in the column; empty if there is no such column. */
    String cell(Row row, Column column) {
        return positions.containsKey(column) ? row.cell(positions.get(column)) : "";
    }

    Set<Column> columns() {
        return positions.keySet();
    }

    Optional<Quantity> scale(Column column) {
        return Optional.ofNullable(scales.get(column));
    }

    /** The positions of the columns that have no meaning here. */
    List<Integer> others() {
        return others;
    }
}
