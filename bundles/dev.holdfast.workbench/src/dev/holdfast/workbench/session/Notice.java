package dev.holdfast.workbench.session;

import java.util.List;

/**
 * Something that the user should know about the file, shown above the editor until it is dealt with.
 *
 * @param choices the buttons
 */
public record Notice(String text, List<Choice> choices) {
    /** One button. */
    public record Choice(String label, Runnable action) {}
}
