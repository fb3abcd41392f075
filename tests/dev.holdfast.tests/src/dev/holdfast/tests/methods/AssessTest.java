package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The whole answer and the rules of standby and common causes, against closed forms. */
class AssessTest {
    @TempDir
    private Path folder;

    private Run analyze(String flags, String... model) {
        return Run.analyze(Xml.write(folder, model), flags.split(" "));
    }

    private static String method(Run run, String measure) {
        return run.results()
                .get(0)
                .getAsJsonObject("measures")
                .getAsJsonObject(measure)
                .get("method")
                .getAsString();
    }

    private static String tested(String id, String life, String test) {
        return "<component id='" + id + "' detection='hidden'><lifetime " + life + "/><test " + test + "/></component>";
    }

    @Test
    void twoRunAndOneWaits() {
        String[] model = {
            Xml.component("a", "rate='1e-3 /h'"),
            Xml.diagram(Xml.block("Standby", "k='2'", Xml.copies(3, Xml.part("a"))))
        };
        for (String analysis : List.of("exact", "markov", "assess")) {
            Run run = analyze("-t 1000 -a " + analysis, model);
            assertRelative(3 * Math.exp(-2), run.value("reliability"), 1e-10);
            assertRelative(1000, run.value("mttf"), 1e-9);
        }
    }

    @Test
    void unlikeMembersOfWhichTwoRun() {
        // The first failure comes at a + b, and the survivor then runs with the spare.
        double life = 1 / 3e-3 + 1.0 / 3 / 6e-3 + 2.0 / 3 / 5e-3;
        Run run = analyze(
                "-a exact",
                Xml.component("a", "rate='1e-3 /h'"),
                Xml.component("b", "rate='2e-3 /h'"),
                Xml.component("c", "rate='4e-3 /h'"),
                Xml.diagram(Xml.block("Standby", "k='2'", Xml.part("a"), Xml.part("b"), Xml.part("c"))));
        assertRelative(life, run.value("mttf"), 1e-9);
        assertEquals("markov", method(run, "mttf"));
    }

    @Test
    void withSwitchBackTheGeneratorRunsOnlyWhileTheMainsAreDown() {
        double mains = 1e-3;
        double back = 0.25;
        double generator = 1e-2;
        String[] parts = {
            Xml.component("m", "rate='1e-3 /h'", "rate='0.25 /h'"),
            Xml.component("g", "rate='1e-2 /h'", "rate='0.05 /h'")
        };
        Run run = analyze(
                "-a assess",
                parts[0],
                parts[1],
                Xml.diagram(Xml.block("Standby", "switchBack='true'", Xml.part("m"), Xml.part("g"))));
        assertRelative((mains + back + generator) / (mains * generator), run.value("mttf"), 1e-9);
        Run without = analyze(
                "-a assess", parts[0], parts[1], Xml.diagram(Xml.block("Standby", "", Xml.part("m"), Xml.part("g"))));
        double mainsBack = back / (back + generator);
        double generatorBack = 0.05 / (0.05 + mains);
        assertRelative(
                (1 / mains + 1 / (back + generator) + mainsBack * (1 / generator + 1 / (0.05 + mains)))
                        / (1 - mainsBack * generatorBack),
                without.value("mttf"),
                1e-9);
    }

    @Test
    void aCommonCauseTakesTheWaitingSpareToo() {
        Run run = analyze(
                "-t 1000 -a assess",
                Xml.component("a", "rate='1e-3 /h'"),
                "<commonCause id='g' kind='beta' members='a'><factor value='0.1'/></commonCause>",
                Xml.diagram(Xml.block("Standby", "", Xml.copies(2, Xml.part("a")))));
        double working = Math.exp(-0.1) * Math.exp(-0.9) * 1.9;
        assertRelative(working, run.value("reliability"), 1e-10);
        assertRelative(
                1 - (1 - Math.exp(-0.9) * 1.9) / (1 - working),
                run.row("weak-links", "g").get(1).getAsDouble(),
                1e-9);
    }

    @Test
    void aGroupsOwnRepairMendsTheCommonFailure() {
        Run run = analyze(
                "-a exact",
                Xml.component("a", "rate='1e-3 /h'", "mean='10 h'"),
                "<commonCause id='g' kind='beta' members='a'><factor value='0.1'/><repair mean='200 h'/></commonCause>",
                Xml.diagram(Xml.block("Parallel", "", Xml.copies(2, Xml.part("a")))));
        assertRelative(1 - (1 - Math.pow(0.009 / 1.009, 2)) / 1.02, run.value("unavailability"), 1e-12);
    }

    @Test
    void aTestedPairLivesAsAChainOfIntervals() {
        double up = Math.exp(-0.1);
        double perInterval = (2 * (1 - up) - (1 - up * up) / 2) / 1e-4;
        double fatal = (1 - up) * (1 - up);
        Run run = analyze(
                "-t 10000 -a assess",
                tested("a", "rate='1e-4 /h'", "interval='1000 h'"),
                Xml.diagram(Xml.block("Parallel", "", Xml.copies(2, Xml.part("a")))));
        assertRelative(Math.pow(1 - fatal, 10), run.value("reliability"), 1e-9);
        assertRelative(perInterval / fatal, run.value("mttf"), 1e-7);
        assertRelative(fatal / 1000, run.value("mean-failure-frequency"), 1e-7);
        assertRelative(fatal, run.value("point-unavailability"), 1e-8);
    }

