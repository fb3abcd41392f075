package dev.holdfast.report.document;

import dev.holdfast.analysis.result.Table;
import dev.holdfast.report.Wording;
import dev.holdfast.report.summary.Cell;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** Builds a page of XHTML. Every text that it is given is escaped here, and nowhere else. */
final class Page {
    private static final int WIDE = 7;

    private final StringBuilder html = new StringBuilder();
    private final BiFunction<Integer, Figure, String> placing;
    private int figures;

    /** The function gives the markup of each figure, by its number. */
    Page(BiFunction<Integer, Figure, String> placing) {
        this.placing = placing;
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    /** The tag may have a class after a point, as in "p.note". */
    Page within(String tag, Runnable content) {
        String[] parts = tag.split("\\.");
        html.append('<').append(parts[0]).append(parts.length > 1 ? " class=\"" + parts[1] + "\">" : ">");
        content.run();
        html.append("</")
                .append(parts[0])
                .append(List.of("b", "span", "td", "th").contains(parts[0]) ? ">" : ">\n");
        return this;
    }

    Page add(String tag, String text) {
        return within(tag, () -> text(text));
    }

    Page text(String text) {
        html.append(escape(text));
        return this;
    }

    void figure(String caption, Figure figure) {
        within("div.figure", () -> {
            add("p.caption", caption);
            html.append(placing.apply(figures++, figure));
        });
    }

    /** Pairs of a name and a value. */
    void facts(List<Map.Entry<String, String>> facts) {
        if (!facts.isEmpty()) {
            within(
                    "table.facts",
                    () -> facts.forEach(fact ->
                            within("tr", () -> add("th", fact.getKey()).add("td", fact.getValue()))));
        }
    }

    /** A row of headings, and rows of cells as a summary shows them. */
    void cells(List<List<Cell>> rows) {
        if (!rows.isEmpty()) {
            within(
                    "table",
                    () -> rows.forEach(row -> within(
                            "tr",
                            () -> row.forEach(
                                    cell -> add(cell.tone() == Cell.Tone.HEADING ? "th" : "td", cell.text())))));
        }
    }

    /** At most so many rows, and without the columns that are empty throughout. */
    void table(Table table, int mostRows) {
        List<List<Object>> rows =
                table.rows().subList(0, Math.min(mostRows, table.rows().size()));
        if (rows.isEmpty()) {
            return;
        }
        List<Integer> columns = IntStream.range(0, table.columns().size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).equals("")))
                .boxed()
                .toList();
        Set<Integer> numeric = columns.stream()
                .filter(column -> rows.stream().anyMatch(row -> row.get(column) instanceof Number))
                .collect(Collectors.toSet());
        add(
                "p.caption",
                table.title()
                        + (rows.size() < table.rows().size()
                                ? " (the first " + rows.size() + " of "
                                        + table.rows().size() + " rows)"
                                : ""));
        within(columns.size() >= WIDE ? "table.wide" : "table", () -> {
            within(
                    "thead",
                    () -> within(
                            "tr",
                            () -> columns.forEach(column -> add(
                                    numeric.contains(column) ? "th.number" : "th",
                                    table.columns().get(column).heading()))));
            within(
                    "tbody",
                    () -> rows.forEach(row -> within(
                            "tr",
                            () -> columns.forEach(column -> add(
                                    numeric.contains(column) ? "td.number" : "td", Wording.cell(row.get(column)))))));
        });
    }

    String finish(String title, String style) {
        return "<!DOCTYPE html>\n<html xmlns=\"http://www.w3.org/1999/xhtml\" lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n<title>"
                + escape(title) + "</title>\n<style>\n" + style + "</style>\n</head>\n<body>\n" + html
                + "</body>\n</html>\n";
    }
}
