package dev.holdfast.solver;

import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.FixedDuration;
import dev.holdfast.math.law.Lifetime;
import dev.holdfast.solver.curve.ModularSystem;
import dev.holdfast.solver.curve.SimulatedCurve;
import dev.holdfast.solver.curve.UnavailabilityCurve;
import dev.holdfast.solver.diagram.StructureFunction;
import dev.holdfast.solver.diagram.Term;
import dev.holdfast.solver.simulation.HistoryStream;
import dev.holdfast.solver.simulation.Sample;
import dev.holdfast.solver.simulation.SimulationModel;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Estimates what happens over a mission where some parts have no exact solution. Only those are simulated. For each history of
 * theirs the rest is solved exactly, which leaves far less to chance. Where that cannot be done, the whole system is simulated.
 */
public final class HybridSolver {
    /** The rest is tabulated for each way in which the simulated parts can be up or down. */
    private static final int MOST_PARTS = 4;

    private final List<Behaviour> parts;
    private final List<Table> tables;
    private final double end;

    /**
     * The rest of the system, while the simulated parts stay as they are.
     *
     * @param down its probability of being down at a time
     * @param downtime the integral of that from 0
     * @param failures its mean number of failures from 0, those at the start left out
     */
    private record Table(DoubleUnaryOperator down, DoubleUnaryOperator downtime, DoubleUnaryOperator failures) {}

    /**
     * The estimates.
     *
     * @param failures the mean number of system failures
     * @param histories on how many they rest
     */
    public record Mission(
            Estimate meanUnavailability, Estimate pointUnavailability, Estimate failures, long histories) {}

    private HybridSolver(List<Behaviour> parts, List<Table> tables, double end) {
        this.parts = parts;
        this.tables = tables;
        this.end = end;
    }

    /** Simulates all of the system, from 0 to the end. */
    public static HybridSolver whole(Behaviour behaviour, double end) {
        return new HybridSolver(
                List.of(behaviour),
                List.of(new Table(time -> 0, time -> 0, time -> 0), new Table(time -> 1, time -> time, time -> 0)),
                end);
    }

    /** Simulates what that solver could not solve; empty if that is nothing, or all, or too much. Its count of failures holds only if {@link #countsFailures}. */
    public static Optional<HybridSolver> of(DiagramSolver solver, double end) {
        ModularSystem system = solver.system();
        List<SimulatedCurve> parts = system.simulated();
        if (parts.isEmpty()
                || parts.size() > MOST_PARTS
                || system.structure().nodes().size() == 1
                || !system.structure().isCoherent()) {
            return Optional.empty();
        }
        system.requireIntegrable(end * (1 << parts.size()));
        List<Table> tables = IntStream.range(0, 1 << parts.size())
                .mapToObj(pattern -> tabulate(solver, pattern, end))
                .toList();
        return Optional.of(
                new HybridSolver(parts.stream().map(SimulatedCurve::behaviour).toList(), tables, end));
    }

    /** The mean and the point unavailability, with as little simulated as can be. Its count of failures holds only if {@link #countsFailures}. */
    public static Mission estimate(DiagramSolver solver, double end, Cancellation cancellation) {
        return estimate(solver, end, Effort.USUAL, cancellation);
    }

    /** The same, with that effort. */
    public static Mission estimate(DiagramSolver solver, double end, Effort effort, Cancellation cancellation) {
        return of(solver, end)
                .orElseGet(() -> whole(solver.system().behaviour(), end))
                .run(effort, cancellation);
    }

    /** Whether the failures of such a system can be counted part by part: nothing in it happens at a fixed time. */
    public static boolean countsFailures(Behaviour behaviour) {
        return behaviour
                .causes()
                .allMatch(cause -> cause.tests().isEmpty()
                        && cause.life().isLifetime()
                        && !(cause.life() instanceof FixedDuration));
    }

