package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.copies;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.file;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import dev.holdfast.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepairableTest {
    private static Run shelter(String required) {
        return Run.analyze(
                Run.example("tables/shelter-air-supply.csv"),
                "-a",
                "repairable",
                "-t",
                "42",
                "-o",
                "allowed-outage=0.35",
                "-o",
                "required=" + required);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0.53035961 0.53546099 0.17089738 1.00000000 0.61061992",
        "1, 0.80718693 0.62195122 0.19561955 0.99580881 0.84136378"
    })
    void eachRoundMatchesTheReference(int round, String references) {
        JsonArray row = shelter("0.8")
                .results()
                .get(0)
                .getAsJsonArray("tables")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("rows")
                .get(round)
                .getAsJsonArray();
        String[] expected = references.split(" ");
        for (int i = 0; i < expected.length; i++) {
            assertDigits(expected[i], row.get(i + 1).getAsDouble());
        }
    }

    @Test
    void theAdviceIsToDuplicateBothFans() {
        Run run = shelter("0.8");
        assertEquals(1, run.code());
        assertDigits("0.61061992", run.value("success"));
        assertDigits("0.84136378", run.value("success-improved"));
        assertDigits("0.80093165", run.value("no-outage-improved"));
        assertTrue(run.out().contains("Duplicate Fan 1 and Fan 2:"));
    }

    @Test
    void aHigherRequirementTakesTheTiedValvesToo() {
        assertDigits("0.93526317", shelter("0.9").value("success-improved"));
    }

    @ParameterizedTest
    @CsvSource({"success, 0.5939", "success-improved, 0.8403"})
    void theBoundsHoldTheSimulatedReferenceAndExposeTheHandbook(String measure, double simulated) {
        Run run = shelter("0.8");
        assertEquals(simulated, run.value(measure + "-lower"), 0.0005);
        assertEquals(simulated, run.value(measure + "-upper"), 0.0005);
        assertTrue(run.out().contains("unsafe side"));
    }

    @Test
    void aRequirementThatOnlyTheHandbookMeetsIsNotMet() {
        assertEquals(1, shelter("0.6").code());
        assertEquals(0, shelter("0.59").code());
    }

    @Test
    void saysWhenDuplicationIsNotEnough() {
        assertTrue(shelter("0.9999").out().contains("cannot be reached"));
    }

    @Test
    void pairsThatAreDrawnCountAsDuplicated(@TempDir Path folder) throws IOException {
        String table = Files.readString(Run.example("tables/shelter-air-supply.csv"))
                .replaceFirst("\n", ",redundancy\n")
                .replaceAll("(Fan .*)", "$1,1oo2");
        Run run =
                Run.analyze(file(folder, "t.csv", table), "-a", "repairable", "-t", "42", "-o", "allowed-outage=0.35");
        assertDigits("0.84136378", run.value("success"));
    }

    @Test
    void theBoundsHoldForAHeavilyLoadedChain(@TempDir Path folder) {
        Path file = write(
                folder,
                component("a", "rate='0.02 /h'", "rate='0.5 /h'"),
                component("b", "rate='0.06 /h'", "rate='0.4 /h'"),
                diagram(block("Series", "", part("a"), block("Parallel", "", copies(2, part("b"))))));
        Run run = Run.analyze(file, "-a", "repairable", "-t", "30", "-o", "allowed-outage=1.5");
        Random random = new Random(7);
        int histories = 400_000;
        double simulated =
                IntStream.range(0, histories).filter(i -> survives(random)).count() / (double) histories;
        double margin = 4 * Math.sqrt(0.25 / histories);
        assertTrue(
                run.value("success-lower") <= simulated + margin && simulated - margin <= run.value("success-upper"),
                "simulated " + simulated);
        assertTrue(run.value("success-upper") - run.value("success-lower") < 0.05);
    }

    /** One history of a single element in series with a hot pair. */
    private static boolean survives(Random random) {
        double[][] rates = {{0.02, 0.06, 0.06}, {0.5, 0.4, 0.4}};
        int[] down = new int[3];
        double[] next = IntStream.range(0, 3)
                .mapToDouble(i -> random.nextExponential() / rates[0][i])
                .toArray();
        double outageStart = Double.NaN;
        while (true) {
            int first = IntStream.range(0, 3)
                    .reduce((a, b) -> next[a] < next[b] ? a : b)
                    .orElseThrow();
            double now = next[first];
            if (now - outageStart > 1.5 || Double.isNaN(outageStart) && now > 30) {
                return Double.isNaN(outageStart);
            }
            down[first] ^= 1;
            next[first] += random.nextExponential() / rates[down[first]][first];
            boolean out = down[0] == 1 || down[1] + down[2] == 2;
            outageStart = !out ? Double.NaN : Double.isNaN(outageStart) ? now : outageStart;
        }
    }

    @Test
    void refusesWhatTheHandbookDoesNotCover() {
        Run.of("analyze", Run.example("bridge.holdfast"), "-a", "repairable")
                .assertRefused("bridge.holdfast:", "does not take networks");
        Run.of("analyze", Run.example("relay-unit.holdfast"), "-a", "repairable")
                .assertRefused("Relay type 1", "no repair law");
    }
}
