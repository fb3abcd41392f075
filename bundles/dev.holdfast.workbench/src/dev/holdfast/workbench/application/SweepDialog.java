package dev.holdfast.workbench.application;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.edit.sweep.Sweeper;
import dev.holdfast.edit.sweep.Target;
import dev.holdfast.edit.sweep.Variants;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.exchange.VariantsTable;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.StudyPlan;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.report.Chart;
import dev.holdfast.report.TextFormat;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.Charts;
import dev.holdfast.workbench.widgets.FileChooser;
import dev.holdfast.workbench.widgets.ResultTable;
import dev.holdfast.workbench.widgets.Texts;
import dev.holdfast.workbench.widgets.Waiting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Varies a quantity over a range, or the model over a table of variants, and shows each study's table and charts. */
final class SweepDialog extends Dialog {
    private static final int EXPORT_TABLE = IDialogConstants.CLIENT_ID;
    private static final int EXPORT_CHART = EXPORT_TABLE + 1;

    private final Session session;
    private final Question question;
    private final List<String> names;
    private final List<Page> pages = new ArrayList<>();
    private Runnable sweep = () -> {};

    private record Page(ResultTable table, Charts charts) {}

    /** Throws {@link InputException} if errors stop every study of the diagram on show. */
    SweepDialog(Shell parent, Session session) {
        super(parent);
        this.session = session;
        question = new Question(List.of(), session.shown().map(Diagram::getId), OptionalDouble.empty(), Map.of());
        names = Target.suggestions(
                session.model(),
                StudyPlan.of(session.model(), question).requireSome().calculations());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Sweep");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 9;
        new Label(area, SWT.NONE).setText("Vary");
        Combo target = new Combo(area, SWT.DROP_DOWN);
        target.setData("label", "Vary");
        target.setItems(names.stream().limit(2000).toArray(String[]::new));
        target.select(0);
        GridDataFactory.fillDefaults().grab(true, false).hint(220, SWT.DEFAULT).applyTo(target);
        Text from = field(area, "From", "");
        Text to = field(area, "To", "");
        Text points = field(area, "Points", "21");
        Button logarithmic = Texts.tickBox(area, "Logarithmic");
        Label state = Texts.wrapping(
                area, "The studies of the diagram on show are run for each value. The model does not change.", 8);
        CTabFolder[] tabs = new CTabFolder[1];
        Texts.button(
                area,
                "Table of Variants…",
                () -> FileChooser.forReading("Table of Variants", Inputs.TABLE_EXTENSIONS).stream()
                        .findFirst()
                        .ifPresent(file ->
                                run((model, warnings) -> VariantsTable.read(file, model, warnings), tabs[0], state)));
        tabs[0] = new CTabFolder(area, SWT.TOP | SWT.FLAT | SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(9, 1)
                .grab(true, true)
                .hint(1040, 440)
                .applyTo(tabs[0]);
        sweep = () -> {
            String name = target.getText();
            String values = from.getText().isBlank() || to.getText().isBlank()
                    ? ""
                    : from.getText() + ".." + to.getText() + ":" + points.getText()
                            + (logarithmic.getSelection() ? ":log" : "");
            run(
                    (model, warnings) -> {
                        if (values.isEmpty()) {
                            throw new InputException("fill in From and To");
                        }
                        return Variants.over(name, values);
                    },
                    tabs[0],
                    state);
        };
        return area;
    }

    private static Text field(Composite area, String label, String text) {
        new Label(area, SWT.NONE).setText(label);
        Text field = new Text(area, SWT.BORDER);
        field.setData("label", label);
        field.setText(text);
        GridDataFactory.swtDefaults()
                .hint(text.isEmpty() ? 100 : 50, SWT.DEFAULT)
                .applyTo(field);
        return field;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, EXPORT_TABLE, "Export Table…", false).setEnabled(false);
        createButton(parent, EXPORT_CHART, "Export Chart…", false).setEnabled(false);
        createButton(parent, OK, "Run", true);
        createButton(parent, CANCEL, "Close", false);
    }

    @Override
    protected void buttonPressed(int id) {
        switch (id) {
            case OK -> sweep.run();
            case EXPORT_TABLE -> shown().table().export();
            case EXPORT_CHART -> shown().charts().export();
            default -> super.buttonPressed(id);
        }
    }

    private Page shown() {
        return pages.stream()
                .filter(page -> page.charts().isVisible())
                .findFirst()
                .orElseThrow();
    }

    private void run(BiFunction<Model, Consumer<String>, Variants> variants, CTabFolder tabs, Label state) {
        List<String> warnings = new ArrayList<>();
        String file = session.storage().file().getFileName().toString();
        Snapshot snapshot = new Snapshot(session.model(), file);
        try {
            Waiting.on("Sweeping", progress -> {
                        StudyPlan plan =
                                StudyPlan.of(snapshot.model(), question).requireSome();
                        warnings.addAll(plan.refusals());
                        return new Sweeper(plan, variants.apply(snapshot.model(), warnings::add))
                                .run(file, List.of(), progress);
                    })
                    .ifPresent(summary -> {
                        Texts.set(
                                state,
                                summary.problems().isEmpty()
                                        ? warnings.stream()
                                                .findFirst()
                                                .orElse("Each study has a tab, and each measure a chart.")
                                        : summary.problems().size() + " have no result; the first is "
                                                + summary.problems().get(0));
                        show(summary.outcomes(), tabs);
                    });
        } catch (InputException | LimitException | AnalysisFault e) {
            Texts.set(state, "No sweep: " + e.getMessage());
        }
        state.requestLayout();
    }

    private void show(List<Outcome> outcomes, CTabFolder tabs) {
        for (CTabItem tab : tabs.getItems()) {
            tab.getControl().dispose();
            tab.dispose();
        }
        pages.clear();
        for (Outcome outcome : outcomes) {
            SashForm sash = new SashForm(tabs, SWT.HORIZONTAL);
            Page page = new Page(new ResultTable(sash, outcome.result().tables().get(0)), new Charts(sash));
            page.table().control().setLinesVisible(true);
            page.charts().show(Chart.allOf(outcome.result()));
            pages.add(page);
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(LegacyActionTools.escapeMnemonics(
                    TextFormat.inert(outcome.calculation().title())));
            tab.setControl(sash);
        }
        tabs.setSelection(0);
        getButton(EXPORT_TABLE).setEnabled(true);
        getButton(EXPORT_CHART).setEnabled(true);
    }
}
