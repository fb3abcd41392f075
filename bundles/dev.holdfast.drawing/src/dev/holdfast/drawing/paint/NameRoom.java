package dev.holdfast.drawing.paint;

import dev.holdfast.model.Element;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;

/** How much room a name needs in each kind of symbol. The layout sizes symbols by it, and the painter fills them by it. */
public final class NameRoom {
    /** The least height of a box, which holds two lines and a value. */
    public static final int LEAST_HEIGHT = 56;

    /** From one line of a group's title to the next. */
    public static final int TITLE_LINE = 14;

    private static final int MARGINS = 10;
    private static final int WIDEST = 200;
    private static final int WIDER = 24;
    private static final int FEW_LINES = 3;
    private static final int MOST_LINES = 16;
    /** A line and a pixel, so that the middle of a box stays on a whole pixel. */
    private static final int TALLER = WordWrap.LINE + 1;

    private static final Dimension LEAST_OVAL = new Dimension(120, 72);
    private static final int BOX_IN_LEAST_OVAL = 106;
    private static final double OVAL_WIDENING = 1.5;
    private static final double OVAL_HEIGHTENING = 1.75;

    private static final int BESIDE_TITLE = 104;
    private static final int WIDEST_TITLE = 320;

    private NameRoom() {}

    /** The width of a box that breaks no word of the name and has few lines, as far as that stays within reason. */
    public static int width(String name, int least) {
        if (least >= WIDEST || WordWrap.estimate(name) <= least - MARGINS) {
            return least;
        }
        int width = (int) Math.max(least, Math.min(WIDEST, 2 * Math.ceil(WordWrap.longestWord(name) / 2) + MARGINS));
        while (width < WIDEST && lines(name, width) > FEW_LINES) {
            width = Math.min(WIDEST, width + WIDER);
        }
        return width;
    }

    /** How much higher than the least a box of that width must be. */
    public static int extraHeight(String name, int width) {
        return TALLER * Math.max(0, lines(name, width) - 2);
    }

    private static int lines(String name, int width) {
        return WordWrap.estimate(name) <= width - MARGINS
                ? 1
                : WordWrap.lines(name, width - MARGINS, MOST_LINES, WordWrap::estimate)
                        .size();
    }

    /** The lines of the name in the box, in the pen's own font. */
    static List<String> inBox(String name, Dimension box, Pen pen) {
        return WordWrap.lines(
                name,
                box.width - MARGINS,
                2 + (box.height - LEAST_HEIGHT) / TALLER,
                text -> pen.width(text, Pen.Type.NAME));
    }

    /** The size of an oval around the name. */
    public static Dimension oval(String name) {
        int width = width(name, BOX_IN_LEAST_OVAL);
        return new Dimension(
                LEAST_OVAL.width + 2 * (int) Math.ceil(OVAL_WIDENING * (width - BOX_IN_LEAST_OVAL) / 2),
                LEAST_OVAL.height + (int) (OVAL_HEIGHTENING * extraHeight(name, width)));
    }

    /** The box that such an oval is around. */
    static Dimension boxIn(Rectangle oval) {
        return new Dimension(
                BOX_IN_LEAST_OVAL + (int) ((oval.width - LEAST_OVAL.width) / OVAL_WIDENING),
                LEAST_HEIGHT + (int) ((oval.height - LEAST_OVAL.height) / OVAL_HEIGHTENING));
    }

    /** The least width of the group's frame, with its value beside the title. */
    public static int frameWidth(Element group) {
        return BESIDE_TITLE + (int) Math.min(WIDEST_TITLE, Math.ceil(small(Labels.title(group))));
    }

    /** The lines of the group's title in a frame of that width. */
    public static List<String> title(Element group, int frameWidth) {
        return WordWrap.lines(Labels.title(group), frameWidth - BESIDE_TITLE, MOST_LINES, NameRoom::small);
    }

    /** The height of the words at the top of such a frame. */
    public static int heading(Element group, int frameWidth) {
        return 18
                + TITLE_LINE
                        * (Math.max(1, title(group, frameWidth).size())
                                + (Labels.subtitle(group).isEmpty() ? 0 : 1));
    }

    private static double small(String text) {
        return WordWrap.estimate(text) * Pen.Type.SMALL.pixels() / Pen.Type.NAME.pixels();
    }
}
