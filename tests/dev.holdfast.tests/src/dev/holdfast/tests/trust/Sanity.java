package dev.holdfast.tests.trust;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.holdfast.tests.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What holds for every outcome, whatever the input was. */
final class Sanity {
    private static final Pattern PROBABILITY = Pattern.compile(
            "(point-)?(un)?(reliability|availability).*|success.*|no-outage.*|rare-event|upper-bound|percentile-.*|median|mean");
    private static final Pattern CHANCE_AXIS =
            Pattern.compile("[RQAUKF](\\(.*\\))?|Probability.*|(Un)?([Rr]eli|[Aa]vail)ability.*");
    private static final Pattern FAULT =
            Pattern.compile("a fault in Holdfast|of plug-in \\S+ failed|\\w(Exception|Error)\\b|\\bnull\\b");
    private static final Pattern NO_NUMBER = Pattern.compile("NaN|Infinity");

    private Sanity() {}

    /** What is wrong with the outcome of a command with JSON output; nothing if it is a sound result or a clear error. */
    static List<String> faultsOf(Run run) {
        List<String> faults = new ArrayList<>();
        run.err().lines().filter(FAULT.asPredicate()).forEach(faults::add);
        if (run.code() >= 2 && run.err().isBlank()) {
            faults.add("a refusal without a reason");
        }
        Stream.concat(run.out().lines(), run.err().lines())
                .filter(NO_NUMBER.asPredicate())
                .limit(1)
                .forEach(faults::add);
        if (!run.out().isBlank()) {
            run.results().forEach(result -> {
                checkMeasures(result, faults);
                checkCurves(result, faults);
            });
        }
        return faults;
    }

    private static void checkMeasures(JsonObject result, List<String> faults) {
        result.getAsJsonObject("measures").asMap().forEach((id, element) -> {
            JsonObject measure = element.getAsJsonObject();
            double most = PROBABILITY.matcher(id).matches()
                            && measure.get("unit").getAsString().isEmpty()
                    ? 1
                    : Double.MAX_VALUE;
            if (Stream.of("value", "low", "high")
                    .filter(measure::has)
                    .anyMatch(key -> !isWithin(measure.get(key), most))) {
                faults.add(id + ": " + measure);
            }
        });
    }

    private static void checkCurves(JsonObject result, List<String> faults) {
        for (JsonElement element : result.getAsJsonArray("curves")) {
            JsonObject curve = element.getAsJsonObject();
            String axis = curve.getAsJsonArray("axes")
                    .get(1)
                    .getAsJsonObject()
                    .get("label")
                    .getAsString();
            if (CHANCE_AXIS.matcher(axis).matches()) {
                curve.getAsJsonArray("lines").asList().stream()
                        .flatMap(line -> line.getAsJsonObject().getAsJsonArray("y").asList().stream())
                        .filter(value -> !isWithin(value, 1))
                        .limit(1)
                        .forEach(value -> faults.add("the curve " + curve.get("id") + " reaches " + value));
            }
        }
    }

    private static boolean isWithin(JsonElement number, double most) {
        return number.getAsDouble() >= 0 && number.getAsDouble() <= most;
    }
}
