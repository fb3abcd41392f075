package dev.holdfast.drawing.export;

import dev.holdfast.drawing.paint.Legend;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.drawing.paint.Painter;
import dev.holdfast.drawing.paint.Pen;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.math.LimitException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** A drawing as a PNG image, at twice its size where that is not too large. */
public final class Png implements Pen {
    private static final double MOST_PIXELS = 6e7;
    private static final double LONGEST_SIDE = 32_000;

    private final Graphics2D graphics;

    private Png(Graphics2D graphics) {
        this.graphics = graphics;
    }

    /** The file's bytes. Throws {@link LimitException} for a drawing so large that its text would not be legible. */
    public static byte[] of(Scene scene, Marks marks) {
        Dimension size = new Legend(scene, marks).page();
        double scale = Math.min(
                2,
                Math.min(
                        Math.sqrt(MOST_PIXELS / size.getWidth() / size.getHeight()),
                        LONGEST_SIDE / Math.max(size.width, size.height)));
        if (scale < 0.7) {
            throw new LimitException(
                    "The diagram is too large for a legible PNG image. Export it as SVG, or collapse some gates first.");
        }
        BufferedImage image =
                new BufferedImage((int) (size.width * scale), (int) (size.height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(scale, scale);
        paint(scene, marks, graphics);
        graphics.dispose();
        return encode(image);
    }

    /** Draws the scene on any surface. */
    public static void paint(Scene scene, Marks marks, Graphics2D graphics) {
        new Painter(scene, marks, false, new Png(graphics)).all();
    }

    /** The image as a file's bytes. */
    public static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public void draw(Shape shape, @Nullable Color fill, @Nullable Line line) {
        if (fill != null) {
            graphics.setColor(fill);
            graphics.fill(shape);
        }
        if (line != null) {
            graphics.setColor(line.colour());
            graphics.setStroke(new BasicStroke(
                    line.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    line.dashed() ? new float[] {5, 3} : null,
                    0));
            graphics.draw(shape);
        }
    }

    @Override
    public void write(String text, double x, double y, Type type, Color colour) {
        graphics.setColor(colour);
        graphics.setFont(Fonts.of(type));
        graphics.drawString(text, (float) x, (float) Fonts.baseline(y, type));
    }

    @Override
    public double width(String text, Type type) {
        return Fonts.width(text, type);
    }
}
