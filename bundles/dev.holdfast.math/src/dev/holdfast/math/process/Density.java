package dev.holdfast.math.process;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.calculus.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/**
 * A density of time, or part of one, tabulated over u = ln t as w(u) = t·f(t).
 *
 * <p>Panels are halved until each is accurate to about 1e-10 of its own values, so tails keep their digits down to
 * the floor of 1e-50, below which the table holds nothing.
 */
final class Density {
    private static final double FLOOR = 1e-50;
    private static final double TOLERANCE = 1e-10;
    private static final double WIDEST_RANGE = 1e3;
    private static final int MOST_PANELS = 5000;
    private static final double[] GRID = {-690, -460, -230, -120, -60, -30, -15, 0, 15, 30, 60, 120, 230, 345};
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(20, 0, 1);

    private final List<Panel> panels = new ArrayList<>();
    private final double[] starts;
    private final double[] masses;

    /**
     * Tabulates f.
     *
     * @param peaks times near which f may have a peak too narrow to be found otherwise
     */
    Density(UnivariateFunction density, DoubleStream peaks, Cancellation cancellation) {
        UnivariateFunction ofLog = u -> Math.exp(u) * density.value(Math.exp(u));
        double[] knots = DoubleStream.concat(
                        DoubleStream.of(GRID), peaks.map(Math::log).filter(Double::isFinite))
                .sorted()
                .distinct()
                .toArray();
        for (int i = 1; i < knots.length; i++) {
            refine(ofLog, knots[i - 1], knots[i], cancellation);
        }
        starts = panels.stream().mapToDouble(Panel::from).toArray();
        masses = panels.stream().mapToDouble(Panel::integral).toArray();
    }

    private void refine(UnivariateFunction ofLog, double from, double to, Cancellation cancellation) {
        cancellation.check();
        Panel panel = new Panel(ofLog, from, to);
        if (panel.most() < FLOOR) {
            return;
        }
        // Near the floor the function is itself built on tables that end there, and is only that accurate.
        double slack = FLOOR * WIDEST_RANGE;
        if (panel.deviation() <= TOLERANCE * panel.most() + slack
                && panel.most() <= WIDEST_RANGE * panel.least() + slack * WIDEST_RANGE) {
            panels.add(panel);
        } else if (panels.size() > MOST_PANELS || to - from < 1e-9) {
            throw new LimitException("the life of a standby member is too irregular to be convolved accurately");
        } else {
            refine(ofLog, from, panel.middle(), cancellation);
            refine(ofLog, panel.middle(), to, cancellation);
        }
    }

    private @Nullable Panel panelAt(double log) {
        int found = Arrays.binarySearch(starts, log);
        int index = found >= 0 ? found : -found - 2;
        return index < 0 || log > panels.get(index).to() ? null : panels.get(index);
    }

    double at(double time) {
        double log = Math.log(time);
        Panel panel = panelAt(log);
        return panel == null ? 0 : Math.max(0, panel.value(log)) / time;
    }

    double mass() {
        return DoubleStream.of(masses).sum();
    }

    /** The integral of f between two times. */
    double mass(double from, double to) {
        double first = Math.log(from);
        double last = Math.log(to);
        double sum = 0;
        for (int i = 0; i < masses.length; i++) {
            Panel panel = panels.get(i);
            double start = Math.max(first, panel.from());
            double end = Math.min(last, panel.to());
            if (start < end) {
                sum += start == panel.from() && end == panel.to() ? masses[i] : gauss(panel::value, start, end);
            }
        }
        return Math.max(0, sum);
    }

    /** Times near which w has a local maximum. */
    DoubleStream peaks() {
        return IntStream.range(0, panels.size())
                .filter(i -> (i == 0 || panels.get(i).most() > panels.get(i - 1).most())
                        && (i == panels.size() - 1
                                || panels.get(i).most() >= panels.get(i + 1).most()))
                .mapToDouble(i -> peakOf(panels.get(i)));
    }

    private static double peakOf(Panel panel) {
        return Math.exp(DoubleStream.of(panel.from(), panel.middle(), panel.to())
                .boxed()
                .max(Comparator.comparingDouble(panel::value))
                .orElseThrow());
    }

    /** ∫₀ᵗ f(s)·g(t − s) ds. It is split at t / 2, so that each factor is integrated in log time where it may be steep. */
    double convolve(Density other, double time) {
        List<Piece> pieces = new ArrayList<>();
        addPieces(other, time, pieces);
        other.addPieces(this, time, pieces);
        pieces.sort(Comparator.comparingDouble(piece -> -piece.bound()));
        double sum = 0;
        for (Piece piece : pieces) {
            if (piece.bound() < 1e-15 * sum) {
                break;
            }
            sum += piece.integral(time);
        }
        return Math.max(0, sum);
    }

    /** Cuts the times below t / 2 into pieces on which this density, and the other at t − s, are one panel each. */
    private void addPieces(Density other, double time, List<Piece> pieces) {
        double half = Math.log(time / 2);
        DoubleStream.Builder cuts = DoubleStream.builder()
                .add(half)
                .add(half - 1)
                .add(half - 3)
                .add(half - 8)
                .add(half - 20);
        panels.forEach(panel -> cuts.add(panel.from()).add(panel.to()));
        double whole = Math.log(time);
        for (Panel panel : other.panels) {
            if (panel.to() > half && panel.from() < whole) {
                cuts.add(Math.log(time - Math.exp(panel.from()))).add(Math.log(time - Math.exp(panel.to())));
            }
        }
        double[] knots = cuts.build()
                .filter(cut -> Double.isFinite(cut) && cut <= half)
                .sorted()
                .toArray();
        for (int i = 1; i < knots.length; i++) {
            if (knots[i] > knots[i - 1]) {
                double middle = (knots[i - 1] + knots[i]) / 2;
                Panel early = panelAt(middle);
                Panel late = other.panelAt(Math.log(time - Math.exp(middle)));
                if (early != null && late != null) {
                    double bound = early.most() * late.most() * (knots[i] - knots[i - 1]) * 2 / time;
                    pieces.add(new Piece(early, late, knots[i - 1], knots[i], bound));
                }
            }
        }
    }

    private static double gauss(UnivariateFunction function, double from, double to) {
        return (to - from) * GAUSS.integrate(share -> function.value(from + share * (to - from)));
    }

    private record Piece(Panel early, Panel late, double from, double to, double bound) {
        /** Its part of the convolution at that time. */
        double integral(double time) {
            int points = GAUSS.getNumberOfPoints();
            double[] earlyLogs = new double[points];
            double[] rests = new double[points];
            double[] lateLogs = new double[points];
            for (int i = 0; i < points; i++) {
                earlyLogs[i] = from + GAUSS.getPoint(i) * (to - from);
                rests[i] = time - Math.exp(earlyLogs[i]);
                lateLogs[i] = Math.log(rests[i]);
            }
            double[] earlyValues = early.values(earlyLogs);
            double[] lateValues = late.values(lateLogs);
            double sum = 0;
            for (int i = 0; i < points; i++) {
                sum += GAUSS.getWeight(i) * (earlyValues[i] * lateValues[i] / rests[i]);
            }
            return (to - from) * sum;
        }
    }
}
