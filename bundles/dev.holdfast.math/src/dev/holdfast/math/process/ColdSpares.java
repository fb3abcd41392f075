package dev.holdfast.math.process;

import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Lifetime;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The life of a cold standby group of like members with a constant rate, in closed form. The group uses i members
 * with probability pⁱ⁻¹(1 − p), or all of them, and then lasts an Erlang time of order i.
 *
 * @param switchReliability p, the probability that one switch-over succeeds
 */
public record ColdSpares(int members, double rate, double switchReliability) implements Lifetime {
    @Override
    public Chance at(double time) {
        double failures = rate * time;
        double failed = 0;
        double working = 0;
        double flow = 0;
        for (int used = 1; used <= members; used++) {
            double weight = Math.pow(switchReliability, used - 1) * (used < members ? 1 - switchReliability : 1);
            if (weight > 0) {
                failed += weight * RegularizedGamma.P.value(used, failures);
                working += weight * RegularizedGamma.Q.value(used, failures);
                flow += weight * rate * RegularizedGamma.P.derivative(used, failures);
            }
        }
        return Chance.balanced(failed, working, flow);
    }
}
