package dev.holdfast.duty.ui.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Options;
import dev.holdfast.math.Digits;
import dev.holdfast.workbench.analysis.AnalysisView;
import dev.holdfast.workbench.analysis.OptionBar;
import dev.holdfast.workbench.analysis.ResultSite;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;

/** A duty study: its summary, with K against the interval, under fields that change it at once. */
public final class DutyView implements AnalysisView {
    private static final int STEPS_PER_DECADE = 50;
    private static final int DECADES_EACH_WAY = 2;

    @Override
    public void create(Composite parent, ResultSite site) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        OptionBar bar = new OptionBar(body, site);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        double saved = site.request()
                .options()
                .number("interval")
                .orElse(site.request().time());
        Text interval = bar.addText("Interval", "interval");
        interval.setMessage(Digits.of(saved) + " h");
        interval.setLayoutData(new RowData(60, SWT.DEFAULT));
        addSlider(bar.row(), interval, saved, site);
        bar.addText("Maintenance", "maintenance");
        bar.addText("Repair", "repair-time");
        bar.addText("Demands", "demand-rate");
        bar.addText("People", "people");
        bar.addFlag("Duplicated", "duplicated");

        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(site.page(body));
    }

    /** The slider is logarithmic, with the study's own interval in the middle. */
    private static void addSlider(Composite row, Text interval, double saved, ResultSite site) {
        int middle = STEPS_PER_DECADE * DECADES_EACH_WAY;
        Scale slider = new Scale(row, SWT.HORIZONTAL);
        slider.setLayoutData(new RowData(104, SWT.DEFAULT));
        slider.setToolTipText("The interval, from a hundredth of the study's to a hundred times it");
        slider.setMaximum(2 * middle);
        slider.setSelection(middle);
        interval.addListener(SWT.Modify, event -> {
            try {
                Options typed = site.request().options().with(Map.of("interval", interval.getText()));
                double decades = Math.log10(
                        typed.number("interval").orElse(site.request().time()) / saved);
                if (!slider.isFocusControl()) {
                    slider.setSelection(middle
                            + (int) Math.max(-middle, Math.min(middle, Math.rint(decades * STEPS_PER_DECADE))));
                }
            } catch (InputException unfinished) {
                // The bar says what is wrong, and the slider stays where it is.
            }
        });
        slider.addListener(
                SWT.Selection,
                event -> interval.setText(Digits.of(
                                saved * Math.pow(10, (double) (slider.getSelection() - middle) / STEPS_PER_DECADE), 3)
                        + " h"));
    }
}
