package dev.holdfast.tests.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.result.Criterion;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.report.Wording;
import dev.holdfast.report.summary.Cell;
import dev.holdfast.report.summary.Notation;
import dev.holdfast.report.summary.TableCells;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How many digits are shown, and which way they are rounded. */
class NotationTest {
    private static String shown(Measure measure) {
        return Cell.of(measure, Cell.notationOf(Stream.of(measure), 4)).text();
    }

    @ParameterizedTest
    @CsvSource({
        "0.5303596, 0.5304",
        "0.53, 0.5300",
        "453588.9, 453600",
        "0.99999139, 0.9999914",
        "0.99996, 0.999960",
        "8.6043e-6, 8.604e-6",
        "17, 17",
        "0, 0",
        "-0.012346, -0.01235",
        "3.14159e12, 3.142e12"
    })
    void fourDigitsThatNeverHideTheDistanceFromOne(double value, String expected) {
        assertEquals(expected, shown(Provenance.EXACT.measure("m", "M", value, "")));
    }

    @ParameterizedTest
    @CsvSource({
        "0.59331, 0.5903, 0.5963, 0.593 ± 0.004",
        "51580.3, 51260, 51900, 51600 ± 400",
        "0.1234, 0.1124, 0.1344, 0.123 ± 0.012",
        "2.2189e-6, 2.19e-6, 2.25e-6, (2.22 ± 0.03)e-6",
        "0.0021, 0.00054, 0.00612, 0.0021 (0.00054 to 0.0062)",
        "0, 0, 3.6888e-5, < 3.7e-5",
        "1, 0.99996311, 1, > 0.999963"
    })
    void anEstimateHasNoMoreDigitsThanItsInterval(double value, double low, double high, String expected) {
        assertEquals(
                expected,
                shown(Provenance.SIMULATION.measure(
                        "m", "M", value, "", Optional.of(new Measure.Interval(low, high)))));
    }

    @Test
    void theIntervalShownAlwaysHoldsTheOneFound() {
        Random random = new Random(5);
        for (int i = 0; i < 5000; i++) {
            double value = Math.pow(10, 6 * random.nextDouble() - 3);
            double half = value * Math.pow(10, -6 * random.nextDouble());
            double low = value - half * random.nextDouble();
            String text = new Notation(false, 4)
                    .measure(Provenance.SIMULATION.measure(
                            "m", "M", value, "h", Optional.of(new Measure.Interval(low, value + half))));
            double[] numbers = Stream.of(text.split(" ± | \\(| to |\\)"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double from = numbers.length == 2 ? numbers[0] - numbers[1] : numbers[1];
            double to = numbers.length == 2 ? numbers[0] + numbers[1] : numbers[2];
            assertTrue(from <= low * (1 + 1e-12) && to >= (value + half) * (1 - 1e-12), text);
        }
    }

    @Test
    void aBoundIsRoundedOutwardsAndANumericalValueToItsAccuracy() {
        assertEquals("≤ 0.1235", shown(Provenance.bound(Measure.Side.HIGH).measure("m", "M", 0.12341, "")));
        assertEquals("≥ 0.1234", shown(Provenance.bound(Measure.Side.LOW).measure("m", "M", 0.12349, "")));
        assertEquals("0.123", shown(Provenance.EXACT.within(0.02).measure("m", "M", 0.12341, "")));
    }

    @Test
    void aLimitIsRoundedIntoItsRange() {
        assertEquals("8553 h", shown(Provenance.EXACT.limit(Measure.Side.HIGH).measure("m", "M", 8553.6, "h")));
        assertEquals("136.4 h", shown(Provenance.EXACT.limit(Measure.Side.LOW).measure("m", "M", 136.33, "h")));
    }

    @Test
    void aVerdictRoundsABoundOutwards() {
        Measure bound =
                Provenance.bound(Measure.Side.LOW).measure("reliability", "Reliability, at least", 0.9999816, "");
        assertEquals(
                "Reliability is at least 0.999981; at least 0.99995 is required.",
                new Criterion("reliability", true, 0.99995)
                        .judge(List.of(bound), "0.99995")
                        .text());
    }

    @Test
    void aColumnHasOneNotationAndSortsByValue() {
        Table table = new Table(
                "t",
                "T",
                List.of(new Table.Column("q"), new Table.Column("name")),
                List.of(List.of(0.002, "=b"), List.of("", "Я"), List.of(9e-5, "A")));
        TableCells cells = new TableCells(table, 4);
        assertEquals(
                List.of("2.000e-3", "9.000e-5"),
                List.of(cells.at(0, 0).text(), cells.at(2, 0).text()));
        assertEquals(
                List.of(2, 0, 1),
                Stream.of(0, 1, 2).sorted(cells.order(0, false)).toList());
        assertEquals(
                List.of(0, 2, 1),
                Stream.of(0, 1, 2).sorted(cells.order(0, true)).toList());
        assertEquals("0.002\t'=b", Cell.copy(List.of(cells.row(0))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "U = Σ πᵢ, where π·Q = 0 | 0.25 | U = Σ πᵢ = 0.25, where π·Q = 0",
                "U = Σ πᵢ, where π·Q = 0 | 0.2 + 0.05 | U = Σ πᵢ = 0.2 + 0.05 = 0.25, where π·Q = 0",
                "T = ∫ R dt, from 0 to ∞ | '' | T = ∫ R dt = 0.25, from 0 to ∞",
                "Q = min(1, sum of P) | '' | Q = min(1, sum of P) = 0.25"
            })
    void aStepEquatesOnlyWhatIsEqual(String formula, String numbers, String expected) {
        assertEquals(expected, Wording.step(new Step("S", formula, numbers, 0.25, "")));
    }
}
