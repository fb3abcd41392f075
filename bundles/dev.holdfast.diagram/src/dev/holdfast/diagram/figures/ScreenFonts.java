package dev.holdfast.diagram.figures;

import dev.holdfast.drawing.paint.Pen;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;

/** The diagram's fonts on one canvas, with the widths of the texts that were last drawn. */
public final class ScreenFonts {
    private static final int MOST_REMEMBERED = 20_000;

    private final Map<Pen.Type, Font> fonts = new EnumMap<>(Pen.Type.class);
    private final Map<Pen.Type, Map<String, Dimension>> extents = new EnumMap<>(Pen.Type.class);

    /** The fonts are released with the canvas. */
    public ScreenFonts(Control canvas) {
        LocalResourceManager resources = new LocalResourceManager(JFaceResources.getResources(), canvas);
        for (Pen.Type type : Pen.Type.values()) {
            // SWT sizes fonts in points, of which macOS has one a pixel and the others three to four pixels.
            int points = Math.round(type.pixels() * (SWT.getPlatform().equals("cocoa") ? 1 : 0.75f));
            fonts.put(
                    type,
                    resources.create(FontDescriptor.createFrom(canvas.getFont())
                            .setHeight(points)
                            .setStyle(type.bold() ? SWT.BOLD : SWT.NORMAL)));
            extents.put(type, new HashMap<>());
        }
    }

    /** The font of that type. */
    public Font font(Pen.Type type) {
        return fonts.get(type);
    }

    Dimension extent(String text, Pen.Type type) {
        if (extents.get(type).size() > MOST_REMEMBERED) {
            extents.get(type).clear();
        }
        return extents.get(type).computeIfAbsent(text, key -> FigureUtilities.getStringExtents(text, fonts.get(type)));
    }
}
