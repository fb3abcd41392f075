package dev.holdfast.workbench.session;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.Model;
import dev.holdfast.model.Study;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.workbench.session.Session.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Runs studies in the background, and keeps their answers. */
public final class Runs {
    private final Session session;
    private List<Answer> answers = List.of();
    private @Nullable Object answersState;
    private @Nullable Job job;
    private String stage = "";
    private double done;

    Runs(Session session) {
        this.session = session;
    }

    /** The saved studies of the diagram; if it has none, the default analysis. */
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
                answer(snapshot, studies, diagram, progress(self, monitor), found);
            } catch (CancellationException e) {
                found.add(failed("Cancelled", "The analysis was cancelled."));
            } catch (InputException | LimitException e) {
                found.add(failed("No result", e.getMessage()));
            } catch (OutOfMemoryError e) {
                found.add(failed("No result", LimitException.outOfMemory().getMessage()));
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

    private static void answer(
            Snapshot snapshot, List<Study> studies, @Nullable Diagram diagram, Progress progress, List<Answer> found) {
        Model model = snapshot.model();
        Validator.check(model).stream().filter(Problem::error).findFirst().ifPresent(problem -> {
            throw new InputException("The model has errors, which Problems lists. The first: " + problem);
        });
        if (model.getDiagrams().isEmpty()) {
            throw new InputException("The model has no diagram to analyse.");
        }
        List<Study> copies = studies.stream()
                .flatMap(study -> snapshot.copyOf(study, Study.class).stream())
                .toList();
        Studies planner = new Studies(model);
        Map<String, Element> elements = snapshot.originalsById();
        for (Study study : copies.isEmpty() ? List.of(defaultStudy(snapshot, diagram)) : copies) {
            String title = study.getId() == null ? "No result" : Names.of(study);
            Diagram subject = (Diagram) snapshot.originalOf(Studies.subjectOf(study, model));
            try {
                Calculation calculation = planner.plan(study, Question.SAVED_STUDIES);
                found.add(new Answer(
                        calculation.title(),
                        Optional.of(new Outcome("", calculation, calculation.run(progress))),
                        "",
                        subject,
                        elements));
            } catch (InputException e) {
                found.add(failed(title, Problem.of(model, e).toString()));
            } catch (LimitException | AnalysisFault e) {
                found.add(failed(title, e.getMessage()));
            }
        }
    }

    private static Study defaultStudy(Snapshot snapshot, @Nullable Diagram diagram) {
        Study study = HoldfastFactory.eINSTANCE.createStudy();
        study.setAnalysis(InstalledAnalysis.DEFAULT_ID);
        study.setSubject(
                diagram == null ? null : snapshot.copyOf(diagram, Diagram.class).orElse(null));
        return study;
    }

    private static Answer failed(String title, String failure) {
        return new Answer(title, Optional.empty(), failure, null, Map.of());
    }

    private Progress progress(Job self, IProgressMonitor monitor) {
        return new Progress() {
            @Override
            public boolean isRequested() {
                return monitor.isCanceled();
            }

            @Override
            public void report(String text, double share) {
                session.later(() -> {
                    if (job == self) {
                        stage = text;
                        done = share;
                        session.fire(Topic.PROGRESS);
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

    /** Asks the analysis that is running to stop. */
    public void cancel() {
        if (job != null && job.cancel()) {
            finish(
                    job,
                    List.of(failed("Cancelled", "The analysis was cancelled.")),
                    session.document().state());
        }
    }

    /** Whether one is running. */
    public boolean isRunning() {
        return job != null;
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
