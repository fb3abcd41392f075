package dev.holdfast.report;

import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.math.Digits;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * How a curve is drawn. It needs no display.
 *
 * @param paper the colour of the background; text and grid follow from it
 */
public record Chart(Curve curve, Color paper) {
    private static final int[] ON_LIGHT = {0x1F6FD0, 0xD9631E, 0x2E8B47, 0x8E4FC2, 0xC2363F, 0x66707D};
    private static final int[] ON_DARK = {0x6AAEFF, 0xFFA15E, 0x6CCB84, 0xC79BF2, 0xFF8087, 0xB4BDC8};
    private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    /** The chart at that size, with that many pixels for each of them. */
    public BufferedImage image(int width, int height, double scale) {
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        chart().draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        graphics.dispose();
        return image;
    }

    private JFreeChart chart() {
        boolean dark = paper.getGreen() < 128;
        Color ink = new Color(dark ? 0xD5DAE0 : 0x2B3440);
        Color grid = new Color(dark ? 0x4A515A : 0xDDE2E8);
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        for (int i = 0; i < curve.lines().size(); i++) {
            List<Curve.Point> points = curve.lines().get(i).points();
            data.addSeries(i, new double[][] {
                points.stream().mapToDouble(Curve.Point::x).toArray(),
                points.stream().mapToDouble(Curve.Point::y).toArray()
            });
            renderer.setSeriesPaint(i, new Color((dark ? ON_DARK : ON_LIGHT)[i % ON_LIGHT.length]));
            renderer.setSeriesStroke(i, new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            renderer.setSeriesShape(i, new Ellipse2D.Double(-4, -4, 8, 8));
            renderer.setSeriesShapesVisible(i, points.size() == 1);
            renderer.setSeriesLinesVisible(i, points.size() > 1);
        }
        renderer.setLegendItemLabelGenerator(
                (dataset, series) -> curve.lines().get(series).label());
        renderer.setDrawSeriesLineAsPath(true);
        XYPlot plot = new XYPlot(data, axis(curve.x(), ink, true), axis(curve.y(), ink, false), renderer);
        plot.setBackgroundPaint(paper);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(grid);
        plot.setRangeGridlinePaint(grid);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        JFreeChart chart = new JFreeChart(null, TEXT, plot, curve.lines().size() > 1);
        chart.setBackgroundPaint(paper);
        chart.setPadding(new RectangleInsets(4, 0, 0, 8));
        if (chart.getLegend() != null) {
            chart.getLegend().setBackgroundPaint(paper);
            chart.getLegend().setItemPaint(ink);
            chart.getLegend().setItemFont(TEXT);
        }
        return chart;
    }

    private static NumberAxis axis(Table.Column column, Color ink, boolean horizontal) {
        NumberAxis axis = new NumberAxis(column.heading());
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeMinimumSize(1e-99);
        axis.setStandardTickUnits(new NumberTickUnitSource(false, new Ticks()));
        axis.setNumberFormatOverride(new Ticks());
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT);
        axis.setLabelPaint(ink);
        axis.setTickLabelPaint(ink);
        if (horizontal) {
            axis.setLowerMargin(0);
            axis.setUpperMargin(0.02);
        }
        return axis;
    }

    /** Numbers on an axis, written as everywhere else. */
    private static final class Ticks extends NumberFormat {
        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(Digits.of(number, 12));
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return text.append(number);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            throw new UnsupportedOperationException("an axis only writes");
        }
    }
}
