package dev.holdfast.workbench.session;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.Model;
import dev.holdfast.model.Study;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validation;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of some studies, on a background thread and on a copy of the model. */
final class Run implements Progress {
    static final long INTERIM_NANOS = 300_000_000;
    private final Snapshot snapshot;
    private final BooleanSupplier cancelled;
    private final Watcher watcher;
    private final List<Answer> found = new ArrayList<>();
    private Function<Result, Answer> current = result -> Answer.failed("", "");
    private Optional<Result> interim = Optional.empty();
    private long lastShown = System.nanoTime() - INTERIM_NANOS / 2;

    /** Is told how the run goes, on its thread. */
    interface Watcher {
        void stage(String text, double share);

        void interim(List<Answer> answers);
    }

    Run(Snapshot snapshot, BooleanSupplier cancelled, Watcher watcher) {
        this.snapshot = snapshot;
        this.cancelled = cancelled;
        this.watcher = watcher;
    }

    /** The answers of the studies or, if there are none, the whole answer for the diagram. */
    List<Answer> answer(List<Study> studies, @Nullable Diagram diagram) {
        try {
            answerAll(studies, diagram);
        } catch (CancellationException e) {
            Verdict early = new Verdict(
                    Verdict.Status.WARNING, "The analysis was cancelled; this is what it had found by then.");
            found.add(interim.map(result ->
                            current.apply(result.toBuilder().add(early).build()))
                    .orElseGet(Answer::cancelled));
        } catch (InputException | LimitException e) {
            found.add(Answer.failed("No result", e.getMessage()));
        } catch (OutOfMemoryError e) {
            found.add(Answer.failed("No result", LimitException.outOfMemory().getMessage()));
        }
        return List.copyOf(found);
    }

    private void answerAll(List<Study> studies, @Nullable Diagram diagram) {
        Model model = snapshot.model();
        Validation validation = Validation.of(model);
        if (model.getDiagrams().isEmpty()) {
            throw new InputException("The model has no diagram to analyse.");
        }
        List<Study> copies = studies.stream()
                .flatMap(study -> snapshot.copyOf(study, Study.class).stream())
                .toList();
        Studies planner = new Studies(model);
        Map<String, Element> elements = snapshot.originalsById();
        for (Study study : copies.isEmpty() ? List.of(defaultStudy(diagram)) : copies) {
            String title = study.getId() == null ? "No result" : Names.of(study);
            Diagram subject = (Diagram) snapshot.originalOf(Studies.subjectOf(study, model));
            interim = Optional.empty();
            List<Problem> errors = validation.stopping(study);
            if (!errors.isEmpty()) {
                found.add(Answer.failed(
                        title,
                        "The model has errors, which Problems lists. The first that stops this analysis: "
                                + errors.get(0)));
                continue;
            }
            try {
                Calculation calculation = planner.plan(study, Question.SAVED_STUDIES);
                current = result -> new Answer(
                        calculation.title(), Optional.of(new Outcome("", calculation, result)), "", subject, elements);
                found.add(current.apply(calculation.run(this)));
            } catch (InputException e) {
                found.add(Answer.failed(title, Problem.of(model, e).toString()));
            } catch (LimitException | AnalysisFault e) {
                found.add(Answer.failed(title, e.getMessage()));
            }
        }
    }

    private Study defaultStudy(@Nullable Diagram diagram) {
        Study study = HoldfastFactory.eINSTANCE.createStudy();

        study.setSubject(
                diagram == null ? null : snapshot.copyOf(diagram, Diagram.class).orElse(null));
        study.setAnalysis(Studies.ASSESS);
        return study;
    }

    @Override
    public boolean isRequested() {
        return cancelled.getAsBoolean();
    }

    @Override
    public void report(String stage, double done) {
        watcher.stage(stage, done);
    }

    @Override
    public void interim(Supplier<Result> result) {
        if (System.nanoTime() - lastShown > INTERIM_NANOS) {
            interim = Optional.of(result.get());
            watcher.interim(
                    Stream.concat(found.stream(), interim.map(current).stream()).toList());
            lastShown = System.nanoTime();
        }
    }
}
