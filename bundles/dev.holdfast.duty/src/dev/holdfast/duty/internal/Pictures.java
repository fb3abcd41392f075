package dev.holdfast.duty.internal;

import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.duty.internal.exact.Cycle;
import dev.holdfast.duty.internal.exact.Terms;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of a protection system. */
final class Pictures {
    private static final int POINTS = 80;
    private static final int MOST_KNOTS = 1500;
    private static final int MOST_TESTS = 60;
    private static final int MOST_LANES = 10;

    private final Settings settings;

    Pictures(Settings settings) {
        this.settings = settings;
    }

    void addTo(Result.Builder result, List<Method> methods, List<Means> means, List<Cycle> cycles) {
        if (!methods.isEmpty()) {
            result.add(againstInterval(methods)).add(shares(methods));
        }
        result.add(timeline(means));
        if (!cycles.isEmpty()) {
            result.add(overTime(means, cycles));
        }
    }

    /** K against the interval, with the limit, the best intervals and the range that is admissible by every method. */
    private Curve againstInterval(List<Method> methods) {
        DoubleSummaryStatistics marked = DoubleStream.concat(
                        DoubleStream.of(settings.interval()), methods.stream().flatMapToDouble(Pictures::marks))
                .filter(interval -> interval > 0 && Double.isFinite(interval))
                .summaryStatistics();
        double from = Math.max(marked.getMin() / 3, settings.interval() / 1e4);
        double to = Math.min(
                Math.min(marked.getMax() * 3, settings.interval() * 1e4),
                methods.get(methods.size() - 1).horizon());
        List<Curve.Line> lines = new ArrayList<>();
        for (Method method : methods) {
            lines.add(new Curve.Line(
                    method.exact() ? "Exact" : "Handbook",
                    IntStream.rangeClosed(0, POINTS)
                            .mapToObj(i -> point(method, from * Math.pow(to / from, (double) i / POINTS)))
                            .filter(point -> method.exact() || point.y() < 1)
                            .toList()));
        }
        DoubleSummaryStatistics heights = DoubleStream.concat(
                        lines.stream().flatMap(line -> line.points().stream()).mapToDouble(Curve.Point::y),
                        settings.allowed().stream())
                .filter(height -> height > 0)
                .summaryStatistics();
        settings.allowed().ifPresent(allowed -> lines.add(level("Limit", allowed, from, to)));
        List<Curve.Point> best = methods.stream()
                .filter(method ->
                        method.intervals().best() >= from && method.intervals().best() <= to)
                .map(method -> point(method, method.intervals().best()))
                .toList();
        if (!best.isEmpty()) {
            lines.add(new Curve.Line("Best", best, Curve.Style.MARKS));
        }
        lines.add(new Curve.Line(
                "Present",
                methods.stream()
                        .map(method -> point(method, settings.interval()))
                        .toList(),
                Curve.Style.MARKS));
        List<Intervals.Range> ranges = methods.stream()
                .flatMap(method -> method.intervals().admissible().stream())
                .toList();
        double left = ranges.stream().mapToDouble(Intervals.Range::shortest).reduce(from, Math::max);
        double right = ranges.stream().mapToDouble(Intervals.Range::longest).reduce(to, Math::min);
        if (ranges.size() == methods.size() && left < right) {
            double top = settings.allowed().orElseThrow();
            lines.add(new Curve.Line(
                    "Admissible",
                    List.of(
                            new Curve.Point(left, heights.getMin()),
                            new Curve.Point(left, top),
                            new Curve.Point(right, top),
                            new Curve.Point(right, heights.getMin())),
                    Curve.Style.AREA));
        }
        return new Curve(
                "interval",
                "Unavailability against the interval",
                new Table.Column("Interval", Measure.HOURS),
                new Table.Column("Unavailability K"),
                lines,
                new Curve.Scale(true, heights.getCount() > 0));
    }

    private static DoubleStream marks(Method method) {
        return DoubleStream.concat(
                DoubleStream.of(method.intervals().best()),
                method.intervals().admissible().stream()
                        .flatMapToDouble(range -> DoubleStream.of(range.shortest(), range.longest())));
    }

    private static Curve.Point point(Method method, double interval) {
        return new Curve.Point(interval, Math.min(1, method.unavailability().applyAsDouble(interval)));
    }

    private static Curve.Line level(String label, double height, double from, double to) {
        return new Curve.Line(
                label, List.of(new Curve.Point(from, height), new Curve.Point(to, height)), Curve.Style.DASHED);
    }

