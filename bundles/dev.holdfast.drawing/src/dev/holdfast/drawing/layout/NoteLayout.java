package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.paint.NameRoom;
import dev.holdfast.drawing.paint.NotePainter;
import dev.holdfast.drawing.paint.WordWrap;
import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.model.Note;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Places the notes once all else is drawn. They make way, so that none hides a block or a wire. */
record NoteLayout(Scene scene) {
    private static final int LEAST_ROOM = 100;
    private static final int MOST_ROOM = 280;
    private static final int MOST_LINES = 200;
    private static final int GAP = 4;

    private static final int LAYER = 1000;

    static Dimension sizeOf(Note note) {
        List<String> lines =
                WordWrap.paragraphs(Objects.toString(note.getText(), ""), MOST_ROOM, MOST_LINES, WordWrap::estimate);
        double room = Math.max(
                LEAST_ROOM, lines.stream().mapToDouble(WordWrap::estimate).max().orElse(0));
        return new Dimension(
                (int) room + 2 * NotePainter.PADDING,
                Math.max(1, lines.size()) * WordWrap.LINE + 2 * NotePainter.PADDING);
    }

    /** One without a pin goes below the drawing. */
    void place(List<Note> notes) {
        if (notes.isEmpty()) {
            return;
        }
        List<Rectangle> taken = drawn();
        Point below = new Point(Scene.MARGIN, scene.size().height);
        for (Note note : notes) {
            Optional<Point> pin = Pinning.pinOf(note);
            Rectangle place = FreePlace.near(
                    new Rectangle(pin.orElse(below), sizeOf(note)), taken, GAP, pin.isPresent() ? new Point() : below);
            taken.add(place);
            scene.add(new Glyph(Glyph.Key.of(note), Glyph.Role.NOTE, place, LAYER));
        }
    }

    private List<Rectangle> drawn() {
        List<Rectangle> taken = new ArrayList<>();
        for (Glyph glyph : scene.glyphs().values()) {
            Rectangle box = glyph.bounds();
            if (glyph.role() != Glyph.Role.BARE) {
                taken.add(
                        glyph.role() == Glyph.Role.FRAME
                                ? new Rectangle(box.x, box.y, box.width, NameRoom.heading(glyph.element(), box.width))
                                : box);
            }
        }
        for (int[] wire : scene.wires()) {
            for (int i = 2; i < wire.length; i += 2) {
                taken.add(around(new Line2D.Double(wire[i - 2], wire[i - 1], wire[i], wire[i + 1])));
            }
        }
        for (Edge edge : scene.edges()) {
            for (int i = 1; i < edge.points().size(); i++) {
                taken.add(around(new Line2D.Double(
                        edge.points().get(i - 1), edge.points().get(i))));
            }
        }
        return taken;
    }

    private static Rectangle around(Line2D line) {
        Rectangle box = line.getBounds();
        box.grow(1, 1);
        return box;
    }
}
