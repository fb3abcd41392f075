package dev.holdfast.cli.internal;

import dev.holdfast.exchange.Inputs;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validator;
import dev.holdfast.report.TextFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code validate}. */
@Command(name = "validate", description = "List every error and warning.")
final class Validate implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .holdfast model or a parts table.")
    private List<Path> files = List.of();

    Validate(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return terminal.forEach(files, file -> {
            List<Problem> problems = Validator.check(Inputs.read(file, terminal::tell));
            problems.forEach(problem -> terminal.tell(problem.toString()));
            if (problems.stream().anyMatch(Problem::error)) {
                return Commands.BAD_INPUT;
            }
            terminal.out().println(TextFormat.inert(file + ": valid"));
            return Commands.DONE;
        });
    }
}
