package dev.holdfast.tests.meaning;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.holdfast.tests.Run;
import dev.holdfast.tests.Xml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the command line gave for a question, with the JSON result if it gave one. */
record Answer(String command, Run run, Optional<JsonObject> result) {
    /** How far the numerical methods may be from the truth; the manual promises four digits of the least exact. */
    static final double ACCURACY = 5e-4;

    /** Puts the question to the trial's model, or to a variant of it. */
    static Answer to(Question question, Trial trial, String model, Path folder) {
        List<String> flags = new ArrayList<>(List.of("-a", question.analysis()));
        question.options(trial).forEach(option -> flags.addAll(List.of("-o", option)));
        return of(model, folder, flags);
    }

    /** Runs {@code analyze} on the model with those flags. */
    static Answer of(String model, Path folder, List<String> flags) {
        List<Object> arguments =
                new ArrayList<>(List.of("analyze", Xml.file(folder, "model.holdfast", model), "-f", "json"));
        arguments.addAll(flags);
        Run run = Run.of(arguments.toArray());
        return new Answer(
                ("holdfast analyze model.holdfast " + String.join(" ", flags)).strip(),
                run,
                run.code() < 2 ? Optional.of(run.results().get(0)) : Optional.empty());
    }

    private Optional<JsonObject> measure(String id) {
        return result.map(each -> each.getAsJsonObject("measures").getAsJsonObject(id));
    }

    /** The measure, with the standard error that the wider side of its 95% interval implies. */
    Optional<Estimate> estimate(String id) {
        return measure(id).map(measure -> {
            double value = measure.get("value").getAsDouble();
            double reach = measure.has("low")
                    ? Math.max(
                            value - measure.get("low").getAsDouble(),
                            measure.get("high").getAsDouble() - value)
                    : 0;
            return new Estimate(value, reach / 1.96);
        });
    }

    /** The method that the measure names; empty text if it names none. */
    String method(String id) {
        return measure(id)
                .map(measure -> measure.get("method"))
                .map(JsonElement::getAsString)
                .orElse("");
    }

    List<JsonObject> verdicts(String status) {
        return list("verdicts").stream()
                .map(JsonElement::getAsJsonObject)
                .filter(verdict -> verdict.get("status").getAsString().equals(status))
                .toList();
    }

    /** Its notes and warnings as one text. */
    String remarks() {
        return list("notes").toString() + verdicts("warning");
    }

    private List<JsonElement> list(String name) {
        return result.map(each -> each.getAsJsonArray(name).asList()).orElse(List.of());
    }

    /** A line of a failure's message. */
    String fault(String what) {
        return command + ": " + what;
    }
}
