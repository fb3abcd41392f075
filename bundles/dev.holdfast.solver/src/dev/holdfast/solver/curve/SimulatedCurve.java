package dev.holdfast.solver.curve;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.simulation.HistoryStream;
import dev.holdfast.solver.simulation.SimulationModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A module that has no exact solution. Its curve is the mean of simulated histories over equal bins, and is made only if it is
 * asked for. That is good enough to rank weak links; an estimate with an interval comes from the histories themselves.
 */
public final class SimulatedCurve implements EventCurve {
    private static final int BINS = 64;
    private static final int MOST_EDGES = 2000;
    private static final long WORK = 4_000_000;

    private final Behaviour behaviour;
    private final InputException obstacle;
    private final Optional<Chance> steady;
    private final double end;
    /** How many such parts the system has. Many share the work. */
    private final IntSupplier siblings;

    private final Cancellation cancellation;
    private double[] edges = {};
    private double[] down = {};

    SimulatedCurve(
            Behaviour behaviour,
            InputException obstacle,
            Optional<Chance> steady,
            double end,
            IntSupplier siblings,
            Cancellation cancellation) {
        this.siblings = siblings;
        this.behaviour = behaviour;
        this.obstacle = obstacle;
        this.steady = steady;
        this.end = end > 0 ? end : Double.MIN_NORMAL;
        this.cancellation = cancellation;
    }

    /** The module. */
    public Behaviour behaviour() {
        return behaviour;
    }

    /** The refusal that says why it has no exact solution. */
    public InputException obstacle() {
        return obstacle;
    }

    private void simulate() {
        if (edges.length > 0) {
            return;
        }
        List<Component.TestSchedule> tests = behaviour.tests();
        Set<Double> instants = TestCalendar.canList(tests, end)
                ? TestCalendar.changes(tests, end).keySet()
                : Set.of();
        double[] all = DoubleStream.concat(
                        IntStream.rangeClosed(0, BINS).mapToDouble(bin -> end * bin / BINS),
                        instants.stream()
                                .filter(any -> instants.size() <= MOST_EDGES)
                                .mapToDouble(Double::doubleValue))
                .sorted()
                .distinct()
                .toArray();
        double[] sums = new double[all.length - 1];
        HistoryStream stream =
                new HistoryStream(new SimulationModel(behaviour, OptionalDouble.empty()), 1, 20 * WORK, cancellation);
        long histories = 0;
        for (; stream.work() < WORK * Math.min(1, 3.0 / siblings.getAsInt()); histories++) {
            double[] changes = stream.changes(end);
            for (int i = 0; i < changes.length; i += 2) {
                double to = i + 1 < changes.length ? changes[i + 1] : end;
                for (int bin = binOf(all, changes[i]); bin < sums.length && all[bin] < to; bin++) {
                    sums[bin] += Math.min(to, all[bin + 1]) - Math.max(changes[i], all[bin]);
                }
            }
        }
        double count = histories;
        down = IntStream.range(0, sums.length)
                .mapToDouble(bin -> Math.min(1, sums[bin] / count / (all[bin + 1] - all[bin])))
                .toArray();
        edges = all;
    }

    private static int binOf(double[] edges, double time) {
        int found = Arrays.binarySearch(edges, time);
        return Math.min(edges.length - 2, found >= 0 ? found : -found - 2);
    }

    @Override
    public Chance at(double time) {
        simulate();
        double failed = down[binOf(edges, time)];
        return new Chance(failed, 1 - failed, 0);
    }

    /** It may be known exactly all the same. */
    @Override
    public Optional<Chance> steady() {
        return steady;
    }

    @Override
    public DoubleStream jumps(double until) {
        simulate();
        return DoubleStream.of(edges).filter(edge -> edge < until);
    }

    @Override
    public String describe() {
        return "simulated";
    }
}
