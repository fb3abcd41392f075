package dev.holdfast.workbench.session;

import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.edit.structure.Proposals;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.workbench.session.Session.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Runs studies in the background, and keeps their answers. */
public final class Runs {
    private final Session session;
    private final AnswerBook book = new AnswerBook();
    private final List<Earlier> earlier = new ArrayList<>();

    /** The diagram whose answers are on show; null for those of the last run. */
    private @Nullable Diagram followed;

    private @Nullable Diagram asked;
    private @Nullable Job job;
    private @Nullable Trial trial;
    private String stage = "";
    private double done;

    /**
     * The model as it was before advice was applied to one of its diagrams.
     *
     * @param change what the advice was
     * @param analysis the id of the one that gave it
     */
    public record Earlier(String change, String analysis, Diagram diagram, Snapshot snapshot) {}

    Runs(Session session) {
        this.session = session;
    }

    /** The saved studies of the diagram; if it has none, its whole answer. */
    public void runFor(Diagram diagram) {
        start(Studies.savedFor(diagram, session.model()), diagram, Studies.ASSESS);
    }

    /** The diagram's saved studies of that analysis; if it has none, the analysis with its usual options. */
    public void run(InstalledAnalysis analysis, Diagram diagram) {
        start(
                Studies.savedFor(diagram, session.model()).stream()
                        .filter(study -> analysis.id().equals(study.getAnalysis()))
                        .toList(),
                diagram,
                analysis.id());
    }

    /** These studies. */
    public void run(List<Study> studies) {
        start(studies, null, Studies.ASSESS);
    }

    /** The diagram has come on show. */
    void follow(Diagram diagram) {
        if (followed != diagram) {
            followed = diagram;
            session.fire(Topic.RESULTS);
        }
    }

    /** Makes the changes that an answer proposes, as one edit, and keeps the model as it was for a comparison. */
    public void apply(Proposal proposal, Answer answer) {
        Diagram diagram = Objects.requireNonNull(answer.subject());
        Earlier before = new Earlier(proposal.title(), answer.analysis(), diagram, snapshot());
        boolean redesign = proposal.edits().stream().anyMatch(edit -> !(edit instanceof Proposal.AddStateGraph));
        session.edit(proposal.title(), creation -> {
                    new Proposals(creation).apply(proposal, diagram);
                    return proposal;
                })
                .filter(any -> redesign)
                .ifPresent(any -> {
                    earlier.add(before);
                    session.fire(Topic.PROGRESS);
                });
    }

    /** The model before each piece of advice that was applied, the oldest first. */
    public List<Earlier> earlier() {
        return List.copyOf(earlier);
    }

    private Snapshot snapshot() {
        return new Snapshot(
                session.model(), session.storage().file().getFileName().toString());
    }

    private void start(List<Study> studies, @Nullable Diagram diagram, String analysis) {
        cancel();
        Object state = session.document().state();
        Snapshot snapshot = snapshot();
        followed = diagram;
        asked = diagram;
        Job started = Job.create("Analysing " + session.storage().file().getFileName(), monitor -> {
            Job self = Job.getJobManager().currentJob();
            monitor.beginTask("", IProgressMonitor.UNKNOWN);
            List<Answer> found = new ArrayList<>();
            try {
                found.addAll(new Run(snapshot, monitor::isCanceled, watcher(self, state))
                        .answer(studies, diagram, analysis));
            } finally {
                session.later(() -> finish(self, found, state));
            }
        });
        job = started;
        stage = "Starting";
        done = 0;
        started.schedule();
        session.fire(Topic.RESULTS);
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
                        book.file(soFar, state, asked);
                        session.fire(Topic.RESULTS);
                    }
                });
            }
        };
    }

    private void finish(Job source, List<Answer> found, Object state) {
        if (job == source) {
            job = null;
            book.file(found, state, asked);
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

    /** Those of the diagram on show; after a run of chosen studies, theirs. */
    public List<Answer> answers() {
        return book.of(followed).answers();
    }

    /** Whether the answer came from the last run. */
    public boolean isOfLastRun(Answer answer) {
        return book.of(null).answers().stream().anyMatch(recent -> recent == answer);
    }

    /** Whether the model has changed since the answers on show were found. */
    public boolean isStale() {
        return !answers().isEmpty()
                && book.of(followed).state() != session.document().state();
    }
}
