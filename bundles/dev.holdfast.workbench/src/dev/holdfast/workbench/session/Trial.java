package dev.holdfast.workbench.session;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.meaning.Names;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;

/** Runs a calculation again with other options, in the background. Only the latest such run answers. */
public final class Trial {
    private final Session session;
    private AtomicBoolean cancelled = new AtomicBoolean();

    /** Nothing runs yet. */
    public Trial(Session session) {
        this.session = session;
    }

    /** Cancels the earlier run, and starts this one. It calls back on the UI thread. */
    public void start(
            Calculation calculation, Map<String, String> options, Consumer<Result> done, Consumer<String> refused) {
        cancel();
        AtomicBoolean stop = new AtomicBoolean();
        cancelled = stop;
        Map<String, String> changed = Map.copyOf(options);
        Consumer<Runnable> answer = action -> session.later(() -> {
            if (!stop.get()) {
                action.run();
            }
        });
        Progress progress = new Progress() {
            private long lastShown = System.nanoTime();

            private boolean first = true;
            private volatile double share;

            @Override
            public void report(String stage, double part) {
                share = part;
            }

            @Override
            public boolean isRequested() {
                return stop.get();
            }

            @Override
            public void interim(Supplier<Result> soFar) {
                if (first) {
                    // At once, so that an answer follows a slider while its slower checks go on.
                    first = false;
                    Result result = soFar.get();
                    answer.accept(() -> done.accept(result));
                } else if (System.nanoTime() - lastShown > Run.INTERIM_NANOS) {
                    Result result = soFar.get();
                    answer.accept(() -> {
                        session.runs().show(Trial.this, share);
                        done.accept(result);
                    });
                    lastShown = System.nanoTime();
                }
            }
        };

        Job.createSystem("Trying other options", monitor -> {
                    try {
                        Result result = calculation.with(changed).run(progress);
                        answer.accept(() -> done.accept(result));
                    } catch (InputException | LimitException | AnalysisFault | CancellationException e) {
                        answer.accept(() -> refused.accept(Names.capitalised(String.valueOf(e.getMessage()))));
                    } finally {
                        answer.accept(() -> session.runs().hide(this));
                    }
                })
                .schedule();
    }

    /** Stops the run, if there is one. */
    public void cancel() {
        cancelled.set(true);
        session.runs().hide(this);
    }
}
