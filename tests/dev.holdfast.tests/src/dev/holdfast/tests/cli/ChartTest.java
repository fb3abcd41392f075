package dev.holdfast.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.report.Chart;
import dev.holdfast.report.ChartFile;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The ranges that a chart chooses for its axes. */
class ChartTest {
    /** The rows of pixels that a line covers when it swings by that share around 1.3e-5. */
    private static long rowsCovered(double swing) {
        Curve.Line line = Curve.Line.of("h", t -> 1.3e-5 * (1 + swing * Math.sin(t)), 20);
        BufferedImage image = Chart.of(new Curve(
                        "h", "Hazard", new Table.Column("t", "h"), new Table.Column("h", "1/h"), List.of(line)))
                .image(400, 300, 1, Color.WHITE);
        return IntStream.range(0, 300)
                .filter(y -> IntStream.range(0, 400)
                        .mapToObj(x -> new Color(image.getRGB(x, y)))
                        .anyMatch(colour -> colour.getBlue() > colour.getRed() + 60))
                .count();
    }

    @Test
    void aConstantWithRoundingErrorsIsFlat() {
        assertEquals(2, rowsCovered(1e-15), 1);
    }

    @Test
    void aSmallChangeFillsTheChart() {
        assertTrue(rowsCovered(1e-8) > 150);
    }

    /** Whether 0 is on an axis when x runs from there to 0.018, and y from 5 to 6. */
    private static boolean showsZero(double from) {
        Curve.Line line = new Curve.Line("y", List.of(new Curve.Point(from, 5), new Curve.Point(0.018, 6)));
        Curve curve = new Curve("y", "Line", new Table.Column("x", ""), new Table.Column("y", ""), List.of(line));
        return ChartFile.svg(Chart.of(curve), "").contains(">0</text");
    }

    @Test
    void anAxisStartsAtZeroOnlyWhenItsValuesStartNearZero() {
        assertTrue(showsZero(0.0003));
        assertFalse(showsZero(0.009));
    }
}
