package dev.holdfast.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.holdfast.cli.internal.Commands;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The outcome of one command line, run in this process. */
public record Run(int code, String out, String err) {
    /** The project's root folder. */
    public static final Path ROOT = Path.of(System.getProperty("holdfast.root"));

    /** Runs the command; each argument is taken as text. */
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Commands.run(
                Stream.of(arguments).map(Object::toString).toList(), new PrintWriter(out), new PrintWriter(err));
        return new Run(code, out.toString(), err.toString());
    }

    /** Runs {@code analyze} with JSON output, and fails if the input is refused. */
    public static Run analyze(Path file, String... flags) {
        Run run = of(Stream.concat(Stream.of("analyze", file, "-f", "json"), Stream.of(flags))
                .toArray());
        assertTrue(run.code < 2, run.err);
        return run;
    }

    /** A file in the folder of examples. */
    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /** The results in the JSON output. */
    public List<JsonObject> results() {
        return JsonParser.parseString(out).getAsJsonObject().getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** The measure, from the first result that has it. */
    public OptionalDouble find(String measure) {
        return results().stream()
                .map(result -> result.getAsJsonObject("measures"))
                .filter(measures -> measures.has(measure))
                .mapToDouble(measures ->
                        measures.getAsJsonObject(measure).get("value").getAsDouble())
                .findFirst();
    }

    /** The measure, which must be there. */
    public double value(String measure) {
        return find(measure).orElseThrow(() -> new AssertionError("no measure " + measure));
    }

    /** The "low" or the "high" end of an estimate in the first result. */
    public double end(String measure, String end) {
        return results()
                .get(0)
                .getAsJsonObject("measures")
                .getAsJsonObject(measure)
                .get(end)
                .getAsDouble();
    }

    /** The value of the first result's first step whose title starts so. */
    public double step(String title) {
        return results().get(0).getAsJsonArray("steps").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(step -> step.get("title").getAsString().startsWith(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no step " + title))
                .get("value")
                .getAsDouble();
    }

    /** The rows of the first result's table with that id. */
    public List<JsonArray> rows(String table) {
        return results().get(0).getAsJsonArray("tables").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(each -> each.get("id").getAsString().equals(table))
                .flatMap(each -> each.getAsJsonArray("rows").asList().stream())
                .map(JsonElement::getAsJsonArray)
                .toList();
    }

    /** Its row whose first cell is that. */
    public JsonArray row(String table, String first) {
        return rows(table).stream()
                .filter(row -> row.get(0).getAsString().equals(first))
                .findFirst()
                .orElseThrow();
    }

    /** Fails unless the command was refused in one line that holds each of the words, and printed no result. */
    public void assertRefused(String... words) {
        assertEquals(2, code, out + err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertFalse(err.contains("Exception"), err);
        for (String word : words) {
            assertTrue(err.contains(word), () -> "\"" + word + "\" is not in: " + err);
        }
    }
}
