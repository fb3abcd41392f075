package dev.holdfast.edit.document;

import dev.holdfast.analysis.result.Measure;
import java.util.Optional;

/**
 * What one element of a diagram shows.
 *
 * @param interval the 95% interval, if it is simulated
 * @param asIfRunning whether the element is within a standby group, and the value that of running from the start
 */
public record LiveValue(double value, Optional<Measure.Interval> interval, boolean asIfRunning) {}
