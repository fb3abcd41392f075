package dev.holdfast.report.summary;

import dev.holdfast.analysis.result.Comparison;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Twins;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.Bound;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.model.meaning.Standing;
import dev.holdfast.report.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an engineer wants of a result first: the verdict, the main figures, how far the methods differ, and what to improve. */
public final class Summary {
    private static final int MOST_FIGURES = 3;
    private static final int MOST_BARS = 5;
    private static final int MOST_ROWS = 6;

    private final Result result;
    private final int digits;
    private final List<Twins> main;
    private final List<Twins> others;

    /** A conclusion: a word or two that say what it is, and a sentence. */
    public record Line(String lead, String text, Cell.Tone tone) {
        /** That of a note. */
        public static Line note(String note) {
            return new Line("Note", note, Cell.Tone.FAINT);
        }

        private static Line of(Verdict verdict) {
            return new Line(
                    Wording.status(verdict),
                    verdict.text(),
                    switch (verdict.status()) {
                        case MET -> Cell.Tone.GOOD;
                        case NOT_MET -> Cell.Tone.BAD;
                        case WARNING -> Cell.Tone.WARNING;
                        case ADVICE -> Cell.Tone.ADVICE;
                    });
        }

        /** As two cells, with the sentence reworded so. */
        public List<Cell> cells(UnaryOperator<String> wording) {
            return List.of(
                    Cell.of(lead, tone),
                    Cell.of(wording.apply(text), tone == Cell.Tone.FAINT ? tone : Cell.Tone.PLAIN));
        }

        /** On one line. */
        public String sentence() {
            return lead + ": " + text;
        }
    }

    /** A main figure, with the method by which it was found. */
    public record KeyFigure(String name, Cell value, String method) {}

    /** One bar of the chart of weak links, with the ids of its elements. */
    public record Bar(String name, double share, List<String> elements) {
        /** The share as a percentage. */
        public Cell percent() {
            return new Cell(
                    String.format(Locale.ROOT, "%.1f%%", 100 * share),
                    Wording.full(share),
                    Double.toString(share),
                    Cell.Tone.NUMBER);
        }
    }

    /** The summary of a result of that calculation, to so many significant digits. */
    public Summary(Calculation calculation, Result result, int digits) {
        this.result = result;
        this.digits = digits;
        List<Twins> all = Twins.of(result);
        Function<Stream<String>, List<Twins>> named = ids -> ids.flatMap(id -> all.stream()
                        .filter(twins -> twins.quantity().equals(id)
                                || twins.members().stream()
                                        .anyMatch(member -> member.id().equals(id))))
                .toList();
        List<Twins> leading = named.apply(result.leads().stream());
        // A value that can meet no requirement makes a poor headline.
        List<Twins> trusted = leading.stream()
                .filter(twins -> twins.main().provenance().doubt().isEmpty())
                .toList();
        List<Twins> led = trusted.isEmpty() ? leading : trusted;
        main = Stream.concat(
                        named.apply(calculation.bounds().stream().map(Bound::measureId)).stream(),
                        (led.isEmpty() ? all : led).stream())
                .distinct()
                .limit(MOST_FIGURES)
                .toList();
        others = all.stream()
                .filter(twins -> !main.contains(twins))
                .sorted(Comparator.comparing(twins -> twins.members().size() == 1))
                .toList();
    }

    /** How a result stands with its requirements. */
    public static Cell standingOf(Result result) {
        return switch (Standing.of(result)) {
            case NO_REQUIREMENT ->
                result.verdicts().stream().anyMatch(verdict -> verdict.status() == Verdict.Status.WARNING)
                        ? Cell.of("See warnings", Cell.Tone.WARNING)
                        : Cell.of("No requirement", Cell.Tone.FAINT);
            case MET -> Cell.of("Met", Cell.Tone.GOOD);
            case NOT_SHOWN -> Cell.of("Not shown", Cell.Tone.BAD);
            case NOT_MET -> Cell.of("Not met", Cell.Tone.BAD);
        };
    }

    /** The verdicts, the gravest requirement first; then how far the methods differ, and the notes that must not be missed. */
    public List<Line> lines() {
        Stream<Line> notes =
                (main.isEmpty() ? result.notes() : result.caveats()).stream().map(Line::note);
        return Stream.of(verdictsOf(result), methods().stream(), notes)
                .flatMap(lines -> lines)
                .toList();
    }

    /** The verdicts of any result, and the notes that must not be missed. */
    public static List<Line> conclusionsOf(Result result) {
        return Stream.concat(verdictsOf(result), result.caveats().stream().map(Line::note))
                .toList();
    }

    private static Stream<Line> verdictsOf(Result result) {
        return result.verdicts().stream()
                .sorted(Comparator.<Verdict, Standing>comparing(Standing::of).reversed())
                .map(Line::of);
    }

    /** How far the methods differ; empty if there is only one. */
    public Optional<Line> methods() {
        return MethodError.headline(quantities(), main);
    }

