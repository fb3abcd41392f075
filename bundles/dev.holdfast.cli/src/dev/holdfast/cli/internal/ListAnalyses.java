package dev.holdfast.cli.internal;

import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.run.InstalledAnalysis;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The command {@code analyses}. */
@Command(name = "analyses", description = "List the installed analyses and their options.")
final class ListAnalyses implements Callable<Integer> {
    private final Terminal terminal;

    ListAnalyses(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        int code = Commands.DONE;
        for (InstalledAnalysis analysis : InstalledAnalysis.all()) {
            code = Math.max(code, terminal.attempt(() -> describe(analysis)));
        }
        return code;
    }

    private int describe(InstalledAnalysis analysis) {
        terminal.out().println(analysis.id() + ": " + analysis.name() + ". " + analysis.description());
        for (Option option : analysis.options()) {
            terminal.out()
                    .println("  -o " + option.name() + "=" + option.type() + "  " + option.description()
                            + (option.defaultValue().isEmpty() ? "" : " Default: " + option.defaultValue()));
        }
        return Commands.DONE;
    }
}
