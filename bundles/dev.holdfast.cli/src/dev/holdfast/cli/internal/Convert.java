package dev.holdfast.cli.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.file.ModelFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code convert}. */
@Command(name = "convert", description = "Make one .holdfast model out of parts tables and models.")
final class Convert implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "IN... OUT",
            hideParamSyntax = true,
            arity = "1..*",
            description = "The files to read, and last the model to write.")
    private List<Path> files = List.of();

    Convert(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return terminal.attempt(() -> {
            Path output = files.get(files.size() - 1);
            if (files.size() < 2 || !ModelFile.isModel(output)) {
                throw new InputException(
                        "convert needs the files to read and, last, the one to write, whose name must end in "
                                + ModelFile.EXTENSION);
            }
            List<String> warnings = new ArrayList<>();
            Model model = Inputs.read(files.get(0), warnings::add);
            files.subList(1, files.size() - 1).forEach(file -> Inputs.merge(model, Inputs.read(file, warnings::add)));
            Validator.requireValid(model).forEach(warning -> warnings.add(warning.toString()));
            ModelFile.save(model, output);
            warnings.forEach(terminal::tell);
            return Commands.DONE;
        });
    }
}
