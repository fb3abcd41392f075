package dev.holdfast.report;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.run.Outcome;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the tables or the charts of some results, in the format that a file's name says. */
public final class Exports {
    /** How the names of such files end. */
    public static final List<String> EXTENSIONS = List.of(".xlsx", ".csv", ".svg", ".png");

    private Exports() {}

    /** The end of the name, which must be one of those. */
    public static String extensionOf(Path file, List<String> known) {
        return known.stream()
                .filter(file.toString().toLowerCase(Locale.ROOT)::endsWith)
                .findFirst()
                .orElseThrow(() -> new InputException(file + ": the name must end in " + String.join(", ", known)));
    }

    /**
     * The content of each file to write. A workbook holds all the tables. In the other formats each table or chart is a
     * file, and if there are several, its id is added to the name.
     */
    public static Map<Path, byte[]> of(List<Outcome> outcomes, Function<Outcome, List<Table>> tables, Path file) {
        String extension = extensionOf(file, EXTENSIONS);
        if (extension.equals(".xlsx")) {
            return Map.of(
                    file,
                    TableFile.workbook(outcomes.stream()
                            .flatMap(outcome -> tables.apply(outcome).stream())
                            .toList()));
        }
        Map<String, byte[]> parts = new LinkedHashMap<>();
        for (int i = 0; i < outcomes.size(); i++) {
            String prefix = outcomes.size() == 1 ? "-" : "-" + (i + 1) + "-";
            if (extension.equals(".csv")) {
                tables.apply(outcomes.get(i))
                        .forEach(table -> parts.put(prefix + table.id(), TableFile.of(table, file)));
            } else {
                Chart.allOf(outcomes.get(i).result())
                        .forEach(chart -> parts.put(prefix + chart.id(), ChartFile.of(chart, file)));
            }
        }
        if (parts.isEmpty()) {
            throw new InputException(file + ": the results have no chart");
        }
        String name = file.getFileName().toString();
        Map<Path, byte[]> files = new LinkedHashMap<>();
        parts.forEach((id, content) -> files.put(
                parts.size() == 1
                        ? file
                        : file.resolveSibling(name.substring(0, name.length() - extension.length())
                                + id.replaceAll("[^\\p{L}\\p{N}-]", "-")
                                + extension),
                content));
        return files;
    }

    /** A result's measures as a table, and then its own tables. */
    public static List<Table> withMeasures(Outcome outcome) {
        Table measures = new Table(
                "measures",
                outcome.calculation().title(),
                Stream.of("Measure", "Id", "Value", "Unit", "Low", "High")
                        .map(Table.Column::new)
                        .toList(),
                outcome.result().measures().stream()
                        .map(measure -> List.of(
                                measure.label(),
                                measure.id(),
                                measure.value(),
                                measure.unit(),
                                measure.interval()
                                        .<Object>map(Measure.Interval::low)
                                        .orElse(""),
                                measure.interval()
                                        .<Object>map(Measure.Interval::high)
                                        .orElse("")))
                        .toList());
        return Stream.concat(Stream.of(measures), outcome.result().tables().stream())
                .toList();
    }
}
