package dev.holdfast.workbench.widgets;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.summary.Cell;
import dev.holdfast.workbench.Pictures;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/** Rows of a summary's cells, which wrap and are never cut. A hover tells a cell's full value, and its menu copies it. */
public final class CellGrid extends Composite {
    private static final double LARGER = 1.4;
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";
    private static final int WIDE_GAP = 24;

    private final List<Label> labels = new ArrayList<>();
    private final WrappingGridLayout layout = new WrappingGridLayout(labels);
    private final Font large;
    private List<List<Cell>> rows = List.of();
    private boolean enlarged;
    private IntConsumer picked = row -> {};
    private Cell pointed = Cell.EMPTY;

    /** No rows yet. */
    public CellGrid(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(layout);
        setVisible(false);
        int height = JFaceResources.getDialogFont().getFontData()[0].getHeight();
        large = Pictures.ownedBy(this)
                .create(FontDescriptor.createFrom(JFaceResources.getDialogFont())
                        .setStyle(SWT.BOLD)
                        .setHeight((int) Math.round(LARGER * height)));
        MenuManager menu = new MenuManager();
        menu.add(Actions.of("Copy Value", () -> SystemClipboard.put(Cell.copy(List.of(List.of(pointed))))));
        menu.add(Actions.of("Copy Table", () -> SystemClipboard.put(Cell.copy(rows))));
        setMenu(menu.createContextMenu(this));
        addListener(SWT.MenuDetect, event -> pointed = Cell.EMPTY);
        addListener(
                SWT.MouseDown,
                event -> IntStream.range(0, rows.size())
                        .filter(row -> rowBounds(row).contains(event.x, event.y))
                        .forEach(picked));
        // The themes know no such control, so it takes the colour that they give its parent.
        setData(UNSTYLED, true);
        setBackgroundMode(SWT.INHERIT_FORCE);
        addListener(SWT.Paint, event -> {
            if (!getBackground().equals(parent.getBackground())) {
                setBackground(parent.getBackground());
            }
            rule(event);
        });
    }

    /** The first row is in large type, and the columns are further apart. */
    public CellGrid enlarging() {
        enlarged = true;
        layout.setGap(WIDE_GAP);
        return this;
    }

    /** Leaves that share of the width free on the right. */
    public CellGrid leaving(double share) {
        layout.leave(share);
        return this;
    }

    /** Tells the number of a row that is clicked. */
    public void onPick(IntConsumer listener) {
        picked = listener;
    }

    /** Shows these rows, all of one length. The labels are kept, since making them is slow. The caller lays the grid out. */
    public void show(List<List<Cell>> shown) {
        if (shown.equals(rows)) {
            return;
        }
        rows = shown;
        List<Cell> cells = rows.stream().flatMap(List::stream).toList();
        while (labels.size() > cells.size()) {
            labels.remove(labels.size() - 1).dispose();
        }
        for (int i = 0; i < cells.size(); i++) {
            if (i == labels.size()) {
                labels.add(newLabel(i));
            }
            fill(labels.get(i), cells.get(i), enlarged && i < rows.get(0).size());
        }
        layout.setColumns(rows.isEmpty() ? 1 : rows.get(0).size());
        setVisible(!rows.isEmpty());
    }

    private Label newLabel(int index) {
        Label label = new Label(this, SWT.WRAP);
        label.setData(UNSTYLED, true);
        label.addListener(SWT.Paint, event -> colour(label));
        label.addListener(
                SWT.MouseDown, event -> picked.accept(index / rows.get(0).size()));
        label.addListener(SWT.MenuDetect, event -> {
            pointed = (Cell) label.getData();
            event.doit = false;
            getMenu().setVisible(true);
        });
        return label;
    }

    private void fill(Label label, Cell cell, boolean inLarge) {
        Font font = inLarge && cell.tone() != Cell.Tone.FAINT
                ? large
                : switch (cell.tone()) {
                    case HEADING, GOOD, WARNING, BAD, ADVICE ->
                        JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
                    case PLAIN, FAINT, NUMBER -> JFaceResources.getDialogFont();
                };
        if (!font.equals(label.getFont())) {
            label.setFont(font);
        } else if (cell.equals(label.getData())) {
            return;
        }
        label.setData(cell);
        layout.forget(label);
        Texts.set(label, TextFormat.inert(cell.text()));
        label.setToolTipText(cell.detail().isEmpty() ? null : LegacyActionTools.escapeMnemonics(cell.detail()));
        colour(label);
    }

    /** Also on each paint, since the theme may have changed. */
    private void colour(Label label) {
        Color wanted = Colours.of(
                switch (((Cell) label.getData()).tone()) {
                    case PLAIN, HEADING -> Ink.TEXT;
                    case FAINT -> Ink.FAINT;
                    case NUMBER, ADVICE -> Ink.VALUE;
                    case GOOD -> Ink.MET;
                    case WARNING -> Ink.WARNING;
                    case BAD -> Ink.ERROR;
                },
                this);
        if (!wanted.equals(label.getForeground())) {
            label.setForeground(wanted);
        }
    }

    /** Lines under the rows of a table with headings lead the eye along them. */
    private void rule(Event paint) {
        if (rows.size() > 1
                && rows.get(0).size() > 1
                && rows.get(0).stream().allMatch(cell -> cell.tone() == Cell.Tone.HEADING)) {
            paint.gc.setForeground(Colours.of(Ink.FRAME, this));
            for (int row = 0; row < rows.size() - 1; row++) {
                Rectangle box = rowBounds(row);
                paint.gc.setAlpha(row == 0 ? 255 : 90);
                paint.gc.drawLine(0, box.y + box.height + 1, layout.used(), box.y + box.height + 1);
            }
        }
    }

    /** Where a row lies, across the whole width. */
    public Rectangle rowBounds(int row) {
        int columns = rows.get(0).size();
        Rectangle all = labels.subList(row * columns, (row + 1) * columns).stream()
                .map(Label::getBounds)
                .reduce(Rectangle::union)
                .orElseThrow();
        return new Rectangle(0, all.y, getSize().x, all.height);
    }

    /** The width that the cells take up. */
    public int usedWidth() {
        return layout.used();
    }

    /** The least width in which no word is broken. */
    public int leastWidth() {
        return layout.least();
    }
}