    @Test
    void aTestThatStopsTheSystemIsAFailure() {
        Run run = Run.analyze(Run.ROOT.resolve("tests/models/test-outage.holdfast"), "-a", "assess");
        assertEquals(0, run.value("reliability"));
        assertRelative(-Math.expm1(-0.01) / 1e-4, run.value("mttf"), 1e-9);
        assertRelative((9 + 1e-4 * 910) / 1000, run.value("mean-failure-frequency"), 2e-3);
    }

    @Test
    void aSimulatedModuleJoinsTheExactRest() {
        // Weibull's law of shape 1 is exponential, but is not known to be, so the pair is simulated.
        String rest = Xml.component("r", "rate='1e-3 /h'", "mean='10 h'");
        String diagram = Xml.diagram(
                Xml.block("Parallel", "", Xml.part("r"), Xml.block("Standby", "", Xml.copies(2, Xml.part("a")))));
        Run exact = analyze("-t 2000 -a assess", Xml.component("a", "rate='1e-3 /h'", "mean='100 h'"), rest, diagram);
        Run simulated = analyze(
                "-t 2000 -a assess",
                Xml.component("a", "law='weibull' shape='1' scale='1000 h'", "mean='100 h'"),
                rest,
                diagram);
        assertEquals("simulation", method(simulated, "mean-unavailability"));

        assertRelative(exact.value("mean-unavailability"), simulated.value("mean-unavailability"), 0.05);
        assertRelative(exact.value("mean-failure-frequency"), simulated.value("mean-failure-frequency"), 0.05);
    }

    @Test
    void aLifeTooLongToSimulateIsEstimatedAndMeetsNothingOnThatAlone() {
        Run run = Run.analyze(
                Xml.write(
                        folder,
                        Xml.component("a", "rate='1e-5 /h'", "law='fixed' duration='8 h'"),
                        Xml.diagram(Xml.block("Parallel", "", Xml.copies(3, Xml.part("a")))),
                        "<study id='s' analysis='assess'><requirement measure='mttf' atLeast='1e12 h'/><requirement measure='unreliability' atMost='1e-8'/></study>"));
        double rate = 3 * 1e-5 * Math.pow(8e-5, 2);
        assertRelative(1 / rate, run.value("mttf"), 1e-3);
        assertEquals(List.of("handbook", "bound"), List.of(method(run, "mttf"), method(run, "unreliability")));
        assertRelative(rate * 8760, run.value("unreliability"), 3e-3);
        List<String> verdicts = run.results().get(0).getAsJsonArray("verdicts").asList().stream()
                .map(verdict -> verdict.getAsJsonObject().get("status").getAsString()
                        + (verdict.getAsJsonObject().has("shown") ? "?" : ""))
                .toList();
        assertEquals(List.of("not-met?", "met"), verdicts);
    }

    @Test
    void dutySimulatesWhereItHasNoExactSolution() {
        String diagram = Xml.diagram(Xml.block("Standby", "", Xml.copies(2, Xml.part("a"))));
        for (String duplicated : List.of("false", "true")) {
            String flags =
                    "-a duty -o interval=3000 -o maintenance=50 -o demand-rate=1e-4/yr -o duplicated=" + duplicated;
            Run exact = analyze(flags, tested("a", "rate='1e-3 /h'", "interval='1000 h'"), diagram);
            Run simulated =
                    analyze(flags, tested("a", "law='weibull' shape='1' scale='1000 h'", "interval='1000 h'"), diagram);
            assertRelative(exact.value("unavailability-exact"), simulated.value("unavailability-simulated"), 0.03);
            assertEquals(exact.code(), simulated.code());
        }
    }

    @Test
    void fussellVeselyHasItsExactValue() {
        Run run = analyze(
                "-a importance",
                Xml.component("a", "probability='0.3'"),
                Xml.component("b", "probability='0.4'"),
                Xml.component("c", "probability='0.5'"),
                Xml.component("e", "probability='0.2'"),
                Xml.diagram(Xml.block(
                        "Series",
                        "",
                        Xml.block("Parallel", "", Xml.part("a"), Xml.part("b")),
                        Xml.block("Parallel", "", Xml.part("a"), Xml.part("c")),
                        Xml.part("e"))));
        assertRelative(0.3 * 0.7 / 0.368, run.row("importance", "a").get(7).getAsDouble(), 1e-12);
        assertRelative(0.12 / 0.368, run.row("importance", "b").get(7).getAsDouble(), 1e-12);
        assertRelative(0.27 / 0.47, run.row("importance", "a").get(4).getAsDouble(), 1e-12);
    }

