package dev.holdfast.edit.document;

import dev.holdfast.analysis.InputException;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.Libraries;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/** Records what operations do to one model. It stays attached between them: attaching takes longer than most edits. */
final class Recorder extends ChangeRecorder {
    private final Model model;

    Recorder(Model model) {
        super(model);
        this.model = model;
        endRecording();
    }

    /** Runs the operation, and returns what it changed, if anything. If it throws, the model is put back as it was. */
    Optional<ChangeDescription> record(Runnable operation) {
        List<EObject> before = model.getLibraries().isEmpty() ? List.of() : List.copyOf(model.eContents());
        beginRecording(List.of(model));
        ChangeDescription change;
        boolean done = false;
        try {
            operation.run();
            done = true;
        } finally {
            change = endRecording();
            if (!done) {
                change.apply();
            }
        }
        try {
            if (!model.getLibraries().isEmpty()) {
                Stream.concat(
                                change.getObjectChanges().keySet().stream(),
                                before.stream().filter(object -> object.eContainer() == null))
                        .forEach(Libraries::requireOwn);
            }
        } catch (InputException e) {
            change.apply();
            throw e;
        }
        return Optional.of(change).filter(any -> !change.getObjectChanges().isEmpty());
    }

    /** EMF forgets what was done to an object that has left the model, unless it was there when the recorder was attached. */
    @Override
    protected boolean isOrphan(EObject object) {
        return false;
    }
}
