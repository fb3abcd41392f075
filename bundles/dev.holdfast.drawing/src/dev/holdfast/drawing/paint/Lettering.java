package dev.holdfast.drawing.paint;

import java.awt.Color;
import java.util.regex.Pattern;

/** Fits text into the room that a symbol has for it. */
record Lettering(Pen pen) {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}]+");
    private static final int LONGEST = 200;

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

    /** On one line or on two, centred on the point. */
    void wrapped(String text, double x, double y, double room, Color colour) {
        String plain = plain(text);
        int end = plain.length();
        while (end > 0 && pen.width(plain.substring(0, end), Pen.Type.NAME) > room) {
            end = plain.lastIndexOf(' ', end - 1);
        }
        if (end == plain.length()) {
            centred(plain, x, y, room, Pen.Type.NAME, colour);
            return;
        }
        int cut = end > 0 ? end : fitting(plain, room, Pen.Type.NAME, "");
        centred(plain.substring(0, cut), x, y - 7.5, room, Pen.Type.NAME, colour);
        centred(plain.substring(cut), x, y + 7.5, room, Pen.Type.NAME, colour);
    }

    private static String plain(String text) {
        return BLANKS.matcher(
                        text.length() > LONGEST ? text.substring(0, text.offsetByCodePoints(0, LONGEST / 2)) : text)
                .replaceAll(" ")
                .strip();
    }

    private String shortened(String text, double room, Pen.Type type) {
        String plain = plain(text);
        return pen.width(plain, type) <= room
                ? plain
                : plain.substring(0, fitting(plain, room, type, "…")).stripTrailing() + "…";
    }

    private int fitting(String text, double room, Pen.Type type, String ending) {
        int end = text.length();
        while (end > 0 && pen.width(text.substring(0, end) + ending, type) > room) {
            end = text.offsetByCodePoints(end, -1);
        }
        return end;
    }
}
