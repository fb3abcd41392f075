package dev.holdfast.report;

import dev.holdfast.analysis.result.Table;
import dev.holdfast.math.Digits;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.LegendItemSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.PiePlot;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.general.DefaultPieDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** Draws a table as the picture that it asks for. */
final class TablePlot {
    private static final int MOST_SLICES = 8;
    private static final int MOST_LANES = 12;
    private static final double LEAST_BAR = 0.006;

    private TablePlot() {}

    static JFreeChart of(Table table, ChartStyle style) {
        return switch (table.picture()) {
            case PIE -> pie(table, style);
            case TIMELINE -> timeline(table, style);
            case BARS -> bars(table, style);
            case NONE -> throw new IllegalArgumentException("table " + table.id() + " asks for no picture");
        };
    }

    private static JFreeChart bars(Table table, ChartStyle style) {
        List<List<Object>> rows = table.rows().stream().limit(MOST_LANES).toList();
        XYIntervalSeries shares = new XYIntervalSeries("");
        for (int lane = 0; lane < rows.size(); lane++) {
            double percent = 100 * number(rows.get(lane), 1);
            shares.add(percent, Math.min(0, percent), Math.max(0, percent), lane, lane - 0.3, lane + 0.3);
        }
        return lanes(
                List.of(shares),
                rows.stream().map(row -> row.get(0)).toList(),
                new Table.Column(table.columns().get(1).label(), "%"),
                false,
                style);
    }

    private static double number(List<Object> row, int column) {
        return ((Number) row.get(column)).doubleValue();
    }

    private static JFreeChart pie(Table table, ChartStyle style) {
        List<List<Object>> rows = table.rows().stream()
                .filter(row -> number(row, 1) > 0)
                .sorted(Comparator.comparingDouble(row -> -number(row, 1)))
                .toList();
        double whole = rows.stream().mapToDouble(row -> number(row, 1)).sum();
        DefaultPieDataset<Integer> data = new DefaultPieDataset<>();
        PiePlot<Integer> plot = new PiePlot<>(data);
        LegendItemCollection legend = new LegendItemCollection();
        for (int i = 0; i < Math.min(rows.size(), MOST_SLICES); i++) {
            boolean rest = i == MOST_SLICES - 1 && rows.size() > MOST_SLICES;
            double share = rows.subList(i, rest ? rows.size() : i + 1).stream()
                            .mapToDouble(row -> number(row, 1))
                            .sum()
                    / whole;
            data.setValue(Integer.valueOf(i), share);
            plot.setSectionPaint(i, style.series(i));
            legend.add(new LegendItem(
                    (rest ? rows.size() - i + " others" : rows.get(i).get(0)) + ": " + Digits.of(100 * share, 3) + "%",
                    style.series(i)));
        }
        plot.setLabelGenerator(null);
        plot.setShadowPaint(null);
        plot.setInteriorGap(0.02);
        plot.setDefaultSectionOutlinePaint(style.paper());
        JFreeChart chart = new JFreeChart(null, ChartStyle.TEXT, plot, true);
        chart.getLegend().setSources(new LegendItemSource[] {() -> legend});
        chart.getLegend().setPosition(RectangleEdge.RIGHT);
        return chart;
    }

    /** A bar too short to see is drawn at the least width that shows. */
    private static JFreeChart timeline(Table table, ChartStyle style) {
        List<Object> lanes = table.rows().stream()
                .map(row -> row.get(0))
                .distinct()
                .limit(MOST_LANES)
                .toList();
        double end =
                table.rows().stream().mapToDouble(row -> number(row, 3)).max().orElse(0);
        Map<String, XYIntervalSeries> states = new LinkedHashMap<>();
        for (List<Object> row : table.rows()) {
            int lane = lanes.indexOf(row.get(0));
            double from = number(row, 2);
            if (lane >= 0) {
                states.computeIfAbsent(row.get(1).toString(), XYIntervalSeries::new)
                        .add(
                                from,
                                from,
                                Math.max(number(row, 3), from + end * LEAST_BAR),
                                lane,
                                lane - 0.3,
                                lane + 0.3);
            }
        }
        return lanes(
                states.values(),
                lanes,
                new Table.Column("Time", table.columns().get(2).unit()),
                true,
                style);
    }

    private static JFreeChart lanes(
            Collection<XYIntervalSeries> series, List<Object> lanes, Table.Column x, boolean legend, ChartStyle style) {
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        XYBarRenderer renderer = new XYBarRenderer();
        for (XYIntervalSeries state : series) {
            renderer.setSeriesPaint(data.getSeriesCount(), style.series(data.getSeriesCount()));
            data.addSeries(state);
        }
        renderer.setUseYInterval(true);
        renderer.setShadowVisible(false);
        renderer.setBarPainter(new StandardXYBarPainter());
        SymbolAxis names = style.lettered(new SymbolAxis(
                null,
                lanes.stream()
                        .map(lane -> lane.toString().replaceFirst("(?s)(?<=.{24}).{2,}", "…"))
                        .toArray(String[]::new)));
        names.setInverted(true);
        names.setGridBandsVisible(false);
        XYPlot plot = new XYPlot(data, style.axis(x, false), names, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        return style.chart(plot, legend);
    }
}
