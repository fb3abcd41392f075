package dev.holdfast.analytic.internal.markov;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.math.Digits;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.markov.Chain;
import dev.holdfast.math.markov.LongRun;
import dev.holdfast.math.markov.Transient;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reliability and the time to the first failure of a state graph, with the repairs before it. */
final class FirstFailure {
    private static final int MOST_FOR_CV = 5000;

    private FirstFailure() {}

    static void describe(Graph graph, double time, Result.Builder result, Progress progress) {
        String at = " at " + Digits.of(time) + " h";
        if (graph.down().get(0)) {
            result.add(Provenance.MARKOV.measure("reliability", "Reliability" + at, 0, Measure.PLAIN))
                    .add(Provenance.MARKOV.measure("unreliability", "Unreliability" + at, 1, Measure.PLAIN))
                    .add(Provenance.MARKOV.measure("mttf", "Mean time to failure", 0, Measure.HOURS))
                    .note("The system starts down, so its first failure is at the start.");
            return;
        }
        Chain chain = graph.space().untilFailure().chain();
        int failed = chain.size() - 1;
        List<double[]> gauges = Stream.of(false, true)
                .map(down -> IntStream.rangeClosed(0, failed)
                        .mapToDouble(state -> state == failed == down ? 1 : 0)
                        .toArray())
                .toList();
        MarkovAnalysis.ifInReach(result, "Reliability", () -> {
            double[][] readings = Transient.of(chain, true, time, MarkovAnalysis.INTERVALS, gauges, progress)
                    .readings();
            double[] last = readings[MarkovAnalysis.INTERVALS];

            result.add(
                    Provenance.MARKOV.measure("reliability", "Reliability" + at, Math.min(1, last[0]), Measure.PLAIN));
            result.add(Provenance.MARKOV.measure(
                    "unreliability", "Unreliability" + at, Math.min(1, last[1]), Measure.PLAIN));
            result.add(new Step(
                    "Reliability, with no way out of a down state",
                    "R = Σ pᵢ(t) over the up states, where p′ = p·Q",
                    "1 − " + Digits.of(last[1]),
                    Math.min(1, last[0]),
                    Measure.PLAIN));
            result.add(MarkovAnalysis.curve(
                    "reliability",
                    "Reliability over time",
                    "R(t)",
                    List.of(MarkovAnalysis.line("R(t)", readings, 0, time))));
        });
        if (LongRun.endsInLast(chain)) {
            MarkovAnalysis.ifInReach(result, "The time to failure", () -> life(chain, result, progress));
        } else {
            result.withhold("The system may never fail, so it has no mean time to failure.", "mttf", "life-cv");
        }
    }

    /** E[T²] is twice the mean life times the mean life that is left at a random moment of it. */
    private static void life(Chain chain, Result.Builder result, Progress progress) {
        double[] stays = LongRun.stays(chain, new double[] {1}, progress);
        double mean = DoubleStream.of(stays).sum();
        if (!(mean < Roots.FOREVER)) {
            result.note("The mean time to failure is above 1e150 h.");
            return;
        }
        result.add(Provenance.MARKOV.measure("mttf", "Mean time to failure", mean, Measure.HOURS));
        result.add(new Step(
                "Mean time to failure",
                "MTTF = Σ of the mean times in the up states before the first failure",
                MarkovAnalysis.sum(DoubleStream.of(stays).mapToObj(Digits::of)),
                mean,
                Measure.HOURS));
        if (stays.length <= MOST_FOR_CV) {
            double left = DoubleStream.of(LongRun.stays(
                            chain,
                            DoubleStream.of(stays).map(stay -> stay / mean).toArray(),
                            progress))
                    .sum();
            result.add(Provenance.MARKOV.measure(
                    "life-cv", "CV of the time to failure", Math.sqrt(2 * left / mean - 1), Measure.PLAIN));
        }
    }
}
