package dev.holdfast.analysis.result;

/** A conclusion in plain words. */
public record Verdict(Status status, String text) {
    /** What a verdict means for the user. */
    public enum Status {
        /** A stated requirement is met. */
        MET,
        /** A stated requirement is not met; the command line then exits with 1. */
        NOT_MET,
        /** Something that may mislead, such as a handbook value on the unsafe side. */
        WARNING,
        /** What to do. */
        ADVICE
    }
}
