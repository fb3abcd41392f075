package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only the exact method takes, against closed forms. */
class DutyExactTest {
    private static final String RATE = "rate='1e-4 /h'";

    @TempDir
    private Path folder;

    private static String hidden(String id, String lifetime, String more) {
        return "<component id='" + id + "' detection='hidden'><lifetime " + lifetime + "/>" + more + "</component>";
    }

    /** The mean of exp(−λt) from 0 to the time. */
    private static double meanUp(double rate, double time) {
        return -Math.expm1(-rate * time) / (rate * time);
    }

    private double exact(String... content) {
        return Run.analyze(Xml.write(folder, content), "-a", "duty", "-t", "1000 h")
                .value("unavailability-exact");
    }

    @Test
    void twoOutOfThreeHasNoHandbookValue() {
        Run run = Run.analyze(
                Xml.write(
                        folder,
                        hidden("a", RATE, ""),
                        Xml.diagram(Xml.block("KOutOfN", "k='2'", Xml.copies(3, Xml.part("a"))))),
                "-a",
                "duty",
                "-t",
                "1000 h");
        assertRelative(1 - 3 * meanUp(2e-4, 1000) + 2 * meanUp(3e-4, 1000), run.value("unavailability-exact"), 1e-10);
        assertTrue(run.find("unavailability").isEmpty());
    }

    /** 1 − (√π/2)·erf(1). */
    @Test
    void anAgeingLaw() {
        assertDigits(
                "0.2531758672",
                exact(hidden("a", "law='weibull' shape='2' scale='1000 h'", ""), Xml.diagram(Xml.part("a"))));
    }

    @Test
    void ownTestsWithAnOffset() {
        double up = (100 * meanUp(1e-4, 100) + 900 * meanUp(1e-4, 300)) / 1000;
        assertRelative(
                1 - up,
                exact(hidden("a", RATE, "<test interval='300 h' offset='100 h'/>"), Xml.diagram(Xml.part("a"))),
                1e-9);
    }

    @Test
    void imperfectCoverage() {
        // The failures that the test misses go on from the start, at 40% of the rate.
        assertRelative(
                1 - meanUp(1e-4, 500) * (1 + Math.exp(-0.4e-4 * 500)) / 2,
                exact(
                        hidden("a", RATE, "<test interval='500 h' offset='500 h' coverage='0.6'/>"),
                        Xml.diagram(Xml.part("a"))),
                1e-9);
    }

    @Test
    void aTestTakesTheComponentOutOfService() {
        double up = (400 * meanUp(1e-4, 400) + 590 * meanUp(1e-4, 590)) / 1000;
        assertRelative(
                1 - up,
                exact(
                        hidden("a", RATE, "<test interval='700 h' offset='400 h' duration='10 h'/>"),
                        Xml.diagram(Xml.part("a"))),
                1e-9);
    }

    @Test
    void commonCause() {
        double up = 2 * meanUp(1e-4, 1000) - meanUp(1.9e-4, 1000);
        assertRelative(
                1 - up,
                exact(
                        hidden("a", RATE, ""),
                        hidden("b", RATE, ""),
                        "<commonCause id='c' kind='beta' members='a b'><factor value='0.1'/></commonCause>",
                        Xml.diagram(Xml.block("Parallel", "", Xml.part("a"), Xml.part("b")))),
                1e-9);
    }

    @Test
    void coldStandby() {
        assertRelative(
                1 - 2 * meanUp(1e-4, 1000) + Math.exp(-0.1),
                exact(hidden("a", RATE, ""), Xml.diagram(Xml.block("Standby", "", Xml.copies(2, Xml.part("a"))))),
                1e-7);
    }

    /** A Weibull law of shape 1 is exponential, but takes the way of any other law. */
    @Test
    void repairsOfAnyLaw() {
        assertRelative(
                (1 - meanUp(0.101, 1000)) / 101,
                exact(
                        Xml.component("a", "law='weibull' shape='1' scale='1000 h'", "mean='10 h'"),
                        Xml.diagram(Xml.part("a"))),
                1e-4);
    }

    @Test
    void twoSystemsHalfACycleApart() {
        Run run = Run.analyze(
                Xml.write(folder, hidden("a", RATE, ""), Xml.diagram(Xml.part("a"))),
                "-a",
                "duty",
                "-t",
                "1000 h",
                "-o",
                "duplicated=true");
        double older = Math.exp(-0.05);
        assertRelative(
                1 - (1 + older) * meanUp(1e-4, 500) + older * meanUp(2e-4, 500),
                run.value("unavailability-exact"),
                1e-9);
    }

    @Test
    void aMeanInSteps() {
        Run run = Run.analyze(
                Xml.write(folder, hidden("a", RATE, ""), Xml.diagram(Xml.part("a"))),
                "-a",
                "duty",
                "-t",
                "1000 h",
                "-o",
                "step=500 h");
        assertRelative(-Math.expm1(-0.05) / 2 - Math.expm1(-0.1) / 4, run.value("unavailability-stepped"), 1e-12);
    }

    /** The high-integrity pressure protection system of SCRAM's examples, for which SCRAM gives this mean in steps of 1 h. */
    @Test
    void aPressureProtectionSystem() {
        String sensor = "<test interval='720 h' offset='720 h'/>";
        Path file = Xml.write(
                folder,
                hidden("sensor", "rate='7e-7 /h'", sensor),
                hidden("sensors", "rate='3.5e-8 /h'", sensor),
                hidden("valve", "rate='4.1e-6 /h'", "<test interval='2160 h' offset='2160 h'/>"),
                hidden("solenoid", "rate='2.6e-6 /h'", "<test interval='1440 h' offset='1440 h'/>"),
                Xml.component("logic", "rate='1e-6 /h'", "rate='0.1 /h'"),
                Xml.diagram(Xml.block(
                        "Series",
                        "",
                        Xml.block("KOutOfN", "k='2'", Xml.copies(3, Xml.part("sensor"))),
                        Xml.part("sensors"),
                        Xml.part("logic"),
                        Xml.copies(2, Xml.part("valve")),
                        Xml.copies(2, Xml.part("solenoid")))));
        Run run = Run.analyze(file, "-a", "duty", "-o", "step=1 h");
        assertDigits("0.0123726", run.value("unavailability-stepped"));
        assertRelative(0.0123726, run.value("unavailability-exact"), 1e-3);
        assertEquals(1, run.value("sil"));
    }
}
