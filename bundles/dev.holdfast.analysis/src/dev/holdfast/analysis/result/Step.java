package dev.holdfast.analysis.result;

/**
 * One step of the working, with enough in it to redo the step by hand.
 *
 * @param formula in symbols, such as {@code R = exp(−λ·t)}
 * @param numbers its right side with the numbers put in, such as {@code exp(−0.001·42)}; may be empty
 */
public record Step(String title, String formula, String numbers, double value, String unit) {
    /** Refuses a value that is not finite. */
    public Step {
        Finite.require(title, value);
    }
}
