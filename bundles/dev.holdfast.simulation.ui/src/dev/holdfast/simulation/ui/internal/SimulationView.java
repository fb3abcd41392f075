package dev.holdfast.simulation.ui.internal;

import dev.holdfast.workbench.analysis.AnalysisView;
import dev.holdfast.workbench.analysis.OptionBar;
import dev.holdfast.workbench.analysis.ResultSite;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A simulation: its estimates, charts and tables as they fill in, and any history played again by its number. */
public final class SimulationView implements AnalysisView {
    private static final List<String> OF_A_HISTORY = List.of("log", "timeline");

    @Override
    public void create(Composite parent, ResultSite site) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        OptionBar bar = new OptionBar(body, site);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        bar.waitForEnter();
        bar.addText("Histories", "runs");
        bar.addText("Seed", "seed");
        bar.addText("Crews", "crews");
        bar.addFlag("Repair", "repair");
        bar.addFlag("Trend", "trend");
        addReplay(bar, site);

        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(site.page(body));
    }

    /** Only that one history is played; the estimates stay as they are. */
    private static void addReplay(OptionBar bar, ResultSite site) {
        new Label(bar.row(), SWT.NONE).setText("Replay history");
        Text number = new Text(bar.row(), SWT.BORDER | SWT.SINGLE);
        number.setData("label", "Replay history");
        number.setMessage("number");
        number.addListener(
                SWT.DefaultSelection,
                event -> bar.calculate(Map.of("runs", "0", "history", number.getText()), replay -> {
                    site.show(site.result().withTables(replay.tables()));
                    site.reveal(OF_A_HISTORY);
                }));
    }
}
