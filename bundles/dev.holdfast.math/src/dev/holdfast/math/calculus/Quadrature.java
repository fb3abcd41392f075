package dev.holdfast.math.calculus;

import dev.holdfast.math.LimitException;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * Adaptive Clenshaw-Curtis quadrature, to a relative error of about 1e-11.
 *
 * <p>Commons Math's integrators refine everywhere at once and skip the ends of an interval. This one halves only the
 * worst panel and samples the ends, so it cannot overlook a steep fall of a monotone function such as R(t).
 */
public final class Quadrature {
    private static final double TOLERANCE = 1e-10;
    private static final int MOST_PANELS = 20_000;

    private Quadrature() {}

    /** The integral of a function that is nowhere negative, from the first knot to the last. */
    public static double integrate(UnivariateFunction function, double... knots) {
        PriorityQueue<Panel> panels = new PriorityQueue<>(Comparator.comparingDouble(panel -> -error(panel)));
        for (int i = 1; i < knots.length; i++) {
            panels.add(new Panel(function, knots[i - 1], knots[i]));
        }
        while (panels.size() < MOST_PANELS) {
            double integral = 0;
            double error = 0;
            for (Panel panel : panels) {
                integral += panel.integral();
                error += error(panel);
            }
            if (error <= TOLERANCE * integral + Double.MIN_NORMAL) {
                return integral;
            }
            Panel worst = panels.remove();
            panels.add(new Panel(function, worst.from(), worst.middle()));
            panels.add(new Panel(function, worst.middle(), worst.to()));
        }
        throw new LimitException("an integral did not settle within " + MOST_PANELS + " panels");
    }

    private static double error(Panel panel) {
        return panel.deviation() * (panel.to() - panel.from());
    }
}
