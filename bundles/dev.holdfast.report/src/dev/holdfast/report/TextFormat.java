package dev.holdfast.report;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.run.Outcome;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Results for a person at a terminal. */
public final class TextFormat {
    private static final int MOST_ROWS = 100;

    private final PrintWriter out;

    private TextFormat(PrintWriter out) {
        this.out = out;
    }

    /** Writes every part of each result but its curves. The answers come last, where a terminal leaves them in view. */
    public static void write(List<Outcome> outcomes, PrintWriter out) {
        TextFormat format = new TextFormat(out);
        boolean severalFiles = outcomes.stream().map(Outcome::file).distinct().count() > 1;

        for (Outcome outcome : outcomes) {
            Result result = outcome.result();
            if (!result.tables().isEmpty() || !result.steps().isEmpty()) {
                format.title(
                        "Working for " + (severalFiles ? outcome.file() + ": " : "") + Wording.heading(outcome), '-');
                result.tables().forEach(format::table);
                format.steps(result.steps());
            }
        }
        for (Outcome outcome : outcomes) {
            format.title((severalFiles ? outcome.file() + ": " : "") + Wording.heading(outcome), '=');
            format.answer(outcome.result());
        }
    }

    /** Names are the user's text: a line break or an escape code in one must not act on the terminal. */
    public static String inert(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private void line(String text) {
        out.println(inert(text).stripTrailing());
    }

    private void title(String title, char rule) {
        line(title);
        line(String.valueOf(rule).repeat(Math.min(title.length(), 100)));
    }

    private void answer(Result result) {
        columns(result.measures().stream()
                .map(measure -> List.of(measure.label(), Wording.value(measure)))
                .toList());
        result.verdicts().forEach(verdict -> line(Wording.status(verdict) + ": " + verdict.text()));
        result.notes().forEach(note -> line("Note: " + note));
        if (!result.verdicts().isEmpty() || !result.notes().isEmpty()) {
            line("");
        }
    }

    private void table(Table table) {
        line(table.title()
                + (table.rows().size() > MOST_ROWS
                        ? " (the first " + MOST_ROWS + " of " + table.rows().size() + " rows; -f json gives all)"
                        : ""));
        List<List<String>> rows = new ArrayList<>(
                List.of(table.columns().stream().map(Table.Column::heading).toList()));
        table.rows().stream()
                .limit(MOST_ROWS)
                .forEach(row -> rows.add(row.stream().map(Wording::cell).toList()));
        columns(rows);
    }

    private void steps(List<Step> steps) {
        for (int i = 0; i < steps.size(); i++) {
            line(String.format(Locale.ROOT, "%3d. %s", i + 1, steps.get(i).title()));
            line("     " + Wording.step(steps.get(i)));
        }
        line("");
    }

    private void columns(List<List<String>> rows) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        for (List<String> row : rows) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                text.append("  ")
                        .append(row.get(i))
                        .append(" ".repeat(widths[i] - row.get(i).length()));
            }
            line(text.toString());
        }
        line("");
    }
}
