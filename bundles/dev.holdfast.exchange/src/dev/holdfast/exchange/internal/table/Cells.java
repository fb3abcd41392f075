package dev.holdfast.exchange.internal.table;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.DecimalMark;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.quantity.Quantity;
import dev.holdfast.analysis.quantity.Unit;
import dev.holdfast.model.file.Origin;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads the values in a sheet's rows, and names the cell when one is at fault. */
final class Cells {
    private static final Set<String> NOTHING = Set.of("-", "–", "—", "n/a", "none", "нет");

    private final Header header;
    private final String file;
    private final DecimalMark mark;

    Cells(Sheet sheet, Header header, String file) {
        this.header = header;
        this.file = file;
        Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
        for (Column column : Column.values()) {
            if (column.dimension().isPresent()) {
                sheet.rows().forEach(row -> shown.add(Quantity.markShownBy(header.cell(row, column))));
            }
        }
        shown.remove(DecimalMark.UNKNOWN);
        mark = shown.size() == 1 ? shown.iterator().next() : DecimalMark.UNKNOWN;
    }

    /** The cell, put through the reading; empty if it is blank or holds a dash. */
    <T> Optional<T> read(Row row, Column column, Function<String, T> reading) {
        String text = header.cell(row, column);
        try {
            boolean blank = text.isEmpty() || column != Column.NAME && NOTHING.contains(text.toLowerCase(Locale.ROOT));
            return blank ? Optional.empty() : Optional.of(reading.apply(text));
        } catch (InputException e) {
            throw error(row, column, e.getMessage());
        }
    }

    Optional<String> text(Row row, Column column) {
        return read(row, column, Function.identity());
    }

    /** The quantity with its unit, which is the cell's own or else the column's. */
    Optional<String> quantity(Row row, Column column) {
        return read(row, column, text -> {
            Dimension dimension = column.dimension().orElseThrow();
            Quantity quantity = Quantity.parse(text, mark);
            Optional<Quantity> scale = header.scale(column);
            if (quantity.unit().equals(Unit.NONE) && scale.isPresent()) {
                quantity = quantity.scaledBy(scale.get());
            } else if (quantity.unit().equals(Unit.NONE) && dimension.hasUnit()) {
                throw new InputException("\"" + text + "\" has no unit; put one in the cell or in the header, as in \""
                        + column.heading() + (dimension == Dimension.RATE ? " (1e-6/h)\"" : " (h)\""));
            } else if (scale.isPresent()
                    && (scale.get().exponent() != 0 || !scale.get().digits().equals("1"))
                    && quantity.exponent() == 0
                    && quantity.unit().equals(scale.get().unit())) {
                throw new InputException("\"" + text + "\" is ambiguous under a header in " + scale.get()
                        + "; leave the unit out, or write the power of ten too");
            }
            dimension.read(quantity.toString());
            return quantity.toString();
        });
    }

    int count(Row row) {
        return read(row, Column.COUNT, text -> {
                    // A count has no fraction, so in "1.000" the point may group thousands whatever the other cells
                    // show.
                    long count = Quantity.parse(
                                    text, text.contains(".") && mark != DecimalMark.POINT ? DecimalMark.COMMA : mark)
                            .whole();
                    if (count < 1 || count > Integer.MAX_VALUE) {
                        throw new InputException("\"" + text + "\" is not a count; it must be 1 or more");
                    }
                    return (int) count;
                })
                .orElse(1);
    }

    InputException error(Row row, Column column, String message) {
        return Origin.error(file, row.line(), "column \"" + column.heading() + "\": " + message);
    }
}
