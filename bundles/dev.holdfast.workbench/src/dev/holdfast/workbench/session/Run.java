package dev.holdfast.workbench.session;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.edit.form.ElementTitles;
import dev.holdfast.edit.form.PlainMessages;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.Study;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validation;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    /** The answers of the studies or, if there are none, that of the analysis for the diagram. */
    List<Answer> answer(List<Study> studies, @Nullable Diagram diagram, String analysis) {
        try {
            answerAll(studies, diagram, analysis);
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

    private void answerAll(List<Study> studies, @Nullable Diagram diagram, String analysis) {
        Model model = snapshot.model();
        Validation validation = Validation.of(model);
        if (model.getDiagrams().isEmpty()) {
            throw new InputException("The model has no diagram to analyse.");
        }
        Map<String, Element> elements = snapshot.originalsById();
        Studies planner = new Studies(model);
        List<Study> copies = studies.stream()
                .flatMap(study -> snapshot.copyOf(study, Study.class).stream())
                .toList();
        for (Study study : copies.isEmpty() ? List.of(unsavedStudy(diagram, analysis)) : copies) {
            Answer asked = new Answer(
                    ElementTitles.of(study),
                    Objects.toString(study.getAnalysis(), "?"),
                    copies.isEmpty() ? null : (Study) snapshot.originalOf(study),
                    Optional.empty(),
                    "",
                    (Diagram) snapshot.originalOf(Studies.subjectOf(study, model)),
                    elements);
            interim = Optional.empty();
            List<Problem> errors = validation.stopping(study);
            if (!errors.isEmpty()) {
                found.add(
                        asked.failing("The model has errors, which Problems lists. The first that stops this analysis: "
                                + describe(errors.get(0), asked)));
                continue;
            }
            try {
                Calculation calculation = planner.plan(study, Question.SAVED_STUDIES);
                current = result -> asked.with(new Outcome("", calculation, result));
                found.add(current.apply(calculation.run(this)));
            } catch (InputException e) {
                found.add(asked.failing(describe(Problem.of(model, e), asked)));
            } catch (LimitException | AnalysisFault e) {
                found.add(asked.failing(describe(new Problem(model, true, String.valueOf(e.getMessage())), asked)));
            }
        }
    }

    /** By the element's name: the window has no lines to point at. */
    private String describe(Problem problem, Answer asked) {
        return Names.capitalised(Elements.enclosing(problem.object(), Element.class)
                        .map(element -> Names.of(element) + ": ")
                        .orElse("")
                + new PlainMessages(snapshot.model()).of(problem.message(), asked.analysis()));
    }

    /** It is set up as one that the user adds would be, in the copy alone. */
    private Study unsavedStudy(@Nullable Diagram diagram, String analysis) {
        Model model = snapshot.model();
        return new Creation(model)
                .study(
                        InstalledAnalysis.named(analysis),
                        Optional.ofNullable(diagram)
                                .flatMap(drawn -> snapshot.copyOf(drawn, Diagram.class))
                                .orElse(model.getDiagrams().get(0)));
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
