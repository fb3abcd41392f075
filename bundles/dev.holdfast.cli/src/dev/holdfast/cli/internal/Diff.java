package dev.holdfast.cli.internal;

import dev.holdfast.analysis.InputException;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.Disk;
import dev.holdfast.model.file.Libraries;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.diff.Differences;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;

/** The command {@code diff}. It also takes the seven or nine arguments that git gives an external diff program. */
record Diff(Terminal terminal) implements Command {
    private static final List<Integer> FROM_GIT = List.of(7, 9);

    @Override
    public String name() {
        return "diff";
    }

    @Override
    public String operands() {
        return "A B";
    }

    @Override
    public String description() {
        return "Tell what changed in a model, and what that did to its results.";
    }

    @Override
    public List<Option> options() {
        return List.of(
                new Option(null, "no-results", false, "Do not run the studies."),
                StudyArguments.option(
                        null,
                        "path",
                        "FILE",
                        "Where the model belongs, so that its libraries are found if A and B are copies."));
    }

    @Override
    public int run(CommandLine line) {
        List<String> words = line.getArgList();
        boolean git = FROM_GIT.contains(words.size());
        if (!git && words.size() != 2) {
            throw new InputException("diff needs two files; see holdfast diff --help");
        }
        Optional<Path> home = Optional.ofNullable(git ? words.get(0) : line.getOptionValue("path"))
                .map(Command::path);
        Model older = read(Command.path(words.get(git ? 1 : 0)), home);
        Model newer = read(Command.path(words.get(git ? 4 : 1)), home);
        List<String> changes = Differences.ofModels(older, newer);
        List<String> lines =
                new ArrayList<>(home.map(path -> List.of(path + ":")).orElse(List.of()));
        lines.addAll(changes.isEmpty() ? List.of("The models are the same.") : changes);
        if (!changes.isEmpty() && !line.hasOption("no-results")) {
            lines.add("");
            lines.addAll(Differences.ofResults(older, newer));
        }
        lines.forEach(text -> terminal.out().println(TextFormat.inert(text)));
        return Commands.DONE;
    }

    /** Git stands for a file that does not exist by the null device. */
    private Model read(Path file, Optional<Path> home) {
        if (List.of("/dev/null", "nul").contains(file.toString().replace('\\', '/'))) {
            return ModelFile.create();
        }
        return home.filter(ModelFile::isModel)
                .map(path -> ModelFile.parse(Disk.read(file), file.toString(), Libraries.Source.beside(path)))
                .orElseGet(() -> Inputs.read(file, terminal::tell));
    }
}
