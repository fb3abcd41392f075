package dev.holdfast.solver.diagram;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.bdd.Bdd;
import dev.holdfast.math.bdd.DecisionDiagram;
import dev.holdfast.math.bdd.DeepStack;
import dev.holdfast.solver.internal.order.GateGraph;
import dev.holdfast.solver.internal.order.VariableOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds a module's decision diagram in several variable orders at once. It goes in rounds, and in each an order may
 * do the more work the better it has done so far. Work is counted in steps and not in time, so the same order wins on
 * every run, and the last digits of a result never vary.
 */
final class OrderRace {
    private static final long FIRST_ALLOWANCE = 40_000;
    private static final double LEAST_SHARE = 0.04;
    private static final int MOST_FAILURES = 2;

    private final ModuleLogic logic;
    private final Cancellation cancellation;
    private final List<Runner> runners = new ArrayList<>();
    private final Semaphore resting = new Semaphore(0);
    /** The steps of the best finish so far. */
    private final AtomicLong record = new AtomicLong(Long.MAX_VALUE);

    OrderRace(ModuleLogic logic, Cancellation cancellation) {
        this.logic = logic;
        this.cancellation = cancellation;
        GateGraph graph = logic.graph();
        VariableOrder.forGraph(graph).forEach(order -> runners.add(new Runner(() -> order.of(graph))));
    }

    /** Empty once two orders have reached a limit. */
    Optional<ModuleDiagram> winner() {
        List<CompletableFuture<Boolean>> threads =
                runners.stream().map(runner -> DeepStack.start(runner::run)).toList();
        List<Runner> running = new ArrayList<>(runners);
        for (long allowance = FIRST_ALLOWANCE;
                record.get() == Long.MAX_VALUE && runners.size() - running.size() < MOST_FAILURES;
                allowance += allowance / 3) {
            round(running, allowance);
            running.removeIf(runner -> runner.ended);
        }
        record.set(-1);
        runners.forEach(runner -> runner.turn.release());
        threads.forEach(DeepStack::await);
        cancellation.check();
        return runners.stream()
                .filter(runner -> runner.result != null)
                .min(Comparator.comparingLong(runner -> runner.steps))
                .map(runner -> new ModuleDiagram(logic, runner.order, Objects.requireNonNull(runner.result)));
    }

    private void round(List<Runner> running, long allowance) {
        Map<Runner, Double> handicaps = new HashMap<>();
        running.forEach(runner -> handicaps.put(runner, handicap(runner, running)));
        running.sort(Comparator.comparing(handicaps::get));
        int released = 0;
        for (int rank = 0; rank < running.size(); rank++) {
            Runner runner = running.get(rank);
            double share = rank == 0 ? 1 : Math.max(LEAST_SHARE, Math.pow(handicaps.get(runner), -2) / (2 * rank));
            runner.allowed = Math.max(FIRST_ALLOWANCE, (long) (share * allowance));
            if (runner.steps < runner.allowed) {
                runner.turn.release();
                released++;
            }
        }
        resting.acquireUninterruptibly(released);
    }

    /** How many times more steps the runner has needed than the best of the others, to get as far. */
    private static double handicap(Runner runner, List<Runner> all) {
        double handicap = 1;
        int at = runner.gatesDone;
        for (Runner other : all) {
            if (other.gatesDone >= at) {
                handicap = Math.max(handicap, (runner.stepsBefore[at] + 1e4) / (other.stepsBefore[at] + 1e4));
            }
            if (other.gatesDone > at) {
                handicap = Math.max(handicap, (runner.steps + 1e4) / (other.stepsBefore[at + 1] + 1e4));
            }
        }
        return handicap;
    }

    /** Its fields pass between its thread and the race's through the two semaphores. */
    private final class Runner {
        private final Supplier<int[]> ordering;
        private final Semaphore turn = new Semaphore(0);
        private final long[] stepsBefore = new long[logic.inner().size() + 1];
        private int[] order = new int[0];
        private @Nullable Bdd builder;
        private @Nullable DecisionDiagram result;
        private int gatesDone;
        private long steps;
        private long allowed;
        private boolean ended;

        Runner(Supplier<int[]> ordering) {
            this.ordering = ordering;
        }

        boolean run() {
            try {
                turn.acquireUninterruptibly();
                order = ordering.get();
                Bdd bdd = new Bdd(ModuleDiagram.MOST_NODES, this::mustStop);
                builder = bdd;
                int top = logic.buildTop(order, bdd, () -> stepsBefore[++gatesDone] = bdd.steps());
                steps = bdd.steps();
                result = bdd.finish(top);
                record.accumulateAndGet(steps, Math::min);
                return true;
            } catch (CancellationException | LimitException | OutOfMemoryError e) {
                return false;
            } finally {
                builder = null;
                ended = true;
                resting.release();
            }
        }

        private boolean mustStop() {
            steps = Objects.requireNonNull(builder).steps();
            if (steps >= allowed) {
                resting.release();
                turn.acquireUninterruptibly();
            }
            return steps > record.get() || cancellation.isRequested();
        }
    }
}
