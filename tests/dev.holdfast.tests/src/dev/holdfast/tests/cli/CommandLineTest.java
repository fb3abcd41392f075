package dev.holdfast.tests.cli;

import static dev.holdfast.tests.Figures.assertRelative;
import static dev.holdfast.tests.Xml.file;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.cli.internal.Commands;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.report.CsvFormat;
import dev.holdfast.tests.Run;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;

class CommandLineTest {
    private static final Path SHELTER = Run.example("shelter-air-supply.holdfast");
    private static final Path RELAYS = Run.example("relay-unit.holdfast");

    @Test
    void theSavedStudiesRunAndShowTheirWorking() {
        Run run = Run.of("analyze", SHELTER);
        assertEquals(0, run.code());
        assertEquals("", run.err());
        for (String expected : List.of(
                "success is 0.6106",
                "Duplicate Fan 1 and Fan 2: success rises to 0.8414",
                "P = exp(−Λ·τ) = exp(−0.0151·42) = 0.53035960")) {
            assertTrue(run.out().contains(expected), expected);
        }
    }

    @Test
    void jsonHasTheMembersOfTheContract() {
        JsonObject result = Run.analyze(RELAYS).results().get(0);
        assertEquals(RELAYS.toString(), result.get("file").getAsString());
        assertEquals("exact", result.get("analysis").getAsString());
        assertEquals("relay-unit", result.get("subject").getAsString());
        assertEquals(
                "h",
                result.getAsJsonObject("measures")
                        .getAsJsonObject("mttf")
                        .get("unit")
                        .getAsString());
        for (String member : List.of("verdicts", "tables", "curves", "steps", "notes")) {
            assertTrue(result.get(member).isJsonArray(), member);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "relay-unit.holdfast, , 100",
        "relay-unit.holdfast, 2 d, 48",
        "relay-unit.holdfast, 0, 0",
        "tables/relay-unit.csv, , 8760"
    })
    void theTimeIsTheFlagsElseTheModelsElseAYear(String file, @Nullable String flag, double hours) {
        Run run = flag == null ? Run.analyze(Run.example(file)) : Run.analyze(Run.example(file), "-t", flag);
        assertRelative(Math.exp(-1.601e-4 * hours), run.value("reliability"), 1e-14);
    }

    @Test
    void aRequirementDecidesTheExitCode() {
        assertEquals(0, Run.of("analyze", RELAYS).code());
        assertEquals(1, Run.of("analyze", RELAYS, "-t", "200").code());
    }

    @ParameterizedTest
    @CsvSource({
        "relay-type-1.failure-rate=0, 1.051e-4",
        "relay-type-1.mean=1e6 h, 6.051e-4",
        "relay-type-1-copies.count=100, 1.161e-4"
    })
    void setChangesOneValueForTheRun(String setting, double rate) {
        assertRelative(rate, Run.analyze(RELAYS, "--set", setting).value("hazard"), 1e-13);
    }

    @Test
    void settingAParameterReachesEveryUse() {
        assertRelative(
                49 / 60.0,
                Run.analyze(Run.example("bridge.holdfast"), "--set", "block-rate.value=1 /h")
                        .value("mttf"),
                1e-10);
    }

    @Test
    void theSubjectPicksADiagram() {
        Path file = Run.ROOT.resolve("tests/formats/version-1.holdfast");
        assertRelative(1000, Run.analyze(file, "-a", "exact", "-s", "supply").value("mttf"), 1e-12);
    }

    @Test
    void eachGoesOnAfterAFaultyFile() {
        Run run = Run.of("analyze", "--each", "missing.csv", RELAYS, "-f", "json");
        assertEquals(2, run.code());
        assertEquals(1, run.results().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-a guess|no analysis \"guess\"",
                "-s nothing|no diagram",
                "-t -5|negative",
                "-t 1/h|wrong unit",
                "-t 1 -t 2|more than once",
                "-t|Missing argument",
                "-o outage=1|no option \"outage\"",
                "-o required=2|above 1",
                "-o required|NAME=VALUE",
                "--set fan-9.mean=1|fan-9",
                "--set fan-1.colour=1|no property",
                "-f xml|not one of",
                "--loud|--loud",
                "missing.csv|no such file"
            })
    void badUsageGetsOneMessage(String flags, String reason) {
        Run.of(Stream.concat(Stream.of("analyze", SHELTER), Stream.of(flags.split(" ")))
                        .toArray())
                .assertRefused(reason);
    }

    @Test
    void theVersionIsThatOfTheBuild() {
        org.osgi.framework.Version built =
                FrameworkUtil.getBundle(Commands.class).getVersion();
        assertEquals(
                "Holdfast " + built.getMajor() + "." + built.getMinor() + "." + built.getMicro(),
                Run.of("--version").out().strip());
    }

    @Test
    void anUnknownCommandListsTheKnownOnes() {
        Run.of("analize", SHELTER).assertRefused("analize", "analyze, validate");
    }

    @Test
    void csvKeepsAFormulaLikeNameAsText(@TempDir Path folder) throws IOException {
        Path model = file(folder, "m.holdfast", Files.readString(RELAYS));
        List<String> lines = Run.of("analyze", model, "-f", "csv").out().lines().toList();
        assertEquals("file,analysis,subject,measure,value,unit,low,high,study", lines.get(0));
        assertTrue(lines.get(1).startsWith(model + ",exact,relay-unit,reliability,0.98411747"), lines.get(1));
        StringWriter out = new StringWriter();
        Calculation calculation =
                new Studies(ModelFile.load(model)).plan(Question.SAVED_STUDIES).get(0);
        CsvFormat.write(
                List.of(new Outcome("=1+1", calculation, calculation.run(Progress.NONE))), new PrintWriter(out));
        assertTrue(out.toString().contains("\n'=1+1,"), out.toString());
    }

    @Test
    void aThirdPartysAnalysisIsListedAndRuns() {
        assertTrue(Run.of("analyses").out().contains("item-count: Item count"));
        JsonObject items = Run.analyze(RELAYS, "-a", "item-count")
                .results()
                .get(0)
                .getAsJsonObject("measures")
                .getAsJsonObject("items");
        assertEquals(
                List.of(1000, 999, 1001),
                Stream.of("value", "low", "high")
                        .map(key -> items.get(key).getAsInt())
                        .toList());
    }

    @Test
    void aPlugInThatThrowsIsNamed() {
        Run run = Run.of("analyze", RELAYS, "-a", "item-count", "-o", "break=yes");
        assertEquals(2, run.code());
        assertEquals(1, run.err().lines().count());
        assertTrue(run.err().contains("dev.holdfast.tests") && run.err().contains("broken on request"), run.err());
    }

    @Test
    void anAnalysisStopsWhenCancelled() {
        Calculation calculation = new Studies(ModelFile.load(SHELTER))
                .plan(Question.SAVED_STUDIES)
                .get(0);
        assertThrows(CancellationException.class, () -> calculation.run(() -> true));
    }
}
