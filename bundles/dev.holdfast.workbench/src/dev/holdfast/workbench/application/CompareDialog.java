package dev.holdfast.workbench.application;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.edit.form.AnalysisWords;
import dev.holdfast.edit.form.PlainMessages;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.file.Disk;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.report.Chart;
import dev.holdfast.report.Exports;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.compare.Alternative;
import dev.holdfast.report.compare.DesignComparison;
import dev.holdfast.report.summary.Summary;
import dev.holdfast.workbench.DisplayDigits;
import dev.holdfast.workbench.session.Runs;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.CellColumn;
import dev.holdfast.workbench.widgets.Charts;
import dev.holdfast.workbench.widgets.FileChooser;
import dev.holdfast.workbench.widgets.Texts;
import dev.holdfast.workbench.widgets.Waiting;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Sets designs side by side: a tab for each study, with its measures and its curves laid over one another. */
final class CompareDialog extends Dialog {
    private static final int EXPORT = IDialogConstants.CLIENT_ID;
    private static final String ADVICE =
            "Tick the designs to compare; the first is the one that the others are held against. Diagram > Duplicate Diagram makes another design.";

    private final Session session;
    private final List<InstalledAnalysis> analyses = Studies.offered();
    private List<DesignComparison> made = List.of();
    private Runnable compare = () -> {};

    CompareDialog(Shell parent, Session session) {
        super(parent);
        this.session = session;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        Rectangle screen = getShell().getMonitor().getClientArea();
        return new Point(Math.min(1280, screen.width - 20), Math.min(700, screen.height - 40));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Compare Designs");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 3;
        DesignList designs = new DesignList(area, session);
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .grab(true, false)
                .hint(300, 72)
                .applyTo(designs.control());
        new Label(area, SWT.NONE).setText("By");
        Combo by = new Combo(area, SWT.READ_ONLY);
        by.setData("label", "By");
        by.setItems(Stream.concat(
                        Stream.of("The saved studies, or else Assessment"),
                        analyses.stream().map(InstalledAnalysis::name))
                .toArray(String[]::new));
        by.select(0);
        GridDataFactory.swtDefaults()
                .span(2, 1)
                .applyTo(Texts.button(
                        area,
                        "Add a File…",
                        () -> FileChooser.forReading(
                                        "Compare with a File",
                                        Stream.concat(Stream.of(ModelFile.EXTENSION), Inputs.importable().stream())
                                                .toList())
                                .forEach(file -> FileChooser.attempt("Not Read", () -> designs.add(file)))));
        Label state = Texts.wrapping(area, ADVICE, 3);
        CTabFolder tabs = new CTabFolder(area, SWT.TOP | SWT.FLAT | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(100, 100)
                .applyTo(tabs);
        compare = () -> run(
                designs.ticked(),
                by.getSelectionIndex() == 0
                        ? List.of()
                        : List.of(analyses.get(by.getSelectionIndex() - 1).id()),
                tabs,
                state);
        // What is on show must never pass for the answer to another choice.
        Listener outdated = event -> {
            if (event.widget == by || event.detail == SWT.CHECK) {
                show(List.of(), tabs);
                Texts.set(state, ADVICE);
            }
        };
        by.addListener(SWT.Selection, outdated);
        designs.control().addListener(SWT.Selection, outdated);
        if (designs.ticked().size() > 1) {
            area.getDisplay().asyncExec(compare);
        }
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, EXPORT, "Export…", false).setEnabled(false);
        createButton(parent, OK, "Compare", true);
        createButton(parent, CANCEL, "Close", false);
    }

    @Override
    protected void buttonPressed(int id) {
        switch (id) {
            case OK -> compare.run();
            case EXPORT -> export();
            default -> super.buttonPressed(id);
        }
    }

    private void export() {
        Path file = session.storage().file();
        FileChooser.forWriting(
                        "Export the tables as XLSX or CSV, or the charts as SVG or PNG",
                        file.resolveSibling(Inputs.stem(file) + "-comparison.xlsx"),
                        Exports.EXTENSIONS.toArray(String[]::new))
                .ifPresent(target -> FileChooser.attempt(
                        "Not Exported",
                        () -> DesignComparison.exports(made, target).forEach(Disk::write)));
    }

    private void run(List<Supplier<Alternative>> ticked, List<String> asked, CTabFolder tabs, Label state) {
        show(List.of(), tabs);
        PlainMessages plain = new PlainMessages(session.model());
        try {
            Waiting.on(
                            "Comparing",
                            progress -> DesignComparison.of(
                                    Alternative.distinguished(
                                            ticked.stream().map(Supplier::get).toList()),
                                    new Question(asked, Optional.empty(), OptionalDouble.empty(), Map.of()),
                                    progress))
                    .ifPresent(all -> {
                        Texts.set(
                                state,
                                all.refusals().isEmpty()
                                        ? "Each change is from the first design. Intervals are at 95%."
                                        : all.refusals().stream().map(plain::of).collect(Collectors.joining("\n")));
                        show(all.made(), tabs);
                    });
        } catch (InputException | LimitException | AnalysisFault e) {
            Texts.set(state, "No comparison: " + plain.of(String.valueOf(e.getMessage())));
        }
        state.requestLayout();
    }

    private void show(List<DesignComparison> comparisons, CTabFolder tabs) {
        made = comparisons;
        for (CTabItem tab : tabs.getItems()) {
            tab.getControl().dispose();
            tab.dispose();
        }
        for (DesignComparison comparison : comparisons) {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(LegacyActionTools.escapeMnemonics(TextFormat.inert(comparison.title())));
            tab.setControl(page(tabs, comparison));
        }
        // The study that gave advice is the one that shows what came of it.
        Optional<String> adviser =
                session.runs().earlier().stream().reduce((first, last) -> last).map(Runs.Earlier::analysis);
        tabs.setSelection(Math.max(
                0,
                comparisons.stream()
                        .map(each ->
                                each.outcomes().get(0).calculation().analysis().id())
                        .toList()
                        .indexOf(adviser.orElse(""))));
        getButton(EXPORT).setEnabled(!comparisons.isEmpty());
    }

    private static Control page(Composite parent, DesignComparison comparison) {
        Result result = comparison.result();
        AnalysisWords words = new AnalysisWords(
                comparison.outcomes().get(0).calculation().analysis().id());
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        CellColumn column = new CellColumn(sash);
        column.addGrid().show(comparison.rows(DisplayDigits.get()));
        column.addGrid()
                .show(Summary.conclusionsOf(result).stream()
                        .map(line -> line.cells(words::of))
                        .toList());
        if (!result.curves().isEmpty()) {
            new Charts(sash).show(Chart.allOf(result));
            sash.setWeights(62, 38);
        }
        return sash;
    }
}
