package dev.holdfast.analysis.result;

import java.util.List;

/**
 * Rows of text and numbers.
 *
 * @param rows each with one cell a column: a {@link String}, which may be empty, or a finite {@link Number}
 * @param elements for each row, the ids of the model's elements that it is about, which the window then highlights; or empty
 */
public record Table(
        String id,
        String title,
        List<Column> columns,
        List<List<Object>> rows,
        List<List<String>> elements,
        Picture picture) {
    /** Copies the lists, and refuses a row of another length or a cell of another type. */
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        elements = elements.stream().map(List::copyOf).toList();
        if (!elements.isEmpty() && elements.size() != rows.size()) {
            throw new IllegalArgumentException(
                    "table " + id + " names elements for " + elements.size() + " of " + rows.size() + " rows");
        }
        for (List<Object> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("a row of table " + id + " has " + row.size() + " cells");
            }
            if (!picture.fits(row)) {
                throw new IllegalArgumentException("a row of table " + id + " does not fit its picture");
            }
            for (Object cell : row) {
                if (cell instanceof Number number) {
                    Finite.require("a cell of table " + id, number.doubleValue());
                } else if (!(cell instanceof String)) {
                    throw new IllegalArgumentException("a cell of table " + id + " is neither text nor a number");
                }
            }
        }
    }

    /** A table without a picture. */
    public Table(String id, String title, List<Column> columns, List<List<Object>> rows, List<List<String>> elements) {
        this(id, title, columns, rows, elements, Picture.NONE);
    }

    /** A table whose rows are not tied to elements. */
    public Table(String id, String title, List<Column> columns, List<List<Object>> rows) {
        this(id, title, columns, rows, List.of());
    }

    /** This table, drawn as a chart as well. */
    public Table drawnAs(Picture wanted) {
        return new Table(id, title, columns, rows, elements, wanted);
    }

    /** The chart that is made of a table's first columns. Later releases may add kinds. */
    public enum Picture {
        /** No chart. */
        NONE,
        /** A name and an amount. */
        PIE(1),
        /** A lane, a state, and the times from and to which the lane is in that state. */
        TIMELINE(2, 3),
        /** A name and a share of 1, the greatest first. The shares need not add up to 1. */
        BARS(1);

        private final List<Integer> numbers;

        Picture(Integer... numbers) {
            this.numbers = List.of(numbers);
        }

        private boolean fits(List<Object> row) {
            return numbers.stream().allMatch(column -> column < row.size() && row.get(column) instanceof Number);
        }
    }

    /** The heading of a column; the unit may be empty. */
    public record Column(String label, String unit) {
        /** A column without a unit. */
        public Column(String label) {
            this(label, Measure.PLAIN);
        }

        /** The label with the unit in brackets. */
        public String heading() {
            return unit.isEmpty() ? label : label + " (" + unit + ")";
        }
    }
}
