package dev.holdfast.workbench.views;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Twins;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.report.Chart;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.Wording;
import dev.holdfast.workbench.widgets.Charts;
import dev.holdfast.workbench.widgets.Prose;
import dev.holdfast.workbench.widgets.ResultTable;
import dev.holdfast.workbench.widgets.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The parts of a result, a tab each. Only the tab on show is filled, so that a new result shows quickly. */
final class WorkingPane extends Composite {
    private final CTabFolder tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
    private final AnswerPanel panel;
    private final boolean whole;
    private List<Part> parts = List.of();

    /**
     * One tab.
     *
     * @param shape what must stay the same for its control to be kept
     * @param maker makes the control in that tab, and returns what fills it
     */
    private record Part(String title, Object shape, Function<CTabItem, Runnable> maker) {
        List<Object> key() {
            return List.of(title, shape);
        }
    }

    /** A whole one opens on the summary, and has the charts and the notes too. Any other has the steps and the tables alone. */
    WorkingPane(Composite parent, AnswerPanel panel, boolean whole) {
        super(parent, SWT.NONE);
        this.panel = panel;
        this.whole = whole;
        setLayout(new FillLayout());
        tabs.addListener(SWT.Selection, event -> fill());
    }

    private List<Part> partsOf(Result result) {
        List<Part> wanted = new ArrayList<>();
        if (whole) {
            wanted.add(new Part("Summary", "", tab -> in(tab, new SummaryPane(tabs, panel, true))::refresh));
        }
        if (!result.steps().isEmpty()) {
            wanted.add(new Part("Steps", "", tab -> prose(tab, this::writeSteps)));
        }
        if (whole && !Chart.allOf(result).isEmpty()) {
            wanted.add(new Part("Charts", "", tab -> {
                Charts charts = in(tab, new Charts(tabs));
                return () -> charts.show(Chart.allOf(panel.result()));
            }));
        }
        if (whole) {
            wanted.add(new Part("Assumptions", "", tab -> prose(tab, this::writeAssumptions)));
        }
        result.tables()
                .forEach(table -> wanted.add(
                        new Part(table.title(), List.of(table.id(), table.columns()), tab -> table(tab, table))));
        return wanted;
    }

    private static <T extends Control> T in(CTabItem tab, T control) {
        tab.setControl(control);
        return control;
    }

    /** Shows the panel's result as it is now. */
    void refresh() {
        List<Part> wanted = partsOf(panel.result());
        int selected = tabs.getSelectionIndex();
        String before = selected < 0 ? "" : parts.get(selected).title;
        int same = 0;
        while (same < Math.min(parts.size(), wanted.size())
                && parts.get(same).key().equals(wanted.get(same).key())) {
            same++;
        }
        parts = wanted;
        if (same < tabs.getItemCount()) {
            // The folder's other children, such as its button for tabs that do not fit, must stay.
            Texts.keepFocusOutOf(tabs);
            tabs.setSelection(Math.min(selected, Math.max(0, same - 1)));
            for (int i = tabs.getItemCount() - 1; i >= same; i--) {
                Optional<Control> content = Optional.ofNullable(tabs.getItem(i).getControl());
                tabs.getItem(i).dispose();
                content.ifPresent(Control::dispose);
            }
        }
        for (Part part : wanted.subList(same, wanted.size())) {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            // What follows a comma in a title explains it, and would crowd out other tabs.
            tab.setText(LegacyActionTools.escapeMnemonics(
                    TextFormat.inert(part.title.split(", ")[0])));
            tab.setToolTipText(LegacyActionTools.escapeMnemonics(part.title));
        }
        tabs.setSelection(Math.max(0, wanted.stream().map(Part::title).toList().indexOf(before)));
        fill();
    }

    /** Brings the table with that id to the front; in a whole one, a picture takes the place of its table. */
    void reveal(String id) {
        Optional<Table> table = panel.result().tables().stream()
                .filter(each -> each.id().equals(id))
                .findFirst();
        if (table.isPresent() && table.get().picture() != Table.Picture.TIMELINE) {
            select(table.get().title());
        } else if (whole
                && Chart.allOf(panel.result()).stream()
                        .anyMatch(chart -> chart.id().equals(id))) {
            select("Charts");
            ((Charts) tabs.getSelection().getControl()).reveal(id);
        }
    }

    private void select(String title) {
        tabs.setSelection(parts.stream().map(Part::title).toList().indexOf(title));
        fill();
    }

    private void fill() {
        CTabItem tab = tabs.getSelection();
        if (tab != null && tabs.getItemCount() == parts.size()) {
            if (tab.getData() == null) {
                tab.setData(parts.get(tabs.getSelectionIndex()).maker.apply(tab));
            }
            ((Runnable) tab.getData()).run();
        }
    }

    private Runnable prose(CTabItem tab, Consumer<Prose> writer) {
        Prose prose = in(tab, new Prose(tabs));
        return () -> prose.rewrite(() -> writer.accept(prose));
    }

    private Runnable table(CTabItem tab, Table first) {
        Supplier<Table> current = () -> panel.result().tables().stream()
                .filter(table -> table.id().equals(first.id()))
                .findFirst()
                .orElse(first);
        ResultTable view = new ResultTable(tabs, first);
        tab.setControl(view.control());
        view.control().addListener(SWT.Selection, event -> {
            if (!current.get().elements().isEmpty()) {
                panel.highlight(view.selectedRows().stream()
                        .map(current.get().elements()::get)
                        .flatMap(List::stream));
            }
        });
        view.control().addListener(SWT.Hide, event -> panel.session().highlight(Set.of()));
        return () -> view.show(current.get());
    }

    private void writeSteps(Prose prose) {
        List<Step> steps = panel.result().steps();
        for (int i = 0; i < steps.size(); i++) {
            prose.add(i + 1 + ". " + TextFormat.inert(steps.get(i).title()) + "\n", Ink.TEXT, true)
                    .add(Wording.step(steps.get(i)) + "\n", Ink.TEXT, false);
        }
    }

    private void writeAssumptions(Prose prose) {
        Calculation calculation = panel.calculation();
        prose.add(calculation.analysis().name() + ". ", Ink.TEXT, true)
                .add(calculation.analysis().description() + "\n", Ink.TEXT, false);
        panel.result().notes().forEach(note -> prose.add("• " + panel.words().of(note) + "\n", Ink.TEXT, false));
        Map<String, Set<String>> assuming = new LinkedHashMap<>();
        Twins.of(panel.result())
                .forEach(twins -> twins.members()
                        .forEach(measure -> measure.provenance()
                                .assumptions()
                                .forEach(
                                        assumption -> assuming.computeIfAbsent(assumption, key -> new LinkedHashSet<>())
                                                .add(measure.label()))));
        assuming.forEach((assumption, labels) -> prose.add("• " + Names.capitalised(assumption) + ": ", Ink.TEXT, true)
                .add(String.join("; ", labels) + ".\n", Ink.TEXT, false));
    }
}
