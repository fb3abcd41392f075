package dev.holdfast.diagram;

import dev.holdfast.diagram.figures.ScreenFonts;
import dev.holdfast.diagram.figures.ScreenPen;
import dev.holdfast.drawing.paint.Legend;
import java.awt.Rectangle;
import java.util.function.Supplier;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A diagram's legend, which stays in sight wherever the canvas is scrolled. */
public final class LegendStrip extends Canvas {
    /** The height that its two rows need. */
    public static final int HEIGHT = 34;

    private final Supplier<Legend> legend;
    private final ScreenFonts fonts = new ScreenFonts(this);

    /** It asks for the legend whenever it is drawn. */
    public LegendStrip(Composite parent, Supplier<Legend> legend) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.legend = legend;
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(
                SWT.MouseEnter,
                event -> setToolTipText(
                        LegacyActionTools.escapeMnemonics(legend.get().text())));
    }

    private void paint(GC gc) {
        SWTGraphics graphics = new SWTGraphics(gc);
        legend.get()
                .strip(
                        new ScreenPen(graphics, fonts, true),
                        Colours.isDark(this),
                        new Rectangle(2, 0, getSize().x - 2, getSize().y));
        graphics.dispose();
    }
}
