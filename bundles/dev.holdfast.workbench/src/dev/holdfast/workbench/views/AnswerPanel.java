package dev.holdfast.workbench.views;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.edit.form.AnalysisWords;
import dev.holdfast.edit.form.StudyForm;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Standing;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.report.Chart;
import dev.holdfast.report.TextFormat;
import dev.holdfast.workbench.analysis.AnalysisView;
import dev.holdfast.workbench.analysis.ResultSite;
import dev.holdfast.workbench.session.Answer;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.session.Trial;
import dev.holdfast.workbench.widgets.Charts;
import dev.holdfast.workbench.widgets.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What came of one study: in its analysis's own view if there is one, or else its summary, with the rest a click away. */
final class AnswerPanel extends Composite implements ResultSite {
    private static final String POINT = "dev.holdfast.workbench.analysisViews";
    private final Session session;
    private final List<Consumer<Result>> listeners = new ArrayList<>();
    private final List<Consumer<String>> revealers = new ArrayList<>();
    private final Trial trial;
    private final AnalysisWords words;
    private Answer answer;
    private Result shown;

    AnswerPanel(Composite parent, Answer answer, Session session) {
        super(parent, SWT.NONE);
        this.answer = answer;
        this.session = session;
        trial = new Trial(session);
        words = new AnalysisWords(answer.analysis());
        shown = answer.outcome()
                .map(Outcome::result)
                .orElseGet(() -> Result.builder().build());
        setLayout(new FillLayout());
        addListener(SWT.Dispose, event -> trial.cancel());
        if (answer.outcome().isEmpty()) {
            createFailure();
            return;
        }
        Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
                .filter(view -> calculation().analysis().id().equals(view.getAttribute("analysis")))
                .findFirst()
                .ifPresentOrElse(this::createOwn, this::createUsual);
    }

    private void createFailure() {
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(this);
        Optional.ofNullable(answer.subject())
                .ifPresent(subject -> Texts.heading(
                        this, TextFormat.inert(Names.of(subject) + ": " + answer.title()) + " has no result", 1));
        Texts.tint(Texts.wrapping(this, answer.failure(), 1), Ink.ERROR);
        if (answer.subject() != null && words.hasOptions()) {
            Texts.button(this, "Set Its Options…", () -> editStudy(Map.of()).ifPresent(session::reveal));
        }
    }

    Session session() {
        return session;
    }

    AnalysisWords words() {
        return words;
    }

    /** Whether the result on show has other values or verdicts than the study's own. */
    boolean isOnTrial() {
        Result own = answer.outcome().orElseThrow().result();
        return !shown.measures().equals(own.measures()) || Standing.of(shown) != Standing.of(own);
    }

    void apply(Proposal proposal) {
        session.runs().apply(proposal, answer);
    }

    /** Marks the elements with those ids in the diagram. */
    void highlight(Stream<String> ids) {
        if (answer.subject() != null && session.shown().orElse(null) != answer.subject()) {
            session.reveal(answer.subject());
        }
        session.highlight(answer.elementsOf(ids));
    }

    Calculation calculation() {
        return answer.outcome().orElseThrow().calculation();
    }

    private void createOwn(IConfigurationElement view) {
        try {
            ((AnalysisView) view.createExecutableExtension("class")).create(this, this);
        } catch (CoreException | RuntimeException | LinkageError | AssertionError e) {
            listeners.clear();
            revealers.clear();
            Texts.clear(this);
            setLayout(new FillLayout());
            shown = shown.toBuilder()
                    .add(new Verdict(
                            Verdict.Status.WARNING,
                            "The view of plug-in " + view.getContributor().getName() + " failed: " + e))
                    .build();
            createUsual();
        }
    }

    private void createUsual() {
        page(this);
    }

    /** Shows the answer and returns true, if it is a later one from the same run of the same study. */
    boolean update(Answer later) {
        if (answer.outcome().isEmpty()
                || later.outcome()
                        .filter(outcome -> outcome.calculation() == calculation())
                        .isEmpty()) {
            return later == answer;
        }
        if (later != answer) {
            answer = later;
            show(later.outcome().orElseThrow().result());
        }
        return true;
    }

    @Override
    public Request request() {
        return new Request(
                calculation().subject(), calculation().time(), calculation().options());
    }

    @Override
    public Result result() {
        return shown;
    }

    @Override
    public void follow(Consumer<Result> listener) {
        listeners.add(listener);
        listener.accept(shown);
    }

    @Override
    public void show(Result result) {
        shown = result;
        List.copyOf(listeners).forEach(listener -> SafeRunner.run(() -> listener.accept(result)));
    }

    @Override
    public void calculate(Map<String, String> options, Consumer<Result> done, Consumer<String> refused) {
        trial.start(calculation(), options, done, refused);
    }

    @Override
    public void keep(Map<String, String> options) {
        editStudy(options).ifPresent(study -> session.runs().runFor(Studies.subjectOf(study, session.model())));
    }

    /** Sets the study's options. An analysis that ran without a study is given one. */
    private Optional<Study> editStudy(Map<String, String> options) {
        return session.edit(answer.study() == null ? "Add Study" : "Set options", creation -> {
            Diagram subject = Objects.requireNonNull(answer.subject());
            if (!session.holds(Objects.requireNonNullElse(answer.study(), subject))) {
                throw new InputException("the model no longer has this study");
            }
            Study study = Objects.requireNonNullElseGet(
                    answer.study(), () -> creation.study(InstalledAnalysis.named(answer.analysis()), subject));
            options.forEach((name, text) -> StudyForm.setOption(study, name, text));
            return study;
        });
    }

    @Override
    public void reveal(List<String> ids) {
        revealers.forEach(ids::forEach);
    }

    @Override
    public Control page(Composite parent) {
        return tabs(parent, true);
    }

    @Override
    public Control summary(Composite parent) {
        SummaryPane pane = new SummaryPane(parent, this, false);
        follow(result -> pane.refresh());
        return pane;
    }

    @Override
    public Control working(Composite parent) {
        return tabs(parent, false);
    }

    private Control tabs(Composite parent, boolean whole) {
        WorkingPane pane = new WorkingPane(parent, this, whole);
        revealers.add(pane::reveal);
        follow(result -> pane.refresh());
        return pane;
    }

    @Override
    public Control charts(Composite parent, String... ids) {
        Charts charts = new Charts(parent);
        List<String> wanted = List.of(ids);
        revealers.add(charts::reveal);
        follow(result -> charts.show(Chart.allOf(result).stream()
                .filter(chart -> wanted.isEmpty() || wanted.contains(chart.id()))
                .sorted(Comparator.comparingInt(chart -> wanted.indexOf(chart.id())))
                .toList()));
        return charts;
    }
}
