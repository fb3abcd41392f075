package dev.holdfast.edit;

import dev.holdfast.model.Model;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/** What an operation did to a model, recorded so that it can be undone and redone exactly. */
public final class Change {
    private final ChangeDescription description;

    private Change(ChangeDescription description) {
        this.description = description;
    }

    /** Runs the operation. If it throws, the model is put back as it was. */
    public static Change record(Model model, Runnable operation) {
        ChangeRecorder recorder = new ChangeRecorder(model);
        boolean done = false;
        try {
            operation.run();
            done = true;
            return new Change(recorder.endRecording());
        } finally {
            if (!done) {
                recorder.endRecording().apply();
            }
            recorder.dispose();
        }
    }

    /** Whether the operation left everything as it was. */
    public boolean isEmpty() {
        return description.getObjectChanges().isEmpty();
    }

    /** Undoes the change if it is in force, and otherwise redoes it. */
    public void toggle() {
        description.applyAndReverse();
    }
}
