package dev.holdfast.duty.internal.exact;

import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.math.Cancellation;
import dev.holdfast.solver.Effort;
import dev.holdfast.solver.Estimate;
import dev.holdfast.solver.HybridSolver;
import dev.holdfast.solver.Simulator;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** K at the planned interval, by simulation. */
final class SimulatedCycle {
    private SimulatedCycle() {}

    static Estimate of(
            Behaviour behaviour,
            Cycle.Plan plan,
            Effort effort,
            Supplier<HybridSolver.Mission> single,
            Cancellation cancellation) {
        double interval = plan.interval();
        double cycle = interval + plan.maintenance();
        if (!plan.duplicated()) {
            return single.get().meanUnavailability().map(share -> (share * interval + plan.maintenance()) / cycle);
        }
        Simulator simulator = new Simulator(behaviour, effort, cancellation);
        return simulator
                .mean(
                        2,
                        interval,
                        pair -> bothDown(pair, interval, cycle) / cycle,
                        Math.min(1, simulator.longestOutage() / cycle))
                .map(share -> Math.min(1, share));
    }

    /** The time for which both systems are down, when the second is half a cycle behind the first. */
    private static double bothDown(List<double[]> histories, double interval, double cycle) {
        double[] first = withMaintenance(histories.get(0), interval, cycle);
        double[] second = withMaintenance(histories.get(1), interval, cycle);
        return overlap(first, second, cycle / 2) + overlap(first, second, -cycle / 2);
    }

    /** The starts and ends of the spells down in one cycle. */
    private static double[] withMaintenance(double[] changes, double interval, double cycle) {
        double[] spells = Arrays.copyOf(changes, changes.length + 2 - changes.length % 2);
        spells[changes.length] = interval;
        spells[spells.length - 1] = cycle;
        return spells;
    }

    private static double overlap(double[] first, double[] second, double shift) {
        double sum = 0;
        for (int i = 0, j = 0; i < first.length && j < second.length; ) {
            sum += Math.max(0, Math.min(first[i + 1], second[j + 1] + shift) - Math.max(first[i], second[j] + shift));
            if (first[i + 1] < second[j + 1] + shift) {
                i += 2;
            } else {
                j += 2;
            }
        }
        return sum;
    }
}
