package dev.holdfast.ui.tests;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Result;

/** An analysis that runs until it is cancelled. */
public final class Endless implements Analysis {
    @Override
    public Result run(Request request, Progress progress) {
        progress.report("Going on for ever", 0.5);
        while (true) {
            progress.check();
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
        }
    }
}
