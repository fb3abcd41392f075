package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.block;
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

class StandbyTest {
    @TempDir
    private Path folder;

    private Run pair(String first, String spare, String attributes, String time) {
        return Run.analyze(
                write(
                        folder,
                        component("a", first),
                        component("b", spare),
                        diagram(block("Standby", attributes, part("a"), part("b")))),
                "-t",
                time);
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 2e-3, 0, 1", "1e-3, 2e-3, 3e-4, 0.9", "1e-6, 1, 1e-7, 0.5", "5e-3, 1e-3, 1e-3, 0"})
    void anExponentialPairFollowsItsClosedForm(double first, double spare, double dormant, double switching) {
        Run run = pair(
                "rate='" + first + " /h'",
                "rate='" + spare + " /h'",
                "dormantRate='" + dormant + " /h' switchReliability='" + switching + "'",
                "700");
        double takenOver = switching
                * first
                * (Math.exp(-spare * 700) - Math.exp(-(first + dormant) * 700))
                / (first + dormant - spare);
        assertRelative(Math.exp(-first * 700) + takenOver, run.value("reliability"), 1e-9);
        assertRelative(1 / first + switching * first / (first + dormant) / spare, run.value("mttf"), 1e-9);
    }

    @Test
    void likeColdSparesWithAnImperfectSwitchFollowTheirClosedForm() {
        Run run = pair("rate='1e-3 /h'", "rate='1e-3 /h'", "switchReliability='0.9'", "700");
        assertRelative(Math.exp(-0.7) * (1 + 0.9 * 0.7), run.value("reliability"), 1e-13);
    }

    @Test
    void unlikeWeibullMembersMatchMpmath() {
        Run run = pair(
                "law='weibull' shape='2' scale='500 h'",
                "law='weibull' shape='0.7' scale='800 h'",
                "dormantRate='2e-4 /h' switchReliability='0.95'",
                "900");
        assertDigits("0.470056685", run.value("reliability"));
    }

    @Test
    void tinyUnreliabilityKeepsItsDigits() {
        String law = "law='rayleigh' scale='500 h'";
        // To first order F(t) = (t / scale)⁴ / 6.
        assertRelative(Math.pow(0.01 / 500, 4) / 6, pair(law, law, "", "0.01").value("unreliability"), 1e-8);
    }

    @Test
    void aSpareThatIsTheRunningComponentItselfAddsNothing() {
        Path file = write(
                folder, component("a", "rate='1 /yr'"), diagram(block("Standby", "id='spares'", part("a"), part("a"))));
        assertRelative(Math.exp(-1), Run.analyze(file).value("reliability"), 1e-12);
    }
}
