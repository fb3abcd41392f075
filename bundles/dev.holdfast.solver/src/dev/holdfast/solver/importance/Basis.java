package dev.holdfast.solver.importance;

import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Lifetime;
import dev.holdfast.solver.curve.ModularSystem;
import dev.holdfast.solver.curve.UnavailabilityCurve;
import dev.holdfast.solver.diagram.StructureFunction;
import dev.holdfast.solver.diagram.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The probability of being down on which importance and cut sets rest: that at one time, or the mean over a mission.
 *
 * @param times at which the system is evaluated
 * @param weights of those times, which add up to 1
 */
public record Basis(ModularSystem system, StructureFunction function, double[] times, double[] weights) {
    /** Exact for each polynomial of a fitted curve, but for its last term. */
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(12, 0, 1);

    private static final double GOLDEN = 0.6180339887498949;

    /** Weak links are ranked at so many times at least, and at more while times by nodes stay within the work. */
    private static final int FEWEST_TIMES = 100;

    private static final int RANKING_WORK = 200_000;

    /** Below this, a numerical solution is noise. */
    private static final double NEGLIGIBLE = 1e-25;

    /** At one time. */
    public static Basis at(ModularSystem system, StructureFunction function, double time) {
        return new Basis(system, function, new double[] {time}, new double[] {1});
    }

    /** The mean from 0 to the end, by Gauss's rule on each piece of the system's curve. */
    public static Basis mean(ModularSystem system, StructureFunction function, double end) {
        if (end == 0
                || system.structure().items().stream()
                        .allMatch(item -> item.component().lifetime() instanceof FixedProbability)) {
            return at(system, function, end);
        }
        system.requireIntegrable(end);
        Lifetime state = function.lifetime();
        return fitted(system, function, end, time -> state.at(time).failed());
    }

    /** The same mean, at times that follow each part as closely as the system, however little that part matters to it. */
    public Basis followingParts(double end) {
        if (times.length == 1) {
            return this;
        }
        List<Term> sources = function.sources();
        DoubleFunction<double[]> down = time -> DoubleStream.concat(
                        DoubleStream.of(function.lifetime().at(time).failed()),
                        sources.stream()
                                .mapToDouble(source ->
                                        function.chanceOf(source, time).failed()))
                .toArray();
        double[] means = average(down);
        return fitted(system, function, end, time -> {
            double[] now = down.apply(time);
            return IntStream.range(0, now.length)
                    .mapToDouble(i -> now[i] / Math.max(means[i], NEGLIGIBLE))
                    .sum();
        });
    }

    private static Basis fitted(
            ModularSystem system, StructureFunction function, double end, DoubleUnaryOperator followed) {
        UnavailabilityCurve curve = new UnavailabilityCurve(
                followed,
                until -> DoubleStream.concat(
                        system.jumps(until), system.simulated().stream().flatMapToDouble(part -> part.jumps(until))),
                system.numericalFit(),
                end,
                end);
        double[] knots = DoubleStream.concat(
                        DoubleStream.of(0), DoubleStream.concat(curve.knots(end), DoubleStream.of(end)))
                .toArray();
        int points = GAUSS.getNumberOfPoints();
        double[] times = new double[(knots.length - 1) * points];
        double[] weights = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            double width = knots[i / points + 1] - knots[i / points];
            times[i] = knots[i / points] + width * GAUSS.getPoint(i % points);
            weights[i] = width / end * GAUSS.getWeight(i % points);
        }
        return new Basis(system, function, times, weights);
    }

    /**
     * A basis of fewer times that is nearly the same for ranking. They are picked evenly by the system's own downtime, so
     * that short spells in which it is weak are kept.
     */
    public Basis thinned() {
        int most =
                Math.max(FEWEST_TIMES, RANKING_WORK / system.structure().nodes().size());
        if (times.length <= most) {
            return this;
        }
        double[] down = DoubleStream.of(times)
                .map(time -> function.lifetime().at(time).failed())
                .toArray();
        double share = IntStream.range(0, down.length)
                        .mapToDouble(i -> weights[i] * down[i])
                        .sum()
                / most;
        double[] picked = new double[most];
        double[] own = new double[most];
        double passed = 0;
        for (int i = 0, count = 0; i < times.length && share > 0; i++) {
            passed += weights[i] * down[i];
            // The golden ratio keeps the picks out of step with the tests.
            for (; count < most && passed > share * (count + (count + 1) * GOLDEN % 1); count++) {
                picked[count] = times[i];
                own[count] = share / down[i];
            }
        }
        return new Basis(system, function, picked, own);
    }

    /** The weighted sum of some values, each a function of time. */
    public double[] average(DoubleFunction<double[]> values) {
        double[] sums = values.apply(times[0]).clone();
        Arrays.setAll(sums, j -> weights[0] * sums[j]);
        for (int i = 1; i < times.length; i++) {
            double[] more = values.apply(times[i]);
            for (int j = 0; j < sums.length; j++) {
                sums[j] += weights[i] * more[j];
            }
        }
        return sums;
    }

    /** The system's probability of being down. */
    public double failed() {
        return average(time -> new double[] {function.lifetime().at(time).failed()})[0];
    }

    /** The same basis for another behaviour. */
    Basis of(Behaviour other, Cancellation cancellation) {
        double end = DoubleStream.of(times).max().orElseThrow();
        ModularSystem solved = new ModularSystem(other, end, end, cancellation);
        return new Basis(solved, StructureFunction.of(solved.structure(), cancellation), times, weights);
    }
}
