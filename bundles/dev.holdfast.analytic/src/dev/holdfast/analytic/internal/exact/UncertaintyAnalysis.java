package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.math.Digits;
import dev.holdfast.solver.curve.Reevaluation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How uncertain data spread the probability of failure: each trial draws the data, and solves the structure exactly. */
public final class UncertaintyAnalysis implements Analysis {
    private static final int MOST_TRIALS = 10_000_000;
    private static final double SCORE = 1.959963984540054;
    private static final List<Double> PERCENTS = List.of(1.0, 2.5, 5.0, 10.0, 25.0, 50.0, 75.0, 90.0, 95.0, 97.5, 99.0);

    @Override
    public List<Option> options() {
        return List.of(
                new Option("trials", Option.Type.INTEGER, "10000", "How many times the data are drawn."),
                new Option("seed", Option.Type.INTEGER, "1", "The same seed gives the same digits."));
    }

    @Override
    public Support support(Options options) {
        return Support.FORMAT_2.withoutRepair();
    }

    @Override
    public Result run(Request request, Progress progress) {
        long trials = request.options().integer("trials").orElseThrow();
        if (trials < 100 || trials > MOST_TRIALS) {
            throw new InputException("the option trials must be from 100 to " + MOST_TRIALS);
        }
        progress.report("Building the decision diagram", 0);
        Reevaluation system = new Reevaluation(request.structure(), request.time(), progress);
        Provenance drawn = Provenance.SIMULATION.atMissionTime(request.structure());
        Result.Builder result = Result.builder()
                .add(system.provenance()
                        .atMissionTime(request.structure())
                        .measure(
                                "unreliability",
                                "Probability of failure, with the data at their means",
                                system.stated(),
                                Measure.PLAIN));
        if (request.structure().uncertainty().isEmpty()) {
            summarize(
                    new double[] {system.stated(), system.stated()},
                    system.provenance().atMissionTime(request.structure()),
                    result);
            return result.add(
                            new Verdict(
                                    Verdict.Status.WARNING,
                                    "No lifetime, common-cause factor or standby group is uncertain, so nothing spreads. State one as a deviate, such as =lognormal-deviate(1e-6 /h, 3, 0.95)."))
                    .build();
        }
        summarize(sample(system, request, (int) trials, result, progress), drawn, result);

        return result.note(
                        trials + " trials with the seed "
                                + request.options().integer("seed").orElseThrow()
                                + ". Lifetimes, common-cause factors, dormant rates and switches are drawn. Copies of a component, like members of a common-cause group, and all that refer to one parameter share a draw.")
                .build();
    }

    private static double[] sample(
            Reevaluation system, Request request, int trials, Result.Builder result, Progress progress) {
        Uncertainty data = request.structure().uncertainty().orElseThrow();
        RandomGenerator random =
                new SplittableRandom(request.options().integer("seed").orElseThrow());
        double[] values = new double[trials];
        int refused = 0;
        for (int done = 0; done < trials; ) {
            progress.check();
            try {
                values[done] = system.with(data.draw(random, request.time()));
                if (++done % (trials / 50) == 0) {
                    progress.report("Trial " + done + " of " + trials, (double) done / trials);
                }
            } catch (InputException e) {
                if (++refused > done + 100) {
                    throw new InputException(
                            e.elementId().orElse(""), "in most trials a draw is out of range: " + e.getMessage());
                }
            }
        }
        if (refused > 0) {
            result.add(
                    new Verdict(
                            Verdict.Status.WARNING,
                            refused + " of " + (trials + refused)
                                    + " trials drew a value outside its range, such as a probability above 1, and were drawn again. That cuts the deviates' tails off."));
        }
        return values;
    }

    private static void summarize(double[] values, Provenance provenance, Result.Builder result) {
        Arrays.sort(values);
        result.lead("mean", "percentile-5", "percentile-95");
        double mean = StatUtils.mean(values);
        double deviation = Math.sqrt(StatUtils.variance(values, mean));
        double margin = SCORE * deviation / Math.sqrt(values.length);
        DoubleUnaryOperator percentile =
                percent -> values[Math.max(0, (int) Math.ceil(percent / 100 * values.length) - 1)];
        result.add(provenance.measure(
                        "mean",
                        "Mean probability of failure",
                        mean,
                        Measure.PLAIN,
                        Optional.of(new Measure.Interval(Math.max(0, mean - margin), Math.min(1, mean + margin)))))
                .add(provenance.measure("deviation", "Standard deviation", deviation, Measure.PLAIN))
                .add(provenance.measure(
                        "percentile-5",
                        "5th percentile",
                        percentile.applyAsDouble(5),
                        Measure.PLAIN,
                        around(values, 0.05)))
                .add(provenance.measure(
                        "median", "Median", percentile.applyAsDouble(50), Measure.PLAIN, around(values, 0.5)))
                .add(provenance.measure(
                        "percentile-95",
                        "95th percentile",
                        percentile.applyAsDouble(95),
                        Measure.PLAIN,
                        around(values, 0.95)))
                .add(new Step(
                        "Mean",
                        "m = Σ Qᵢ / n",
                        Digits.of(mean * values.length) + " / " + values.length,
                        mean,
                        Measure.PLAIN))
                .add(new Step(
                        "Half the width of its 95% interval",
                        "1.96·s / √n", "1.96·" + Digits.of(deviation) + " / √" + values.length, margin, Measure.PLAIN));
        double factor = Math.sqrt(percentile.applyAsDouble(95) / percentile.applyAsDouble(5));
        if (Double.isFinite(factor)) {
            result.add(provenance.measure("error-factor", "Error factor", factor, Measure.PLAIN))
                    .add(new Step(
                            "Error factor",
                            "√(Q₉₅ / Q₅)",
                            "√(" + Digits.of(percentile.applyAsDouble(95)) + " / "
                                    + Digits.of(percentile.applyAsDouble(5)) + ")",
                            factor,
                            Measure.PLAIN));
        }
        Table.Column probability = new Table.Column("Probability of failure");
        result.add(new Table(
                "percentiles",
                "Percentiles",
                List.of(new Table.Column("Percent"), probability),
                PERCENTS.stream()
                        .map(percent -> List.<Object>of(percent, percentile.applyAsDouble(percent)))
                        .toList()));
        result.add(new Curve(
                "distribution",
                "Share of trials below a value",
                probability,
                new Table.Column("Share of trials"),
                List.of(new Curve.Line(
                        "Trials",
                        IntStream.range(1, 200)
                                .mapToObj(half -> new Curve.Point(percentile.applyAsDouble(half / 2.0), half / 200.0))
                                .toList()))));
    }

    /** The 95% interval of a quantile: the sorted values between which it lies, by the normal law of their number below it. */
    private static Optional<Measure.Interval> around(double[] sorted, double level) {
        double ranks = SCORE * Math.sqrt(sorted.length * level * (1 - level));
        return Optional.of(new Measure.Interval(
                sorted[Math.max(0, (int) Math.floor(sorted.length * level - ranks) - 1)],
                sorted[Math.min(sorted.length - 1, (int) Math.ceil(sorted.length * level + ranks))]));
    }
}
