package dev.holdfast.workbench.editor;

import dev.holdfast.edit.form.Field;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Typing in the current cell of a sheet, with a spreadsheet's keys. */
final class CellTyping {
    private final Table table;
    private final CellCursor cursor;
    private final Cells cells;
    private final TableEditor place;
    private @Nullable Text box;

    /** What the sheet holds. */
    interface Cells {
        Field at(int row, int column);

        /** Sets the field, or tells the user why not. Returns whether it is set. */
        boolean set(Field field, String text);
    }

    CellTyping(Table table, CellCursor cursor, Cells cells) {
        this.table = table;
        this.cursor = cursor;
        this.cells = cells;
        place = new TableEditor(table);
        place.grabHorizontal = true;
        table.addListener(SWT.MouseDoubleClick, event -> open(""));
        table.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            // AltGr, which types letters in many layouts, comes as Ctrl and Alt together.
            boolean plain = (event.stateMask & SWT.MOD1) == 0 == ((event.stateMask & SWT.MOD3) == 0);
            if (event.character == SWT.CR) {
                event.doit = false;
                cursor.moveDown((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            } else if (plain && !Character.isISOControl(event.character)) {
                event.doit = false;
                open(String.valueOf(event.character));
            }
        });
    }

    /** Starts with that text or, if it is empty, with the cell's value. */
    void open(String start) {
        close();
        if (cursor.row() < 0) {
            return;
        }
        Field field = cells.at(cursor.row(), cursor.column());
        TableItem item = table.getItem(cursor.row());
        table.showItem(item);
        table.showColumn(table.getColumn(cursor.column()));
        Text text = new Text(table, SWT.SINGLE);
        text.setText(start.isEmpty() ? field.getter().get() : start);
        String untouched = start.isEmpty() ? text.getText() : field.getter().get();
        BooleanSupplier commit = () -> {
            // The edit refreshes the sheet, which drops a box that is still open.
            box = null;
            boolean set = text.getText().equals(untouched) || cells.set(field, text.getText());
            box = text;
            return set;
        };
        box = text;
        place.setEditor(text, item, cursor.column());
        text.setFocus();
        text.setSelection(start.length(), text.getCharCount());
        listen(text, commit);
    }

    private void listen(Text text, BooleanSupplier commit) {
        Listener leave = event -> {
            if (box == text) {
                commit.getAsBoolean();
                close(event.type != SWT.FocusOut);
            }
        };
        text.addListener(SWT.FocusOut, leave);
        text.addListener(SWT.DefaultSelection, leave);
        Listener keys = event -> moveFor(event).ifPresent(move -> {
            event.doit = event.type == SWT.Traverse;
            event.detail = SWT.TRAVERSE_NONE;
            // A refused value stays, to be mended.
            if (event.keyCode == SWT.ESC || commit.getAsBoolean()) {
                close();
                move.run();
            }
        });
        text.addListener(SWT.Traverse, keys);
        text.addListener(SWT.KeyDown, keys);
    }

    /** Where the cursor goes after a key that ends the typing. */
    private Optional<Runnable> moveFor(Event event) {
        int direction = (event.stateMask & SWT.SHIFT) == 0 ? 1 : -1;
        return switch (event.keyCode) {
            case SWT.CR, SWT.KEYPAD_CR -> Optional.of(() -> cursor.moveDown(direction));
            case SWT.ARROW_DOWN -> Optional.of(() -> cursor.moveDown(1));
            case SWT.ARROW_UP -> Optional.of(() -> cursor.moveDown(-1));
            case SWT.TAB ->
                Optional.of(() -> {
                    cursor.step(direction);
                    open("");
                });
            case SWT.ESC -> Optional.of(() -> {});
            default -> Optional.empty();
        };
    }

    /** Drops what is being typed. */
    void close() {
        close(true);
    }

    private void close(boolean keepFocus) {
        Text text = box;
        box = null;
        if (text != null) {
            if (keepFocus && text.isFocusControl()) {
                table.forceFocus();
            }
            text.setVisible(false);
            // It may be in the middle of an event of its own.
            table.getDisplay().asyncExec(text::dispose);
        }
    }
}
