package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Result;
import java.util.List;

/** Plays out many histories of any structure, and says how sure their averages are. */
public final class SimulationAnalysis implements Analysis {

    @Override
    public List<Option> options() {
        return Settings.OPTIONS;
    }

    @Override
    public Support support(Options options) {
        return (options.flag("repair") ? Support.FORMAT_2 : Support.FORMAT_2.withoutRepair())
                .refusing(Feature.TIME_FORMULA);
    }

    @Override
    public Result run(Request request, Progress progress) {
        return new Simulation(new Settings(request), progress).run();
    }
}
