package dev.holdfast.analysis.system;

import dev.holdfast.math.law.Law;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** The data of a structure that are known only as random deviates. Everywhere else they stand at their means. */
@FunctionalInterface
public interface Uncertainty {
    /**
     * Draws each deviate once.
     *
     * @param time at which a probability that is a formula of time is taken
     * @throws dev.holdfast.analysis.InputException if a value falls outside its range
     */
    Draw draw(RandomGenerator random, double time);

    /**
     * One possible set of data. It holds only what is uncertain.
     *
     * @param lifetimes by the id of the component; its copies share it
     * @param factors by the id of the common-cause group
     * @param standbys by the group's node in the structure
     */
    record Draw(
            Map<String, Law> lifetimes,
            Map<String, List<Double>> factors,
            Map<Node.Standby, Node.Standby.Policy> standbys) {
        /** Data in which no standby group is uncertain. */
        public Draw(Map<String, Law> lifetimes, Map<String, List<Double>> factors) {
            this(lifetimes, factors, Map.of());
        }
    }
}
