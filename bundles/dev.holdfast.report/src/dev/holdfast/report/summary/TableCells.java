package dev.holdfast.report.summary;

import dev.holdfast.analysis.result.Table;
import dev.holdfast.report.Wording;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The cells of a result's table as they are shown, each column in one notation. */
public final class TableCells {
    private final Table table;
    private final List<Notation> notations;

    /** To so many significant digits. */
    public TableCells(Table table, int digits) {
        this.table = table;
        notations = IntStream.range(0, table.columns().size())
                .mapToObj(column -> Notation.of(numbersIn(column), digits))
                .toList();
    }

    private DoubleStream numbersIn(int column) {
        return table.rows().stream()
                .map(row -> row.get(column))
                .filter(Number.class::isInstance)
                .mapToDouble(cell -> ((Number) cell).doubleValue());
    }

    /** Whether the column holds numbers. */
    public boolean isNumeric(int column) {
        return numbersIn(column).findAny().isPresent();
    }

    /** The headings. */
    public List<Cell> headings() {
        return table.columns().stream()
                .map(column -> Cell.of(column.heading(), Cell.Tone.HEADING))
                .toList();
    }

    /** One row. */
    public List<Cell> row(int row) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(column -> at(row, column))
                .toList();
    }

    /** One cell. */
    public Cell at(int row, int column) {
        Object content = table.rows().get(row).get(column);
        return content instanceof Number number
                ? new Cell(
                        notations.get(column).number(number.doubleValue()),
                        Wording.full(number.doubleValue()),
                        number.toString(),
                        Cell.Tone.NUMBER)
                : Cell.of(content.toString(), Cell.Tone.PLAIN);
    }

    /** The order of rows by a column: numbers by their size, then words by the alphabet, and empty cells last in either direction. */
    public Comparator<Integer> order(int column, boolean descending) {
        Collator alphabet = Collator.getInstance(Locale.ROOT);
        Comparator<Object> rising = (a, b) -> a instanceof Number x && b instanceof Number y
                ? Double.compare(x.doubleValue(), y.doubleValue())
                : a instanceof Number || b instanceof Number ? a instanceof Number ? -1 : 1 : alphabet.compare(a, b);
        return Comparator.comparing(
                row -> table.rows().get(row).get(column),
                Comparator.<Object, Boolean>comparing(""::equals)
                        .thenComparing(descending ? rising.reversed() : rising));
    }
}
