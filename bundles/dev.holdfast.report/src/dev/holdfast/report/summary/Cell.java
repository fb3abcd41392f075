package dev.holdfast.report.summary;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.report.TableFile;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One piece of a summary.
 *
 * @param text as it is shown
 * @param detail what a hover tells; may be empty
 * @param copied what goes to a spreadsheet: for a number, all its digits
 */
public record Cell(String text, String detail, String copied, Tone tone) {
    /** A cell with nothing in it. */
    public static final Cell EMPTY = of("", Tone.PLAIN);

    /** How a cell stands out. */
    public enum Tone {
        PLAIN,
        HEADING,
        FAINT,
        NUMBER,
        ADVICE,
        GOOD,
        WARNING,
        BAD
    }

    /** Words alone. */
    public static Cell of(String text, Tone tone) {
        return new Cell(text, "", TableFile.disarmed(text), tone);
    }

    /** A measure with its unit. A count stays whole in any notation. */
    public static Cell of(Measure measure, Notation notation) {
        Notation own = isCount(measure) ? new Notation(false, notation.digits()) : notation;
        return new Cell(
                Wording.withUnit(own.measure(measure), measure.unit()),
                detailOf(measure),
                Double.toString(measure.value()),
                Tone.NUMBER);
    }

    /** One measure, or a lower and an upper bound. */
    public static Cell of(List<Measure> values, Notation notation) {
        if (values.size() < 2) {
            return values.isEmpty() ? EMPTY : of(values.get(0), notation);
        }
        Measure lower = values.get(0);
        Measure upper = values.get(1);
        return new Cell(
                Wording.withUnit(notation.between(lower.value(), upper.value()), lower.unit()),
                detailOf(lower) + "\n" + detailOf(upper),
                lower.value() + " to " + upper.value(),
                Tone.NUMBER);
    }

    /** The notation for columns that hold these. Counts and zeros have no say in it. */
    public static Notation notationOf(Stream<Measure> measures, int digits) {
        return Notation.of(
                measures.filter(measure -> !isCount(measure))
                        .mapToDouble(measure -> measure.value() == 0
                                ? measure.interval().map(Measure.Interval::high).orElse(0.0)
                                : measure.value()),
                digits);
    }

    private static boolean isCount(Measure measure) {
        return measure.unit().equals(Measure.PLAIN) && Notation.isWhole(measure.value()) && measure.value() != 0;
    }

    private static String detailOf(Measure measure) {
        Provenance provenance = measure.provenance();
        List<String> lines = new ArrayList<>();
        lines.add((provenance.source().isEmpty() ? "" : provenance.source() + ": ")
                + Wording.withUnit(Wording.full(measure.value()), measure.unit()));
        measure.interval()
                .ifPresent(ends ->
                        lines.add("95% interval: " + Wording.full(ends.low()) + " to " + Wording.full(ends.high())));
        if (!provenance.assumptions().isEmpty()) {
            lines.add("Assumes: " + String.join("; ", provenance.assumptions()));
        }
        provenance.doubt().ifPresent(lines::add);
        return String.join("\n", lines);
    }

    /** The rows for a spreadsheet, with tabs between their cells. */
    public static String copy(List<List<Cell>> rows) {
        return rows.stream()
                .map(row ->
                        row.stream().map(cell -> TextFormat.inert(cell.copied)).collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }
}
