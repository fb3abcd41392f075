package dev.holdfast.workbench.widgets;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;

/** Builds the columns of tables. */
public final class Columns {
    private Columns() {}

    /** An empty table of rows that are made as they come into view. */
    public static TableViewer table(Composite parent) {
        TableViewer viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.getTable().setHeaderVisible(true);
        return viewer;
    }

    /** A column of text. */
    public static TableViewerColumn add(TableViewer viewer, String heading, int width, Function<Object, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(heading);
        column.getColumn().setWidth(width);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(text));
        return column;
    }

    /** The selected rows, with tabs between their cells. */
    public static String selectedText(Table table) {
        return Stream.of(table.getSelection())
                .map(row -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(column -> row.getText(column).replaceFirst("^(?=[=+@]|-\\D)", "'"))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    /** Wide enough for the longest of the texts, within reason. The first is the heading, which may be bold. */
    public static int widthFor(Table table, Stream<String> texts) {
        GC measure = new GC(table);
        List<String> first = texts.limit(200).toList();
        int widest = first.stream()
                .mapToInt(text -> measure.textExtent(text).x)
                .max()
                .orElse(0);
        measure.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        widest = Math.max(widest, measure.textExtent(first.get(0)).x);
        measure.dispose();
        return Math.min(560, widest + 26);
    }
}
