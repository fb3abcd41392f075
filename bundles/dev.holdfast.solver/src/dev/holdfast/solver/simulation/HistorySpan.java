package dev.holdfast.solver.simulation;

/**
 * How far each history runs.
 *
 * @param life whether it runs to the first system failure, and not over the mission
 * @param time of the mission
 * @param allowedOutage the longest outage that the mission survives
 * @param centre a typical value of what is averaged; sums are taken about it, to keep their digits
 * @param reach where the histogram of first failures ends
 */
public record HistorySpan(boolean life, double time, double allowedOutage, double centre, double reach) {}
