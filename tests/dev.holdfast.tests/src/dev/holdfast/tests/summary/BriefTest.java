package dev.holdfast.tests.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Criterion;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Twins;
import dev.holdfast.analysis.result.Twins.Agreement;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.analysis.run.Bound;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.cli.internal.Commands;
import dev.holdfast.cli.internal.Tty;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Standing;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.tests.Run;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a terminal shows, and how the methods are compared. */
class BriefTest {
    private static final Path SHELTER = Run.example("shelter-air-supply.holdfast");

    private static Run watched(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Commands.run(
                Stream.of(arguments).map(Object::toString).toList(),
                new PrintWriter(out),
                new PrintWriter(err),
                new Tty(true, true, 80));
        return new Run(code, out.toString(), err.toString());
    }

    private static String oneLine(Run run) {
        return run.out().replaceAll("\\s+", " ");
    }

    @Test
    void theShelterFitsOneScreen() {
        Run run = watched("analyze", SHELTER);
        assertTrue(run.out().lines().count() < 24, run.out());
        assertTrue(run.out().lines().allMatch(line -> line.length() <= 80), run.out());
        assertTrue(oneLine(run).contains("Advice: Duplicate Fan 1 and Fan 2"));
        assertTrue(
                run.out().lines().anyMatch(line -> line.matches(".*Success as drawn +0.6106 .*\\+2.8% unsafe")),
                run.out());
        assertTrue(run.out().lines().reduce((first, last) -> last).orElseThrow().contains("--steps"));
        assertEquals(run.out(), Run.of("analyze", SHELTER, "--brief").out());
    }

    @Test
    void aPipeAndTheOtherFormatsStayWhole() {
        Path relays = Run.example("relay-unit.holdfast");
        String whole = Run.of("analyze", relays).out();
        assertTrue(whole.contains("Working for"));
        assertEquals(whole, watched("analyze", relays, "--steps").out());
        assertEquals(
                Run.analyze(relays).out(),
                watched("analyze", relays, "-f", "json").out());
        Run.of("analyze", relays, "--brief", "--steps").assertRefused("not both");
    }

    /** The method gives 163.66 h where the truth is 113.05 h. */
    @Test
    void theWorstErrorOfAHandbookIsTheHeadline() {
        String text = oneLine(Run.of(
                "analyze",
                Run.example("voted-channels.holdfast"),
                "--brief",
                "-a",
                "simulation",
                "-o",
                "repair=false",
                "-o",
                "compare=true",
                "-o",
                "runs=20000"));
        assertTrue(
                text.matches(
                        ".*Methods: Probabilistic-physical, \\w+ makes “Mean time to failure, without repair” 4[456]% too high, on the unsafe side.*"),
                text);
        assertTrue(text.contains("163.7 h"), text);
    }

    @Test
    void aRequirementThatIsMissedComesFirstAndSetsTheExitCode() {
        Run run = watched("analyze", Run.example("relay-unit.holdfast"), "-t", "1000");
        assertEquals(1, run.code());
        // exp(−0.1601)
        assertTrue(
                run.out().lines().toList().get(1).startsWith("Not met: Reliability at 1000 h is 0.8521;"), run.out());
    }

    /** The exact K is that of 30-digit quadrature. An interval is four standard errors wide. */
    @Test
    void aDutyStudyHasASimulatedValueNearTheExactOne() {
        Run run = Run.analyze(Run.example("rescue-device.holdfast"));
        double width = run.end("unavailability-simulated", "high") - run.end("unavailability-simulated", "low");
        assertEquals(0.006466748626, run.value("unavailability-simulated"), width);
        assertTrue(width > 0 && width < 0.002);
    }

    @ParameterizedTest
    @CsvSource({"0.100, COVERS", "0.112, MISSES", "0.140, CONTRADICTS", "0.060, CONTRADICTS"})
    void aMissIsPutDownToChanceOnlyIfItIsNarrow(double simulated, Agreement expected) {
        Measure twin = Provenance.SIMULATION
                .twinOf("risk")
                .measure(
                        "s", "S", simulated, "", Optional.of(new Measure.Interval(simulated - 0.01, simulated + 0.01)));
        assertEquals(
                expected,
                Twins.of(List.of(Provenance.EXACT.measure("risk", "R", 0.1, ""), twin))
                        .get(0)
                        .agreement(twin));
    }

    @Test
    void aLimitAboveOneOnAProbabilityIsNeverMet() {
        Verdict verdict = new Criterion("unreliability", false, 5)
                .judge(List.of(Provenance.EXACT.measure("unreliability", "F", 0.3, "")), "5");
        assertFalse(verdict.shown());
        assertTrue(verdict.text().endsWith("write 5 %."), verdict.text());
    }

    @ParameterizedTest
    @CsvSource({"105, AGREES", "112, MISSES", "120, UNSAFE"})
    void aHandbookIsNotBlamedForASimulationsNarrowMiss(double handbook, Agreement expected) {
        Measure twin = Provenance.HANDBOOK.twinOf("mttf").measure("h", "H", handbook, "h");
        Measure simulated =
                Provenance.SIMULATION.measure("mttf", "T", 100, "h", Optional.of(new Measure.Interval(90, 110)));
        assertEquals(expected, Twins.of(List.of(simulated, twin)).get(0).agreement(twin));
    }

    @Test
    void aResultBeforeTheEndMeetsNoRequirement() {
        Model model = ModelFile.load(Run.example("rescue-device.holdfast"));
        Calculation saved = new Studies(model).plan(Question.SAVED_STUDIES).get(0);
        List<Result> early = new ArrayList<>();
        new Calculation(
                        "",
                        "",
                        saved.analysis(),
                        saved.subject(),
                        saved.time(),
                        saved.options(),
                        List.of(new Bound("unavailability", false, "0.001")))
                .run(new Progress() {
                    @Override
                    public boolean isRequested() {
                        return false;
                    }

                    @Override
                    public void interim(Supplier<Result> result) {
                        early.add(result.get());
                    }
                });
        assertEquals(
                List.of(Standing.NOT_SHOWN), early.stream().map(Standing::of).toList());
    }

    @Test
    void aHandbookThatHalvesARareFailureDoesNotAgree() {
        Measure twin = Provenance.HANDBOOK.twinOf("reliability").measure("h", "H", 1 - 1e-9, "");
        assertEquals(
                Agreement.UNSAFE,
                Twins.of(List.of(Provenance.EXACT.measure("reliability", "R", 1 - 2e-9, ""), twin))
                        .get(0)
                        .agreement(twin));
    }

    @Test
    void longWorkShowsItsProgressAndWipesIt() {
        StringWriter err = new StringWriter();
        Slow.watch(err);
        Commands.run(
                List.of("analyze", SHELTER.toString(), "-a", "slow"),
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                new Tty(false, true, 80));
        assertTrue(err.toString().matches("(\\d+ s, Slow(: 50%, Waiting)? *\r)+ +\r"), err.toString());
    }
}
