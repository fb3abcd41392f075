package dev.holdfast.workbench.session;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.document.Assessment;
import dev.holdfast.edit.document.LiveBasis;
import dev.holdfast.edit.document.LiveValues;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.check.Problem;
import dev.holdfast.workbench.CanvasChoices;
import dev.holdfast.workbench.session.Session.Topic;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Validates the model and computes its live values in the background, shortly after each edit. */
public final class Checks {
    /** Long enough for the edit to be drawn first. */
    private static final int DELAY_MILLIS = 120;

    /** Values wait so long for their colours, which would otherwise flicker after each edit. */
    private static final int PATIENCE_MILLIS = 700;

    private final Session session;
    private final Runnable timer;
    private Assessment assessment = Assessment.NONE;
    private @Nullable Object valuesState;
    private @Nullable Job job;
    private LiveBasis basis = LiveBasis.RELIABILITY;

    Checks(Session session) {
        this.session = session;
        timer = () -> session.later(this::start);
    }

    void schedule() {
        cancel();
        Display.getCurrent().timerExec(DELAY_MILLIS, timer);
    }

    /** The values are those of another diagram than is on show, or on another basis. */
    void forgetValues() {
        assessment = new Assessment(assessment.problems(), LiveValues.NONE);
        valuesState = null;
        session.fire(Topic.CHECKS);
    }

    /** Drops the values if the user has chosen another basis since they were asked for, and asks again. */
    public void followBasis() {
        if (basis != chosenBasis()) {
            forgetValues();
            schedule();
        }
    }

    private LiveBasis chosenBasis() {
        return session.shown().map(CanvasChoices::basisOf).orElse(basis);
    }

    void cancel() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }

    private void start() {
        cancel();
        Object state = session.document().state();
        Snapshot snapshot = new Snapshot(
                session.model(), session.storage().file().getFileName().toString());
        Diagram shown = session.shown().orElse(null);
        LiveBasis chosen = chosenBasis();
        basis = chosen;
        session.storage().backUp(snapshot, message -> session.later(() -> session.tell(message)));
        Job started = Job.createSystem("Checking the model", monitor -> {
            Job self = Job.getJobManager().currentJob();
            try {
                Assessment.of(
                        snapshot,
                        shown,
                        chosen,
                        monitor::isCanceled,
                        problems -> publish(self, () -> assessment = new Assessment(problems, assessment.live())),
                        unranked -> session.later(() -> Display.getCurrent()
                                .timerExec(
                                        PATIENCE_MILLIS,
                                        () -> publish(self, () -> {
                                            assessment = unranked;
                                            valuesState = state;
                                        }))),
                        finished -> publish(self, () -> {
                            assessment = finished;
                            valuesState = state;
                            job = null;
                        }));
            } catch (InputException | LimitException e) {
                publish(self, () -> {
                    assessment = new Assessment(
                            List.of(new Problem(session.model(), true, e.getMessage())),
                            LiveValues.because("No value: " + e.getMessage()));
                    valuesState = state;
                    job = null;
                });
            } catch (CancellationException e) {
                throw new OperationCanceledException();
            }
        });
        job = started;
        started.schedule();
    }

    private void publish(Job source, Runnable update) {
        session.later(() -> {
            if (job == source) {
                update.run();
                session.fire(Topic.CHECKS);
            }
        });
    }

    /** The latest that is known. */
    public Assessment assessment() {
        return assessment;
    }

    /** Whether the model has changed since the values were computed. */
    public boolean isStale() {
        return valuesState != session.document().state();
    }
}
