package dev.holdfast.drawing.paint;

import java.awt.Color;
import java.util.List;

/** Fits text into the room that a symbol has for it. */
record Lettering(Pen pen) {

    void centred(String text, double x, double y, double room, Pen.Type type, Color colour) {
        String shown = shortened(text, room, type);
        pen.write(shown, x - pen.width(shown, type) / 2, y, type, colour);
    }

    /** Returns the width that it took. */
    double left(String text, double x, double y, double room, Pen.Type type, Color colour) {
        String shown = shortened(text, room, type);
        pen.write(shown, x, y, type, colour);
        return pen.width(shown, type);
    }

    /** The lines of a name, centred on the point. */
    void lines(List<String> lines, double x, double y, Color colour) {
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            pen.write(
                    line,
                    x - pen.width(line, Pen.Type.NAME) / 2,
                    y + WordWrap.LINE * (i - (lines.size() - 1) / 2.0),
                    Pen.Type.NAME,
                    colour);
        }
    }

    private String shortened(String text, double room, Pen.Type type) {
        return WordWrap.shortened(text, room, part -> pen.width(part, type));
    }
}
