package dev.holdfast.report.compare;

import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Twins;
import dev.holdfast.analysis.run.AnalysisLabels;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.math.Digits;
import dev.holdfast.model.meaning.Standing;
import dev.holdfast.report.Wording;
import dev.holdfast.report.summary.Cell;
import dev.holdfast.report.summary.Notation;
import dev.holdfast.report.summary.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The designs' measures in columns, each after the first with its change from that one. */
final class SideBySide {
    private static final double ROUNDING = 1e-9;

    private final DesignComparison comparison;
    private final List<Row> quantities = new ArrayList<>();

    /** For each design no value, one measure, or a lower and an upper bound. */
    private record Row(String name, List<List<Measure>> values) {
        Stream<Measure> measures() {
            return values.stream().flatMap(List::stream);
        }
    }

    SideBySide(DesignComparison comparison) {
        this.comparison = comparison;
        List<Map<String, Twins>> designs =
                comparison.outcomes().stream().map(SideBySide::byKey).toList();
        designs.stream()
                .flatMap(design -> design.keySet().stream())
                .distinct()
                .forEach(key -> add(designs.stream()
                        .map(design -> Optional.ofNullable(design.get(key)))
                        .toList()));
    }

    /** Values that are named after different times share no row. */
    private static Map<String, Twins> byKey(Outcome outcome) {
        Map<String, Twins> found = new LinkedHashMap<>();
        String time = " " + Digits.of(outcome.calculation().time()) + " h";
        new Summary(outcome.calculation(), outcome.result(), Notation.USUAL_DIGITS)
                .quantities()
                .forEach(twins -> found.put(twins.quantity() + (twins.name().contains(time) ? time : ""), twins));
        return found;
    }

    /** The true values have a row, and a prescribed formula's have another: one is never set against the other. */
    private void add(List<Optional<Twins>> each) {
        // A design that has repairs adds "without repair" to a name, which holds for one that has none too.
        String name = each.stream()
                .flatMap(Optional::stream)
                .map(Twins::name)
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
        for (boolean handbook : new boolean[] {false, true}) {
            Row row = new Row(
                    name + (handbook ? ", handbook" : ""),
                    each.stream()
                            .map(twins -> twins.map(own -> handbook ? List.of(own.main()) : Summary.surestOf(own))
                                    .filter(value -> handbook
                                            == value.get(0).method().equals(Optional.of(Measure.Method.HANDBOOK)))
                                    .orElse(List.of()))
                            .toList());
            if (row.measures().findAny().isPresent()) {
                quantities.add(row);
            }
        }
    }

