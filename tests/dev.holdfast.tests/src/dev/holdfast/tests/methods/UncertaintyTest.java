package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sampled moments and percentiles, against their closed forms. */
class UncertaintyTest {
    private static final int TRIALS = 40_000;

    @TempDir
    private Path folder;

    private Run run(String... content) {
        return Run.analyze(write(folder, content), "-a", "uncertainty", "-o", "trials=" + TRIALS);
    }

    private static void assertMean(double mean, Run run) {
        assertEquals(mean, run.value("mean"), 4 * run.value("deviation") / Math.sqrt(TRIALS));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uniform-deviate(0.1, 0.4) | 0.25 | 0.0866025", "normal-deviate(0.5, 0.05) | 0.5 | 0.05",
                "gamma-deviate(4, 0.01) | 0.04 | 0.02", "beta-deviate(2, 6) | 0.25 | 0.1443376",
                "lognormal-deviate(-5, 0.5) | 0.00763509 | 0.00406905", "histogram(0, 1, 0.1, 4, 0.5) | 0.4 | 0.1732051"
            })
    void eachDeviateHasItsMoments(String deviate, double mean, double deviation) {
        Run run = run(component("a", "probability='=" + deviate + "'"), diagram(part("a")));
        assertMean(mean, run);
        assertRelative(deviation, run.value("deviation"), 0.03);
    }

    @Test
    void anErrorFactorComesOutAsItWentIn() {
        Run run = run(component("a", "rate='=lognormal-deviate(1e-9 /h, 3, 0.95)'"), diagram(part("a")));
        assertMean(8.76e-6, run);
        assertRelative(3, run.value("error-factor"), 0.02);
    }

    /** For q uniform on 0 to 1, E[q²] is 1/3, while the product of two independent draws has the mean 1/4. */
    @Test
    void aSharedParameterIsDrawnOnce() {
        String pair = diagram(block("Parallel", "", part("a"), part("b")));
        String deviate = "'=uniform-deviate(0, 1)'";
        assertMean(
                1.0 / 3,
                run(
                        "<parameter id='q' value=" + deviate + "/>",
                        component("a", "probability='q'"),
                        component("b", "probability='q'"),
                        pair));
        assertMean(0.25, run(component("a", "probability=" + deviate), component("b", "probability=" + deviate), pair));
    }

    /** Q = βq + (1 − βq)(1 − β)²q² for q = 0.1, and its mean over a uniform β is 0.05 + 0.01·(1/3 − 0.1/12). */
    @Test
    void aCommonCauseFactorIsDrawn() {
        assertMean(
                0.05325,
                run(
                        component("a", "probability='0.1'"),
                        component("b", "probability='0.1'"),
                        "<commonCause id='g' kind='beta' members='a b'><factor value='=uniform-deviate(0, 1)'/></commonCause>",
                        diagram(block("Parallel", "", part("a"), part("b")))));
    }

    @Test
    void aDrawOutOfRangeIsToldAndTheSeedFixesTheDigits() {
        String[] model = {component("a", "probability='=uniform-deviate(0, 1.25)'"), diagram(part("a"))};
        Run run = run(model);
        assertMean(0.5, run);
        assertTrue(run.out().contains("were drawn again"));
        assertEquals(run.out(), run(model).out());
    }
}
