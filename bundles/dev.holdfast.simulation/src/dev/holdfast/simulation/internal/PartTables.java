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
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the histories say of each component. */
final class PartTables {
    private static final int MOST_LINKS = 20;

    private final List<Event> parts;
    private final HistorySummary tally;

    private record Blame(String name, List<String> elements, double share) {}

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
            addWeakLinks(result);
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
    private List<Blame> weakLinks() {
        double all = rows().mapToLong(tally::blamed).sum();
        return rows()
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> parts.get(row).components(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(copies -> new Blame(
                        parts.get(copies.get(0)).name().replaceFirst(" #1$", " with its copies"),
                        parts.get(copies.get(0)).components(),
                        copies.stream().mapToLong(tally::blamed).sum() / all))
                .sorted(Comparator.comparingDouble(link -> -link.share()))
                .toList();
    }

    private void addWeakLinks(Result.Builder result) {
        List<Blame> links = weakLinks();
        if (links.size() > 1) {
            result.add(new Verdict(
                    Verdict.Status.ADVICE,
                    "The weak link is " + links.get(0).name() + ": its failure brought the system down in "
                            + Digits.of(100 * links.get(0).share(), 3) + "% of cases."));
            List<Blame> first = links.stream().limit(MOST_LINKS).toList();
            result.add(new Table(
                    "causes",
                    "Weak links, by share of system failures",
                    List.of(new Table.Column("Component"), new Table.Column("Share")),
                    first.stream()
                            .map(link -> List.<Object>of(link.name(), link.share()))
                            .toList(),
                    first.stream().map(Blame::elements).toList(),
                    Table.Picture.BARS));
        }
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
