package dev.holdfast.tests.cli;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.edit.sweep.Sweeper;
import dev.holdfast.edit.sweep.Variants;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.StudyPlan;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code sweep}. */
class SweepTest {
    private static final Path DEVICE = Run.example("rescue-device.holdfast");
    private static final Path RELAYS = Run.example("relay-unit.holdfast");

    @TempDir
    private Path folder;

    private static Run sweep(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("sweep"), Stream.of(arguments)).toArray());
    }

    @Test
    void aLogarithmicRangeOfTimes() {
        List<JsonArray> rows = sweep(
                        RELAYS, "-a", "exact", "--vary", "time=1..1000 h:4:log", "-m", "reliability", "-f", "json")
                .rows("sweep");
        for (int i = 0; i < 4; i++) {
            assertEquals(Math.pow(10, i), rows.get(i).get(0).getAsDouble());
            assertRelative(
                    Math.exp(-1.601e-4 * Math.pow(10, i)), rows.get(i).get(1).getAsDouble(), 1e-13);
        }
    }

    @Test
    void aGridOfAPropertyAndAnOption() {
        Run run = sweep(
                DEVICE,
                "--vary",
                "housing.failure-rate=1.1e-6;2.1e-6",
                "--vary",
                "interval=0.5 yr;1 yr",
                "-m",
                "unavailability",
                "-f",
                "json");
        assertDigits("0.005929063417", run.rows("sweep").get(0).get(2).getAsDouble());
        assertRelative(
                2.87009105e-6 * 4380 + 7.08e-6 + 8.0 / 8760,
                run.rows("sweep").get(3).get(2).getAsDouble(),
                1e-9);
    }

    @Test
    void aTableOfVariantsAsPeopleSaveIt() {
        Path messy = Xml.file(
                folder,
                "v.csv",
                "\uFEFFВарианты;2020\r\n\r\nВариант;HOUSING.failure-rate (10^-6 1/ч); Interval;Примечание\r\n;;год\r\n=1+1;0,3;0,5;новый\r\nкак есть;;\r\nИтого;0,3;0,5\r\n");
        List<String> lines = sweep(
                        DEVICE,
                        "--variants",
                        messy,
                        "-a",
                        "duty",
                        "-o",
                        "maintenance=8",
                        "-o",
                        "repair-time=6",
                        "-m",
                        "unavailability",
                        "-f",
                        "csv")
                .out()
                .lines()
                .toList();
        assertTrue(lines.get(1).startsWith("'=1+1,0.00417706341"), lines.get(1));
        assertTrue(lines.get(2).startsWith("как есть,0.00592906341"), lines.get(2));
        assertEquals(3, lines.size());
    }

    @Test
    void aFaultyVariantIsNamedAndTheOthersRun() {
        Run run = sweep(DEVICE, "--vary", "people=1;0;50", "-f", "json");
        assertEquals(2, run.code());
        assertTrue(run.err().contains("variant 2"), run.err());
        assertDigits("0.005929063417", run.rows("sweep").get(2).get(1).getAsDouble());
        assertTrue(run.out().contains("requirement not met"));
    }

    @Test
    void badInputIsRefused() {
        sweep(DEVICE).assertRefused("--vary");
        sweep(DEVICE, "--vary", "intervl=1..2").assertRefused("intervl");
        sweep(DEVICE, "--vary", "time=0..2:5:log").assertRefused("above 0");
        sweep(DEVICE, "--vary", "time=1..2", "-m", "nothing").assertRefused("nothing");
        Path table = Xml.file(folder, "v.csv", "variant,rope.failure-rate\nA,3\n");
        sweep(DEVICE, "--variants", table).assertRefused("v.csv:2", "no unit");
        sweep(
                        DEVICE,
                        "--variants",
                        Xml.file(folder, "w.csv", "time (h)\n3\n"),
                        "-a",
                        "exact",
                        "--export",
                        folder.resolve("w.csv"))
                .assertRefused("were read");
    }

    @Test
    void aHandbookValueAndItsExactTwinShareAChart() {
        Model model = ModelFile.load(Run.example("rescue-device.holdfast"));
        Map<String, Curve> charts = new Sweeper(
                        StudyPlan.of(model, Question.SAVED_STUDIES), Variants.over("interval", "1000 h;2000 h"))
                .run("m", List.of("unavailability", "unavailability-exact"), Progress.NONE).outcomes().stream()
                        .flatMap(outcome -> outcome.result().curves().stream())
                        .collect(Collectors.toMap(Curve::id, curve -> curve, (first, second) -> first));
        assertEquals(Set.of("unavailability"), charts.keySet());
        assertEquals("Unavailability K", charts.get("unavailability").title());
        assertEquals(2, charts.get("unavailability").lines().size());
    }
}
