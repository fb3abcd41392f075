package dev.holdfast.analysis;

import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Subject;

/**
 * What an analysis is asked.
 *
 * @param time the mission time, in hours
 */
public record Request(Subject subject, double time, Options options) {
    /** The subject, for an analysis that accepts only block diagrams and fault trees. */
    public Structure structure() {
        return (Structure) subject;
    }
}
