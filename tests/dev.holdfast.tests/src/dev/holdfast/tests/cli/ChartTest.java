package dev.holdfast.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.report.Chart;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A chart magnifies a small change, but not rounding errors. */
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
}
