package dev.holdfast.tests.summary;

import dev.holdfast.analysis.Analysis;
import org.jspecify.annotations.Nullable;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Result;
import java.io.StringWriter;
import java.util.concurrent.locks.LockSupport;

/** An analysis that works until its progress has been shown, if anyone is watching for that. */
public final class Slow implements Analysis {
    static volatile @Nullable StringWriter watching;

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
