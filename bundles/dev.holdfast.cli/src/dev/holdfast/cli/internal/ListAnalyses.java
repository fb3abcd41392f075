package dev.holdfast.cli.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.model.meaning.Studies;
import org.apache.commons.cli.CommandLine;

/** The command {@code analyses}. */
record ListAnalyses(Terminal terminal) implements Command {
    @Override
    public String name() {
        return "analyses";
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public String description() {
        return "List the installed analyses and their options.";
    }

    @Override
    public int run(CommandLine line) {
        if (!line.getArgList().isEmpty()) {
            throw new InputException(
                    "analyses only lists what is installed; to run an analysis on a file, use analyze");
        }
        int code = Commands.DONE;
        for (InstalledAnalysis analysis : Studies.offered()) {
            code = Math.max(code, terminal.attempt(() -> describe(analysis)));
        }
        return code;
    }

    private int describe(InstalledAnalysis analysis) {
        terminal.out().println(analysis.id() + ": " + analysis.name() + ". " + analysis.description());
        for (Option option : analysis.options()) {
            terminal.out()
                    .println("  -o " + option.name() + "="
                            + (option.choices().isEmpty() ? option.type() : String.join("|", option.choices())) + "  "
                            + option.description()
                            + (option.defaultValue().isEmpty() || option.type() == Option.Type.TABLE
                                    ? ""
                                    : " Default: " + option.defaultValue()));
        }
        return Commands.DONE;
    }
}
