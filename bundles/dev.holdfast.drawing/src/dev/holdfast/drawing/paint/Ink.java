package dev.holdfast.drawing.paint;

import java.awt.Color;

/** The colours of a drawing, on light paper and on dark. */
public enum Ink {
    PAPER(0xFFFFFF, 0x24272B),
    TEXT(0x1B2430, 0xE6E9ED),
    FAINT(0x66707D, 0x9AA4B0),
    LINE(0x3D4856, 0xB4BDC8),
    FRAME(0xB9C2CE, 0x555D68),
    BOX(0xEEF4FB, 0x323D4B),
    GATE(0xDCE8F7, 0x3B5069),
    VALUE(0x14549E, 0x8FC1FF),
    HOT(0xFFA66B, 0x9A4A1C),
    DOWN(0xFBE0DD, 0x5E3434),
    UP(0xE2F4E4, 0x2F4A37),
    SELECTED(0x1F74E0, 0x5AA2FF),
    HIGHLIGHT(0xFFD43B, 0xB58E00),
    MET(0x1E7B34, 0x6CCB84),
    ERROR(0xD2322D, 0xFF6B66),
    WARNING(0xB97500, 0xE0A526);

    private final Color light;
    private final Color dark;

    Ink(int light, int dark) {
        this.light = new Color(light);
        this.dark = new Color(dark);
    }

    /** The colour on that paper. */
    public Color on(boolean darkPaper) {
        return darkPaper ? dark : light;
    }

    /** The colour on that paper, taken that share of the way to {@link #HOT}. */
    public Color heated(double share, boolean darkPaper) {
        Color cold = on(darkPaper);
        Color hot = HOT.on(darkPaper);
        return new Color(
                mix(cold.getRed(), hot.getRed(), share),
                mix(cold.getGreen(), hot.getGreen(), share),
                mix(cold.getBlue(), hot.getBlue(), share));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}
