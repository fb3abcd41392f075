package dev.holdfast.math;

/** A calculation stopped because it would pass a stated limit of size, memory or accuracy. */
public class LimitException extends RuntimeException {
    /** The message names the limit and what the user can do about it. */
    public LimitException(String message) {
        super(message);
    }

    /** What to report when the heap is full. */
    public static LimitException outOfMemory() {
        return new LimitException("memory ran out; to allow more, set HOLDFAST_JAVA_OPTIONS to -Xmx8g, say");
    }
}
