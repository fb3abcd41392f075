package dev.holdfast.math.process;

import dev.holdfast.math.calculus.Quadrature;
import dev.holdfast.math.law.Law;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A law with each time shared between its two neighbouring lattice points; tails[j] is the mass beyond point j. */
record Lattice(double[] masses, double[] tails) {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6, 0, 1);

    /** The mean numbers of failures, and of lives begun, at each point. */
    record Alternation(double[] failures, double[] starts) {}

    static Lattice of(Law law, double step, int cells) {
        UnivariateFunction over = law::unreliability;
        UnivariateFunction lasting = law::reliability;
        double[] masses = new double[cells + 1];
        double[] tails = new double[cells + 1];
        double headBefore = 0;
        double tailBefore = 1;
        for (int j = 0; j <= cells; j++) {
            boolean early = lasting.value((j + 1) * step) > 0.5;
            double smaller = average(early ? over : lasting, j * step, step, 0);
            double head = early ? smaller : 1 - smaller;
            tails[j] = early ? 1 - smaller : smaller;
            masses[j] = early ? head - headBefore : tailBefore - tails[j];
            headBefore = head;
            tailBefore = tails[j];
        }
        return new Lattice(masses, tails);
    }

    /** The mean over a cell, with a weight that starts at 1 and falls by the slope. */
    static double average(UnivariateFunction probability, double from, double step, double slope) {
        UnivariateFunction overCell = share -> (1 - slope * share) * probability.value(from + share * step);
        boolean gentle = from > 0 && Math.abs(probability.value(from + step) - probability.value(from)) < 0.01;
        return gentle ? GAUSS.integrate(overCell) : Quadrature.integrate(overCell, 0, 1);
    }

    /** Solves the renewal equation for these lives, each followed by a repair. */
    Alternation alternateWith(Lattice repairs) {
        double[] failures = new double[masses.length];
        double[] starts = new double[masses.length];
        for (int now = 0; now < masses.length; now++) {
            // Both entries for now are still zero, so these sums are over earlier points. A life or a repair may
            // also take no lattice time at all, which ties the two entries together.
            double failing = convolve(starts, masses, now);
            double starting = now == 0 ? 1 : convolve(failures, repairs.masses, now);
            failures[now] = (failing + masses[0] * starting) / (1 - masses[0] * repairs.masses[0]);
            starts[now] = starting + repairs.masses[0] * failures[now];
        }
        return new Alternation(failures, starts);
    }

    /** The probability that one of the times begun at these points still lasts at the last. */
    double unfinished(double[] begun) {
        return (convolve(begun, tails, begun.length - 2) + convolve(begun, tails, begun.length - 1)) / 2;
    }

    static double convolve(double[] first, double[] second, int at) {
        double sum = 0;
        for (int i = 0; i <= at; i++) {
            sum += first[i] * second[at - i];
        }
        return sum;
    }
}
