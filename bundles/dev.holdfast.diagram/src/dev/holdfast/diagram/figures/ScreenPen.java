package dev.holdfast.diagram.figures;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Pen;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Draws on a canvas. Text is left out where it would be too small to read. */
public record ScreenPen(Graphics graphics, ScreenFonts fonts, boolean legible) implements Pen {
    private static final int[] DASHES = {5, 3};

    @Override
    public void draw(Shape shape, java.awt.@Nullable Color fill, @Nullable Line line) {
        Path path = pathOf(shape);
        graphics.setAntialias(SWT.ON);
        if (fill != null) {
            graphics.setBackgroundColor(Colours.of(fill));
            graphics.fillPath(path);
        }
        if (line != null) {
            graphics.setForegroundColor(Colours.of(line.colour()));
            graphics.setLineWidth(Math.max(1, (int) line.width()));
            graphics.setLineJoin(SWT.JOIN_ROUND);
            if (line.dashed()) {
                graphics.setLineDash(DASHES);
            } else {
                graphics.setLineStyle(SWT.LINE_SOLID);
            }
            graphics.drawPath(path);
        }
        path.dispose();
    }

    private static Path pathOf(Shape shape) {
        Path path = new Path(Display.getCurrent());
        float[] at = new float[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            switch (segments.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> path.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> path.lineTo(at[0], at[1]);
                case PathIterator.SEG_QUADTO -> path.quadTo(at[0], at[1], at[2], at[3]);
                case PathIterator.SEG_CUBICTO -> path.cubicTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> path.close();
            }
        }
        return path;
    }

    @Override
    public void write(String text, double x, double y, Type type, java.awt.Color colour) {
        if (legible && !text.isEmpty()) {
            graphics.setFont(fonts.font(type));
            graphics.setForegroundColor(Colours.of(colour));
            graphics.drawString(text, (int) Math.round(x), (int) Math.round(y - fonts.extent(text, type).height / 2.0));
        }
    }

    @Override
    public double width(String text, Type type) {
        return legible ? fonts.extent(text, type).width : 0;
    }
}
