package dev.holdfast.analytic.internal;

/** What is said of values in the long run. */
public final class SteadyState {
    /** Why they meet no requirement. */
    public static final String FAILED_FOR_GOOD =
            "The system can end failed for good, so its steady state says nothing about its service.";

    private SteadyState() {}
}
