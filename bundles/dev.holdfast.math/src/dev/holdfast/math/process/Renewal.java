package dev.holdfast.math.process;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedDuration;
import dev.holdfast.math.law.Law;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An item that starts new, is repaired as soon as it fails, and is then as new: an alternating renewal process.
 *
 * <p>Two exponential laws have a closed form. Otherwise both laws are spread over a lattice in a way that keeps their
 * means, the renewal equation is solved on it, and the lattice is refined until it changes the answer by less than 1e-5 of its value.
 */
public record Renewal(Law life, Law repair) {
    private static final double TOLERANCE = 1e-5;
    private static final int FEWEST_CELLS = 64;
    private static final int MOST_CELLS = 16_384;

    /** The long-run state, which depends on the two means alone. */
    public Chance steady() {
        double ratio = repair.mean() / life.mean();
        return new Chance(ratio / (1 + ratio), 1 / (1 + ratio), 1 / (life.mean() + repair.mean()));
    }

    /** Whether {@link #at} is a formula rather than a numerical solution. */
    public boolean hasClosedForm() {
        return life instanceof Exponential && repair instanceof Exponential;
    }

    /** The state at a time; empty if the finest lattice does not settle it. */
    public Optional<Chance> at(double time, Cancellation cancellation) {
        if (life instanceof Exponential failures && repair instanceof Exponential repairs) {
            double exponent = -(failures.rate() + repairs.rate()) * time;
            double working = steady().working() + steady().failed() * Math.exp(exponent);
            return Optional.of(
                    new Chance(-steady().failed() * Math.expm1(exponent), working, working * failures.rate()));
        }
        if (time == 0 || life.unreliability(time) == 0) {
            return Optional.of(Chance.of(life, time));
        }
        if (life instanceof FixedDuration) {
            return Optional.empty();
        }
        // A lattice coarser than the spread of the life would smooth real waves away, and seem settled.
        double coarsest = Math.min(time / FEWEST_CELLS, life.mean() * Math.min(1, life.cv()));
        int cells = FEWEST_CELLS;
        while (cells <= MOST_CELLS && time / cells > coarsest) {
            cells *= 2;
        }
        List<Chance> solutions = new ArrayList<>();
        for (; cells <= MOST_CELLS; cells *= 2) {
            cancellation.check();
            solutions.add(onLattice(time, cells));
            Optional<Chance> settled = settle(solutions);
            if (settled.isPresent()) {
                return settled;
            }
        }
        return Optional.empty();
    }

    /** The answer, once two successive Richardson extrapolations agree. */
    private static Optional<Chance> settle(List<Chance> solutions) {
        int count = solutions.size();
        if (count < 3) {
            return Optional.empty();
        }
        Chance before = extrapolate(solutions.get(count - 3), solutions.get(count - 2));
        Chance now = extrapolate(solutions.get(count - 2), solutions.get(count - 1));
        boolean agree = close(before.failed(), now.failed())
                && close(before.working(), now.working())
                && close(before.flow(), now.flow());
        return agree ? Optional.of(Chance.balanced(now.failed(), now.working(), now.flow())) : Optional.empty();
    }

    private static boolean close(double before, double now) {
        return Math.abs(before - now) <= TOLERANCE * now;
    }

    private static Chance extrapolate(Chance coarse, Chance fine) {
        return new Chance(
                (4 * fine.failed() - coarse.failed()) / 3,
                (4 * fine.working() - coarse.working()) / 3,
                (4 * fine.flow() - coarse.flow()) / 3);
    }

    private Chance onLattice(double time, int cells) {
        double step = time / cells;
        Lattice lives = Lattice.of(life, step, cells);
        Lattice repairs = Lattice.of(repair, step, cells);
        Lattice.Alternation flows = lives.alternateWith(repairs);
        return new Chance(
                repairs.unfinished(flows.failures()), lives.unfinished(flows.starts()), flows.failures()[cells] / step);
    }
}
