package dev.holdfast.workbench.application;

import dev.holdfast.exchange.Inputs;
import dev.holdfast.model.Model;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.file.Disk;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.workbench.Folders;
import dev.holdfast.workbench.editor.ModelEditor;
import dev.holdfast.workbench.editor.NamedHandler;
import dev.holdfast.workbench.widgets.FileChooser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;

/** The commands that make, open and import models. */
public final class FileHandler extends NamedHandler {
    @Override
    protected void run(String command) {
        switch (command) {
            case "new" -> create(Folders.models());
            case "open" ->
                FileChooser.forReading("Open", List.of(ModelFile.EXTENSION)).ifPresent(FileHandler::open);
            case "import" ->
                FileChooser.forReading(
                                "Import",
                                Stream.concat(Inputs.TABLE_EXTENSIONS.stream(), Inputs.MEF_EXTENSIONS.stream())
                                        .toList())
                        .ifPresent(FileHandler::open);
            default -> WelcomePage.open();
        }
    }

    /** Asks for a name and a kind of diagram, and opens the new model. */
    public static void create(Path folder) {
        new NewModelDialog(FileChooser.shell(), folder).open();
    }

    /** Opens a model, or makes one of a parts table and opens that. */
    public static void open(Path file) {
        if (ModelFile.isModel(file)) {
            ModelEditor.open(file);
            return;
        }
        FileChooser.attempt("Not Imported", () -> {
            List<String> warnings = new ArrayList<>();
            Model model = Inputs.read(file, warnings::add);
            Validator.requireValid(model);
            Path beside = file.resolveSibling(Inputs.stem(file) + ModelFile.EXTENSION);
            boolean free = !Files.exists(beside)
                    && Files.isWritable(file.toAbsolutePath().getParent());
            (free
                            ? Optional.of(beside)
                            : FileChooser.forWriting("Save the Imported Model", beside, ModelFile.EXTENSION))
                    .ifPresent(target -> {
                        ModelFile.save(model, target);
                        ModelEditor.open(target).session().tell("Imported as " + target);
                        if (!warnings.isEmpty()) {
                            MessageDialog.openWarning(
                                    FileChooser.shell(),
                                    "Imported",
                                    LegacyActionTools.escapeMnemonics(
                                            warnings.stream().limit(10).collect(Collectors.joining("\n\n"))));
                        }
                    });
        });
    }

    /** Opens the user's own copy of an example, so that the original stays as it is. */
    static void openExample(Path example) {
        FileChooser.attempt("Not Opened", () -> {
            Path copy = Folders.create(Folders.models()).resolve(example.getFileName());
            if (!Files.exists(copy)) {
                Disk.write(copy, Disk.read(example));
            }
            ModelEditor.open(copy);
        });
    }
}
