package dev.holdfast.report;

import dev.holdfast.analysis.result.Curve;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;

/** Draws the lines of a curve, with its areas behind them. */
final class CurvePlot {
    /** Values that differ by less than this share are a constant with rounding errors. */
    private static final double FLAT = 1e-11;

    /** An axis that would start within this share of zero starts at zero, which gives it one more number. */
    private static final double NEAR_ZERO = 0.1;

    private CurvePlot() {}

    static JFreeChart of(Curve curve, ChartStyle style) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        for (int i = 0; i < curve.lines().size(); i++) {
            Curve.Line line = curve.lines().get(i);
            List<Curve.Point> points = line.points().stream()
                    .filter(point -> (!curve.scale().logX() || point.x() > 0)
                            && (!curve.scale().logY() || point.y() > 0))
                    .toList();
            data.addSeries(i, new double[][] {
                points.stream().mapToDouble(Curve.Point::x).toArray(),
                points.stream().mapToDouble(Curve.Point::y).toArray()
            });
            boolean area = line.style() == Curve.Style.AREA;
            Color colour = area ? style.pale(style.series(i)) : style.series(i);
            renderer.setSeriesPaint(i, colour);
            renderer.setSeriesStroke(
                    i,
                    line.style() == Curve.Style.DASHED
                            ? new BasicStroke(
                                    1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0)
                            : new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            renderer.setSeriesShape(i, area ? new Rectangle2D.Double() : new Ellipse2D.Double(-4, -4, 8, 8));
            renderer.setLegendShape(i, area ? new Rectangle2D.Double(-6, -4, 12, 8) : null);
            boolean marks = points.size() == 1 || line.style() == Curve.Style.MARKS;
            renderer.setSeriesShapesVisible(i, marks || area);
            renderer.setSeriesLinesVisible(i, !marks && !area);
            if (area) {
                double[] outline = points.stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                        .toArray();
                renderer.addAnnotation(
                        new XYPolygonAnnotation(outline, new BasicStroke(1), colour, colour), Layer.BACKGROUND);
            }
        }
        renderer.setLegendItemLabelGenerator(
                (dataset, series) -> curve.lines().get(series).label());
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDataBoundsIncludesVisibleSeriesOnly(false);
        ValueAxis y = style.axis(curve.y(), curve.scale().logY());
        ValueAxis x = style.axis(curve.x(), curve.scale().logX());
        XYPlot plot = new XYPlot(data, x, y, renderer);
        Range span = plot.getDataRange(x);
        if (x instanceof NumberAxis linear && span != null) {
            linear.setAutoRangeIncludesZero(
                    span.getLowerBound() > 0 && span.getLowerBound() < NEAR_ZERO * span.getUpperBound());
        }
        Range values = plot.getDataRange(y);
        if (values != null && values.getLength() < FLAT * values.getUpperBound()) {
            double level = values.getUpperBound();
            y.setRange(curve.scale().logY() ? new Range(level / 10, level * 10) : new Range(0, level * 1.08));
        }
        return style.chart(plot, curve.lines().size() > 1);
    }
}
