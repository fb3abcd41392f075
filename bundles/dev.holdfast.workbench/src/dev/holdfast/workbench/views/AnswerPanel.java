package dev.holdfast.workbench.views;

import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.edit.structure.Proposals;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.Wording;
import dev.holdfast.workbench.session.Answer;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.Charts;
import dev.holdfast.workbench.widgets.Columns;
import dev.holdfast.workbench.widgets.Prose;
import dev.holdfast.workbench.widgets.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Any result: the answer, beside its working and its tables, beside its charts. */
final class AnswerPanel extends SashForm {
    private final Answer answer;
    private final Session session;

    AnswerPanel(Composite parent, Answer answer, Session session) {
        super(parent, SWT.HORIZONTAL);
        this.answer = answer;
        this.session = session;
        if (answer.outcome().isEmpty()) {
            new Prose(this).add(answer.failure(), Ink.ERROR, false);
            return;
        }
        Result result = answer.outcome().get().result();
        summary(result);
        List<Integer> weights = new ArrayList<>(List.of(36));
        if (!result.steps().isEmpty() || !result.tables().isEmpty()) {
            working(result);
            weights.add(34);
        }
        if (!result.curves().isEmpty()) {
            new Charts(this).show(result.curves());
            weights.add(30);
        }
        setWeights(weights.stream().mapToInt(Integer::intValue).toArray());
    }

    private void summary(Result result) {
        Composite column = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
        Prose prose = new Prose(column);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(prose);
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
                        .add(Wording.value(measure).replace(' ', '\u00a0') + "\n", Ink.VALUE, true));
        result.notes().forEach(note -> prose.add(note + "\n", Ink.FAINT, false));
        prose.add(Wording.heading(answer.outcome().orElseThrow()), Ink.FAINT, false);
        for (Proposal proposal : result.proposals()) {
            Button apply = Texts.button(
                    column,
                    "Apply: " + proposal.title(),
                    () -> session.edit(proposal.title(), creation -> {
                        prose.setFocus();
                        new Proposals(creation).apply(proposal, Objects.requireNonNull(answer.subject()));
                        return proposal;
                    }));
            GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(apply);
            apply.setEnabled(!session.runs().isStale());
            session.listen(apply, topic -> apply.setEnabled(!session.runs().isStale()));
        }
    }

    private void working(Result result) {
        CTabFolder tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
        if (!result.steps().isEmpty()) {
            Prose prose = new Prose(tabs);
            for (int i = 0; i < result.steps().size(); i++) {
                Step step = result.steps().get(i);
                prose.add(i + 1 + ". " + TextFormat.inert(step.title()) + "\n", Ink.TEXT, true)
                        .add(step.formula() + " " + Wording.working(step) + "\n", Ink.TEXT, false);
            }
            tab(tabs, "Steps", prose);
        }
        result.tables().forEach(table -> tab(tabs, table.title(), table(tabs, table)));
        tabs.setSelection(0);
    }

    private static void tab(CTabFolder tabs, String title, Control control) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(LegacyActionTools.escapeMnemonics(title));
        tab.setControl(control);
    }

    /** Selecting rows highlights their elements in the diagram. */
    private Control table(Composite parent, Table table) {
        TableViewer viewer = Columns.table(parent);
        for (int i = 0; i < table.columns().size(); i++) {
            int column = i;
            String heading = table.columns().get(i).heading();
            Columns.add(
                    viewer,
                    heading,
                    Columns.widthFor(
                            viewer.getTable(),
                            Stream.concat(
                                    Stream.of(heading),
                                    table.rows().stream().map(row -> Wording.cell(row.get(column))))),
                    row -> TextFormat.inert(
                            Wording.cell(table.rows().get((Integer) row).get(column))));
        }
        viewer.setInput(IntStream.range(0, table.rows().size()).boxed().toList());
        viewer.getTable().addListener(SWT.Selection, event -> {
            if (!table.elements().isEmpty()) {
                if (answer.subject() != null && session.shown().orElse(null) != answer.subject()) {
                    session.reveal(answer.subject());
                }
                session.highlight(IntStream.of(viewer.getTable().getSelectionIndices())
                        .mapToObj(table.elements()::get)
                        .flatMap(List::stream)
                        .map(answer.elements()::get)
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet()));
            }
        });
        viewer.getTable().addListener(SWT.Hide, event -> session.highlight(Set.of()));
        return viewer.getTable();
    }
}
