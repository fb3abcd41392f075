package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.methods.Simulated.assertCovers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated values lie within four standard errors of references from elsewhere. */
class SimulationTest {
    private static final Path VOTED = Run.example("voted-channels.holdfast");
    private static final String CHANNEL = Xml.component("c", "law='dn' mean='150 h' cv='1'");
    private static final String UNIT = Xml.component("c", "rate='1e-3 /h'", "rate='0.1 /h'");

    @TempDir
    private Path folder;

    private Run simulate(String options, String... model) {
        return Simulated.run(Xml.write(folder, model), options);
    }

    private static String group(String kind, String attributes, int count) {
        return Xml.block(kind, attributes, Xml.copies(count, Xml.part("c")));
    }

    @Test
    void votedChannelsWithRepair() {
        Run run = Simulated.run(VOTED, "runs=2000000");
        assertEquals(149.3, run.value("mttf"), 0.1 + 4 * Simulated.error(run, "mttf"));
        assertEquals(0.757, run.value("life-cv"), 0.0005 + 4 * Simulated.error(run, "life-cv"));
        assertEquals(1.808, run.value("repairs"), 0.006);
        assertEquals(0.208, run.row("failures", "Voter").get(1).getAsDouble(), 0.002);
        assertEquals(50, run.rows("parameters").get(1).get(3).getAsDouble(), 0.2);
    }

    @Test
    void votedChannelsWithoutRepairBesideTheOtherMethods() {
        Run run = Simulated.run(VOTED, "repair=false compare=true");
        assertCovers(113.050865, run, "mttf");
        assertCovers(0.588717, run, "life-cv");
        assertCovers(0.476746467, run, "reliability");
        List<JsonArray> compared = run.rows("comparison");
        assertDigits("113.050865", compared.get(0).get(2).getAsDouble());
        assertDigits("163.6634", compared.get(1).get(2).getAsDouble());
        assertDigits("45", compared.get(1).get(3).getAsDouble());
        assertEquals("unsafe side", compared.get(1).get(4).getAsString());
        assertDigits("104.743083", compared.get(3).get(2).getAsDouble());
    }

    @ParameterizedTest
    @CsvSource({
        "KOutOfN, k='2', 3, 122.187654, 0.647422",
        "KOutOfN, k='3', 5, 114.450412, 0.505549",
        "Parallel, id='p', 2, 218.52857, 0.813892",
        "KOutOfN, k='2' reconfiguration='true', 3, 266.699028, 0.724744",
        "Standby, id='s', 3, 450, 0.577350"
    })
    void theClassicSchemes(String kind, String attributes, int count, double mean, double cv) {
        Run run = simulate("", CHANNEL, Xml.diagram(group(kind, attributes, count)));
        assertCovers(mean, run, "mttf");
        assertCovers(cv, run, "life-cv");
    }

    @Test
    void theShelterSurvivesShortOutages() {
        Run run = Run.analyze(
                Run.example("tables/shelter-air-supply.csv"),
                "-a",
                "repairable",
                "-t",
                "42",
                "-o",
                "allowed-outage=0.35",
                "-o",
                "target=0.8",
                "-o",
                "runs=1000000");
        assertEquals(0.5939, run.value("success-simulated"), 0.0002 + 4 * Simulated.error(run, "success-simulated"));
        assertEquals(
                0.8403,
                run.value("success-improved-simulated"),
                0.0002 + 4 * Simulated.error(run, "success-improved-simulated"));
    }

    @Test
    void pairsWithOneCrew() {
        assertCovers(51500, simulate("crews=1 runs=20000", UNIT, Xml.diagram(group("Parallel", "", 2))), "mttf");
        assertCovers(102000, simulate("crews=1 runs=20000", UNIT, Xml.diagram(group("Standby", "", 2))), "mttf");
    }

    /** The first life, and the second if the switch works and the spare has lasted: 1/λ + p·(λ/(λ + ν))/λ. */
    @Test
    void warmStandbyWithASwitchThatCanFail() {
        assertCovers(
                1000 + 0.9 * 1000 / 1.5,
                simulate(
                        "repair=false",
                        UNIT,
                        Xml.diagram(group("Standby", "dormantRate='5e-4 /h' switchReliability='0.9'", 2))),
                "mttf");
    }

    @Test
    void commonCause() {
        Run run = simulate(
                "",
                Xml.component("a", "rate='1e-3 /h'"),
                Xml.component("b", "rate='1e-3 /h'"),
                "<commonCause id='g' kind='beta' members='a b'><factor value='0.3'/></commonCause>",
                Xml.diagram(Xml.block("Parallel", "", Xml.part("a"), Xml.part("b"))));
        assertCovers(2000 - 1000 / 1.7, run, "mttf");
    }

