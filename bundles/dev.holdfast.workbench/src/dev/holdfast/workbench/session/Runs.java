package dev.holdfast.workbench.session;

import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.workbench.session.Session.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Runs studies in the background, and keeps their answers. */
public final class Runs {
    private final Session session;
    private List<Answer> answers = List.of();
    private @Nullable Object answersState;
    private @Nullable Job job;
    private @Nullable Trial trial;
    private String stage = "";
    private double done;

    Runs(Session session) {
        this.session = session;
    }

    /** The saved studies of the diagram; if it has none, its whole answer. */
    public void runFor(Diagram diagram) {
        List<Study> studies = session.model().getStudies().stream()
                .filter(study -> Studies.subjectOf(study, session.model()) == diagram)
                .toList();
        start(studies, diagram);
    }

    /** These studies. */
    public void run(List<Study> studies) {
        start(studies, null);
    }

    private void start(List<Study> studies, @Nullable Diagram diagram) {
        cancel();
        Object state = session.document().state();
        Snapshot snapshot = new Snapshot(
                session.model(), session.storage().file().getFileName().toString());
        Job started = Job.create("Analysing " + session.storage().file().getFileName(), monitor -> {
            Job self = Job.getJobManager().currentJob();
            monitor.beginTask("", IProgressMonitor.UNKNOWN);
            List<Answer> found = new ArrayList<>();
            try {
                found.addAll(new Run(snapshot, monitor::isCanceled, watcher(self, state)).answer(studies, diagram));
            } finally {
                session.later(() -> finish(self, found, state));
            }
        });
        job = started;
        stage = "Starting";
        done = 0;
        started.schedule();
        session.fire(Topic.PROGRESS);
    }

    private Run.Watcher watcher(Job self, Object state) {
        return new Run.Watcher() {
            @Override
            public void stage(String text, double share) {
                session.later(() -> {
                    if (job == self) {
                        stage = text;
                        done = share;
                        session.fire(Topic.PROGRESS);
                    }
                });
            }

            @Override
            public void interim(List<Answer> soFar) {
                session.later(() -> {
                    if (job == self) {
                        answers = soFar;
                        answersState = state;
                        session.fire(Topic.RESULTS);
                    }
                });
            }
        };
    }

    private void finish(Job source, List<Answer> found, Object state) {
        if (job == source) {
            job = null;
            answers = found;
            answersState = state;
            session.highlight(Set.of());
            session.fire(Topic.RESULTS);
        }
    }

    /** A trial that takes long shows as running, and can be cancelled. */
    void show(Trial running, double share) {
        trial = running;
        stage = "Trying other options";
        done = share;
        session.fire(Topic.PROGRESS);
    }

    void hide(Trial ended) {
        if (trial == ended) {
            trial = null;
            session.fire(Topic.PROGRESS);
        }
    }

    /** Asks the analysis that is running to stop. */
    public void cancel() {
        Optional.ofNullable(trial).ifPresent(Trial::cancel);
        if (job != null && job.cancel()) {
            finish(job, List.of(Answer.cancelled()), session.document().state());
        }
    }

    /** Whether one is running. */
    public boolean isRunning() {
        return job != null || trial != null;
    }

    /** What it is doing. */
    public String stage() {
        return stage;
    }

    /** How far it is, from 0 to 1. */
    public double done() {
        return done;
    }

    /** Those of the last run. */
    public List<Answer> answers() {
        return answers;
    }

    /** Whether the model has changed since that run. */
    public boolean isStale() {
        return !answers.isEmpty() && answersState != session.document().state();
    }
}
