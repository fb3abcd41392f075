package dev.holdfast.workbench.views;

import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.edit.structure.Proposals;
import dev.holdfast.report.Wording;
import dev.holdfast.workbench.session.Answer;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.Prose;
import dev.holdfast.workbench.widgets.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The verdicts, measures and notes of a result, over a button for each of its proposals. */
final class SummaryPane extends Composite {
    private final Answer answer;
    private final Session session;
    private final Prose prose;
    private final List<Button> buttons = new ArrayList<>();
    private List<Proposal> proposals = List.of();

    SummaryPane(Composite parent, Answer answer, Session session) {
        super(parent, SWT.NONE);
        this.answer = answer;
        this.session = session;
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
        prose = new Prose(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(prose);
    }

    void show(Result result) {
        prose.rewrite(() -> write(result));
        if (!result.proposals().equals(proposals)) {
            proposals = result.proposals();
            buttons.forEach(Button::dispose);
            buttons.clear();
            proposals.forEach(this::offer);
            layout();
        }
    }

    private void write(Result result) {
        for (Verdict verdict : result.verdicts()) {
            Ink ink =
                    switch (verdict.status()) {
                        case NOT_MET -> Ink.ERROR;
                        case WARNING -> Ink.WARNING;
                        case MET, ADVICE -> Ink.VALUE;
                    };
            prose.add(Wording.status(verdict) + ": ", ink, true).add(verdict.text() + "\n", Ink.TEXT, false);
        }
        result.measures()
                .forEach(measure -> prose.add(measure.label() + ": ", Ink.TEXT, false)
                        .add(
                                Wording.value(measure).replace(' ', '\u00a0').replace("\u00a0(", " (") + "\n",
                                Ink.VALUE,
                                true));
        result.notes().forEach(note -> prose.add(note + "\n", Ink.FAINT, false));
        prose.add(Wording.heading(answer.outcome().orElseThrow()), Ink.FAINT, false);
    }

    private void offer(Proposal proposal) {
        Button apply = Texts.button(
                this,
                "Apply: " + proposal.title(),
                () -> session.edit(proposal.title(), creation -> {
                    prose.setFocus();
                    new Proposals(creation).apply(proposal, Objects.requireNonNull(answer.subject()));
                    return proposal;
                }));
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(apply);
        apply.setEnabled(!session.runs().isStale());
        session.listen(apply, topic -> apply.setEnabled(!session.runs().isStale()));
        buttons.add(apply);
    }
}
