package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.write;

import dev.holdfast.tests.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvailabilityTest {
    @TempDir
    private Path folder;

    private Run single(String lifetime, String repair, String time) {
        return Run.analyze(write(folder, component("a", lifetime, repair), diagram(part("a"))), "-t", time);
    }

    @ParameterizedTest
    @CsvSource({"rate='0.01 /h', 1e-13", "law='weibull' shape='1' scale='100 h', 1e-4"})
    void pointAvailabilityFollowsTheTwoStateFormula(String lifetime, double tolerance) {
        Run run = single(lifetime, "rate='0.1 /h'", "15");
        double down = 0.01 / 0.11 * -Math.expm1(-0.11 * 15);
        assertRelative(down, run.value("point-unavailability"), tolerance);
        assertRelative((1 - down) * 0.01, run.value("point-failure-frequency"), tolerance);
        assertRelative(1 / 110.0, run.value("failure-frequency"), 1e-13);
    }

    @Test
    void aFixedRepairTimeGivesASumOfPoissonTerms() {
        double up = 0;
        double factorial = 1;
        for (int repairs = 0; repairs * 10 < 47; repairs++) {
            double exposure = 0.02 * (47 - repairs * 10);
            factorial *= Math.max(1, repairs);
            up += Math.pow(exposure, repairs) * Math.exp(-exposure) / factorial;
        }
        assertRelative(
                1 - up,
                single("rate='0.02 /h'", "law='fixed' duration='10 h'", "47").value("point-unavailability"),
                1e-4);
    }

    @Test
    void anAgeingComponentSettlesAtTheRatioOfItsMeans() {
        Run run = single("law='dn' mean='150 h' cv='0.7'", "law='lognormal' mean='50 h' cv='0.5'", "3000");
        assertRelative(0.25, run.value("unavailability"), 1e-13);
        assertRelative(0.25, run.value("point-unavailability"), 1e-4);
    }

    @Test
    void aRepairedPairFollowsItsMarkovChain() {
        String unit = component("a", "rate='1e-3 /h'", "rate='0.1 /h'");
        Run hot = Run.analyze(write(folder, unit, diagram(block("Parallel", "", copies(2, part("a"))))));
        assertRelative(Math.pow(0.01 / 1.01, 2), hot.value("unavailability"), 1e-13);
        assertRelative(Math.pow(0.01 / 1.01, 2) * 0.2, hot.value("failure-frequency"), 1e-13);
        Run cold = Run.analyze(write(folder, unit, diagram(block("Standby", "", copies(2, part("a"))))));
        assertRelative(0.00005 / 1.01005, cold.value("unavailability"), 1e-13);
    }
}