    @Test
    void sparesForTheMeanAvailabilityAreTestedWithTheirPart() {
        double x = 0.1;
        Run run = analyze(
                "-t 2000 -a redundancy -o goal=mean-availability -o target=0.99",
                tested("a", "rate='1e-4 /h'", "interval='1000 h'"),
                Xml.diagram(Xml.part("a")));
        assertRelative(-Math.expm1(-x) / x, run.value("mean-availability"), 1e-9);
        assertRelative(
                -2 * Math.expm1(-x) / x + Math.expm1(-2 * x) / (2 * x), run.value("mean-availability-improved"), 1e-9);
    }

    @Test
    void theHazardOfARedundantSystemIsFoundBeyondTheRangeOfItsReliability() {
        Run run = analyze(
                "-t 10000 -a exact",
                Xml.component("a", "law='weibull' shape='3' scale='1000 h'"),
                Xml.diagram(Xml.block("KOutOfN", "k='2'", Xml.copies(3, Xml.part("a")))));
        assertRelative(0.6, run.value("hazard"), 1e-9);
    }

    @Test
    void aPartsCountThatFlattersTheSystemMeetsNothing() {
        Run run = analyze(
                "-t 100 -a prediction -o required=0.9",
                Xml.component("a", "law='weibull' shape='0.5' scale='1000 h'"),
                Xml.diagram(Xml.part("a")));
        assertRelative(Math.exp(-0.05), run.value("reliability"), 1e-12);
        assertRelative(Math.exp(-Math.sqrt(0.1)), run.value("reliability-exact"), 1e-12);
        assertEquals(1, run.code());
    }

    @ParameterizedTest
    @CsvSource({
        "exact, reliability, atLeast, 0.99",
        "redundancy, reliability, atLeast, 0.99",
        "exact, unreliability, atMost, 0.01"
    })
    void aStateAtOneInstantIsNoReliability(String analysis, String measure, String side, String limit) {
        Run run = Run.analyze(Xml.write(
                folder,
                Xml.component("a", "probability='=0.5 * exp(0 - time() / 100)'"),
                Xml.diagram(Xml.part("a")),
                "<study id='s' analysis='" + analysis + "'><requirement measure='" + measure + "' " + side + "='"
                        + limit + "'/></study>"));
        assertEquals(1, run.code());
        assertTrue(run.out().contains("not its reliability"));
    }

    @Test
    void aTopEventThatEndsAgainMeetsARequirementOnItselfAlone() {
        Run run = Run.analyze(Xml.write(
                folder,
                Xml.component("a", "rate='1e-3 /h'"),
                Xml.component("b", "rate='1e-3 /h'"),
                Xml.tree(
                        Xml.event("Gate", "top", "kind='and' inputs='ea not'"),
                        Xml.event("Gate", "not", "kind='not' inputs='eb'"),
                        Xml.basic("a"),
                        Xml.basic("b")),
                "<study id='s' analysis='exact'><requirement measure='unreliability' atMost='0.01'/><requirement measure='reliability' atLeast='0.99'/></study>",
                "<study id='whole' analysis='assess'/>"));
        List<JsonElement> verdicts =
                run.results().get(0).getAsJsonArray("verdicts").asList();
        assertEquals("met", verdicts.get(0).getAsJsonObject().get("status").getAsString());
        assertTrue(verdicts.get(1).getAsJsonObject().has("shown"));
        assertRelative(
                -Math.expm1(-2 * 8.76) / 2,
                run.results()
                        .get(1)
                        .getAsJsonObject("measures")
                        .getAsJsonObject("unreliability")
                        .get("value")
                        .getAsDouble(),
                1e-10);
    }

    @Test
    void anOptionThatBettersTheDiagramMeetsNothing() {
        Run run = analyze(
                "-a duty -o means=independent -o demand-rate=1e-3/yr",
                "<component id='a' detection='hidden'><lifetime rate='1e-6 /h'/></component>",
                Xml.diagram(Xml.block("Series", "", Xml.copies(2, Xml.part("a")))));
        assertTrue(run.value("risk-exact") < 1e-6);
        assertEquals(1, run.code());
    }

    @Test
    void aStudyThatIsRefusedStopsNoOther() {
        Run run = Run.of(
                "analyze",
                Xml.write(
                        folder,
                        Xml.component("a", "rate='1e-3 /h'"),
                        Xml.diagram(Xml.part("a")),
                        "<study id='faulty' analysis='exact'><requirement measure='nothing' atMost='1'/></study>",
                        "<study id='sound' analysis='exact'/>"),
                "-f",
                "json");
        assertEquals(2, run.code());
        assertRelative(1000, run.value("mttf"), 1e-12);
        assertTrue(run.err().contains("m.holdfast:5: study \"faulty\""), run.err());
    }

    @Test
    void aFixedLifeThatEndsWithTheMissionCounts() {
        Run run = analyze(
                "-t 1000 -a assess",
                Xml.component("a", "law='fixed' duration='1000 h'"),
                Xml.component("b", "rate='1e-8 /h'", "mean='8 h'"),
                Xml.diagram(Xml.block("Parallel", "", Xml.part("a"), Xml.part("b"))));
        assertRelative(8e-8, run.value("unreliability"), 1e-6);
        assertRelative(8e-11, run.value("mean-failure-frequency"), 1e-6);
    }
}
