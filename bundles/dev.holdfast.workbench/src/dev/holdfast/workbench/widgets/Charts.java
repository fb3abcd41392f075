package dev.holdfast.workbench.widgets;

import dev.holdfast.report.Chart;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** Charts, one on show at a time, with a tab for each. */
public final class Charts extends Composite {
    private final CTabFolder tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
    private final ChartCanvas canvas = new ChartCanvas(tabs);
    private List<Chart> charts = List.of();

    /** No charts yet. */
    public Charts(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        tabs.addListener(SWT.Selection, event -> showSelected());
    }

    /** Asks for a file, and writes the chart on show to it. */
    public void export() {
        canvas.export();
    }

    /** Shows these, and stays on the same tab if it can. */
    public void show(List<Chart> shown) {
        if (shown.equals(charts)) {
            return;
        }
        charts = shown;
        int selected = Math.max(0, Math.min(tabs.getSelectionIndex(), charts.size() - 1));
        Stream.of(tabs.getItems()).skip(charts.size()).forEach(CTabItem::dispose);
        for (int i = 0; i < charts.size(); i++) {
            CTabItem tab = i < tabs.getItemCount() ? tabs.getItem(i) : new CTabItem(tabs, SWT.NONE);
            tab.setText(LegacyActionTools.escapeMnemonics(
                    charts.size() == 1 ? charts.get(i).title() : charts.get(i).label()));
            tab.setToolTipText(charts.get(i).title());
            if (tab.getControl() == null) {
                tab.setControl(canvas);
            }
        }
        tabs.setSelection(selected);

        showSelected();
    }

    /** Brings the chart with that id to the front, if there is one. */
    public void reveal(String id) {
        int index = charts.stream().map(Chart::id).toList().indexOf(id);
        if (index >= 0) {
            tabs.setSelection(index);
            showSelected();
        }
    }

    /** The charts. */
    public List<Chart> charts() {
        return charts;
    }

    private void showSelected() {
        canvas.show(charts.stream().skip(Math.max(0, tabs.getSelectionIndex())).findFirst());
    }
}
