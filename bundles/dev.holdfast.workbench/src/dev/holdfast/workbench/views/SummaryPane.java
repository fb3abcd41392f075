package dev.holdfast.workbench.views;

import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.math.Digits;
import dev.holdfast.model.meaning.Standing;
import dev.holdfast.report.Chart;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.summary.Cell;
import dev.holdfast.report.summary.Summary;
import dev.holdfast.workbench.DisplayDigits;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.CellGrid;
import dev.holdfast.workbench.widgets.ChartCanvas;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A result at a glance: its verdict, main figures and methods, and beside them its weak links and its main curve. */
public final class SummaryPane extends ScrolledComposite {
    private final Composite body = new Composite(this, SWT.NONE);

    private final CellGrid figures = new CellGrid(body).enlarging();
    private final CellGrid lines = new CellGrid(body);
    private final CellGrid measures = new CellGrid(body);
    private final CellGrid tableTitle = new CellGrid(body);
    private final CellGrid table = new CellGrid(body);
    private final ChartCanvas curve = new ChartCanvas(body);
    private final List<Control> main = new ArrayList<>(List.of(figures, lines, tableTitle, table, measures));
    private final List<Button> buttons = new ArrayList<>();
    private final BarChart bars;
    private final SummaryLayout layout;
    private final AnswerPanel panel;
    private final boolean alone;
    private List<Proposal> proposals = List.of();
    private boolean stale;

    /** One that is not alone stands beside a plug-in's own charts, and has the result's notes in place of pictures. */
    SummaryPane(Composite parent, AnswerPanel panel, boolean alone) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        this.panel = panel;
        this.alone = alone;
        bars = new BarChart(body, ids -> panel.highlight(ids.stream()));
        table.onPick(row -> summary()
                .table()
                .filter(shown -> row > 0 && !shown.elements().isEmpty())
                .ifPresent(shown -> panel.highlight(shown.elements().get(row - 1).stream())));
        layout = new SummaryLayout(main, bars.controls(), curve, () -> getClientArea().height);
        body.setLayout(layout);

        curve.setVisible(false);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        getVerticalBar().setIncrement(20);
        addListener(SWT.Resize, event -> reflow());
        panel.session().listen(this, topic -> {
            if ((topic == Session.Topic.MODEL || topic == Session.Topic.RESULTS)
                    && stale != panel.session().runs().isStale()) {
                refresh();
            }
        });
        DisplayDigits.follow(this, this::refresh);
    }

    private Summary summary() {
        return new Summary(panel.calculation(), panel.result(), DisplayDigits.get());
    }

    /** Shows the panel's result as it is now. */
    void refresh() {
        Summary summary = summary();
        Result result = panel.result();
        stale = panel.session().runs().isStale();
        showFigures(summary.figures());
        Stream<Summary.Line> notes =
                result.notes().stream().filter(any -> !alone).map(Summary.Line::note);
        lines.show(Stream.concat(summary.lines().stream(), notes)
                .distinct()
                .map(line -> stale && line.tone() == Cell.Tone.GOOD
                        ? new Summary.Line("Was met", line.text(), Cell.Tone.FAINT)
                        : line)
                .map(line -> line.cells(panel.words()::of))
                .toList());
        measures.show(summary.measures());
        if (alone) {
            tableTitle.show(
                    summary.table().isEmpty()
                            ? List.of()
                            : List.of(List.of(Cell.of(summary.tableTitle(), Cell.Tone.HEADING))));
            table.show(summary.tableRows());
            bars.show(summary);
            curve.show(summary.curve().map(Chart::of));
        }
        offer(result.proposals());
        buttons.forEach(button -> button.setEnabled(!stale && !panel.isOnTrial()));
        reflow();
    }

    /** The verdict over the diagram's name, and each main figure over its own.  */
    private void showFigures(List<Summary.KeyFigure> keyFigures) {
        Calculation calculation = panel.calculation();

        List<Cell> values = new ArrayList<>(List.of(standing()));
        List<Cell> names = new ArrayList<>(List.of(Cell.of(
                calculation.subject().name() + ", " + Digits.of(calculation.time()) + "\u00a0h", Cell.Tone.HEADING)));
        for (Summary.KeyFigure figure : keyFigures) {
            values.add(figure.value());
            names.add(Cell.of(
                    figure.name() + (figure.method().isEmpty() ? "" : " (" + figure.method() + ")"), Cell.Tone.FAINT));
        }
        figures.show(List.of(values, names));
    }

    /** A verdict that no longer holds for the model, or holds for other options than the study's, must not read as the study's own. */
    private Cell standing() {
        Cell standing = Summary.standingOf(panel.result());
        boolean none = Standing.of(panel.result()) == Standing.NO_REQUIREMENT;
        if (stale) {
            return Cell.of("Stale", Cell.Tone.WARNING);
        }

        if (panel.isOnTrial()) {
            return Cell.of(
                    none ? "On trial" : standing.text() + ", on trial",
                    standing.tone() == Cell.Tone.BAD ? Cell.Tone.BAD : Cell.Tone.WARNING);
        }
        return standing;
    }

    private void offer(List<Proposal> offered) {
        if (!offered.equals(proposals)) {
            proposals = offered;
            main.removeAll(buttons);
            buttons.forEach(Button::dispose);
            buttons.clear();
            for (Proposal proposal : offered) {
                Button apply = new Button(body, SWT.PUSH | SWT.WRAP);
                apply.setText(LegacyActionTools.escapeMnemonics(TextFormat.inert("Apply: " + proposal.title())));
                apply.addListener(SWT.Selection, event -> {
                    body.forceFocus();
                    panel.apply(proposal);
                });
                buttons.add(apply);
            }
            main.addAll(main.indexOf(tableTitle), buttons);
        }
    }

    private void reflow() {
        if (getClientArea().width > 0) {
            // A table that is too wide is left to its own tab.
            boolean fits = table.getChildren().length > 0 && SummaryLayout.widthFor(table) <= getClientArea().width;
            Stream.of(tableTitle, table).forEach(grid -> grid.setVisible(fits));
            int least = layout.leastWidth();
            setMinSize(least, body.computeSize(Math.max(least, getClientArea().width), SWT.DEFAULT).y);
            body.layout(true, true);
        }
    }
}
