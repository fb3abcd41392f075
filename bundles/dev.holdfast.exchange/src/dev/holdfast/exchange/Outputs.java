package dev.holdfast.exchange;

import dev.holdfast.analysis.InputException;
import dev.holdfast.exchange.internal.mef.MefExport;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.file.Disk;
import dev.holdfast.model.file.ModelFile;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Writes a model in the format that a file's name says. */
public final class Outputs {
    private Outputs() {}

    /** Whether the file is named as one that can be written. */
    public static boolean canWrite(Path file) {
        return ModelFile.isModel(file) || Inputs.isMef(file);
    }

    /**
     * Replaces the file in one step. The model must be valid.
     *
     * @param warnings is told of all that the format cannot hold
     */
    public static void write(Model model, Path file, Consumer<String> warnings) {
        if (ModelFile.isModel(file)) {
            ModelFile.save(model, file);
            return;
        }
        Set<String> told = new LinkedHashSet<>();
        byte[] content;
        try {
            content = MefExport.write(model, told::add);
        } catch (InputException e) {
            throw new InputException(Problem.of(model, e).toString());
        }
        Disk.write(file, content);
        told.forEach(warnings);
    }
}
