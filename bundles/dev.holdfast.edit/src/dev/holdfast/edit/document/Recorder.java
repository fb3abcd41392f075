package dev.holdfast.edit.document;

import dev.holdfast.model.Model;
import java.util.List;
import java.util.Optional;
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
        beginRecording(List.of(model));
        boolean done = false;
        try {
            operation.run();
            done = true;
            return Optional.of(endRecording())
                    .filter(change -> !change.getObjectChanges().isEmpty());
        } finally {
            if (!done) {
                endRecording().apply();
            }
        }
    }

    /** EMF forgets what was done to an object that has left the model, unless it was there when the recorder was attached. */
    @Override
    protected boolean isOrphan(EObject object) {
        return false;
    }
}
