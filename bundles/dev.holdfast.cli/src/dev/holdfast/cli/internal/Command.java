package dev.holdfast.cli.internal;

import dev.holdfast.analysis.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;

/** One command of the command line. */
interface Command {
    /** The word that selects it. */
    String name();

    /** What follows that word, for the help. */
    String operands();

    /** What it does, in a sentence. */
    String description();

    default List<Option> options() {
        return List.of();
    }

    /** Returns the exit code, or throws what {@link Terminal#attempt} turns into one. */
    int run(CommandLine line);

    /** The operands as files, of which there must be at least one. */
    default List<Path> files(CommandLine line) {
        if (line.getArgList().isEmpty()) {
            throw new InputException(name() + " needs a file; see holdfast " + name() + " --help");
        }
        return line.getArgList().stream().map(Command::path).toList();
    }

    /** The name as a file. */
    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(e.getInput() + ": this cannot be the name of a file");
        }
    }
}
