package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.basic;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.event;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.tree;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactTest {
    @TempDir
    private Path folder;

    private Run channels(String shape, String law, String time) {
        String channel = part("c");
        String structure =
                switch (shape) {
                    case "voted" -> block("KOutOfN", "k='2' voter='v'", copies(3, channel));
                    case "2oo3" -> block("KOutOfN", "k='2'", copies(3, channel));
                    case "3oo5" -> block("KOutOfN", "k='3'", copies(5, channel));
                    case "parallel" -> block("Parallel", "", copies(2, channel));
                    case "reconfigured" -> block("KOutOfN", "k='2' reconfiguration='true'", copies(3, channel));
                    case "quasi-bridge" -> copies(3, block("Parallel", "", copies(2, channel)));
                    default -> block("Standby", "", copies(3, channel));
                };
        return Run.analyze(
                write(
                        folder,
                        component("c", "law='" + law + "' mean='150 h' cv='1'"),
                        component("v", "law='" + law + "' mean='500 h' cv='1'"),
                        diagram(structure)),
                "-t",
                time);
    }

    @ParameterizedTest
    @CsvSource({
        "voted, 113.050865, 0.588717, 104.743083",
        "2oo3, 122.187654, 0.647422, 125.000000",
        "3oo5, 114.450412, 0.505549, 117.500000",
        "parallel, 218.52857, 0.813892, 225.000000",
        "reconfigured, 266.699028, 0.724744, 275.000000",
        "quasi-bridge, 104.625518, 0.544261, 105.000000",
        "standby, 450.000000, 0.577350, 450.000000"
    })
    void classicSchemesMatchTheReference(String shape, String mttf, String cv, String exponentialMttf) {
        Run dn = channels(shape, "dn", "100");
        assertDigits(mttf, dn.value("mttf"));
        assertDigits(cv, dn.value("life-cv"));
        assertDigits(exponentialMttf, channels(shape, "exponential", "100").value("mttf"));
    }

    @ParameterizedTest
    @CsvSource({"voted, dn, 100, 0.476746467", "voted, exponential, 100, 0.425838933", "standby, dn, 300, 0.678161858"})
    void theirReliabilityMatchesTheReference(String shape, String law, String time, String reliability) {
        assertDigits(reliability, channels(shape, law, time).value("reliability"));
    }

    @Test
    void bridgeMatchesTheReference() {
        Run run = Run.analyze(Run.example("bridge.holdfast"), "-t", Double.toString(-Math.log(0.9) / 1e-4));
        assertRelative(0.97848, run.value("reliability"), 1e-13);
        assertRelative(49 / (60 * 1e-4), run.value("mttf"), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"relay-unit.holdfast", "tables/relay-unit.csv"})
    void relayUnitMatchesTheReference(String file) {
        Run run = Run.analyze(Run.example(file), "-t", "100");
        assertRelative(1.601e-4, run.value("hazard"), 1e-14);
        assertDigits("0.9841174788", run.value("reliability"));
        assertDigits("6246.096", run.value("mttf"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shelter-air-supply.holdfast", "tables/shelter-air-supply.csv"})
    void shelterMatchesTheReference(String file) {
        Run run = Run.analyze(Run.example(file), "-t", "42");
        assertDigits("0.53035961", run.value("reliability"));
        assertDigits("0.972299813", run.value("availability"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"voted-channels.holdfast", "tables/voted-channels.csv"})
    void votedChannelsMatchTheReference(String file) {
        assertDigits("113.050865", Run.analyze(Run.example(file)).value("mttf"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rescue-device.holdfast", "tables/rescue-device.csv"})
    void rescueDeviceIsAChainWithADuplicatedBrake(String file) {
        double brakeFails = -Math.expm1(-9.542e-6 * 4380);
        assertRelative(
                Math.exp(-3.05e-6 * 4380) * (1 - brakeFails * brakeFails),
                Run.analyze(Run.example(file), "-t", "0.5 yr").value("reliability"),
                1e-13);
    }

    @Test
    void fireNeedsALeakAndASourceOfIgnition() {
        assertRelative(
                -Math.expm1(-0.01) * (1 - 0.95 * 0.9),
                Run.analyze(Run.example("fire.holdfast")).value("unreliability"),
                1e-13);
    }

    @Test
    void twoOutOfThreeEventsMatchTheReference() {
        String p = "probability='0.2'";
        Path file = write(
                folder,
                component("a", p),
                component("b", p),
                component("c", p),
                tree(
                        event("Gate", "top", "kind='at-least' k='2' inputs='ea eb ec'"),
                        basic("a"),
                        basic("b"),
                        basic("c")));
        assertRelative(0.104, Run.analyze(file).value("unreliability"), 1e-14);
    }

    @Test
    void aComponentUsedTwiceIsOneThing() {
        Path file =
                write(folder, component("a", "rate='0.01 /h'"), diagram(block("Parallel", "", part("a"), part("a"))));
        assertRelative(100, Run.analyze(file).value("mttf"), 1e-10);
    }

    @Test
    void aTransferSharesTheComponentsOfTheDiagramThatItNames() {
        Path file = write(
                folder,
                component("a", "probability='0.1'"),
                component("b", "probability='0.2'"),
                tree(
                        event("Gate", "top", "kind='and' inputs='ea other'"),
                        basic("a"),
                        event("Transfer", "other", "diagram='d'")),
                diagram(block("Series", "", part("a"), part("b"))));
        assertRelative(0.1, Run.analyze(file).value("unreliability"), 1e-14);
    }

    @Test
    void tinyUnreliabilityKeepsItsDigits() {
        Path file = write(
                folder, component("a", "rate='1e-12 /h'"), diagram(block("KOutOfN", "k='2'", copies(3, part("a")))));
        assertRelative(3e-24, Run.analyze(file, "-t", "1").value("unreliability"), 1e-11);
    }

    @Test
    void hazardAndPercentLifeOfAPairFollowTheirFormulas() {
        Run run = channels("parallel", "exponential", "100");
        double r = Math.exp(-100.0 / 150);
        assertRelative(2 * r * (1 - r) / 150, run.value("density"), 1e-12);
        assertRelative(2 * (1 - r) / (2 - r) / 150, run.value("hazard"), 1e-12);
        assertRelative(-150 * Math.log(1 - Math.sqrt(0.1)), run.value("percent-life"), 1e-12);
    }

    @Test
    void aSystemThatMayNeverFailHasNoMeanLife() {
        Run run = Run.analyze(Run.example("fire.holdfast"));
        assertTrue(run.find("mttf").isEmpty());
        assertTrue(run.out().contains("may never fail"));
    }
}
