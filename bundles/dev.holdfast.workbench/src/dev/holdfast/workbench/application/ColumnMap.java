package dev.holdfast.workbench.application;

import dev.holdfast.edit.form.PropertyFields;
import dev.holdfast.exchange.TableDraft;
import dev.holdfast.workbench.widgets.Texts;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The first rows of a table, under a choice of meaning and a unit for each column. */
final class ColumnMap extends ScrolledComposite {
    private static final int MOST_ROWS = 12;
    private static final int MOST_COLUMNS = 40;
    private static final int WIDTH = 140;

    private final Runnable changed;
    private final Composite grid = new Composite(this, SWT.NONE);

    ColumnMap(Composite parent, Runnable changed) {
        super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER);
        this.changed = changed;
        setContent(grid);
        setShowFocusedControl(true);
    }

    void show(TableDraft draft) {
        Texts.clear(grid);
        int columns = Math.min(MOST_COLUMNS, draft.meanings().size());
        GridLayoutFactory.swtDefaults().numColumns(columns + 1).spacing(8, 4).applyTo(grid);
        new Label(grid, SWT.NONE).setText("Meaning");
        IntStream.range(0, columns).forEach(column -> {
            Combo meaning = new Combo(grid, SWT.READ_ONLY);
            meaning.setData("label", "Meaning " + (column + 1));
            meaning.setItems(
                    TableDraft.choices().stream().map(PropertyFields::label).toArray(String[]::new));
            meaning.select(TableDraft.choices().indexOf(draft.meanings().get(column)));
            GridDataFactory.fillDefaults().applyTo(meaning);
            meaning.addListener(SWT.Selection, event -> {
                draft.meanings().set(column, TableDraft.choices().get(meaning.getSelectionIndex()));
                changed.run();
            });
        });
        new Label(grid, SWT.NONE).setText("Unit");
        IntStream.range(0, columns).forEach(column -> {
            Text unit = new Text(grid, SWT.BORDER);
            unit.setData("label", "Unit " + (column + 1));
            unit.setText(draft.units().get(column));
            GridDataFactory.fillDefaults().applyTo(unit);
            unit.addListener(SWT.Modify, event -> {
                draft.units().set(column, unit.getText());
                changed.run();
            });
        });
        List<List<String>> rows = draft.cells();
        for (int row = draft.header(); row < Math.min(rows.size(), draft.header() + MOST_ROWS); row++) {
            new Label(grid, SWT.NONE).setText("Line " + draft.line(row));
            for (int column = 0; column < columns; column++) {
                String text = column < rows.get(row).size() ? rows.get(row).get(column) : "";
                ((GridData) (row == draft.header() ? Texts.heading(grid, text, 1) : Texts.wrapping(grid, text, 1))
                                .getLayoutData())
                        .widthHint = WIDTH;
            }
        }
        grid.pack();
    }
}
