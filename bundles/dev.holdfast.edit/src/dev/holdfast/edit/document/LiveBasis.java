package dev.holdfast.edit.document;

import dev.holdfast.model.Diagram;
import dev.holdfast.model.meaning.DiagramKind;

/** Which value a diagram shows. */
public enum LiveBasis {
    /** No failure by the mission time. A block diagram or a fault tree is taken without repair. */
    RELIABILITY("reliability"),
    /** Up, as a mean over the mission, with repairs and tests. */
    MEAN_AVAILABILITY("unavailability"),
    /** Up at the mission time, with repairs and tests. */
    POINT_AVAILABILITY("point-unavailability");

    private final String choice;

    LiveBasis(String choice) {
        this.choice = choice;
    }

    /** Its word in an analysis's option {@code basis}. */
    String choice() {
        return choice;
    }

    /** The one that a diagram shows unless another is chosen, and that a live analysis without the option is taken to give. */
    public static LiveBasis usualFor(Diagram diagram) {
        return switch (DiagramKind.of(diagram)) {
            case BLOCK_DIAGRAM, FAULT_TREE -> RELIABILITY;
            case STATE_GRAPH -> POINT_AVAILABILITY;
        };
    }

    /** Its name, in the terms of that kind of diagram. */
    public String titleFor(Diagram diagram) {
        return switch (DiagramKind.of(diagram)) {
            case BLOCK_DIAGRAM ->
                oneOf(
                        "Reliability, without repair",
                        "Mean availability, with repair",
                        "Point availability, with repair");
            case FAULT_TREE ->
                oneOf(
                        "Probability, without repair",
                        "Mean unavailability, with repair",
                        "Point unavailability, with repair");
            case STATE_GRAPH -> oneOf("Reliability, until first down", "Mean availability", "Point availability");
        };
    }

    /** What a criticality on it is a share of, in that kind of diagram. */
    public String criticalityFor(Diagram diagram) {
        return switch (DiagramKind.of(diagram)) {
            case BLOCK_DIAGRAM, FAULT_TREE ->
                oneOf(
                        "fall in failure probability if it never failed",
                        "fall in mean unavailability if it never failed",
                        "fall in unavailability if it never failed");
            case STATE_GRAPH ->
                oneOf("share of the first failures", "share of the time down", "share of the unavailability");
        };
    }

    private String oneOf(String reliability, String mean, String point) {
        return switch (this) {
            case RELIABILITY -> reliability;
            case MEAN_AVAILABILITY -> mean;
            case POINT_AVAILABILITY -> point;
        };
    }
}
