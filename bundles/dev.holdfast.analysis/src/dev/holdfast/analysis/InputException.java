package dev.holdfast.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's input is at fault. The message says what is wrong and what would be right, and is shown as it is. */
public final class InputException extends RuntimeException {
    private final @Nullable String elementId;

    /** A fault that belongs to no one element. */
    public InputException(String message) {
        super(message);
        elementId = null;
    }

    /** A fault of one element of the model; the host adds the element's name, file and line to the message. */
    public InputException(String elementId, String message) {
        super(message);
        this.elementId = elementId;
    }

    /** The id of the element at fault. */
    public Optional<String> elementId() {
        return Optional.ofNullable(elementId);
    }
}
