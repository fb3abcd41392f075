package dev.holdfast.workbench.views;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.edit.form.StudyForm;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.report.Chart;
import dev.holdfast.workbench.analysis.AnalysisView;
import dev.holdfast.workbench.analysis.ResultSite;
import dev.holdfast.workbench.session.Answer;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.session.Trial;
import dev.holdfast.workbench.widgets.Charts;
import dev.holdfast.workbench.widgets.Prose;
import dev.holdfast.workbench.widgets.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What came of one study: in its analysis's own view if there is one, or else the answer beside its working and its charts. */
final class AnswerPanel extends Composite implements ResultSite {
    private static final String POINT = "dev.holdfast.workbench.analysisViews";
    private final Session session;
    private final List<Consumer<Result>> listeners = new ArrayList<>();
    private final List<Consumer<String>> revealers = new ArrayList<>();
    private final Trial trial;
    private Answer answer;
    private Result shown;

    AnswerPanel(Composite parent, Answer answer, Session session) {
        super(parent, SWT.NONE);
        this.answer = answer;
        this.session = session;
        trial = new Trial(session);
        shown = answer.outcome()
                .map(Outcome::result)
                .orElseGet(() -> Result.builder().build());
        setLayout(new FillLayout());
        addListener(SWT.Dispose, event -> trial.cancel());
        if (answer.outcome().isEmpty()) {
            new Prose(this).add(answer.failure(), Ink.ERROR, false);
            return;
        }
        Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
                .filter(view -> calculation().analysis().id().equals(view.getAttribute("analysis")))
                .findFirst()
                .ifPresentOrElse(this::createOwn, this::createUsual);
    }

    private Calculation calculation() {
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
        SashForm sash = new SashForm(this, SWT.HORIZONTAL);
        summary(sash);
        Control working = working(sash);
        Control charts = charts(sash);
        sash.setWeights(36, 34, 30);
        follow(result -> {
            working.setVisible(!result.steps().isEmpty() || !result.tables().isEmpty());
            charts.setVisible(!Chart.allOf(result).isEmpty());
            sash.layout();
        });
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
        session.edit("Set options", creation -> {
                    if (!(answer.elements().get(calculation().study()) instanceof Study study)
                            || !session.holds(study)) {
                        throw new InputException("the model no longer has this study");
                    }
                    options.forEach((name, text) -> StudyForm.setOption(study, name, text));
                    return study;
                })
                .ifPresent(study -> session.runs().runFor(Studies.subjectOf(study, session.model())));
    }

    @Override
    public void reveal(List<String> ids) {
        revealers.forEach(ids::forEach);
    }

    @Override
    public Control summary(Composite parent) {
        SummaryPane pane = new SummaryPane(parent, answer, session);
        follow(pane::show);
        return pane;
    }

    @Override
    public Control working(Composite parent) {
        WorkingPane pane = new WorkingPane(parent, answer, session);
        revealers.add(pane::reveal);
        follow(pane::show);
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
