package dev.holdfast.math.markov;

import dev.holdfast.math.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Follows a large chain in jumps that come at one fast rate, whose number by any time is Poisson. It stops early once the
 * states that are not absorbed keep their proportions: from then on they only drain, at a constant rate.
 */
final class Uniformisation {
    private static final int JUMPS_PER_CHECK = 16;
    private static final double NEGLIGIBLE = 1e-290;
    private static final double FADED = 1e-60;

    private final Chain entering;
    private final List<double[]> gauges;
    private final double[] exits;
    private final double pace;
    /** The number of states that are not absorbing. */
    private final int alive;
    /** For each state, the highest that it or any lower one leads to. */
    private final int[] front;

    private final List<double[]> history = new ArrayList<>();
    private double[] now;
    private double[] spare;
    private int reach;

    Uniformisation(Chain chain, boolean absorbing, List<double[]> gauges) {
        this.gauges = gauges;
        entering = chain.reversed();
        exits = chain.exits();
        pace = 1.05 * DoubleStream.of(exits).max().orElseThrow();
        alive = chain.size() - (absorbing ? 1 : 0);
        front = new int[alive];
        for (int state = 0; state < alive; state++) {
            front[state] = Math.max(state, state == 0 ? 0 : front[state - 1]);
            for (int i = chain.start(state); i < chain.start(state + 1); i++) {
                front[state] = Math.max(front[state], chain.target(i) < alive ? chain.target(i) : 0);
            }
        }
        now = new double[chain.size()];
        spare = new double[chain.size()];
        now[0] = 1;
    }

    /** The numbers of jumps that matter when so many are expected, and their probabilities. */
    private record Window(long from, double[] weights) {
        static double spread(double mean) {
            return 12 * Math.sqrt(mean) + 60;
        }

        static Window of(double mean) {
            long from = (long) Math.max(0, mean - spread(mean));
            double[] weights = new double[(int) (mean + spread(mean) - from)];
            int mode = (int) ((long) mean - from);
            weights[mode] = 1;
            for (int i = mode + 1; i < weights.length; i++) {
                weights[i] = weights[i - 1] * mean / (from + i);
            }
            for (int i = mode; i > 0; i--) {
                weights[i - 1] = weights[i] * (from + i) / mean;
            }
            double sum = DoubleStream.of(weights).sum();
            return new Window(
                    from, DoubleStream.of(weights).map(weight -> weight / sum).toArray());
        }

        double at(long jumps) {
            return jumps < from || jumps - from >= weights.length ? 0 : weights[(int) (jumps - from)];
        }
    }

    /** Empty if it takes more work than is allowed. */
    Optional<Transient> follow(double end, int intervals, double allowedWork, Cancellation cancellation) {
        double mean = pace * end;
        Window window = mean < 1e9 ? Window.of(mean) : new Window(0, new double[0]);
        double[] last = new double[now.length];
        double[] earlier = now.clone();
        double work = 0;
        for (int jumps = 0; jumps < mean + Window.spread(mean); jumps++) {
            if (jumps % JUMPS_PER_CHECK == 0 && jumps > 0) {
                cancellation.check();
                if (work > allowedWork) {
                    return Optional.empty();
                }
                if (hasSettled(earlier)) {
                    break;
                }
                earlier = now.clone();
            }
            history.add(Transient.read(gauges, now));
            add(last, window.at(jumps), now);
            jump();
            work += entering.start(reach + 1) + (double) now.length * Math.min(3, gauges.size()) + 2000;
        }
        add(last, 1, beyond(mean));
        double[][] readings = new double[intervals + 1][];
        for (int i = 0; i <= intervals; i++) {
            readings[i] = Transient.read(gauges, beyond(mean * i / intervals));
            if (mean * i / intervals - Window.spread(mean * i / intervals) < history.size()) {
                Window then = Window.of(mean * i / intervals);
                for (int jumps = 0; jumps < history.size(); jumps++) {
                    add(readings[i], then.at(jumps), history.get(jumps));
                }
            }
        }
        return Optional.of(new Transient(readings, last));
    }

    private static void add(double[] sum, double weight, double[] values) {
        for (int i = 0; weight > 1e-200 && i < sum.length; i++) {
            sum[i] += weight * values[i];
        }
    }

    private void jump() {
        int until = front[reach];
        reach = 0;
        for (int state = 0; state <= until; state++) {
            double value = now[state] * (1 - exits[state] / pace) + inflow(state) / pace;
            spare[state] = value < NEGLIGIBLE ? 0 : value;
            reach = value < NEGLIGIBLE ? reach : state;
        }
        if (alive < now.length) {
            spare[alive] = now[alive] + inflow(alive) / pace;
        }
        Arrays.fill(now, 0, until + 1, 0);
        double[] old = now;
        now = spare;
        spare = old;
    }

    private double inflow(int state) {
        double flow = 0;
        for (int i = entering.start(state); i < entering.start(state + 1); i++) {
            flow += now[entering.target(i)] * entering.rate(i);
        }
        return flow;
    }

    private boolean hasSettled(double[] earlier) {
        double left = Arrays.stream(now, 0, alive).sum();
        double ratio = left / Arrays.stream(earlier, 0, alive).sum();
        return left == 0
                || IntStream.range(0, alive)
                        .allMatch(state -> Math.abs(now[state] - ratio * earlier[state]) <= 1e-13 * now[state]
                                || now[state] < FADED * left && now[state] <= ratio * earlier[state]);
    }

    /** What the jumps that were not made add to each probability, when so many are expected in all. */
    private double[] beyond(double mean) {
        double left = Arrays.stream(now, 0, alive).sum();
        double drain = alive < now.length && left > 0 ? inflow(alive) / pace / left : 0;
        double logKept = Math.log1p(-drain);
        int made = history.size();
        double kept = 0;
        double lost = 0;
        if (mean - Window.spread(mean) >= made) {
            kept = Math.exp(-mean * drain - made * logKept);
            lost = -Math.expm1(-mean * drain - made * logKept);
        } else {
            Window window = Window.of(mean);
            for (long jumps = made; jumps < window.from + window.weights.length; jumps++) {
                kept += window.at(jumps) * Math.exp((jumps - made) * logKept);
                lost -= window.at(jumps) * Math.expm1((jumps - made) * logKept);
            }
        }
        double[] added = new double[now.length];
        add(added, kept, now);
        if (alive < now.length) {
            added[alive] = (kept + lost) * now[alive] + lost * left;
        }
        return added;
    }
}
