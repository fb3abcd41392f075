package dev.holdfast.cli.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.exchange.Outputs;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.file.ModelFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.CommandLine;

/** The command {@code convert}. */
record Convert(Terminal terminal) implements Command {
    @Override
    public String name() {
        return "convert";
    }

    @Override
    public String operands() {
        return "IN... OUT";
    }

    @Override
    public String description() {
        return "Make one model, or one MEF file, out of tables, MEF files and models.";
    }

    @Override
    public int run(CommandLine line) {
        List<Path> files = files(line);
        Path output = files.get(files.size() - 1);
        if (files.size() < 2 || !Outputs.canWrite(output)) {
            throw new InputException(
                    "convert needs the files to read and, last, the one to write, whose name must end in "
                            + ModelFile.EXTENSION + " or .xml");
        }
        if (Inputs.isMef(output)
                && files.subList(0, files.size() - 1).stream().allMatch(Inputs::isMef)
                && Files.exists(output)) {
            throw new InputException(
                    output
                            + ": it exists, and may be one of the files to read; name a new file to write, or delete this one first");
        }
        List<String> warnings = new ArrayList<>();
        List<List<Path>> groups = Inputs.group(files.subList(0, files.size() - 1));
        Model model = Inputs.read(groups.get(0), warnings::add);
        groups.subList(1, groups.size()).forEach(group -> Inputs.merge(model, Inputs.read(group, warnings::add)));
        Validator.requireValid(model).forEach(warning -> warnings.add(warning.toString()));
        Outputs.write(model, output, warnings::add);
        warnings.forEach(terminal::tell);
        return Commands.DONE;
    }
}
