package dev.holdfast.cli.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.edit.Property;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Question;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.report.CsvFormat;
import dev.holdfast.report.JsonFormat;
import dev.holdfast.report.TextFormat;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code analyze}. */
@Command(
        name = "analyze",
        aliases = "analyse",
        description = "Run the saved studies, or the analyses named.",
        sortOptions = false)
final class Analyze implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .holdfast model or a parts table.")
    private List<Path> files = List.of();

    @Option(
            names = {"-a", "--analysis"},
            paramLabel = "ANALYSIS",
            description = "Run this instead of the saved studies; may be repeated.")
    private List<String> analyses = new ArrayList<>();

    @Option(
            names = {"-s", "--subject"},
            paramLabel = "SUBJECT",
            description = "The id or name of a diagram; by default the first.")
    private @Nullable String subject;

    @Option(
            names = {"-t", "--time"},
            paramLabel = "TIME",
            description = "The mission time; by default the model's, else 8760 h.")
    private @Nullable String time;

    @Option(
            names = {"-o", "--option"},
            paramLabel = "NAME=VALUE",
            description = "An option of the analysis; may be repeated.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--set",
            paramLabel = "ID.PROPERTY=VALUE",
            description = "Change the model for this run only; may be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--each", description = "Take the files one by one, and go on after a faulty one.")
    private boolean each;

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    Analyze(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return terminal.attempt(() -> {
            Question question = new Question(analyses, Optional.ofNullable(subject), missionTime(), options);
            List<Outcome> outcomes = new ArrayList<>();
            int code = Commands.DONE;
            if (each) {
                code = terminal.forEach(files, file -> analyze(file, question, outcomes));
            } else {
                files.forEach(file -> analyze(file, question, outcomes));
            }
            if (!outcomes.isEmpty()) {
                format.writer.accept(outcomes, terminal.out());
            }
            return Math.max(
                    code, outcomes.stream().anyMatch(Outcome::missesRequirement) ? Commands.NOT_MET : Commands.DONE);
        });
    }

    private OptionalDouble missionTime() {
        try {
            return time == null ? OptionalDouble.empty() : OptionalDouble.of(Dimension.TIME.readAssumingHours(time));
        } catch (InputException e) {
            throw new InputException("-t: " + e.getMessage());
        }
    }

    private int analyze(Path file, Question question, List<Outcome> outcomes) {
        List<String> warnings = new ArrayList<>();
        Model model = Inputs.read(file, warnings::add);
        settings.forEach(setting -> apply(setting, model, file));
        Validator.requireValid(model).forEach(warning -> warnings.add(warning.toString()));
        try {
            outcomes.addAll(new Studies(model)
                    .plan(question).stream()
                            .map(calculation ->
                                    new Outcome(file.toString(), calculation, calculation.run(Progress.NONE)))
                            .toList());
        } catch (InputException e) {
            throw new InputException(Problem.of(model, e).toString());
        } catch (LimitException e) {
            throw new LimitException(file + ": " + e.getMessage());
        }
        warnings.forEach(terminal::tell);
        return Commands.DONE;
    }

    private static void apply(String setting, Model model, Path file) {
        int equals = setting.indexOf('=');
        int point = setting.lastIndexOf('.', equals);
        try {
            if (point < 1) {
                throw new InputException("write it as ID.PROPERTY=VALUE");
            }
            String id = setting.substring(0, point).strip();
            Element element = Elements.withId(model, id)
                    .orElseThrow(() -> new InputException("nothing has the id \"" + id + "\""));
            Property.named(element, setting.substring(point + 1, equals).strip())
                    .set(setting.substring(equals + 1));
        } catch (InputException e) {
            throw new InputException(file + ": --set " + setting + ": " + e.getMessage());
        }
    }

    private enum Format {
        TEXT(TextFormat::write),
        JSON(JsonFormat::write),
        CSV(CsvFormat::write);

        private final BiConsumer<List<Outcome>, PrintWriter> writer;

        Format(BiConsumer<List<Outcome>, PrintWriter> writer) {
            this.writer = writer;
        }
    }
}
