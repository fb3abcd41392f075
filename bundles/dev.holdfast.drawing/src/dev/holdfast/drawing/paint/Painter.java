package dev.holdfast.drawing.paint;

import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Glyph.Role;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.model.Component;
import dev.holdfast.model.Detection;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.Gate;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Network;
import dev.holdfast.model.Note;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Subdiagram;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Names;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Draws the parts of a scene. Nothing of a glyph lies further than {@link #OVERHANG} outside its bounds. */
public record Painter(Scene scene, Marks marks, boolean dark, Pen pen) {
    /** Room for badges and halos. */
    public static final int OVERHANG = 12;
    /** The height of what lies under the box with an event's name: its gate or other symbol. */
    public static final int EVENT_SYMBOL = 48;

    private static final float STROKE = 1.3f;

    /** Draws the whole scene with its legend, and nothing selected. */
    public void all() {
        Legend legend = new Legend(scene, marks);
        Rectangle page = new Rectangle(legend.page());
        pen.draw(page, ink(Ink.PAPER), null);
        wires(page);
        scene.glyphs().values().forEach(glyph -> glyph(glyph, false));
        scene.edges().forEach(edge -> edge(edge, false));
        legend.below(this);
    }

    /** Draws the parts of the wires that are in the area. */
    public void wires(Rectangle area) {
        Path2D path = new Path2D.Double();
        for (int[] wire : scene.wires()) {
            boolean visible = false;
            for (int i = 2; i < wire.length && !visible; i += 2) {
                visible = area.intersectsLine(wire[i - 2], wire[i - 1], wire[i], wire[i + 1]);
            }
            if (visible) {
                path.moveTo(wire[0], wire[1]);
                IntStream.range(1, wire.length / 2).forEach(i -> path.lineTo(wire[2 * i], wire[2 * i + 1]));
            }
        }
        pen.draw(path, null, line(Ink.LINE, false));
    }

    /** Draws one link or transition. */
    public void edge(Edge edge, boolean selected) {
        new EdgePainter(this).draw(edge, selected);
    }

    /** Draws one glyph. */
    public void glyph(Glyph glyph, boolean selected) {
        Rectangle box = glyph.bounds();
        Element element = glyph.element();
        switch (glyph.role()) {
            case CAPTION -> values().caption(element, box);
            case VACANCY -> {
                pen.draw(
                        rounded(box),
                        ink(Ink.PAPER),
                        selected && !(element instanceof Diagram) ? outline(true, true) : line(Ink.FRAME, true));
                text().lines(
                                NameRoom.inBox(
                                        element instanceof Diagram
                                                ? "Empty. Pick something in the palette, then click here."
                                                : "Drop a block here",
                                        new Dimension(box.width - 14, box.height),
                                        pen),
                                box.getCenterX(),
                                box.getCenterY(),
                                ink(Ink.FAINT));
            }
            case BOX -> box(glyph, box, selected);
            case DOT ->
                pen.draw(
                        new Ellipse2D.Double(box.x + 1, box.y + 1, box.width - 2, box.height - 2),
                        ink(selected ? Ink.SELECTED : Ink.LINE),
                        outline(selected, false));
            case FRAME, BARE -> frame(glyph, selected);
            case VOTE -> {
                pen.draw(
                        new Ellipse2D.Double(box.x, box.y, box.width, box.height),
                        ink(Ink.GATE),
                        outline(selected, false));
                text().centred(
                                Labels.vote((KOutOfN) element),
                                box.getCenterX(),
                                box.getCenterY(),
                                box.width + 2 * OVERHANG,
                                Pen.Type.SYMBOL,
                                ink(Ink.TEXT));
            }
            case STATE -> state(glyph, selected);
            case NOTE -> new NotePainter(this).draw((Note) element, box, selected);
            default -> event(glyph, selected);
        }
        if (glyph.role() != Role.VOTE && !(element instanceof Diagram)) {
            marks.problem(element)
                    .ifPresent(problem -> badge(
                            box.getMaxX() - (glyph.role() == Role.STATE ? 14 : 2),
                            box.y + (glyph.role() == Role.STATE ? 8 : 2),
                            problem));
        }
    }

    private void box(Glyph glyph, Rectangle box, boolean selected) {
        Element element = glyph.element();
        boolean hidden = Objects.requireNonNullElse(Names.target(element), element) instanceof Component component
                && component.getDetection() == Detection.HIDDEN;
        body(
                glyph,
                new RoundRectangle2D.Double(box.x, box.y, box.width, box.height, 4, 4),
                Ink.BOX,
                outline(selected, hidden));
        if (element instanceof Subdiagram) {
            pen.draw(
                    new Rectangle(box.x + 4, box.y + 4, box.width - 8, box.height - 8),
                    null,
                    new Pen.Line(ink(Ink.FAINT), 1, false));
        }
        nameAndValue(element, box, box.getSize());
        values().commonCause(element, box);
        if (scene.isRepeated(element)) {
            pen.draw(
                    new RoundRectangle2D.Double(box.x - 3, box.y - 8, 58, 14, 8, 8),
                    ink(Ink.PAPER),
                    new Pen.Line(ink(Ink.FAINT), 1, false));
            text().centred("repeated", box.x + 26, box.y - 1.5, 58, Pen.Type.SMALL, ink(Ink.FAINT));
        }
    }

    private void body(Glyph glyph, Shape shape, Ink fill, Pen.Line outline) {
        if (marks.isHighlighted(glyph.element())) {
            pen.draw(shape, null, new Pen.Line(ink(Ink.HIGHLIGHT), 11, false));
        }
        pen.draw(shape, values().fill(glyph, fill), outline);
    }

    private void nameAndValue(Element element, Rectangle box, Dimension room) {
        String value = marks.value(element);
        List<String> name = NameRoom.inBox(Names.of(element), room, pen);
        text().lines(name, box.getCenterX(), box.getCenterY() - (value.isEmpty() ? 0 : 8), ink(Ink.TEXT));
        text().centred(
                        value,
                        box.getCenterX(),
                        box.getCenterY() + 2 + WordWrap.LINE * Math.max(2, name.size()) / 2.0,
                        room.width - 10,
                        Pen.Type.SMALL,
                        values().colour());
    }

    private void frame(Glyph glyph, boolean selected) {
        Rectangle box = new Rectangle(glyph.bounds());
        if (glyph.role() == Role.BARE) {
            box.grow(6, 6);
        }
        if (marks.isHighlighted(glyph.element())) {
            pen.draw(rounded(box), null, new Pen.Line(ink(Ink.HIGHLIGHT), 6, false));
        }
        values().weakGroup(glyph, rounded(box));
        if (glyph.role() == Role.FRAME || selected) {
            // Links end on the outline of a network's node, so that is drawn as a block's is.
            boolean node = glyph.element().eContainer() instanceof Network;
            pen.draw(
                    rounded(box),
                    null,
                    selected || node ? outline(selected, !node) : new Pen.Line(ink(Ink.FRAME), 1, true));
        }
        if (glyph.role() == Role.FRAME) {
            heading(glyph.element(), box);
        }
    }

    private void heading(Element group, Rectangle box) {
        String value = marks.value(group);
        List<String> lines = new ArrayList<>(NameRoom.title(group, box.width));
        double taken = text().left(
                        lines.isEmpty() ? "" : lines.remove(0),
                        box.x + 8,
                        box.y + 12,
                        box.width - 24 - pen.width(value, Pen.Type.SMALL),
                        Pen.Type.SMALL,
                        ink(Ink.FAINT));
        pen.write(value, box.x + 16 + taken, box.y + 12, Pen.Type.SMALL, values().colour());
        lines.add(Labels.subtitle(group));
        for (int i = 0; i < lines.size(); i++) {
            text().left(
                            lines.get(i),
                            box.x + 8,
                            box.y + 27 + i * NameRoom.TITLE_LINE,
                            box.width - 12,
                            Pen.Type.SMALL,
                            ink(Ink.FAINT));
        }
    }

    private void event(Glyph glyph, boolean selected) {
        Event event = (Event) glyph.element();
        Rectangle box = glyph.bounds();
        double centre = box.getCenterX();
        int named = box.height - EVENT_SYMBOL;
        int top = box.y + named + 8;
        boolean reference = glyph.role() == Role.REFERENCE;
        pen.draw(
                new Line2D.Double(centre, box.y + named, centre, top + (event instanceof Gate && !reference ? 36 : 0)),
                null,
                line(Ink.LINE, false));
        box(glyph, new Rectangle(box.x, box.y, box.width, named), selected);
        Shape symbol = AffineTransform.getTranslateInstance(centre, top)
                .createTransformedShape(reference ? EventSymbols.transfer() : EventSymbols.of(event));
        body(glyph, symbol, event instanceof Gate ? Ink.GATE : Ink.BOX, outline(selected, false));
        text().centred(
                        reference ? "" : Labels.inside(event),
                        centre,
                        top + 20,
                        box.width,
                        Pen.Type.SYMBOL,
                        ink(Ink.TEXT));
        if (glyph.role() == Role.COLLAPSED) {
            text().left(
                            "+ " + Dependencies.of(event).size(),
                            centre + 26,
                            top + 28,
                            box.width / 2.0 - 20,
                            Pen.Type.SYMBOL,
                            ink(Ink.FAINT));
        }
    }

    private void state(Glyph glyph, boolean selected) {
        State state = (State) glyph.element();
        Rectangle box = glyph.bounds();
        body(
                glyph,
                new Ellipse2D.Double(box.x, box.y, box.width, box.height),
                state.isDown() ? Ink.DOWN : Ink.UP,
                outline(selected, false));
        if (state.isDown()) {
            pen.draw(
                    new Ellipse2D.Double(box.x + 4, box.y + 4, box.width - 8, box.height - 8),
                    null,
                    new Pen.Line(ink(Ink.LINE), 1, false));
        }
        if (state.eContainer() instanceof StateGraph graph && graph.getInitial() == state) {
            pen.draw(
                    EventSymbols.polygon(
                            box.x - 1,
                            box.getCenterY(),
                            box.x - OVERHANG,
                            box.getCenterY() - 7,
                            box.x - OVERHANG,
                            box.getCenterY() + 7),
                    ink(Ink.LINE),
                    null);
        }
        nameAndValue(state, box, NameRoom.boxIn(box));
    }

    void badge(double x, double y, Problem problem) {
        pen.draw(new Ellipse2D.Double(x - 8, y - 8, 16, 16), ink(problem.error() ? Ink.ERROR : Ink.WARNING), null);
        text().centred("!", x, y, 16, Pen.Type.SYMBOL, ink(Ink.PAPER));
    }

    private static Shape rounded(Rectangle box) {
        return new RoundRectangle2D.Double(box.x, box.y, box.width, box.height, 10, 10);
    }

    private ValuePainter values() {
        return new ValuePainter(this);
    }

    Pen.Line outline(boolean selected, boolean dashed) {
        return selected ? new Pen.Line(ink(Ink.SELECTED), 2.5f, dashed) : line(Ink.LINE, dashed);
    }

    private Pen.Line line(Ink ink, boolean dashed) {
        return new Pen.Line(ink(ink), STROKE, dashed);
    }

    Color ink(Ink ink) {
        return ink.on(dark);
    }

    Lettering text() {
        return new Lettering(pen);
    }
}