    /** The few main figures, those with a requirement first, each by its surest method. */
    public List<KeyFigure> figures() {
        return main.stream()
                .map(twins -> {
                    List<Measure> surest = surestOf(twins);
                    return new KeyFigure(
                            twins.name(),
                            Cell.of(surest, Cell.notationOf(surest.stream(), digits)),
                            methodOf(surest) + (isRepaired(twins) ? ", with repair" : ""));
                })
                .toList();
    }

    /** Whether the result has another value of the quantity without repair, from which this one must be told apart. */
    private boolean isRepaired(Twins twins) {
        return result.measure(twins.quantity() + "-without-repair")
                .filter(bare -> bare.value() != twins.main().value())
                .isPresent();
    }

    /** The value that stands for a quantity: one measure, or a lower and an upper bound. */
    public static List<Measure> surestOf(Twins twins) {
        boolean bound = twins.main().provenance().bound() != Measure.Side.NONE
                && twins.main().id().equals(twins.quantity());
        return twins.reference().isEmpty() || bound ? List.of(twins.main()) : twins.reference();
    }

    /** The method of such a value, in a word; empty if it declares none. */
    private static String methodOf(List<Measure> value) {
        return value.get(0)
                .method()
                .map(method -> switch (method) {
                    case EXACT, MARKOV -> "exact";
                    case SIMULATION -> "simulated";
                    case BOUND -> value.size() > 1 ? "bounds" : "bound";
                    case HANDBOOK -> "handbook";
                })
                .orElse("");
    }

    /** The main quantities, those that several methods give, and the rest. */
    public List<Twins> quantities() {
        return Stream.concat(main.stream(), others.stream()).toList();
    }

    /** The headings, and a row for each quantity. */
    public List<List<Cell>> measures() {
        return MethodTable.of(quantities(), digits);
    }

    /** The same for the main ones, and those that several methods give. */
    public List<List<Cell>> mainMeasures() {
        return MethodTable.of(
                Stream.concat(
                                main.stream(),
                                others.stream().filter(twins -> twins.members().size() > 1))
                        .toList(),
                digits);
    }

    /** The table that says what matters most: the first that is drawn as bars, or else as a pie. */
    public Optional<Table> weakLinks() {
        return Stream.of(Table.Picture.BARS, Table.Picture.PIE)
                .flatMap(picture -> result.tables().stream()
                        .filter(table ->
                                table.picture() == picture && !table.rows().isEmpty()))
                .findFirst();
    }

    /** Its greatest shares. */
    public List<Bar> bars() {
        return weakLinks()
                .map(table -> {
                    IntToDoubleFunction amount =
                            row -> ((Number) table.rows().get(row).get(1)).doubleValue();
                    double whole = table.picture() == Table.Picture.PIE
                            ? IntStream.range(0, table.rows().size())
                                    .mapToDouble(amount)
                                    .sum()
                            : 1;
                    return IntStream.range(0, table.rows().size())
                            .filter(row -> amount.applyAsDouble(row) > 0)
                            .mapToObj(row -> new Bar(
                                    table.rows().get(row).get(0).toString(),
                                    amount.applyAsDouble(row) / whole,
                                    table.elements().isEmpty()
                                            ? List.of()
                                            : table.elements().get(row)))
                            .sorted(Comparator.comparingDouble(Bar::share).reversed())
                            .limit(MOST_BARS)
                            .toList();
                })
                .orElse(List.of());
    }

    /** The main curve. */
    public Optional<Curve> curve() {
        return Stream.concat(
                        result.leads().stream()
                                .flatMap(id -> result.curves().stream()
                                        .filter(curve -> curve.id().equals(id))),
                        result.curves().stream())
                .findFirst();
    }

    /** The table that is itself the answer: one that the result names, or its first if it has no picture. */
    public Optional<Table> table() {
        boolean bare = result.curves().isEmpty()
                && weakLinks().isEmpty()
                && result.leads().isEmpty();
        return result.tables().stream()
                .filter(table -> (bare || result.leads().contains(table.id()))
                        && !table.id().equals(Comparison.TABLE)
                        && !table.rows().isEmpty())
                .findFirst();
    }

    /** That table's title, which says so if only its first rows are shown. */
    public String tableTitle() {
        return table().map(table -> table.title()
                        + (table.rows().size() > MOST_ROWS
                                ? ": the first " + MOST_ROWS + " of "
                                        + table.rows().size() + " rows"
                                : ""))
                .orElse("");
    }

    /** Its headings and first rows. */
    public List<List<Cell>> tableRows() {
        return table().map(table -> {
                    List<List<Object>> first =
                            table.rows().stream().limit(MOST_ROWS).toList();
                    TableCells cells =
                            new TableCells(new Table(table.id(), table.title(), table.columns(), first), digits);
                    return Stream.concat(
                                    Stream.of(cells.headings()),
                                    IntStream.range(0, first.size()).mapToObj(cells::row))
                            .toList();
                })
                .orElse(List.of());
    }
}
