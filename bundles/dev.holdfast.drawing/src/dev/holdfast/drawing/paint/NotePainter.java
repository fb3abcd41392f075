package dev.holdfast.drawing.paint;

import dev.holdfast.model.Note;
import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;

/** Draws a note as a sheet with a folded corner. It has no colour, since colours on a diagram carry meaning. */
public record NotePainter(Painter painter) {
    /** The margin around the text. */
    public static final int PADDING = 10;

    private static final int FOLD = 9;

    void draw(Note note, Rectangle box, boolean selected) {
        double right = box.getMaxX();
        Pen.Line line = selected ? painter.outline(true, false) : new Pen.Line(painter.ink(Ink.FAINT), 1, false);
        Pen pen = painter.pen();
        pen.draw(
                EventSymbols.polygon(
                        box.x,
                        box.y,
                        right - FOLD,
                        box.y,
                        right,
                        box.y + FOLD,
                        right,
                        box.getMaxY(),
                        box.x,
                        box.getMaxY()),
                painter.ink(Ink.PAPER),
                line);
        pen.draw(
                EventSymbols.polygon(right - FOLD, box.y, right - FOLD, box.y + FOLD, right, box.y + FOLD),
                painter.ink(Ink.FRAME),
                line);
        List<String> lines = WordWrap.paragraphs(
                Objects.toString(note.getText(), ""),
                box.width - 1.5 * PADDING,
                (box.height - 2 * PADDING) / WordWrap.LINE,
                text -> pen.width(text, Pen.Type.NAME));
        for (int i = 0; i < lines.size(); i++) {
            pen.write(
                    lines.get(i),
                    box.x + PADDING,
                    box.y + PADDING + (i + 0.5) * WordWrap.LINE,
                    Pen.Type.NAME,
                    painter.ink(Ink.TEXT));
        }
    }
}
