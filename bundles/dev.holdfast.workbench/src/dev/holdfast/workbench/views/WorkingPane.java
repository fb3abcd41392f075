package dev.holdfast.workbench.views;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.Wording;
import dev.holdfast.workbench.session.Answer;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.Prose;
import dev.holdfast.workbench.widgets.ResultTable;
import dev.holdfast.workbench.widgets.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The steps and the tables of a result, a tab each. Only the tab on show is filled, so that a new result shows quickly. */
final class WorkingPane extends Composite {
    private final CTabFolder tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
    private final Answer answer;
    private final Session session;
    private Result result = Result.builder().build();
    private List<Object> headings = List.of();

    WorkingPane(Composite parent, Answer answer, Session session) {
        super(parent, SWT.NONE);
        this.answer = answer;
        this.session = session;
        setLayout(new FillLayout());
        tabs.addListener(SWT.Selection, event -> fill());
    }

    void show(Result shown) {
        result = shown;
        List<Object> wanted = new ArrayList<>(List.of(result.steps().isEmpty()));
        result.tables().forEach(table -> wanted.add(List.of(table.title(), table.columns())));
        if (!wanted.equals(headings)) {
            headings = wanted;
            String before =
                    tabs.getSelection() == null ? "" : tabs.getSelection().getText();
            // The folder's other children, such as its button for tabs that do not fit, must stay.
            Texts.keepFocusOutOf(tabs);
            for (CTabItem tab : tabs.getItems()) {
                Optional<Control> content = Optional.ofNullable(tab.getControl());
                tab.dispose();
                content.ifPresent(Control::dispose);
            }
            Stream.concat(
                            result.steps().isEmpty() ? Stream.empty() : Stream.of("Steps"),
                            result.tables().stream().map(Table::title))
                    .forEach(title -> new CTabItem(tabs, SWT.NONE).setText(LegacyActionTools.escapeMnemonics(title)));
            int kept =
                    Stream.of(tabs.getItems()).map(CTabItem::getText).toList().indexOf(before);
            // A result without a chart, such as a ranking, has its answer in its first table.
            int first = result.curves().isEmpty() && !result.tables().isEmpty()
                    ? tabs.getItemCount() - result.tables().size()
                    : 0;
            tabs.setSelection(kept < 0 ? first : kept);
        }
        fill();
    }

    void reveal(String id) {
        int index = result.tables().stream().map(Table::id).toList().indexOf(id);
        if (index >= 0 && result.tables().get(index).picture() != Table.Picture.TIMELINE) {
            tabs.setSelection(index + (result.steps().isEmpty() ? 0 : 1));
            fill();
        }
    }

    private void fill() {
        CTabItem tab = tabs.getSelection();
        if (tab == null) {
            return;
        }
        int index = tabs.getSelectionIndex() - (result.steps().isEmpty() ? 0 : 1);
        if (index < 0) {
            Prose prose = tab.getControl() instanceof Prose made ? made : new Prose(tabs);
            tab.setControl(prose);
            prose.rewrite(() -> writeSteps(prose));
            return;
        }
        Table table = result.tables().get(index);
        if (tab.getData() instanceof ResultTable made) {
            made.show(table);
            return;
        }
        ResultTable view = new ResultTable(tabs, table);
        tab.setData(view);
        tab.setControl(view.control());
        view.control()
                .addListener(
                        SWT.Selection,
                        event -> highlight(
                                result.tables().get(index), view.control().getSelectionIndices()));
        view.control().addListener(SWT.Hide, event -> session.highlight(Set.of()));
    }

    private void writeSteps(Prose prose) {
        for (int i = 0; i < result.steps().size(); i++) {
            Step step = result.steps().get(i);
            prose.add(i + 1 + ". " + TextFormat.inert(step.title()) + "\n", Ink.TEXT, true)
                    .add(Wording.step(step) + "\n", Ink.TEXT, false);
        }
    }

    /** Selecting rows highlights their elements in the diagram. */
    private void highlight(Table table, int[] rows) {
        if (table.elements().isEmpty()) {
            return;
        }
        if (answer.subject() != null && session.shown().orElse(null) != answer.subject()) {
            session.reveal(answer.subject());
        }
        session.highlight(IntStream.of(rows)
                .mapToObj(table.elements()::get)
                .flatMap(List::stream)
                .map(answer.elements()::get)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet()));
    }
}
