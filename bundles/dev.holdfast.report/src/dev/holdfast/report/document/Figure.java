package dev.holdfast.report.document;

import dev.holdfast.drawing.export.Png;
import dev.holdfast.drawing.export.Svg;
import dev.holdfast.drawing.paint.Legend;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.report.Chart;
import dev.holdfast.report.ChartFile;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A diagram or a chart, which HTML takes as SVG and PDF draws.
 *
 * @param svg makes the element, with ids that start with the given prefix
 */
record Figure(Dimension size, UnaryOperator<String> svg, Consumer<Graphics2D> drawing) {

    static Figure of(Chart chart) {
        return new Figure(
                new Dimension(ChartFile.WIDTH, ChartFile.HEIGHT),
                prefix -> ChartFile.svg(chart, prefix),
                graphics -> chart.draw(graphics, ChartFile.WIDTH, ChartFile.HEIGHT, Color.WHITE));
    }

    static Figure of(Scene scene) {
        return new Figure(
                new Legend(scene, Marks.NONE).page(),
                prefix -> Svg.of(scene, Marks.NONE),
                graphics -> Png.paint(scene, Marks.NONE, graphics));
    }
}
