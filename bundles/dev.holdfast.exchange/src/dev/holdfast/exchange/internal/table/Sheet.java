package dev.holdfast.exchange.internal.table;

import dev.holdfast.analysis.sheet.Grid;
import dev.holdfast.analysis.sheet.Row;
import dev.holdfast.analysis.sheet.Split;
import dev.holdfast.model.file.Origin;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;

/**
 * A table split into cells.
 *
 * @param above the rows before the header, such as a title
 */
public record Sheet(List<Row> above, Grid grid, char delimiter) {
    private static final String DELIMITERS = ",;\t|";

    /** The delimiter is the one under which some row reads best as a header. */
    static Sheet split(String text, String file) {
        if (text.isBlank()) {
            throw Origin.error(file, 0, "the file is empty");
        }
        Headed best = Split.atEach(text, DELIMITERS)
                .flatMap(split -> headers(split.rows()).limit(1).mapToObj(index -> new Headed(split, index)))
                .max(Comparator.comparingLong(headed -> Header.score(headed.row())))
                .orElseThrow(
                        () -> Origin.error(
                                file,
                                1,
                                "no row is a header; a parts table needs the columns \"name\" and either \"failure rate\" or \"mean\""));
        List<Row> rows = rowsOf(best.split, file);
        Grid grid = Grid.below(rows, best.index, Header.nameColumn(best.row()));
        return new Sheet(rows.subList(0, best.index), grid, best.split.delimiter());
    }

    private record Headed(Split split, int index) {
        Row row() {
            return split.rows().get(index);
        }
    }

    /** The indices of the rows that read as a parts table's header. */
    private static IntStream headers(List<Row> rows) {
        return IntStream.range(0, rows.size()).filter(i -> Header.score(rows.get(i)) > 1);
    }

    /** The rows of any table that are not empty. The delimiter is the one that gives a parts table's header, or else the most even rows. */
    public static List<Row> cells(String text, String file) {
        return rowsOf(Split.evenest(text, rows -> !rows.isEmpty() && Header.score(rows.get(headerOf(rows))) > 1), file);
    }

    /** The rows, or else an error at the line that cannot be read. */
    public static List<Row> rowsOf(Split split, String file) {
        split.unclosedQuote().ifPresent(line -> {
            throw Origin.error(file, line, Split.UNCLOSED_QUOTE);
        });
        return split.rows();
    }

    Row header() {
        return grid.header();
    }

    List<Row> rows() {
        return grid.rows();
    }

    /** The index of the first row that reads as a parts table's header, or else of the first with several cells. */
    public static int headerOf(List<Row> rows) {
        return IntStream.concat(
                        headers(rows.subList(0, Math.min(rows.size(), 100))),
                        IntStream.range(0, rows.size()).filter(i -> rows.get(i).filled() > 1))
                .findFirst()
                .orElse(0);
    }

    /** The rows as tab-separated text, each on its own line of the file. */
    public static String tabbed(List<Row> rows) {
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Row row : rows) {
            text.append("\n".repeat(Math.max(0, row.line() - line)));
            line = Math.max(line, row.line());
            text.append(
                    CSVFormat.TDF.format(row.cells().stream().map(Split::clean).toArray()));
        }
        return text.append('\n').toString();
    }
}
