package dev.holdfast.report;

import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/** The picture of a curve or of a table, the same on screen and in a report. It needs no display. */
public final class Chart {
    private final Object source;
    private final String id;
    private final String title;
    private final String label;
    private final Function<ChartStyle, JFreeChart> drawing;

    private Chart(Object source, String id, String title, String label, Function<ChartStyle, JFreeChart> drawing) {
        this.source = source;
        this.id = id;
        this.title = title;
        this.label = label;
        this.drawing = drawing;
    }

    /** The picture of a curve. */
    public static Chart of(Curve curve) {
        return new Chart(curve, curve.id(), curve.title(), curve.y().label(), style -> CurvePlot.of(curve, style));
    }

    /** Those of its curves, and of the tables that ask for one. */
    public static List<Chart> allOf(Result result) {
        return Stream.concat(
                        result.curves().stream().map(Chart::of),
                        result.tables().stream()
                                .filter(table -> table.picture() != Table.Picture.NONE
                                        && !table.rows().isEmpty())
                                .map(table -> new Chart(
                                        table,
                                        table.id(),
                                        table.title(),
                                        table.title(),
                                        style -> TablePlot.of(table, style))))
                .toList();
    }

    /** The id of its curve or table. */
    public String id() {
        return id;
    }

    /** What it shows. */
    public String title() {
        return title;
    }

    /** The same in few words, for a tab. */
    public String label() {
        return label;
    }

    /** Draws it at that size. The colours of text and grid follow from the paper's. */
    public void draw(Graphics2D graphics, double width, double height, Color paper) {
        ChartStyle style = new ChartStyle(paper);
        style.finish(drawing.apply(style)).draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    }

    /** The chart at that size, with that many pixels for each of them. */
    public BufferedImage image(int width, int height, double scale, Color paper) {
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        draw(graphics, width, height, paper);
        graphics.dispose();
        return image;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Chart that && source.equals(that.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }
}
