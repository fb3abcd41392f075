package dev.holdfast.cli.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validator;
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
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/** The command {@code analyze}. */
record Analyze(Terminal terminal) implements Command {
    @Override
    public String name() {
        return "analyze";
    }

    @Override
    public String operands() {
        return "FILE... [OPTION]...";
    }

    @Override
    public String description() {
        return "Run the saved studies, or the analyses named.";
    }

    @Override
    public List<Option> options() {
        return List.of(
                option("a", "analysis", "ANALYSIS", "Run this instead of the saved studies; may be repeated."),
                option("s", "subject", "SUBJECT", "The id or name of a diagram; by default the first."),
                option("t", "time", "TIME", "The mission time; by default the model's, else 8760 h."),
                option("o", "option", "NAME=VALUE", "An option of the analysis; may be repeated."),
                option(null, "set", "ID.PROPERTY=VALUE", "Change the model for this run only; may be repeated."),
                new Option(null, "each", false, "Take the files one by one, and go on after a faulty one."),
                option("f", "format", "FORMAT", "text (the default), json or csv."));
    }

    private static Option option(@Nullable String letter, String word, String operand, String description) {
        return Option.builder(letter)
                .longOpt(word)
                .hasArg()
                .argName(operand)
                .desc(description)
                .build();
    }

    @Override
    public int run(CommandLine line) {
        List<Path> files = files(line);
        BiConsumer<List<Outcome>, PrintWriter> format =
                format(once(line, "format").orElse("text"));
        Question question = new Question(
                all(line, "analysis"), once(line, "subject"), missionTime(line), withTables(analysisOptions(line)));
        List<Setting> settings = all(line, "set").stream().map(Setting::new).toList();
        List<Outcome> outcomes = new ArrayList<>();
        int code = Commands.DONE;
        if (line.hasOption("each")) {
            code = terminal.forEach(files, file -> {
                outcomes.addAll(analyze(List.of(file), settings, question));
                return Commands.DONE;
            });
        } else {
            Inputs.group(files).forEach(group -> outcomes.addAll(analyze(group, settings, question)));
        }
        if (!outcomes.isEmpty()) {
            format.accept(outcomes, terminal.out());
        }
        return Math.max(
                code, outcomes.stream().anyMatch(Outcome::missesRequirement) ? Commands.NOT_MET : Commands.DONE);
    }

    private static List<String> all(CommandLine line, String option) {
        return line.hasOption(option) ? List.of(line.getOptionValues(option)) : List.of();
    }

    private static Optional<String> once(CommandLine line, String option) {
        List<String> values = all(line, option);
        if (values.size() > 1) {
            throw new InputException("--" + option + " is given more than once");
        }
        return values.stream().findFirst();
    }

    private static BiConsumer<List<Outcome>, PrintWriter> format(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "text" -> TextFormat::write;
            case "json" -> JsonFormat::write;
            case "csv" -> CsvFormat::write;
            default -> throw new InputException("the format \"" + name + "\" is not one of text, json, csv");
        };
    }

    private static OptionalDouble missionTime(CommandLine line) {
        Optional<String> time = once(line, "time");
        try {
            return time.isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Dimension.TIME.readAssumingHours(time.get()));
        } catch (InputException e) {
            throw new InputException("-t: " + e.getMessage());
        }
    }

    /** A table on one line can only be the name of its file. */
    private Map<String, String> withTables(Map<String, String> options) {
        if (!options.isEmpty()) {
            InstalledAnalysis.tableOptions()
                    .forEach(name -> options.computeIfPresent(
                            name,
                            (key, text) -> text.contains("\n") || !Inputs.isTable(Path.of(text))
                                    ? text
                                    : Inputs.tableText(Path.of(text), terminal::tell)));
        }
        return options;
    }

    private static Map<String, String> analysisOptions(CommandLine line) {
        Map<String, String> options = new LinkedHashMap<>();
        for (String option : all(line, "option")) {
            int equals = option.indexOf('=');
            if (equals < 1) {
                throw new InputException("-o " + option + ": write it as NAME=VALUE");
            }
            if (options.put(option.substring(0, equals).strip(), option.substring(equals + 1)) != null) {
                throw new InputException("-o " + option + ": this option is given more than once");
            }
        }
        return options;
    }

    private List<Outcome> analyze(List<Path> group, List<Setting> settings, Question question) {
        Path file = group.get(0);
        List<String> warnings = new ArrayList<>();
        Model model = Inputs.read(group, warnings::add);
        settings.forEach(setting -> setting.apply(model, file));
        Validator.requireValid(model).forEach(warning -> warnings.add(warning.toString()));
        List<Outcome> outcomes = new ArrayList<>();
        try {
            for (Calculation calculation : new Studies(model).plan(question)) {
                outcomes.add(new Outcome(file.toString(), calculation, calculation.run(Progress.NONE)));
            }
        } catch (InputException e) {
            throw new InputException(Problem.of(model, e).toString());
        } catch (LimitException e) {
            throw new LimitException(file + ": " + e.getMessage());
        }
        warnings.forEach(terminal::tell);
        return outcomes;
    }
}
