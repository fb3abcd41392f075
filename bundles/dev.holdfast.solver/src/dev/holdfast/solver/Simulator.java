package dev.holdfast.solver;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.solver.simulation.HistoryStream;
import dev.holdfast.solver.simulation.Sample;
import dev.holdfast.solver.simulation.SimulationModel;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Simulates any behaviour that has no formula of time. Each method throws {@link InputException} for one that has, and {@link
 * LimitException} if even a few histories take more than the effort allows.
 */
public final class Simulator {
    private static final int PILOT = 100;

    private final SimulationModel model;
    private final Effort effort;
    private final Cancellation cancellation;

    /** For that behaviour. */
    public Simulator(Behaviour behaviour, Effort effort, Cancellation cancellation) {
        model = new SimulationModel(behaviour, OptionalDouble.empty());
        this.effort = effort;
        this.cancellation = cancellation;
    }

    private HistoryStream stream() {
        return new HistoryStream(model, effort.seed(), effort.mostEvents(), cancellation);
    }

    /** The probability of a system failure within the mission. */
    public Estimate unreliability(double mission) {
        HistoryStream stream = stream();
        double end = model.behaviour().endOf(mission);
        Sample failed = new Sample();
        LongSupplier hits = () -> Math.round(failed.mean() * failed.count());
        effort.repeat(
                () -> failed.add(stream.firstFailure(end) <= end ? 1 : 0),
                stream::work,
                () -> Estimate.quickShare(
                                Math.min(
                                        hits.getAsLong(),
                                        Math.max(failed.count() - hits.getAsLong(), failed.count() / 20)),
                                failed.count())
                        .precision());
        return Estimate.share(hits.getAsLong(), failed.count());
    }

    /** The mean time to the first system failure; empty if in some history there is none. */
    public Optional<Estimate> meanLife() {
        HistoryStream stream = new HistoryStream(model, effort.seed(), 2 * effort.work(), cancellation);
        Sample lives = new Sample();
        Supplier<Estimate> mean = () -> Estimate.student(lives.mean(), lives.varianceOfMean(), lives.count());
        effort.repeat(
                () -> lives.add(stream.firstFailure(Double.MAX_VALUE)),
                stream::work,
                () -> Double.isFinite(lives.largest()) ? mean.get().precision() : 0);
        return Double.isFinite(lives.largest()) ? Optional.of(mean.get()) : Optional.empty();
    }

    /** A time that the mean life passes at 97.5% confidence: the mean of lives that are cut off where the effort ends. */
    public double leastMeanLife() {
        double least = 0;
        long spent = 0;
        for (double cut = 1; cut < Roots.FOREVER && 4 * spent < effort.work(); cut *= 4) {
            HistoryStream stream = stream();
            Sample lives = new Sample();
            for (int i = 0; i < PILOT; i++) {
                lives.add(Math.min(cut, stream.firstFailure(cut)));
            }
            least = Estimate.student(lives.mean(), lives.varianceOfMean(), PILOT)
                    .low();
            spent = stream.work();
        }
        return least;
    }

    /** The mean of a score of each of so many independent histories, each given as the times at which the system went down and came up. */
    public Estimate mean(int histories, double end, ToDoubleFunction<List<double[]>> score, double worst) {
        HistoryStream stream = stream();
        Sample scores = new Sample();
        Supplier<Estimate> mean = () -> Estimate.skewed(
                scores.mean(), scores.varianceOfMean(), scores.count(), Math.max(worst, scores.largest()));
        effort.repeat(
                () -> scores.add(score.applyAsDouble(Stream.generate(() -> stream.changes(end))
                        .limit(histories)
                        .toList())),
                stream::work,
                () -> mean.get().precision());
        return mean.get();
    }

    /** How long an outage may last that no history has met. It may be infinite. */
    public double longestOutage() {
        return model.longestOutage();
    }
}
