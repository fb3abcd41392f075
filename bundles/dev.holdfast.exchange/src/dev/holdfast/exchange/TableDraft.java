package dev.holdfast.exchange;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.sheet.Headings;
import dev.holdfast.analysis.sheet.Row;
import dev.holdfast.exchange.internal.table.Column;
import dev.holdfast.exchange.internal.table.Header;
import dev.holdfast.exchange.internal.table.Sheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table as the import wizard shows it: its cells, and what each column is taken to mean. */
public final class TableDraft {
    /** The meaning of a column that is not read. */
    public static final String IGNORED = "(not used)";

    private final Path file;
    private final List<Row> rows;
    private int header;
    private final List<String> meanings = new ArrayList<>();
    private final List<String> units = new ArrayList<>();

    /** Splits the text, and guesses its header. */
    public TableDraft(Path file, String text) {
        this.file = file;
        rows = Sheet.cells(text, file.toString());
        if (rows.isEmpty()) {
            throw new InputException(file + ": the table is empty");
        }
        useHeader(Sheet.headerOf(rows));
    }

    /** The meanings to choose from. */
    public static List<String> choices() {
        return Stream.concat(Stream.of(IGNORED), Stream.of(Column.values()).map(Column::heading))
                .toList();
    }

    /** The rows that are not empty. */
    public List<List<String>> cells() {
        return rows.stream().map(Row::cells).toList();
    }

    /** The line of the file at which a row starts. */
    public int line(int row) {
        return rows.get(row).line();
    }

    /** The index of the row of headings. */
    public int header() {
        return header;
    }

    /** Takes that row as the headings, and guesses the meanings afresh. */
    public void useHeader(int row) {
        header = row;
        meanings.clear();
        units.clear();
        for (int column = 0;
                column
                        < rows.stream()
                                .mapToInt(each -> each.cells().size())
                                .max()
                                .orElse(0);
                column++) {
            String cell = rows.get(row).cell(column);
            meanings.add(Column.under(cell).map(Column::heading).orElse(IGNORED));
            units.add(Headings.unitOf(cell));
        }
    }

    /** Each column's meaning. The list may be changed. */
    public List<String> meanings() {
        return meanings;
    }

    /** Each column's unit, which may be blank. The list may be changed. */
    public List<String> units() {
        return units;
    }

    /** The table as it is now understood. A column that is not used goes into the descriptions. */
    public PartsImport read(Consumer<String> warnings) {
        Row given = rows.get(header);
        List<String> headings = IntStream.range(0, meanings.size())
                .mapToObj(i -> meanings.get(i).equals(IGNORED)
                        ? given.cell(i).isEmpty() || Header.isUnknown(given.cell(i))
                                ? given.cell(i)
                                : "(" + given.cell(i) + ")"
                        : meanings.get(i)
                                + (units.get(i).isBlank()
                                        ? ""
                                        : " (" + units.get(i).strip() + ")"))
                .toList();
        List<Row> mapped = new ArrayList<>(rows);
        mapped.set(header, new Row(given.line(), headings));
        for (int row = 0; row < header; row++) {
            mapped.set(
                    row,
                    new Row(
                            line(row),
                            List.of(String.join(" ", rows.get(row).cells()).strip())));
        }
        return new PartsImport(file, Sheet.tabbed(mapped), warnings);
    }
}
