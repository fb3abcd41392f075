package dev.holdfast.tests.files;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.write;

import dev.holdfast.tests.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas as the probability of a model's only component. The parameter "p" is 0.25. */
class FormulaTest {
    @TempDir
    private Path folder;

    private Path model(String formula) {
        return write(
                folder,
                "<parameter id='p' value='0.25'/>",
                component("a", "probability='=" + formula + "'"),
                diagram(part("a")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 - 2 * p - p | 0.25",
                "1 / 2 / 4 | 0.125",
                "2^-2^2 | 0.0625",
                "1 + -p^0.5 | 0.5",
                "(1 - p) × 10 % | 0.075",
                "100 FIT * 1 yr | 8.76e-4",
                "time() / 400 h | 0.25",
                "sin(pi() / 6) | 0.5",
                "mean(0.1, p, 0.4) | 0.25",
                "ite(lt(p, 0.5), 0.1, 1 / 0) | 0.1",
                "switch(0, 0.1, geq(p, p), 0.2, 0.3) | 0.2",
                "mod(7, 4) / 10 | 0.3",
                "beta-deviate(1, 3) | 0.25",
                "gamma-deviate(2, 0.1) | 0.2",
                "histogram(0, 1, 0.1, 4, 0.5) | 0.4"
            })
    void eachHasItsValue(String formula, double expected) {
        assertRelative(expected, Run.analyze(model(formula), "-t", "100").value("unreliability"), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + | at its end", "(p | closing bracket", "p p | needs an operator", "root(p) | unknown function",
                        "r * 2 | \"r\"",
                "max(0,5) | decimal point", "log(0) | no finite value", "8 * p | above 1", "time() | above 1",
                        "pow(p) | takes 2"
            })
    void eachFaultIsNamed(String formula, String reason) {
        Run.of("analyze", model(formula)).assertRefused(reason);
    }

    @Test
    void deepNestingIsRefused() {
        Run.of("analyze", model("(".repeat(50_000) + "p" + ")".repeat(50_000))).assertRefused("nests more than");
    }
}