    private static Table tabulate(DiagramSolver solver, int pattern, double end) {
        ModularSystem system = solver.system();
        StructureFunction function = solver.function();
        Lifetime state = time -> function.evaluate(source -> {
            int part = source instanceof Term.Item item && item.lifetime() instanceof SimulatedCurve curve
                    ? system.simulated().indexOf(curve)
                    : -1;
            return part < 0 ? function.chanceOf(source, time) : (pattern >> part & 1) == 1 ? Chance.DOWN : Chance.UP;
        });
        UnavailabilityCurve down = system.downCurve(state, end, end);
        return new Table(
                down::at,
                down::integral,
                countsFailures(system.behaviour()) ? solver.flowCurve(state, down, end)::integral : time -> 0);
    }

    /** Plays histories until the mean unavailability and the number of failures are precise enough, or the effort is spent. */
    public Mission run(Effort effort, Cancellation cancellation) {
        List<SimulationModel> models = parts.stream()
                .map(part -> new SimulationModel(part, OptionalDouble.empty()))
                .toList();
        List<HistoryStream> streams = IntStream.range(0, parts.size())
                .mapToObj(part -> new HistoryStream(
                        models.get(part),
                        effort.seed() + ((long) part << Integer.SIZE),
                        effort.mostEvents(),
                        cancellation))
                .toList();
        Sample[] samples = {new Sample(), new Sample(), new Sample()};
        double[] quiet = score(new double[parts.size()][0]);
        Table allDown = tables.get(tables.size() - 1);
        double longest = models.stream()
                .mapToDouble(SimulationModel::longestOutage)
                .max()
                .orElseThrow();
        double[] worst = {
            Math.min(longest / end, allDown.downtime.applyAsDouble(end) / end - quiet[0]),
            allDown.down.applyAsDouble(end) - quiet[1],
            1
                    + tables.stream()
                            .mapToDouble(table -> table.failures.applyAsDouble(end))
                            .max()
                            .orElseThrow()
                    - quiet[2]
        };
        IntFunction<Estimate> estimate = i -> Estimate.skewed(
                samples[i].mean(),
                samples[i].varianceOfMean(),
                samples[i].count(),
                Math.max(Math.max(0, worst[i]), samples[i].largest() - quiet[i])
                        // In a history that has lost its redundancy, every failure of a part may be one of the system.
                        + (i == 2 ? spent(streams) / 2.0 / samples[i].count() : 0));
        long[] scored = {0};
        long histories = effort.repeat(
                () -> {
                    double[][] changes = new double[parts.size()][];
                    int count = 0;
                    for (int part = 0; part < changes.length; part++) {
                        changes[part] = streams.get(part).changes(end);
                        count += changes[part].length;
                    }
                    scored[0] += count;
                    double[] scores = count == 0 ? quiet : score(changes);
                    for (int i = 0; i < scores.length; i++) {
                        samples[i].add(scores[i]);
                    }
                },
                () -> spent(streams) + 3 * scored[0],
                () -> Math.max(estimate.apply(0).precision(), estimate.apply(2).precision()));
        return new Mission(
                estimate.apply(0).map(value -> Math.min(1, value)),
                estimate.apply(1).map(value -> Math.min(1, value)),
                estimate.apply(2),
                histories);
    }

    private static long spent(List<HistoryStream> streams) {
        long work = 0;
        for (HistoryStream stream : streams) {
            work += stream.work();
        }
        return work;
    }

    /** The share of the time down, the probability of being down at the end and the number of failures, given the parts' histories. */
    private double[] score(double[][] changes) {
        int[] next = new int[changes.length];
        int pattern = 0;
        double since = 0;
        double downtime = 0;
        double failures = tables.get(0).down.applyAsDouble(0);
        while (true) {
            int part = -1;
            double time = end;
            for (int each = 0; each < changes.length; each++) {
                if (next[each] < changes[each].length && changes[each][next[each]] <= time) {
                    part = each;
                    time = changes[each][next[each]];
                }
            }
            Table table = tables.get(pattern);
            downtime += table.downtime.applyAsDouble(time) - table.downtime.applyAsDouble(since);
            failures += table.failures.applyAsDouble(time) - table.failures.applyAsDouble(since);
            if (part < 0) {
                return new double[] {Math.max(0, downtime / end), table.down.applyAsDouble(end), Math.max(0, failures)};
            }
            next[part]++;
            pattern ^= 1 << part;
            failures += Math.max(0, tables.get(pattern).down.applyAsDouble(time) - table.down.applyAsDouble(time));
            since = time;
        }
    }
}
