package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.solver.Estimate;
import dev.holdfast.solver.simulation.HistorySummary;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The charts of a simulation. */
final class Pictures {
    private static final int BINS_PER_BAR = 5;
    private static final Table.Column TIME = new Table.Column("Time", Measure.HOURS);

    private Pictures() {}

    private static List<Curve.Line> banded(NavigableMap<Double, Estimate> estimates) {
        List<Curve.Point> line = new ArrayList<>();
        List<Curve.Point> band = new ArrayList<>();
        estimates.forEach((x, estimate) -> {
            line.add(new Curve.Point(x, estimate.value()));
            band.add(new Curve.Point(x, estimate.high()));
        });
        estimates.descendingMap().forEach((x, estimate) -> band.add(new Curve.Point(x, estimate.low())));
        return new ArrayList<>(
                List.of(new Curve.Line("Simulated", line), new Curve.Line("95% band", band, Curve.Style.AREA)));
    }

    /** R(t) with its band, and the exact curve if there is one. */
    static Curve survival(HistorySummary tally, Optional<Curve.Line> exact) {
        NavigableMap<Double, Estimate> estimates = new TreeMap<>();
        long working = tally.histories();
        for (int bin = 0; bin < HistorySummary.BINS; bin++) {
            working -= tally.bin(bin);
            estimates.put(
                    tally.span().reach() * (bin + 1) / HistorySummary.BINS,
                    Estimate.quickShare(working, tally.histories()));
        }
        List<Curve.Line> lines = banded(estimates);
        exact.ifPresent(line -> lines.add(new Curve.Line("Exact", line.points(), Curve.Style.DASHED)));
        return new Curve("reliability", "Reliability over time", TIME, new Table.Column("R(t)"), lines);
    }

    /** The share of the histories whose first failure falls in each bar. */
    static Curve histogram(HistorySummary tally) {
        List<Curve.Point> outline = new ArrayList<>();
        double width = tally.span().reach() * BINS_PER_BAR / HistorySummary.BINS;
        for (int bar = 0; bar < HistorySummary.BINS / BINS_PER_BAR; bar++) {
            double share = (double) IntStream.range(bar * BINS_PER_BAR, (bar + 1) * BINS_PER_BAR)
                            .mapToLong(tally::bin)
                            .sum()
                    / tally.histories();
            outline.addAll(List.of(
                    new Curve.Point(bar * width, 0),
                    new Curve.Point(bar * width, share),
                    new Curve.Point((bar + 1) * width, share),
                    new Curve.Point((bar + 1) * width, 0)));
        }
        return new Curve(
                "histogram",
                "Histogram of the time to failure",
                TIME,
                new Table.Column("Share of lives"),
                List.of(new Curve.Line("Lives", outline, Curve.Style.AREA)));
    }

    static Curve convergence(Pass pass, HistorySummary tally) {
        NavigableMap<Double, Estimate> estimates = new TreeMap<>();
        pass.convergence().forEach((histories, estimate) -> estimates.put((double) histories, estimate));
        return new Curve(
                "convergence",
                "Convergence",
                new Table.Column("Histories"),
                pass.headlineName(tally),
                banded(estimates),
                new Curve.Scale(true, false));
    }
}
