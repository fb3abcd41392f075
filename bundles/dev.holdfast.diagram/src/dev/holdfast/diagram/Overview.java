package dev.holdfast.diagram;

import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.drawing.scene.Scene;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/**
 * A thumbnail of a diagram that is larger than its canvas, with a frame on the part in view, which can be dragged. It
 * draws the symbols as plain boxes, and only once editing has paused, so that it never delays an edit.
 */
final class Overview extends Canvas {
    private static final int HEIGHT = 84;
    private static final int BORDER = 4;
    private static final int LEAST_FRAME = 6;
    private static final int PAUSE_MILLIS = 200;
    /** A large fault tree is hundreds of times as wide as it is high, and is stretched to fill this much. */
    private static final double LEAST_SHARE = 0.4;

    private final DiagramPane pane;
    private final FigureCanvas canvas;
    private final GridData room = new GridData(SWT.FILL, SWT.END, false, false);
    private final Runnable renewal = this::renew;
    private @Nullable Image picture;

    private Point grip = new Point();

    Overview(Composite parent, DiagramPane pane, FigureCanvas canvas) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.pane = pane;
        this.canvas = canvas;
        room.heightHint = HEIGHT;
        room.exclude = true;
        setLayoutData(room);
        setVisible(false);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        setData("label", "Overview");
        Colours.follow(this, this::discard);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> outdate());
        addListener(SWT.Dispose, event -> discard());
        addListener(SWT.MouseDown, this::grab);
        addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                follow(event);
            }
        });
        canvas.getViewport().getHorizontalRangeModel().addPropertyChangeListener(event -> viewChanged());
        canvas.getViewport().getVerticalRangeModel().addPropertyChangeListener(event -> viewChanged());
    }

    /** Is told that the diagram looks different. */
    void outdate() {
        getDisplay().timerExec(PAUSE_MILLIS, renewal);
    }

    private void renew() {
        if (!isDisposed()) {
            discard();
            redraw();
        }
    }

    private void discard() {
        if (picture != null) {
            picture.dispose();
            picture = null;
        }
    }

    private void viewChanged() {
        if (isDisposed()) {
            return;
        }
        double zoom = pane.zoom().factor();
        java.awt.Dimension size = pane.scene().size();
        boolean fits = (size.width - Scene.MARGIN) * zoom <= canvas.getSize().x
                && (size.height - Scene.MARGIN) * zoom <= canvas.getSize().y;
        // In a low editor the palette needs the room more.
        boolean hidden = fits || canvas.getSize().y < 3 * HEIGHT;
        if (hidden != room.exclude) {
            room.exclude = hidden;
            setVisible(!hidden);
            requestLayout();
        }
        redraw();
    }

    /** From the scene to the thumbnail. */
    private AffineTransform scale() {
        java.awt.Dimension size = pane.scene().size();
        double across = Math.max(1, getSize().x - 2 * BORDER) / size.getWidth();
        double down = Math.max(1, getSize().y - 2 * BORDER) / size.getHeight();
        double x = Math.max(Math.min(across, down), LEAST_SHARE * across);
        double y = Math.max(Math.min(across, down), LEAST_SHARE * down);
        return new AffineTransform(x, 0, 0, y, (getSize().x - x * size.width) / 2, (getSize().y - y * size.height) / 2);
    }

    private static Rectangle scaled(Shape shape, AffineTransform scale, int least) {
        Rectangle2D box = shape.getBounds2D();
        int width = Math.max(least, (int) (box.getWidth() * scale.getScaleX()));
        int height = Math.max(least, (int) (box.getHeight() * scale.getScaleY()));
        Point2D centre = scale.transform(new Point2D.Double(box.getCenterX(), box.getCenterY()), null);
        return new Rectangle(
                (int) Math.round(centre.getX() - width / 2.0),
                (int) Math.round(centre.getY() - height / 2.0),
                width,
                height);
    }

    private Rectangle frame() {
        double zoom = pane.zoom().factor();
        Point origin = canvas.getViewport().getViewLocation();
        Rectangle view = canvas.getClientArea();
        return scaled(
                new Rectangle2D.Double(origin.x / zoom, origin.y / zoom, view.width / zoom, view.height / zoom)
                        .createIntersection(new java.awt.Rectangle(pane.scene().size())),
                scale(),
                LEAST_FRAME);
    }

    /** The frame is held where it was pressed; from anywhere else it jumps to the pointer. */
    private void grab(Event event) {
        if (event.button == 1) {
            Rectangle frame = frame();
            grip = frame.contains(event.x, event.y)
                    ? new Point(event.x - frame.x - frame.width / 2, event.y - frame.y - frame.height / 2)
                    : new Point();
            follow(event);
        }
    }

    private void follow(Event event) {
        AffineTransform scale = scale();
        double zoom = pane.zoom().factor();
        Rectangle view = canvas.getClientArea();
        canvas.getViewport()
                .setViewLocation(
                        (int) ((event.x - grip.x - scale.getTranslateX()) / scale.getScaleX() * zoom) - view.width / 2,
                        (int) ((event.y - grip.y - scale.getTranslateY()) / scale.getScaleY() * zoom)
                                - view.height / 2);
    }

    private void paint(GC gc) {
        if (picture == null) {
            picture = new Image(getDisplay(), this::sketch, Math.max(1, getSize().x), Math.max(1, getSize().y));
        }
        gc.drawImage(picture, 0, 0);
        Rectangle frame = frame();
        gc.setForeground(Colours.of(Ink.SELECTED, this));
        gc.setBackground(Colours.of(Ink.SELECTED, this));
        gc.drawRectangle(frame);
        gc.setAlpha(40);
        gc.fillRectangle(frame);
    }

    private void sketch(GC gc, int width, int height) {
        AffineTransform scale = scale();
        Scene scene = pane.scene();
        gc.setBackground(Colours.of(Ink.PAPER, this));
        gc.fillRectangle(0, 0, width, height);
        gc.setForeground(Colours.of(Ink.FRAME, this));
        gc.drawLine(0, 0, width, 0);
        Stream.concat(
                        scene.wires().stream().map(wire -> IntStream.of(wire).asDoubleStream()),
                        scene.edges().stream()
                                .map(edge -> edge.points().stream()
                                        .flatMapToDouble(
                                                point -> java.util.stream.DoubleStream.of(point.getX(), point.getY()))))
                .map(line -> {
                    double[] points = line.toArray();
                    scale.transform(points, 0, points, 0, points.length / 2);
                    return Arrays.stream(points)
                            .mapToInt(coordinate -> (int) Math.round(coordinate))
                            .boxed()
                            .toList();
                })
                .distinct()
                .forEach(line -> gc.drawPolyline(
                        line.stream().mapToInt(Integer::intValue).toArray()));
        gc.setBackground(Colours.of(Ink.FAINT, this));
        scene.glyphs().values().stream()
                .filter(glyph -> glyph.role().isSymbol())
                .map(glyph -> scaled(glyph.bounds(), scale, 1))
                .distinct()
                .forEach(gc::fillRectangle);
    }
}
