package dev.holdfast.workbench.widgets;

import dev.holdfast.analysis.result.Table;
import dev.holdfast.report.TableFile;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.Wording;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.widgets.Composite;

/** Shows a table of a result, which its menu exports. */
public final class ResultTable {
    private final TableViewer viewer;
    private final Runnable export;
    private Table shown;

    /** Its columns stay those of the first table. */
    public ResultTable(Composite parent, Table first) {
        shown = first;
        viewer = Columns.table(parent);
        for (int i = 0; i < first.columns().size(); i++) {
            int column = i;
            String heading = first.columns().get(i).heading();
            Stream<String> texts =
                    Stream.concat(Stream.of(heading), first.rows().stream().map(row -> Wording.cell(row.get(column))));
            Columns.add(
                    viewer,
                    heading,
                    Columns.widthFor(viewer.getTable(), texts),
                    row -> (Integer) row < shown.rows().size()
                            ? TextFormat.inert(
                                    Wording.cell(shown.rows().get((Integer) row).get(column)))
                            : "");
        }
        export = FileChooser.offerExport(
                viewer.getTable(),
                "Export Table…",
                () -> shown.id(),
                file -> TableFile.of(shown, file),
                ".xlsx",
                ".csv");
        show(first);
    }

    /** Asks for a file, and writes the table to it. */
    public void export() {
        export.run();
    }

    /** Shows other rows. */
    public void show(Table table) {
        shown = table;
        viewer.setInput(IntStream.range(0, table.rows().size()).boxed().toList());
    }

    /** The control. */
    public org.eclipse.swt.widgets.Table control() {
        return viewer.getTable();
    }
}
