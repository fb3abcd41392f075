package dev.holdfast.analysis.run;

/** An analysis failed through a fault of its own, not of its input. */
public final class AnalysisFault extends RuntimeException {
    AnalysisFault(String message, Throwable cause) {
        super(message, cause);
    }
}
