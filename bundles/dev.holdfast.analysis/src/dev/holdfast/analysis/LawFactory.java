package dev.holdfast.analysis;

import dev.holdfast.math.law.Law;
import java.util.Map;

/**
 * Makes a law of lives and repair times, contributed through the extension point {@code dev.holdfast.analysis.laws}. It
 * needs a public constructor without arguments, and is called from any thread.
 */
public interface LawFactory {
    /**
     * The law with those parameters.
     *
     * @param parameters each that the extension declares, in hours, per hour or as a plain number
     * @throws InputException if one is out of range
     */
    Law create(Map<String, Double> parameters);
}
