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
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.report.Chart;
import dev.holdfast.report.TextFormat;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.Charts;
import dev.holdfast.workbench.widgets.FileChooser;
import dev.holdfast.workbench.widgets.ResultTable;
import dev.holdfast.workbench.widgets.Texts;
import dev.holdfast.workbench.widgets.Waiting;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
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
    private final Session session;
    private final Question question;
    private final List<String> names;
    private Runnable sweep = () -> {};

    /** The model must be valid. */
    SweepDialog(Shell parent, Session session) {
        super(parent);
        this.session = session;
        question = new Question(List.of(), session.shown().map(Diagram::getId), OptionalDouble.empty(), Map.of());
        names = Target.suggestions(session.model(), new Studies(session.model()).plan(question));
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
                        .ifPresent(
                                file -> run(model -> VariantsTable.read(file, model, warning -> {}), tabs[0], state)));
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
                    model -> {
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
        createButton(parent, OK, "Run", true);
        createButton(parent, CANCEL, "Close", false);
    }

    @Override
    protected void okPressed() {
        sweep.run();
    }

    private void run(Function<Model, Variants> variants, CTabFolder tabs, Label state) {
        String file = session.storage().file().getFileName().toString();
        Snapshot snapshot = new Snapshot(session.model(), file);
        try {
            Waiting.on(
                            "Sweeping",
                            progress -> new Sweeper(snapshot.model(), question, variants.apply(snapshot.model()))
                                    .run(file, List.of(), progress))
                    .ifPresent(summary -> {
                        Texts.set(
                                state,
                                summary.problems().isEmpty()
                                        ? "Right-click a table or a chart to export it."
                                        : summary.problems().size() + " have no result; the first is "
                                                + summary.problems().get(0));
                        show(summary.outcomes(), tabs);
                    });
        } catch (InputException | LimitException | AnalysisFault e) {
            Texts.set(state, "No sweep: " + e.getMessage());
        }
        state.requestLayout();
    }

    private static void show(List<Outcome> outcomes, CTabFolder tabs) {
        for (CTabItem tab : tabs.getItems()) {
            tab.getControl().dispose();
            tab.dispose();
        }
        for (Outcome outcome : outcomes) {
            SashForm sash = new SashForm(tabs, SWT.HORIZONTAL);
            new ResultTable(sash, outcome.result().tables().get(0)).control().setLinesVisible(true);
            new Charts(sash).show(Chart.allOf(outcome.result()));
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(LegacyActionTools.escapeMnemonics(
                    TextFormat.inert(outcome.calculation().title())));
            tab.setControl(sash);
        }
        tabs.setSelection(0);
    }
}
