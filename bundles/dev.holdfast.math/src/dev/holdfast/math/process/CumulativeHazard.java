package dev.holdfast.math.process;

import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** −ln R of a law, also where R itself is too small for a number. */
public final class CumulativeHazard {
    private static final double LEAST = 1e-280;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(24, 0, 1);

    private CumulativeHazard() {}

    /** Beyond the range of R, the hazard is integrated over the logarithm of time, where it is smooth. */
    public static double of(Law law, double time) {
        double working = law.reliability(time);
        if (working > LEAST) {
            return -Math.log(working);
        }
        if (law instanceof Exponential constant) {
            return constant.rate() * time;
        }
        double start = time;
        while (start > 0 && law.reliability(start) <= LEAST) {
            start *= law.reliability(start / 2) <= LEAST ? 0.5 : 0.9;
        }
        double from = start;
        double span = Math.log(time / from);
        double rest = span
                * GAUSS.integrate(share -> from * Math.exp(share * span) * law.hazard(from * Math.exp(share * span)));
        // A hazard that has lost its digits this far out still belongs to a life that is over.
        return rest > 0 ? rest - Math.log(law.reliability(from)) : Double.POSITIVE_INFINITY;
    }
}
