package dev.holdfast.tests.summary;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Result;
import java.io.StringWriter;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** An analysis that works until its progress has been shown, if anyone is watching for that. */
public final class Slow implements Analysis {
    private static volatile @Nullable StringWriter watching;

    /** The next run waits for its progress to show there. */
    static void watch(StringWriter screen) {
        watching = screen;
    }

    @Override
    public Result run(Request request, Progress progress) {
        progress.report("Waiting", 0.5);
        StringWriter screen = watching;
        watching = null;
        for (int turn = 0; screen != null && !screen.toString().contains("Waiting") && turn < 3000; turn++) {
            LockSupport.parkNanos(20_000_000);
        }
        return Result.builder().build();
    }
}
