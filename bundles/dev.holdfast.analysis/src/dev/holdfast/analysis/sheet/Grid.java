package dev.holdfast.analysis.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A header, and the rows of data below it.
 *
 * @param passedOver the rows below it that are comments or totals
 */
public record Grid(Row header, List<Row> rows, List<Row> passedOver) {
    /** What to say about each of {@link #passedOver}. */
    public static final String PASSED_OVER = "this row is taken as a comment or a total, and is left out";

    private static final Pattern TOTAL = Pattern.compile("(?iu)(grand |sub)?(totals?|sum|итого|всего|сумма):?");
    private static final Pattern BARE_NUMBER = Pattern.compile("[\\d.,]+([eE]-?\\d+)?");
    private static final Pattern UNIT_START = Pattern.compile("[^\\d.,]|1 ?/|1[eE]|10[\\^⁻]");
    private static final Pattern BLANK = Pattern.compile("[-–—]?");

    /** Reads a table whose headings are not known beforehand. */
    public static Grid of(List<Row> all) {
        if (all.isEmpty()) {
            return new Grid(new Row(0, List.of()), List.of(), List.of());
        }
        int header = headerOf(all);
        Row headings = all.get(header);
        int names = IntStream.range(0, headings.cells().size())
                .filter(column -> Headings.isNames(headings.cell(column)))
                .findFirst()
                .orElse(0);
        return below(all, header, names);
    }

    /** The header is the fullest of the first rows that hold no bare number, since a title has fewer cells. */
    static int headerOf(List<Row> all) {
        return IntStream.range(0, Math.min(all.size(), 100))
                .filter(i -> all.get(i).cells().stream().noneMatch(BARE_NUMBER.asMatchPredicate()))
                .boxed()
                .max(Comparator.comparingLong(i -> all.get(i).filled()))
                .orElse(0);
    }

    /** Reads what is below the header at this index, given the column that names the rows. A lone total is data. */
    public static Grid below(List<Row> all, int index, int names) {
        Row header = all.get(index);
        List<Row> body = all.subList(index + 1, all.size()).stream()
                .filter(row -> !row.cells().equals(header.cells()))
                .toList();
        boolean units = startsWithUnits(body, names);
        List<Row> rows = body.subList(units ? 1 : 0, body.size());
        Map<Boolean, List<Row>> isAside = rows.stream()
                .collect(Collectors.partitioningBy(row ->
                        row.filled() == 1 && row.cell(0).startsWith("#") || rows.size() > 1 && isTotal(row, names)));
        return new Grid(units ? withUnits(header, body.get(0)) : header, isAside.get(false), isAside.get(true));
    }

    private static boolean isTotal(Row row, int names) {
        return (row.cell(names).isEmpty() ? row.cells() : List.of(row.cell(names)))
                .stream().anyMatch(TOTAL.asMatchPredicate());
    }

    /** A row of units has no name and no number. */
    private static boolean startsWithUnits(List<Row> body, int names) {
        return !body.isEmpty()
                && body.get(0).cell(names).isEmpty()
                && IntStream.range(0, body.get(0).cells().size()).allMatch(column -> startsWithUnit(body, column));
    }

    /** Whether the column starts with a dash, or with a unit over bare numbers. Anything else may be data that lacks its name. */
    private static boolean startsWithUnit(List<Row> body, int column) {
        String first = body.get(0).cell(column);
        return BLANK.matcher(first).matches()
                || !BARE_NUMBER.matcher(first).matches()
                        && UNIT_START.matcher(first).lookingAt()
                        && body.stream()
                                .skip(1)
                                .map(row -> row.cell(column))
                                .allMatch(BLANK.asMatchPredicate().or(BARE_NUMBER.asMatchPredicate()));
    }

    private static Row withUnits(Row header, Row units) {
        return new Row(
                header.line(),
                IntStream.range(0, header.cells().size())
                        .mapToObj(i -> {
                            String unit = units.cell(i).replaceAll("^[(\\[]|[)\\]]$", "");
                            return BLANK.matcher(unit).matches() || unit.equals(Headings.unitOf(header.cell(i)))
                                    ? header.cell(i)
                                    : header.cell(i) + " (" + unit + ")";
                        })
                        .toList());
    }

    /** The first cell of the row that is under no heading, which means that the row has slipped. A first column without one numbers the rows. */
    public Optional<String> strayCell(Row row) {
        return IntStream.range(1, row.cells().size())
                .filter(column -> header.cell(column).isEmpty())
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .findFirst();
    }
}
