package com.example.spares;

import dev.holdfast.math.Digits;
import dev.holdfast.workbench.analysis.AnalysisView;
import dev.holdfast.workbench.analysis.OptionBar;
import dev.holdfast.workbench.analysis.ResultSite;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** A field for the fleet's size, a button of its own, and the usual working. */
public final class SparePartsView implements AnalysisView {

    @Override
    public void create(Composite parent, ResultSite site) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(body);
        OptionBar bar = new OptionBar(body, site);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        Button order = new Button(bar.row(), SWT.PUSH);
        order.addListener(
                SWT.Selection,
                event -> MessageDialog.openInformation(parent.getShell(), "Spares to stock", order.getText()));
        bar.addText("Fleet", "fleet");
        site.follow(result -> {
            order.setText(
                    "Order " + Digits.of(result.measure("spares").orElseThrow().value()) + " spares");
            order.requestLayout();
        });
        GridDataFactory.fillDefaults().grab(true, true).applyTo(site.working(body));
    }
}
