package dev.holdfast.workbench.widgets;

import dev.holdfast.analysis.result.Table;
import dev.holdfast.report.TableFile;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.summary.Cell;
import dev.holdfast.report.summary.TableCells;
import dev.holdfast.workbench.DisplayDigits;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.jspecify.annotations.Nullable;

/** Shows a table of a result. A click on a heading sorts it, a hover tells a number in full, and its menu copies and exports it. */
public final class ResultTable {
    private final TableViewer viewer;
    private final Runnable export;
    private Table shown;
    private TableCells cells;
    private List<Integer> order = List.of();

    /** Its columns stay those of the first table. */
    public ResultTable(Composite parent, Table first) {
        shown = first;
        cells = new TableCells(first, DisplayDigits.get());
        viewer = Columns.table(parent);
        ColumnViewerToolTipSupport.enableFor(viewer);
        IntStream.range(0, first.columns().size()).forEach(this::addColumn);
        export = FileChooser.offerExport(
                control(), "Export Table…", () -> shown.id(), file -> TableFile.of(shown, file), ".xlsx", ".csv");
        MenuManager menu = new MenuManager();
        menu.add(Actions.of("Copy", this::copy));
        menu.add(Actions.of("Copy Table", () -> copy(order, true)));
        menu.add(Actions.of("Export Table…", export));
        control().setMenu(menu.createContextMenu(control()));
        control().setData(ResultTable.class.getName(), this);
        // In a dialog no command gets these keys.
        control().addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
            } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
                control().selectAll();
            }
        });
        DisplayDigits.follow(control(), () -> {
            show(shown);
            fitColumns();
        });
        show(first);
        fitColumns();
    }

    /** The one that the control belongs to. */
    public static Optional<ResultTable> of(@Nullable Control control) {
        return Optional.ofNullable(control).map(table -> (ResultTable) table.getData(ResultTable.class.getName()));
    }

    private void addColumn(int index) {
        TableViewerColumn column = new TableViewerColumn(viewer, cells.isNumeric(index) ? SWT.RIGHT : SWT.LEFT);
        column.getColumn()
                .setText(LegacyActionTools.escapeMnemonics(
                        TextFormat.inert(shown.columns().get(index).heading())));
        column.getColumn().addListener(SWT.Selection, event -> sortBy(column.getColumn()));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return TextFormat.inert(cellAt((Integer) row, index).text());
            }

            @Override
            public @Nullable String getToolTipText(Object row) {
                Cell cell = cellAt((Integer) row, index);
                return cell.text().isEmpty()
                        ? null
                        : LegacyActionTools.escapeMnemonics(cell.detail().isEmpty() ? cell.text() : cell.detail());
            }
        });
    }

    /** The viewer may still ask for a row of the table that was on show before. */
    private Cell cellAt(int row, int column) {
        return row < shown.rows().size() ? cells.at(row, column) : Cell.EMPTY;
    }

    private void fitColumns() {
        for (int i = 0; i < shown.columns().size(); i++) {
            int column = i;
            // The heading leaves room for the arrow of a sorted column.

            control()
                    .getColumn(i)
                    .setWidth(Columns.widthFor(
                            control(),
                            Stream.concat(
                                    Stream.of(shown.columns().get(i).heading() + " ▲"),
                                    order.stream()
                                            .map(row -> cellAt(row, column).text()))));
        }
    }

    /** Rising, then falling, then in the result's own order. */
    private void sortBy(TableColumn column) {
        int direction = control().getSortColumn() != column || control().getSortDirection() == SWT.NONE
                ? SWT.UP
                : control().getSortDirection() == SWT.UP ? SWT.DOWN : SWT.NONE;
        control().setSortColumn(column);
        control().setSortDirection(direction);
        control().deselectAll();
        show(shown);
        control().notifyListeners(SWT.Selection, new org.eclipse.swt.widgets.Event());
    }

    /** Asks for a file, and writes the table to it. */
    public void export() {
        export.run();
    }

    /** Copies the selected rows with all their digits; with none selected, the whole table. */
    public void copy() {
        copy(selectedRows().isEmpty() ? order : selectedRows(), selectedRows().isEmpty());
    }

    private void copy(List<Integer> rows, boolean headings) {
        SystemClipboard.put(Cell.copy(Stream.concat(
                        headings ? Stream.of(cells.headings()) : Stream.empty(),
                        rows.stream().map(cells::row))
                .toList()));
    }

    /** The numbers that the selected rows have in the result, however they are sorted. */
    public List<Integer> selectedRows() {
        return IntStream.of(control().getSelectionIndices())
                .sorted()
                .mapToObj(order::get)
                .toList();
    }

    /** Shows other rows. */
    public void show(Table table) {
        shown = table;
        cells = new TableCells(table, DisplayDigits.get());
        Stream<Integer> rows = IntStream.range(0, table.rows().size()).boxed();
        order = (control().getSortColumn() == null || control().getSortDirection() == SWT.NONE
                        ? rows
                        : rows.sorted(cells.order(
                                control().indexOf(control().getSortColumn()),
                                control().getSortDirection() == SWT.DOWN)))
                .toList();
        viewer.setInput(order);
    }

    /** The control. */
    public org.eclipse.swt.widgets.Table control() {
        return viewer.getTable();
    }
}
