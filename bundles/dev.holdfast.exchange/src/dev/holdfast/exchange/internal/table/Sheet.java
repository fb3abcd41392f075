package dev.holdfast.exchange.internal.table;

import dev.holdfast.analysis.sheet.Grid;
import dev.holdfast.analysis.sheet.Row;
import dev.holdfast.analysis.sheet.Split;
import dev.holdfast.model.file.Origin;
import java.util.List;
import java.util.OptionalInt;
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
        Split best = null;
        int header = 0;
        for (char delimiter : DELIMITERS.toCharArray()) {
            if (text.indexOf(delimiter) < 0) {
                continue;
            }
            Split split = Split.at(text, delimiter);
            List<Row> rows = split.rows();
            OptionalInt at = IntStream.range(0, rows.size())
                    .filter(i -> Header.score(rows.get(i)) > 1)
                    .findFirst();
            if (at.isPresent()
                    && (best == null
                            || Header.score(rows.get(at.getAsInt()))
                                    > Header.score(best.rows().get(header)))) {
                best = split;
                header = at.getAsInt();
            }
        }
        if (best == null) {
            throw Origin.error(
                    file,
                    text.isBlank() ? 0 : 1,
                    text.isBlank()
                            ? "the file is empty"
                            : "no row is a header; a parts table needs the columns \"name\" and either \"failure rate\" or \"mean\"");
        }
        List<Row> rows = rowsOf(best, file);
        Grid grid = Grid.below(rows, header, Header.nameColumn(rows.get(header)));
        return new Sheet(rows.subList(0, header), grid, best.delimiter());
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
                        IntStream.range(0, Math.min(rows.size(), 100)).filter(i -> Header.score(rows.get(i)) > 1),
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
