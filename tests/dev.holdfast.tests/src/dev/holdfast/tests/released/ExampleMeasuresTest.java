package dev.holdfast.tests.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.holdfast.tests.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every measure that a release gave for an example keeps its name, its unit and its value. New ones may appear. */
class ExampleMeasuresTest {
    /** Four standard errors of the difference of two like estimates, in halves of one's 95% interval. */
    private static final double WIDENING = 4 * Math.sqrt(2) / 1.96;

    static Stream<Arguments> commands() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        try (Stream<Path> releases = Files.list(Run.ROOT.resolve("tests/releases"))) {
            for (Path release : releases.filter(Files::isDirectory).sorted().toList()) {
                Map<String, List<String[]>> rows = new LinkedHashMap<>();
                Files.readAllLines(release.resolve("measures.tsv")).stream()
                        .skip(1)
                        .map(line -> line.split("\t"))
                        .forEach(row -> rows.computeIfAbsent(row[0], key -> new ArrayList<>())
                                .add(row));
                rows.forEach((command, own) -> commands.add(Arguments.of(release.getFileName(), command, own)));
            }
        }
        return commands.stream();
    }

    @ParameterizedTest(name = "[{0}] {1}")
    @MethodSource("commands")
    void theMeasuresAreKept(Path release, String command, List<String[]> rows) {
        List<String> words = List.of(command.split(" "));
        Run run = Run.analyze(Run.example(words.get(0)), words.stream().skip(1).toArray(String[]::new));
        assertEquals(Integer.parseInt(rows.get(0)[1]), run.code(), "the exit code of " + command);
        Map<String, JsonObject> results = new LinkedHashMap<>();
        for (JsonObject result : run.results()) {
            String study =
                    result.get(result.has("study") ? "study" : "analysis").getAsString();
            results.put(study + " of " + result.get("subject").getAsString(), result.getAsJsonObject("measures"));
        }
        rows.forEach(row -> check(release, row, results));
    }

    private static void check(Path release, String[] row, Map<String, JsonObject> results) {
        String what = row[0] + ": " + row[3] + " in " + row[2] + ", since " + release + ",";
        JsonObject measures = results.getOrDefault(row[2], new JsonObject());
        assertTrue(measures.has(row[3]), what + " has vanished");
        JsonObject measure = measures.getAsJsonObject(row[3]);
        assertEquals(row[4], measure.get("unit").getAsString(), what);
        double released = Double.parseDouble(row[5]);
        // The place of a flat minimum has half the digits of the function.
        double tolerance = (row[3].equals("best-interval-exact") ? 1e-7 : 1e-9) * Math.abs(released);
        if (row.length > 6) {
            tolerance +=
                    WIDENING * Math.max(released - Double.parseDouble(row[6]), Double.parseDouble(row[7]) - released);
        }
        assertEquals(released, measure.get("value").getAsDouble(), tolerance, what);
    }
}