    @Test
    void theDutyCycleOfTheRescueDevice() {
        assertCovers(
                0.006466748623,
                Simulated.run(
                        Run.example("tables/rescue-device.csv"),
                        "interval=0.5yr maintenance=8h repair-time=6h runs=1000000"),
                "mean-unavailability");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean='2000 h'", "law='weibull' shape='2' scale='900 h'"})
    void hiddenFailuresWithTestsAgreeWithTheExactMethod(String life) {
        Path file = Xml.write(
                folder,
                "<component id='c' detection='hidden'><lifetime " + life
                        + "/><test interval='300 h' offset='100 h' duration='4 h' coverage='0.7'/></component>",
                Xml.component("e", "law='lognormal' mean='700 h' cv='0.6'", "law='fixed' duration='30 h'"),
                Xml.diagram(Xml.block("KOutOfN", "k='2'", Xml.copies(2, Xml.part("c")), Xml.part("e"))));
        assertCovers(
                Run.analyze(file, "-a", "duty", "-t", "2000").value("unavailability-exact"),
                Simulated.run(file, "interval=2000"),
                "mean-unavailability");
    }

    /** Fixed lives of 100 h: the third starts after 200 h of work, and is shortened by the trend formula. */
    @Test
    void theTrendShortensLaterLives() {
        Run run = simulate(
                "trend=true trend-constant=100 span=mission runs=0",
                Xml.component("c", "law='fixed' duration='100 h'", "law='fixed' duration='10 h'"),
                Xml.diagram(Xml.part("c")));
        double[] failures = run.rows("log").stream()
                .filter(row -> row.get(3).getAsString().equals("fails"))
                .mapToDouble(row -> row.get(1).getAsDouble())
                .toArray();
        assertEquals(210, failures[1], 1e-9);
        assertEquals(220 + 100 * (0.05 + 0.95 * Math.exp(-(0.05 + 1 / Math.log(100)))), failures[2], 1e-9);
    }

    @Test
    void anOutageJustAsLongAsIsAllowedPasses() {
        String[] model = {Xml.component("c", "mean='500 h'", "law='fixed' duration='0.3 h'"), Xml.diagram(Xml.part("c"))
        };
        assertEquals(1, simulate("allowed-outage=0.3 runs=2000", model).value("success"));
        assertEquals(0, simulate("allowed-outage=0.29 runs=2000", model).value("success"));
    }

    @Test
    void theDigitsDoNotDependOnTheThreads() {
        String one = Simulated.run(VOTED, "threads=1 precision=0.002 allowed-outage=20")
                .out();
        assertEquals(
                one,
                Simulated.run(VOTED, "threads=5 precision=0.002 allowed-outage=20")
                        .out());
        assertNotEquals(
                one,
                Simulated.run(VOTED, "seed=2 precision=0.002 allowed-outage=20").out());
    }

    @Test
    void itStopsAtThePrecision() {
        Run run = Simulated.run(VOTED, "precision=0.005");
        double reached = (run.end("mttf", "high") - run.value("mttf")) / run.value("mttf");
        assertTrue(reached <= 0.005 && reached > 0.004, () -> "" + reached);
    }

    @Test
    void noFailureGivesAnUpperBound() {
        Run run = simulate("runs=1000", Xml.component("c", "rate='1e-15 /h'"), Xml.diagram(Xml.part("c")));
        assertRelative(1 - Math.pow(0.025, 0.001), run.end("unreliability", "high"), 1e-9);
        assertTrue(run.out().contains("does not make its probability 0"));
    }

    @Test
    void aHistoryIsReplayedByItsNumber() {
        List<JsonArray> seventh = Simulated.run(VOTED, "runs=10").rows("log").stream()
                .filter(row -> row.get(0).getAsLong() == 7)
                .toList();
        List<JsonArray> replayed = Simulated.run(VOTED, "runs=0 history=7").rows("log");
        assertEquals(seventh, replayed);
        double life = 7 * Simulated.run(VOTED, "runs=7").value("mttf")
                - 6 * Simulated.run(VOTED, "runs=6").value("mttf");
        assertEquals(life, replayed.get(replayed.size() - 1).get(1).getAsDouble(), 1e-9);
    }

    @Test
    void livesThatAreTooLongGiveWayToTheMission() {
        Run run = simulate("runs=100", UNIT, Xml.diagram(group("Parallel", "", 7)));
        assertTrue(run.find("mttf").isEmpty());
        assertTrue(run.out().contains("only the mission"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs=1", "runs=-5", "threads=0", "crews=0", "precision=0", "history=0", "repair-time=0"})
    void badOptionsAreRefused(String option) {
        Run.of("analyze", VOTED, "-a", "simulation", "-o", option).assertRefused("option " + option.split("=")[0]);
    }
}