    /** The three shares of downtime. The pie is that of the first column: the exact one, if there is one. */
    private Table shares(List<Method> methods) {
        List<Table.Column> columns = new ArrayList<>(List.of(new Table.Column("Cause")));
        List<List<Object>> rows = Stream.of("Hidden failures", "Evident failures", "Maintenance")
                .<List<Object>>map(cause -> new ArrayList<>(List.of(cause)))
                .toList();
        for (int i = methods.size() - 1; i >= 0; i--) {
            Terms terms = methods.get(i).terms(settings.interval());
            columns.add(new Table.Column("K, " + methods.get(i).name()));
            rows.get(0).add(terms.hidden());
            rows.get(1).add(terms.evident());
            rows.get(2).add(terms.maintenance());
        }
        return new Table("shares", "Shares of downtime", columns, rows).drawnAs(Table.Picture.PIE);
    }

    /** The probability of being down while on duty. The maintenance of a single system, at 1, would flatten it. */
    private Curve overTime(List<Means> means, List<Cycle> cycles) {
        double end = settings.interval() + (settings.duplicated() ? settings.maintenance() : 0);
        List<Curve.Line> lines = new ArrayList<>();
        for (int i = 0; i < cycles.size(); i++) {
            Cycle cycle = cycles.get(i);
            double[] knots = cycle.knots().limit(MOST_KNOTS + 1).toArray();
            DoubleStream corners = knots.length > MOST_KNOTS
                    ? IntStream.range(0, MOST_KNOTS).mapToDouble(k -> end * k / MOST_KNOTS)
                    : DoubleStream.of(knots).flatMap(knot -> DoubleStream.of(knot * (1 - 1e-9), knot * (1 + 1e-9)));
            lines.add(new Curve.Line(
                    cycles.size() == 1 ? "On duty" : means.get(i).name(),
                    DoubleStream.concat(
                                    corners, IntStream.rangeClosed(0, POINTS).mapToDouble(k -> end * k / POINTS))
                            .filter(time -> time <= end)
                            .sorted()
                            .distinct()
                            .mapToObj(time -> new Curve.Point(time, cycle.at(time)))
                            .toList()));
        }
        if (cycles.size() == 1) {
            lines.add(level("Mean over the cycle", cycles.get(0).unavailability(settings.interval()), 0, end));
        }
        return new Curve(
                "over-time",
                "Unavailability over time",
                new Table.Column("Time since maintenance", Measure.HOURS),
                new Table.Column("Probability of being down"),
                lines);
    }

    /** Two cycles of each system, and the components' own tests in the first. */
    private Table timeline(List<Means> means) {
        double cycle = settings.interval() + settings.maintenance();
        List<List<Object>> rows = new ArrayList<>();
        for (int system = 0; system < (settings.duplicated() ? 2 : 1); system++) {
            String lane = settings.duplicated() ? "System " + (system + 1) : "System";
            for (double start = -system * cycle / 2; start < 1.9 * cycle; start += cycle) {
                span(rows, lane, "On duty", Math.max(0, start), Math.min(2 * cycle, start + settings.interval()));
                span(
                        rows,
                        lane,
                        "Maintenance",
                        Math.max(0, start + settings.interval()),
                        Math.min(2 * cycle, start + cycle));
            }
        }
        means.stream()
                .flatMap(one -> one.structure().items().stream())
                .map(Node.Item::component)
                .distinct()
                .filter(component -> component.tests().isPresent())
                .limit(MOST_LANES)
                .forEach(component -> {
                    Component.TestSchedule tests = component.tests().orElseThrow();
                    DoubleStream.iterate(
                                    tests.offset(), time -> time < settings.interval(), time -> time + tests.interval())
                            .limit(MOST_TESTS)
                            .forEach(
                                    time -> rows.add(List.of(component.name(), "Test", time, time + tests.duration())));
                });
        return new Table(
                        "cycle",
                        "Duty cycle",
                        List.of(
                                new Table.Column("What"),
                                new Table.Column("State"),
                                new Table.Column("From", Measure.HOURS),
                                new Table.Column("To", Measure.HOURS)),
                        rows)
                .drawnAs(Table.Picture.TIMELINE);
    }

    private static void span(List<List<Object>> rows, String lane, String state, double from, double to) {
        if (to > from) {
            rows.add(List.of(lane, state, from, to));
        }
    }
}
