package dev.holdfast.report;

import dev.holdfast.analysis.result.Table;
import dev.holdfast.math.Digits;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;

/** The colours, type and axes that all charts share. */
record ChartStyle(Color paper) {
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    private static final int[] ON_LIGHT = {
        0x1F6FD0, 0xD9631E, 0x2E8B47, 0x8E4FC2, 0xC2363F, 0x66707D, 0x1B9AAA, 0xB08900
    };
    private static final int[] ON_DARK = {0x6AAEFF, 0xFFA15E, 0x6CCB84, 0xC79BF2, 0xFF8087, 0xB4BDC8, 0x5FD3E0, 0xE8C547
    };

    private boolean isDark() {
        return paper.getGreen() < 128;
    }

    Color ink() {
        return new Color(isDark() ? 0xD5DAE0 : 0x2B3440);
    }

    Color series(int index) {
        return new Color((isDark() ? ON_DARK : ON_LIGHT)[index % ON_LIGHT.length]);
    }

    /** The colour as it looks thinly laid on the paper. */
    Color pale(Color colour) {
        return new Color(
                (colour.getRed() + 2 * paper.getRed()) / 3,
                (colour.getGreen() + 2 * paper.getGreen()) / 3,
                (colour.getBlue() + 2 * paper.getBlue()) / 3);
    }

    ValueAxis axis(Table.Column column, boolean logarithmic) {
        if (logarithmic) {
            LogAxis axis = new LogAxis(column.heading());
            axis.setSmallestValue(Double.MIN_NORMAL);
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
            axis.setNumberFormatOverride(new Ticks(3));
            return lettered(axis);
        }
        NumberAxis axis = new NumberAxis(column.heading());
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeMinimumSize(1e-99);
        axis.setStandardTickUnits(new NumberTickUnitSource(false, new Ticks(12)));
        axis.setNumberFormatOverride(new Ticks(12));
        return lettered(axis);
    }

    <T extends Axis> T lettered(T axis) {
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT);
        axis.setLabelPaint(ink());
        axis.setTickLabelPaint(ink());
        return axis;
    }

    JFreeChart chart(XYPlot plot, boolean legend) {
        Color grid = new Color(isDark() ? 0x4A515A : 0xDDE2E8);
        plot.getDomainAxis().setLowerMargin(0);
        plot.getDomainAxis().setUpperMargin(0.02);
        plot.setDomainGridlinePaint(grid);
        plot.setRangeGridlinePaint(grid);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return new JFreeChart(null, TEXT, plot, legend);
    }

    JFreeChart finish(JFreeChart chart) {
        chart.getPlot().setBackgroundPaint(paper);
        chart.getPlot().setOutlineVisible(false);
        chart.setBackgroundPaint(paper);
        chart.setPadding(new RectangleInsets(4, 0, 0, 8));
        if (chart.getLegend() != null) {
            chart.getLegend().setBackgroundPaint(paper);
            chart.getLegend().setItemPaint(ink());
            chart.getLegend().setItemFont(TEXT);
        }
        return chart;
    }

    /** Numbers on an axis, written as everywhere else. */
    private static final class Ticks extends NumberFormat {
        private final int digits;

        Ticks(int digits) {
            this.digits = digits;
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(Digits.of(number, digits));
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
