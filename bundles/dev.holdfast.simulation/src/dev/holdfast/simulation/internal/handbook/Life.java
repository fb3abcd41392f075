package dev.holdfast.simulation.internal.handbook;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.law.Law;
import dev.holdfast.solver.simulation.HistorySummary;
import dev.holdfast.solver.simulation.SimulationModel;

/** A time to failure, by its mean and its CV. */
public record Life(double mean, double cv) {

    /** As the model states it. */
    public static Life stated(Node.Item item) {
        Law law = item.component().lifetime();
        if (!law.isLifetime() || !Double.isFinite(law.mean()) || law.mean() == 0) {
            throw new InputException(item.id(), "it has no mean life, and this method needs one for every component");
        }
        return new Life(law.mean(), law.cv());
    }

    /** As a simulation without repair has drawn it. */
    public static Life sampled(Node.Item item, SimulationModel model, HistorySummary tally) {
        stated(item);
        HistorySummary.Drawn sample = tally.sample(model.rowOf(item), false);
        return new Life(sample.mean(), sample.cv());
    }
}
