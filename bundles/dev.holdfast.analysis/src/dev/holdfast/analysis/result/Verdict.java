package dev.holdfast.analysis.result;

/**
 * A conclusion in plain words.
 *
 * @param shown false for a requirement that nothing decides, which counts as not met
 */
public record Verdict(Status status, String text, boolean shown) {
    /** Refuses any status but {@link Status#NOT_MET} for what is not shown. */
    public Verdict {
        if (!shown && status != Status.NOT_MET) {
            throw new IllegalArgumentException("what is not shown counts as not met");
        }
    }

    /** A conclusion that is shown. */
    public Verdict(Status status, String text) {
        this(status, text, true);
    }

    /** A requirement that is shown neither to be met nor to be missed. */
    public static Verdict notShown(String text) {
        return new Verdict(Status.NOT_MET, text, false);
    }

    /** What a verdict means for the user. */
    public enum Status {
        /** A stated requirement is met. */
        MET,
        /** A stated requirement is not met, or not shown to be; the command line then exits with 1. */
        NOT_MET,
        /** Something that may mislead, such as a handbook value on the unsafe side. */
        WARNING,
        /** What to do. */
        ADVICE
    }
}
