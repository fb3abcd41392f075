package dev.holdfast.analysis;

import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.quantity.Quantity;
import dev.holdfast.analysis.quantity.Unit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The value of an option that is a table. Its first row holds the headings, each with a unit in brackets or without;
 * cells are parted by tabs, semicolons or commas. A column is asked for by any of its names, in any case.
 */
public final class Rows {
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]]|, (.*))?");
    private final String option;
    private final List<String> names = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    Rows(String option, String text) {
        this.option = option;
        String first = text.lines().findFirst().orElse("");
        char delimiter = first.contains("\t") ? '\t' : first.contains(";") ? ';' : ',';
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                add(
                        (int) record.getRecordNumber(),
                        record.stream()
                                .map(cell ->
                                        cell.replaceAll("[\\s\\p{Z}]+", " ").strip())
                                .toList());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("a quotation mark is opened and never closed");
        }
        if (rows.isEmpty()) {
            throw new InputException("a table needs a row of headings and at least one row below it");
        }
    }

    private void add(int line, List<String> cells) {
        if (cells.stream().allMatch(String::isEmpty)) {
            return;
        }
        if (names.isEmpty()) {
            for (String cell : cells) {
                Matcher heading = HEADING.matcher(cell);
                heading.matches();
                String name = plain(heading.group(1));
                if (!name.isEmpty() && names.contains(name)) {
                    throw new InputException("there are two columns \"" + name + "\"");
                }
                names.add(name);
                units.add(
                        Objects.requireNonNullElse(heading.group(2), Objects.requireNonNullElse(heading.group(3), "")));
            }
        } else if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException("row " + line
                    + " has more cells than there are headings; with decimal commas, part the cells by semicolons");
        } else {
            rows.add(new Row(line, cells));
        }
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[_-]", " ");
    }

    private int column(String... spellings) {
        return Stream.of(spellings)
                .mapToInt(name -> names.indexOf(plain(name)))
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Whether there is a column of one of these names. */
    public boolean has(String... spellings) {
        return column(spellings) >= 0;
    }

    /** The names of the columns, in lower case and without their units. */
    public List<String> columns() {
        return List.copyOf(names);
    }

    /** The rows below the headings, less the empty ones. */
    public List<Row> rows() {
        return List.copyOf(rows);
    }

    /** One row. A cell that is blank, or whose column is missing, reads as empty. */
    public final class Row {
        private final int line;
        private final List<String> cells;

        private Row(int line, List<String> cells) {
            this.line = line;
            this.cells = cells;
        }

        /** The cell as it was typed. */
        public String text(String... spellings) {
            int column = column(spellings);
            return column < 0 || column >= cells.size() ? "" : cells.get(column);
        }

        /**
         * The cell in hours or per hour, or as a plain number. A time or a rate needs a unit, its own or its heading's.
         *
         * @throws InputException that names the cell
         */
        public OptionalDouble number(Option.Type type, String... spellings) {
            String text = text(spellings);
            if (text.isEmpty()) {
                return OptionalDouble.empty();
            }
            try {
                Quantity quantity = Quantity.parse(text);
                String unit = units.get(column(spellings));
                if (type == Option.Type.INTEGER) {
                    return OptionalDouble.of(quantity.whole());
                }
                if (quantity.unit().equals(Unit.NONE) && !unit.isEmpty()) {
                    quantity = quantity.scaledBy(Quantity.parseScale(unit));
                }
                return OptionalDouble.of(Dimension.valueOf(type.name()).read(quantity.toString()));
            } catch (InputException e) {
                throw refusal(spellings[0], e.getMessage());
            }
        }

        /** As {@link #number}, but an empty cell is refused. */
        public double required(Option.Type type, String... spellings) {
            return number(type, spellings)
                    .orElseThrow(() -> refusal(
                            spellings[0], has(spellings) ? "a value is needed" : "the table has no such column"));
        }

        /** The error to throw about one of its cells. */
        public InputException refusal(String column, String reason) {
            return new InputException("option " + option + ", row " + line + ", column \"" + column + "\": " + reason);
        }
    }
}