    List<List<Cell>> rows(int digits) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(row(
                Cell.of("Measure", Cell.Tone.HEADING),
                i -> Cell.of(comparison.names().get(i), Cell.Tone.HEADING),
                i -> Cell.of("Change", Cell.Tone.HEADING)));
        if (comparison.outcomes().stream()
                .anyMatch(outcome -> Standing.of(outcome.result()) != Standing.NO_REQUIREMENT)) {
            rows.add(row(
                    Cell.of("Verdict", Cell.Tone.PLAIN),
                    i -> Summary.standingOf(comparison.outcomes().get(i).result()),
                    i -> Cell.EMPTY));
        }
        settings()
                .forEach((name, texts) -> rows.add(row(
                        Cell.of(name, Cell.Tone.WARNING),
                        i -> Cell.of(texts.get(i), Cell.Tone.WARNING),
                        i -> Cell.EMPTY)));
        Notation notation = Cell.notationOf(quantities.stream().flatMap(Row::measures), digits);
        quantities.forEach(row -> rows.add(row(
                Cell.of(row.name, Cell.Tone.PLAIN),
                i -> Cell.of(row.values.get(i), notation),
                i -> change(row.values.get(0), row.values.get(i)))));
        return rows;
    }

    private <T> List<T> row(T first, IntFunction<T> value, IntFunction<T> change) {
        List<T> row = new ArrayList<>(List.of(first, value.apply(0)));
        IntStream.range(1, comparison.names().size())
                .forEach(i -> row.addAll(List.of(value.apply(i), change.apply(i))));
        return row;
    }

    /** The times, options and requirements that are not the same for all. */
    private Map<String, List<String>> settings() {
        List<Calculation> asked =
                comparison.outcomes().stream().map(Outcome::calculation).toList();
        Map<String, List<String>> settings = new LinkedHashMap<>();
        settings.put(
                "Mission time",
                asked.stream().map(each -> Digits.of(each.time()) + " h").toList());
        AnalysisLabels labels = AnalysisLabels.of(asked.get(0).analysis().id());
        for (Option option : asked.get(0).analysis().options()) {
            List<String> texts = asked.stream()
                    .map(each -> each.options().texts().getOrDefault(option.name(), ""))
                    .toList();
            settings.put(
                    labels.option(option.name()),
                    option.type() == Option.Type.TABLE
                            ? texts.stream()
                                    .map(text -> text.isEmpty() ? "" : "table " + (texts.indexOf(text) + 1))
                                    .toList()
                            : texts.stream()
                                    .map(text -> Wording.optionValue(option, text, labels))
                                    .toList());
        }
        settings.put(
                "Required",
                asked.stream()
                        .map(each -> each.bounds().stream()
                                .map(bound -> (bound.lower() ? "≥ " : "≤ ") + bound.limit())
                                .collect(Collectors.joining(", ")))
                        .toList());
        settings.values().removeIf(texts -> Set.copyOf(texts).size() == 1);
        return settings;
    }

    /** Where a value may lie. */
    private static Measure.Interval rangeOf(List<Measure> value) {
        Measure first = value.get(0);
        if (value.size() > 1) {
            return new Measure.Interval(first.value(), value.get(1).value());
        }
        double error = Math.max(
                first.provenance().accuracy() * Math.abs(first.value()),
                ROUNDING * Math.min(Math.abs(first.value()), Math.abs(1 - first.value())));
        Measure.Side bound = first.provenance().bound();
        return first.interval()
                .filter(any -> bound == Measure.Side.NONE)
                .orElseGet(() -> new Measure.Interval(
                        bound == Measure.Side.HIGH ? -Double.MAX_VALUE : first.value() - error,
                        bound == Measure.Side.LOW ? Double.MAX_VALUE : first.value() + error));
    }

    private static double middleOf(List<Measure> value) {
        return value.stream().mapToDouble(Measure::value).average().orElseThrow();
    }

    /** A design is called better or worse only if the ranges of the two values do not overlap. */
    private static Cell change(List<Measure> first, List<Measure> other) {
        if (first.isEmpty() || other.isEmpty()) {
            return Cell.EMPTY;
        }
        Measure.Interval before = rangeOf(first);
        Measure.Interval after = rangeOf(other);
        double share = middleOf(other) / middleOf(first) - 1;
        if (after.low() <= before.high() && before.low() <= after.high()) {
            boolean sharp = Stream.concat(first.stream(), other.stream())
                    .allMatch(measure ->
                            measure.interval().isEmpty() && measure.provenance().bound() == Measure.Side.NONE);
            return Cell.of(sharp || before.equals(after) ? "same" : "no clear change", Cell.Tone.FAINT);
        }
        String size = Double.isFinite(share) ? Wording.change(share) : "";
        Measure.Side flattering = first.get(0).provenance().unsafe();
        boolean better = after.low() > before.high() == (flattering == Measure.Side.HIGH);
        return flattering == Measure.Side.NONE
                ? Cell.of(size, Cell.Tone.PLAIN)
                : Cell.of((size + (better ? " better" : " worse")).strip(), better ? Cell.Tone.GOOD : Cell.Tone.BAD);
    }

    /** The same rows at full precision, with a measure's unit beside its name. */
    Table table() {
        List<List<Cell>> shown = rows(Notation.USUAL_DIGITS);
        List<List<Object>> rows = new ArrayList<>();
        shown.subList(1, shown.size() - quantities.size())
                .forEach(row -> rows.add(row.stream().<Object>map(Cell::text).toList()));
        for (Row row : quantities) {
            rows.add(row(
                    new Table.Column(
                                    row.name,
                                    row.measures().findFirst().orElseThrow().unit())
                            .heading(),
                    i -> contentOf(row.values.get(i)),
                    i -> change(row.values.get(0), row.values.get(i)).text()));
        }
        return new Table(
                "designs",
                comparison.title(),
                shown.get(0).stream().map(cell -> new Table.Column(cell.text())).toList(),
                rows);
    }

    private static Object contentOf(List<Measure> value) {
        if (value.size() == 1 && value.get(0).provenance().bound() == Measure.Side.NONE) {
            return value.get(0).value();
        }
        return value.stream()
                .map(bound -> (bound.provenance().bound() == Measure.Side.HIGH ? "≤ " : "≥ ") + bound.value())
                .collect(Collectors.joining(", "));
    }
}
