package dev.holdfast.exchange.internal.table;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Property;
import dev.holdfast.model.file.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table split into cells.
 *
 * @param above the rows before the header, such as a title
 * @param rows those after it that are not empty
 */
public record Sheet(List<Row> above, Row header, List<Row> rows, char delimiter) {
    private static final String DELIMITERS = ",;\t|";
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern BARE_NUMBER = Pattern.compile("[\\d.,]+([eE]-?\\d+)?");
    private static final Pattern UNIT_START = Pattern.compile("[^\\d.,]|1 ?/|1[eE]|10[\\^⁻]");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\x{FF01}-\\x{FF5E}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\x{200B}\\x{FEFF}\\x{AD}]");

    /** The delimiter is the one under which some row reads best as a header. */
    static Sheet split(String text, String file) {
        Sheet best = null;
        InputException malformed = null;
        for (char delimiter : DELIMITERS.toCharArray()) {
            List<Row> rows = new ArrayList<>();
            Optional<InputException> fault =
                    text.indexOf(delimiter) < 0 ? Optional.empty() : parse(text, delimiter, file, rows);
            OptionalInt at = IntStream.range(0, rows.size())
                    .filter(i -> Header.score(rows.get(i)) > 1)
                    .findFirst();
            if (at.isPresent() && (best == null || Header.score(rows.get(at.getAsInt())) > Header.score(best.header))) {
                best = new Sheet(
                        rows.subList(0, at.getAsInt()),
                        rows.get(at.getAsInt()),
                        rows.subList(at.getAsInt() + 1, rows.size()),
                        delimiter);
                malformed = fault.orElse(null);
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
        if (malformed != null) {
            throw malformed;
        }
        return best.withUnitsRow();
    }

    /** The rows of any table that are not empty. The delimiter is the one that gives a parts table's header, or else the most even rows. */
    public static List<Row> cells(String text, String file) {
        List<Row> best = List.of();
        Optional<InputException> malformed = Optional.empty();
        long bestScore = -1;
        for (char delimiter : "\t;,|".toCharArray()) {
            List<Row> rows = new ArrayList<>();
            Optional<InputException> fault = parse(text, delimiter, file, rows);
            int width = rows.stream()
                    .filter(row -> row.filled() > 1)
                    .findFirst()
                    .map(row -> row.cells().size())
                    .orElse(0);
            long score =
                    rows.stream().filter(row -> row.cells().size() == width).count()
                            + (rows.isEmpty() || Header.score(rows.get(headerOf(rows))) < 2 ? 0 : Integer.MAX_VALUE);
            if (score > bestScore) {
                best = rows;
                bestScore = score;
                malformed = fault;
            }
        }
        if (malformed.isPresent()) {
            throw malformed.get();
        }
        return best;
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
                    CSVFormat.TDF.format(row.cells().stream().map(Sheet::clean).toArray()));
        }
        return text.append('\n').toString();
    }

    /** A row of units under the header, which has no name and no number, becomes part of the headings. */
    private Sheet withUnitsRow() {
        if (rows.isEmpty()
                || !rows.get(0).cell(Header.nameColumn(header)).isEmpty()
                || !IntStream.range(0, rows.get(0).cells().size()).allMatch(this::startsWithUnit)) {
            return this;
        }
        List<String> headings = IntStream.range(0, header.cells().size())
                .mapToObj(i -> {
                    String unit = rows.get(0).cell(i).replaceAll("^[(\\[]|[)\\]]$", "");
                    return unit.matches("[-–—]?") ? header.cell(i) : header.cell(i) + " (" + unit + ")";
                })
                .toList();
        return new Sheet(above, new Row(header.line(), headings), rows.subList(1, rows.size()), delimiter);
    }

    /** Whether the column starts with a dash, or with a unit over bare numbers. Anything else may be a part that lacks its name. */
    private boolean startsWithUnit(int column) {
        String first = rows.get(0).cell(column);
        return first.matches("[-–—]?")
                || !BARE_NUMBER.matcher(first).matches()
                        && UNIT_START.matcher(first).lookingAt()
                        && rows.stream()
                                .skip(1)
                                .map(row -> row.cell(column))
                                .allMatch(cell -> cell.matches("[-–—]?")
                                        || BARE_NUMBER.matcher(cell).matches());
    }

    private static Optional<InputException> parse(String text, char delimiter, String file, List<Row> rows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Row row = new Row(line, record.stream().map(Sheet::clean).toList());
                if (row.filled() > 0 && !row.cell(0).startsWith("```")) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return Optional.empty();
        } catch (IOException | UncheckedIOException e) {
            return Optional.of(Origin.error(file, line, "a quotation mark is opened and never closed"));
        }
    }

    private static String clean(String cell) {
        String visible = INVISIBLE.matcher(Property.storable(cell)).replaceAll("");
        visible = FULL_WIDTH
                .matcher(visible)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Normalizer.normalize(found.group(), Normalizer.Form.NFKC)));
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }
}
