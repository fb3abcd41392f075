package dev.holdfast.workbench.views;

import java.util.ArrayList;
import org.eclipse.swt.widgets.Button;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.report.summary.Cell;
import dev.holdfast.workbench.widgets.CellGrid;
import dev.holdfast.report.Chart;
import dev.holdfast.workbench.widgets.ChartCanvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import dev.holdfast.math.Digits;
import dev.holdfast.workbench.DisplayDigits;
import org.eclipse.jface.action.LegacyActionTools;
import java.util.List;
import java.util.Locale;
import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.analysis.result.Result;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import dev.holdfast.workbench.session.Session;
import java.util.stream.Stream;
import dev.holdfast.report.summary.Summary;
import dev.holdfast.report.TextFormat;
/** A result at a glance: its verdict, main figures and methods, and beside them its weak links and its main curve. */
public final class SummaryPane extends ScrolledComposite {
    private final Composite body = new Composite(this, SWT.NONE);
    private final CellGrid banner = new CellGrid(body).enlarging(Cell.Tone.GOOD, Cell.Tone.BAD, Cell.Tone.WARNING);
    private final CellGrid figures = new CellGrid(body).enlarging(Cell.Tone.NUMBER);
    private final CellGrid lines = new CellGrid(body);
    private final CellGrid measures = new CellGrid(body);
    private final CellGrid tableTitle = new CellGrid(body);
    private final CellGrid table = new CellGrid(body);
    private final ChartCanvas curve = new ChartCanvas(body);
    private final List<Control> main = new ArrayList<>(List.of(banner, figures, lines, measures, tableTitle, table));
    private final List<Button> buttons = new ArrayList<>();
    private final BarChart bars;
    private final SummaryLayout layout;
    private final AnswerPanel panel;
    private final boolean alone;
    private List<Proposal> proposals = List.of();

    /** One that is not alone stands beside a plug-in's own charts, and has the result's notes in place of pictures. */
    SummaryPane(Composite parent, AnswerPanel panel, boolean alone) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        this.panel = panel;
        this.alone = alone;
        bars = new BarChart(body, ids -> panel.highlight(ids.stream()));
        table.onPick(row -> summary().table().filter(shown -> row > 0 && !shown.elements().isEmpty()).ifPresent(shown -> panel.highlight(shown.elements().get(row - 1).stream())));
        layout = new SummaryLayout(main, bars.controls(), curve, () -> getClientArea().height);
        body.setLayout(layout);
        
        curve.setVisible(false);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        getVerticalBar().setIncrement(20);
        addListener(SWT.Resize, event -> reflow());
        panel.session().listen(this, topic -> {
            if (topic == Session.Topic.MODEL || topic == Session.Topic.RESULTS) {
                showBanner();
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
        figures.show(summary.figures().isEmpty() ? List.of() : List.of(
                summary.figures().stream().map(Summary.KeyFigure::value).toList(),
                summary.figures().stream().map(figure -> Cell.of(figure.name() + (figure.method().isEmpty() ? "" : " (" + figure.method() + ")"), Cell.Tone.FAINT)).toList()));
        Stream<Summary.Line> notes = result.notes().stream().filter(any -> !alone).map(Summary.Line::note);
        lines.show(Stream.concat(summary.lines().stream(), notes).distinct()
                .map(line -> line.cells(panel.words()::of))
                .toList());
        measures.show(summary.measures());
        if (alone) {
            tableTitle.show(summary.table().isEmpty() ? List.of() : List.of(List.of(Cell.of(summary.tableTitle(), Cell.Tone.HEADING))));
            table.show(summary.tableRows());
            bars.show(summary);
            curve.show(summary.curve().map(Chart::of));
        }
        offer(result.proposals());
        showBanner();
        reflow();
    }

    /** A verdict that no longer holds for the model, or holds for other options than the study's, must not read as its own. */
    private void showBanner() {
        Calculation calculation = panel.calculation();
        boolean stale = panel.session().runs().isStale();
        Cell standing = Summary.standingOf(panel.result());
        Cell shown = stale ? Cell.of("Stale", Cell.Tone.WARNING)
                : panel.isOnTrial() ? Cell.of(standing.tone() == Cell.Tone.FAINT ? "On trial" : "On trial: " + standing.text().toLowerCase(Locale.ROOT), standing.tone() == Cell.Tone.BAD ? Cell.Tone.BAD : Cell.Tone.WARNING)
                : standing;
        Cell heading = Cell.of(calculation.subject().name() + ": " + calculation.title() + ", " + Digits.of(calculation.time()) + " h", Cell.Tone.HEADING);
        buttons.forEach(button -> button.setEnabled(!stale));
        if (banner.show(List.of(shown.tone() == Cell.Tone.FAINT ? List.of(heading, shown) : List.of(shown, heading)))) {
            reflow();
        }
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
            main.addAll(main.indexOf(measures), buttons);
        }
    }

    private void reflow() {
        if (getClientArea().width > 0) {
            int least = layout.leastWidth();
            setMinSize(least, body.computeSize(Math.max(least, getClientArea().width), SWT.DEFAULT).y);
            body.layout(true, true);
        }
    }
}
