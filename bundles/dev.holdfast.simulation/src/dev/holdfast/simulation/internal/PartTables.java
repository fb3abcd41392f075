package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.behaviour.Event;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import dev.holdfast.solver.simulation.HistorySummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the histories say of each component. */
final class PartTables {
    private final List<Event> parts;
    private final HistorySummary tally;

    PartTables(List<Event> parts, HistorySummary tally) {
        this.parts = parts;
        this.tally = tally;
    }

    void addTo(Result.Builder result) {
        Table failures = shares("failures", "System failures", tally::blamed);
        Table repairs =
                shares("repairs", "Repairs", row -> tally.sample(row, true).count());
        if (!failures.rows().isEmpty()) {
            result.add(failures);
            weakLink().ifPresent(result::add);
        }
        if (!repairs.rows().isEmpty()) {
            result.add(repairs);
            result.add(Provenance.SIMULATION.measure(
                    "repairs",
                    "Repairs begun in a history",
                    (double) rows().mapToLong(row -> tally.sample(row, true).count())
                                    .sum()
                            / tally.histories(),
                    Measure.PLAIN));
        }
        result.add(parameters());
    }

    private IntStream rows() {
        return IntStream.range(0, parts.size());
    }

    /** Copies of a component count together. */
    private Optional<Verdict> weakLink() {
        Map<List<String>, List<Integer>> byComponent = rows().boxed()
                .collect(Collectors.groupingBy(
                        row -> parts.get(row).components(), LinkedHashMap::new, Collectors.toList()));
        ToLongFunction<List<Integer>> blamed =
                copies -> copies.stream().mapToLong(tally::blamed).sum();
        return byComponent.values().stream()
                .max(Comparator.comparingLong(blamed))
                .filter(copies -> byComponent.size() > 1)
                .map(copies -> new Verdict(
                        Verdict.Status.ADVICE,
                        "The weak link is " + parts.get(copies.get(0)).name().replaceFirst(" #1$", " with its copies")
                                + ": its failure brought the system down in "
                                + Digits.of(
                                        100.0
                                                * blamed.applyAsLong(copies)
                                                / rows().mapToLong(tally::blamed)
                                                        .sum(),
                                        3)
                                + "% of cases."));
    }

    private Table shares(String id, String title, IntToLongFunction count) {
        double all = rows().mapToLong(count).sum();
        List<Integer> order = rows().filter(row -> count.applyAsLong(row) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(row -> -count.applyAsLong(row)))
                .toList();
        return new Table(
                        id,
                        title,
                        List.of(new Table.Column("Component"), new Table.Column("Share"), new Table.Column("Count")),
                        order.stream()
                                .map(row -> List.<Object>of(
                                        parts.get(row).name(), count.applyAsLong(row) / all, count.applyAsLong(row)))
                                .toList(),
                        order.stream().map(row -> parts.get(row).components()).toList())
                .drawnAs(Table.Picture.PIE);
    }

    private Table parameters() {
        List<List<Object>> cells = new ArrayList<>();
        List<List<String>> elements = new ArrayList<>();
        for (int row = 0; row < parts.size(); row++) {
            Event part = parts.get(row);
            for (boolean repair : new boolean[] {false, true}) {
                HistorySummary.Drawn sample = tally.sample(row, repair);
                (repair ? part.cause().repair() : Optional.of(part.cause().life()))
                        .filter(law -> Double.isFinite(sample.cv()) && Double.isFinite(law.cv()))
                        .ifPresent(law -> {
                            cells.add(List.of(
                                    part.name(),
                                    repair ? "repair" : "life",
                                    law.mean(),
                                    sample.mean(),
                                    law.cv(),
                                    sample.cv(),
                                    sample.count()));
                            elements.add(part.components());
                        });
            }
        }
        return new Table(
                "parameters",
                "Stated and sampled",
                List.of(
                        new Table.Column("Component"),
                        new Table.Column("Time"),
                        new Table.Column("Stated mean", Measure.HOURS),
                        new Table.Column("Sampled mean", Measure.HOURS),
                        new Table.Column("Stated CV"),
                        new Table.Column("Sampled CV"),
                        new Table.Column("Draws")),
                cells,
                elements);
    }
}
