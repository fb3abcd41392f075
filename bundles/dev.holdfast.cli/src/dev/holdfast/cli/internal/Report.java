package dev.holdfast.cli.internal;

import dev.holdfast.analysis.InputException;
import org.apache.commons.cli.CommandLine;

/** The command {@code report}. */
record Report(Terminal terminal) implements Command {
    @Override
    public String name() {
        return "report";
    }

    @Override
    public String operands() {
        return "FILE...";
    }

    @Override
    public String description() {
        return "Not yet available.";
    }

    @Override
    public int run(CommandLine line) {
        throw new InputException("report is not yet available");
    }
}
