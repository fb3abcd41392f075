package dev.holdfast.exchange.internal.table;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.DecimalMark;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.quantity.Quantity;
import dev.holdfast.analysis.quantity.Unit;
import dev.holdfast.analysis.sheet.Row;
import dev.holdfast.model.file.Origin;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the values in a sheet's rows, and names the cell when one is at fault. */
public final class Cells {
    private static final Set<String> NOTHING = Set.of("-", "–", "—", "n/a", "none", "нет");

    private final Header header;
    private final String file;
    private final DecimalMark mark;

    Cells(Sheet sheet, Header header, String file) {
        this.header = header;
        this.file = file;
        mark = markOf(Stream.of(Column.values())
                .filter(column -> column.dimension().isPresent())
                .flatMap(column -> sheet.rows().stream().map(row -> header.cell(row, column))));
    }

    /** The decimal mark, if the cells show just one. */
    public static DecimalMark markOf(Stream<String> cells) {
        List<DecimalMark> shown = cells.distinct()
                .map(Quantity::markShownBy)
                .filter(each -> each != DecimalMark.UNKNOWN)
                .distinct()
                .toList();
        return shown.size() == 1 ? shown.get(0) : DecimalMark.UNKNOWN;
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
        return read(
                row,
                column,
                text -> scaled(text, mark, header.scale(column), column.dimension(), column.heading())
                        .toString());
    }

    /** A cell's quantity under a heading that may have a scale. Throws {@link InputException} if it is ambiguous. */
    public static Quantity scaled(
            String text, DecimalMark mark, Optional<Quantity> scale, Optional<Dimension> dimension, String heading) {
        Quantity quantity = Quantity.parse(text, mark);
        if (quantity.unit().equals(Unit.NONE) && scale.isPresent()) {
            quantity = quantity.scaledBy(scale.get());
        } else if (quantity.unit().equals(Unit.NONE)
                && dimension.filter(Dimension::hasUnit).isPresent()) {
            throw new InputException("\"" + text + "\" has no unit; put one in the cell or in the header, as in \""
                    + heading + (dimension.get() == Dimension.RATE ? " (1e-6/h)\"" : " (h)\""));
        } else if (scale.isPresent()
                && (scale.get().exponent() != 0 || !scale.get().digits().equals("1"))
                && quantity.exponent() == 0
                && quantity.unit().equals(scale.get().unit())) {
            throw new InputException("\"" + text + "\" is ambiguous under a header in " + scale.get()
                    + "; leave the unit out, or write the power of ten too");
        }
        if (dimension.isPresent()) {
            dimension.get().read(quantity.toString());
        }
        return quantity;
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
