package dev.holdfast.tests.files;

import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Dimension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RATE|150e-5 /h|0.0015",
                "RATE|120 FIT|1.2e-7",
                "RATE|1,5·10^-6 1/ч|1.5e-6",
                "RATE|1.5×10⁻⁶/h|1.5e-6",
                "RATE|8.76 per year|0.001",
                "RATE|2 /1e6 h|2e-6",
                "TIME|0.5 yr|4380",
                "TIME|21 min|0.35",
                "TIME|0,5 года|4380",
                "TIME|10 000 h|10000",
                "TIME|1,234.5 h|1234.5",
                "PROBABILITY|95 %|0.95"
            })
    void readsWhatPeopleType(Dimension dimension, String text, double value) {
        assertRelative(value, dimension.read(text), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TIME|1,500 h|ambiguous",
                "TIME|42|no unit",
                "TIME|3 /h|wrong unit",
                "RATE|-1 /h|negative",
                "RATE|1 /parsec|unknown unit",
                "RATE|NaN|not a number",
                "TIME|1e999 h|out of range",
                "PROBABILITY|1.2|above 1"
            })
    void refusesTheRestAndSaysWhy(Dimension dimension, String text, String reason) {
        String message =
                assertThrows(InputException.class, () -> dimension.read(text)).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
