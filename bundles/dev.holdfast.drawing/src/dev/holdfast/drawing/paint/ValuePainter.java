package dev.holdfast.drawing.paint;

import dev.holdfast.drawing.scene.CommonCauseTags;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.Element;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.meaning.Names;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;

/** Draws what the values and the common causes add to a glyph. */
record ValuePainter(Painter painter) {
    /** The height of a common cause's tag. */
    private static final int TAG = 15;

    private static final int BAND = 2;

    /** The diagram's name, and under it the system's value, on two lines if need be. */
    void caption(Element diagram, Rectangle box) {
        Lettering text = painter.text();
        int room = box.width - 12;
        text.left(Names.of(diagram), box.x + 6, box.y + 11, room, Pen.Type.TITLE, painter.ink(Ink.TEXT));
        String remark = painter.marks().remark();
        int cut = remark.length();
        if (painter.pen().width(remark, Pen.Type.NAME) > room) {
            // The number stays whole, on the second line.
            cut = painter.marks().live().system().isPresent()
                    ? painter.marks().live().remark().length() + 2
                    : cut;
            while (cut > 0 && painter.pen().width(remark.substring(0, cut), Pen.Type.NAME) > room) {
                cut = Math.max(0, remark.lastIndexOf(' ', cut - 1));
            }
        }
        text.left(remark.substring(0, cut), box.x + 6, box.y + 30, room, Pen.Type.NAME, colour());
        text.left(remark.substring(cut), box.x + 6, box.y + 46, room, Pen.Type.NAME, colour());
    }

    /** The colour of a value. */
    Color colour() {
        return painter.ink(painter.marks().isStale() ? Ink.FAINT : Ink.VALUE);
    }

    /** A gate whose inputs are in sight leaves the colour to them. */
    Color fill(Glyph glyph, Ink plain) {
        boolean open = glyph.role() == Glyph.Role.EVENT && Names.target(glyph.element()) == null;
        return plain.heated(open ? 0 : painter.marks().heat(glyph.element()), painter.dark());
    }

    /** A band along the frame of a group that is a weak link as a whole. The wire is drawn across it again, so as not to look cut. */
    void weakGroup(Glyph glyph, Shape frame) {
        Element group = glyph.element();
        double heat = painter.marks().heat(group);
        if (heat > 0 && painter.marks().live().criticalities().greatest().get(group) == group) {
            painter.pen().draw(frame, null, new Pen.Line(Ink.PAPER.heated(heat, painter.dark()), 2 * BAND, false));
            crossing(glyph.bounds().getMinX(), glyph.entry());
            crossing(glyph.bounds().getMaxX(), glyph.exit());
        }
    }

    private void crossing(double x, double y) {
        painter.pen().draw(new Line2D.Double(x - BAND, y, x + BAND, y), null, painter.outline(false, false));
    }

    /** The tag of the element's common-cause group, if it has one, on the upper edge of its box. */
    void commonCause(Element element, Rectangle box) {
        CommonCauseTags tags = painter.scene().commonCauses();
        tags.groupOf(element).ifPresent(group -> tag(group, box.getMaxX() - 11 - tagWidth(group), box.y - 2));
    }

    /** It does not depend on the font, so that a tag shows where text is too small to draw. */
    int tagWidth(CommonCauseGroup group) {
        return 10 + 8 * painter.scene().commonCauses().all().get(group).length();
    }

    /** The group's tag, in the colour of its own criticality and ringed if it has an error. It starts at x and is centred on y. */
    void tag(CommonCauseGroup group, double x, double y) {
        int width = tagWidth(group);
        painter.pen()
                .draw(
                        new RoundRectangle2D.Double(x, y - TAG / 2.0, width, TAG, 8, 8),
                        Ink.BOX.heated(painter.marks().heat(group), painter.dark()),
                        painter.marks().problem(group).filter(Problem::error).isPresent()
                                ? new Pen.Line(painter.ink(Ink.ERROR), 2, false)
                                : new Pen.Line(painter.ink(Ink.LINE), 1, false));
        painter.text()
                .centred(
                        painter.scene().commonCauses().all().get(group),
                        x + width / 2.0,
                        y,
                        width,
                        Pen.Type.SMALL,
                        painter.ink(Ink.TEXT));
    }
}
