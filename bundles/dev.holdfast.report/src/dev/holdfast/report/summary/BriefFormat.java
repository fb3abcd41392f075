package dev.holdfast.report.summary;

import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.Wording;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** Results on one screen of a terminal. */
public final class BriefFormat {
    private static final int MOST_BARS = 3;
    private static final int LEAST_COLUMN = 16;
    private static final String GAP = "  ";

    private final PrintWriter out;
    private final int width;

    /** For a screen of so many columns. */
    public BriefFormat(PrintWriter out, int width) {
        this.out = out;
        this.width = width;
    }

    /** Writes the summary of each result, and a line on how to see the rest. */
    public void write(List<Outcome> outcomes) {
        boolean severalFiles = outcomes.stream().map(Outcome::file).distinct().count() > 1;
        for (Outcome outcome : outcomes) {
            Summary summary = new Summary(outcome.calculation(), outcome.result(), Notation.USUAL_DIGITS);
            heading((severalFiles ? outcome.file() + ": " : "") + Wording.heading(outcome));
            summary.lines().forEach(line -> paragraph(line.sentence()));
            table(summary.mainMeasures());
            if (summary.table().isPresent()) {
                paragraph(summary.tableTitle());
                table(summary.tableRows());
            }
            if (!summary.bars().isEmpty()) {
                paragraph(summary.weakLinks().orElseThrow().title() + ": "
                        + summary.bars().stream()
                                .limit(MOST_BARS)
                                .map(bar -> bar.name() + " " + bar.percent().text())
                                .collect(Collectors.joining(", "))
                        + ".");
            }
        }
        boolean simulated = outcomes.stream()
                .flatMap(outcome -> outcome.result().measures().stream())
                .anyMatch(measure -> measure.interval().isPresent());
        paragraph((simulated ? "Intervals are at 95%. " : "") + "--steps shows all measures, assumptions and steps.");
    }

    /** A line that opens a section. */
    public void heading(String text) {
        paragraph("== " + text);
    }

    /** Text, wrapped to the screen. */
    public void paragraph(String text) {
        out.println(WordUtils.wrap(TextFormat.inert(text), width - GAP.length(), System.lineSeparator() + GAP, false));
    }

    /** Aligned columns. Where they would not fit, the widest that holds words is wrapped. */
    public void table(List<List<Cell>> rows) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(
                widths,
                column -> Math.max(widths[column], row.get(column).text().length())));
        int excess = IntStream.of(widths).map(each -> each + GAP.length()).sum() - width;
        IntStream.range(0, widths.length)
                .filter(column -> excess > 0
                        && widths[column] > LEAST_COLUMN
                        && rows.stream().noneMatch(row -> row.get(column).tone() == Cell.Tone.NUMBER))
                .boxed()
                .max(Comparator.comparingInt(column -> widths[column]))
                .ifPresent(column -> widths[column] = Math.max(LEAST_COLUMN, widths[column] - excess));
        rows.forEach(row -> row(row, widths));
    }

    private void row(List<Cell> cells, int[] widths) {
        List<String[]> lines = IntStream.range(0, widths.length)
                .mapToObj(column -> WordUtils.wrap(
                                TextFormat.inert(cells.get(column).text()), widths[column], "\n", true)
                        .split("\n"))
                .toList();
        for (int line = 0;
                line < lines.stream().mapToInt(each -> each.length).max().orElse(0);
                line++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String part = line < lines.get(column).length ? lines.get(column)[line] : "";
                text.append(GAP).append(part).append(" ".repeat(Math.max(0, widths[column] - part.length())));
            }
            out.println(text.toString().stripTrailing());
        }
    }
}
