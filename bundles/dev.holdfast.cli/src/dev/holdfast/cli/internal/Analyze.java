package dev.holdfast.cli.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.run.Outcome;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.report.CsvFormat;
import dev.holdfast.report.summary.BriefFormat;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;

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
        return StudyArguments.optionsWith(
                new Option(null, "each", false, "Take the files one by one, and go on after a faulty one."),
                new Option(null, "brief", false, "Print the verdicts and main measures alone, as on a terminal."),
                new Option(null, "steps", false, "Print everything, with the working, as into a file or a pipe."),
                StudyArguments.formatOption());
    }

    @Override
    public int run(CommandLine line) {
        List<Path> files = files(line);
        StudyArguments arguments = new StudyArguments(terminal, line);
        BiConsumer<List<Outcome>, PrintWriter> format = isBrief(line, arguments)
                ? (all, out) -> new BriefFormat(out, terminal.tty().width()).write(all)
                : arguments.format(CsvFormat::write);
        List<Outcome> outcomes = new ArrayList<>();
        Consumer<List<Path>> analyze =
                group -> outcomes.addAll(arguments.with(group, plan -> arguments.answer(plan, group.get(0))));
        int code = Commands.DONE;
        if (line.hasOption("each")) {
            code = terminal.forEach(files, file -> {
                analyze.accept(List.of(file));
                return Commands.DONE;
            });
        } else {
            Inputs.group(files).forEach(analyze);
        }
        if (!outcomes.isEmpty()) {
            format.accept(outcomes, terminal.out());
        }
        return Math.max(code, arguments.codeOf(outcomes));
    }

    private boolean isBrief(CommandLine line, StudyArguments arguments) {
        boolean text = arguments.formatName().equals("text");
        if (line.hasOption("brief") && line.hasOption("steps")) {
            throw new InputException("give --brief or --steps, not both");
        }
        return text && (line.hasOption("brief") || terminal.tty().out() && !line.hasOption("steps"));
    }
}
