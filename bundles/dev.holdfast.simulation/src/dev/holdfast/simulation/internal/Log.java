package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.behaviour.PlannedOutage;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.solver.simulation.EventLog;
import dev.holdfast.solver.simulation.HistorySpan;
import dev.holdfast.solver.simulation.MonteCarloRun;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The repair log of some histories, and the timeline of the first of them. */
final class Log {
    private static final int USUAL_HISTORIES = 10;
    private static final int USUAL_ENTRIES = 20;
    private static final int MOST_ENTRIES = 5000;
    private static final int TIMELINE_ENTRIES = 200;
    private static final String SYSTEM = "System";

    private Log() {}

    static List<Table> of(MonteCarloRun campaign, Settings settings, Progress progress) {
        long first = settings.history().orElse(1);
        long count = settings.history().isPresent()
                ? 1
                : Math.max(1, Math.min(USUAL_HISTORIES, settings.runs().orElse(USUAL_HISTORIES)));
        List<List<Object>> rows = new ArrayList<>();
        for (long played = 0; played < count; played++) {
            rows.addAll(rowsOf(
                    first + played,
                    campaign.replay(first + played, count == 1 ? MOST_ENTRIES : USUAL_ENTRIES, progress)));
        }
        return List.of(
                new Table(
                        "log",
                        "Repair log",
                        List.of(
                                new Table.Column("History"),
                                new Table.Column("Time", Measure.HOURS),
                                new Table.Column("Component"),
                                new Table.Column("Event")),
                        rows),
                timeline(first, campaign.replay(first, TIMELINE_ENTRIES, progress), campaign.span()));
    }

    private static List<List<Object>> rowsOf(long history, EventLog journal) {
        List<List<Object>> rows = new ArrayList<>();
        for (EventLog.Entry entry : journal.entries()) {
            rows.add(List.of(
                    history,
                    entry.time(),
                    entry.event().name(),
                    switch (entry.change()) {
                        case FAILED -> "fails";
                        case REPAIR_BEGUN -> "repair begins";
                        case TESTED -> "begins";
                        case RESTORED -> entry.event().cause() instanceof PlannedOutage ? "ends" : "works again";
                    }));
        }
        for (int i = 0; i < journal.systemChanges().size(); i++) {
            rows.add(
                    List.of(history, journal.systemChanges().get(i), SYSTEM, i % 2 == 0 ? "goes down" : "is up again"));
        }
        if (Double.isFinite(journal.end())) {
            rows.add(List.of(history, journal.end(), SYSTEM, "the rest is not listed"));
        }
        rows.sort(Comparator.comparingDouble(row -> (Double) row.get(1)));
        return rows;
    }

    private static Table timeline(long history, EventLog journal, HistorySpan span) {
        double last = journal.entries().stream()
                .mapToDouble(EventLog.Entry::time)
                .max()
                .orElse(span.time());
        double end = Math.min(journal.end(), span.life() ? 1.05 * last : Math.max(last, span.time()));
        List<List<Object>> rows = new ArrayList<>();
        List<Double> changes = journal.systemChanges();
        for (int i = 0; i <= changes.size(); i++) {
            rows.add(List.of(
                    SYSTEM,
                    i % 2 == 0 ? "Works" : "Down",
                    i == 0 ? 0.0 : changes.get(i - 1),
                    i == changes.size() ? end : changes.get(i)));
        }
        journal.entries().stream()
                .collect(Collectors.groupingBy(entry -> entry.event().name(), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, entries) -> {
                    String state = "Works";
                    double since = 0;
                    for (EventLog.Entry entry : entries) {
                        if (entry.time() > since) {
                            rows.add(List.of(name, state, since, entry.time()));
                        }
                        since = entry.time();
                        state = switch (entry.change()) {
                            case FAILED -> "Down";
                            case REPAIR_BEGUN -> "In repair";
                            case TESTED -> "In test";
                            case RESTORED -> "Works";
                        };
                    }
                    rows.add(List.of(name, state, since, end));
                });
        return new Table(
                        "timeline",
                        "History " + history,
                        List.of(
                                new Table.Column("Component"),
                                new Table.Column("State"),
                                new Table.Column("From", Measure.HOURS),
                                new Table.Column("To", Measure.HOURS)),
                        rows)
                .drawnAs(Table.Picture.TIMELINE);
    }
}
