package dev.holdfast.analysis;

import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Subject;
import java.util.List;

/**
 * A method of calculation, contributed through the extension point {@code dev.holdfast.analysis.analyses}.
 *
 * <p>An implementation needs a public constructor without arguments. It is run off the UI thread, possibly several
 * times at once, so it should keep no state.
 */
public interface Analysis {
    /** The options that users may set. Their values are checked before {@link #run} is called. */
    default List<Option> options() {
        return List.of();
    }

    /** Whether the analysis applies to this kind of subject. By default it takes block diagrams and fault trees. */
    default boolean accepts(Subject subject) {
        return subject instanceof Structure;
    }

    /**
     * What it does with each feature of a system, given those options. The host refuses a system with any other feature, and
     * tells the user of those that are left out. By default it takes the features of format 1.
     */
    default Support support(Options options) {
        return Support.FORMAT_1;
    }

    /**
     * Calculates.
     *
     * @throws InputException if the method does not apply to the subject or to these options
     * @throws dev.holdfast.math.LimitException if a stated limit is reached
     * @throws java.util.concurrent.CancellationException if the user cancels
     */
    Result run(Request request, Progress progress);
}
