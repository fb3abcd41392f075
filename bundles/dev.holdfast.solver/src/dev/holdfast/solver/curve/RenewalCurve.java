package dev.holdfast.solver.curve;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.process.Renewal;
import dev.holdfast.math.process.RenewalLattice;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** An evident failure with its own crew: an alternating renewal process. Two exponential laws have a closed form. */
final class RenewalCurve implements EventCurve {
    private final Renewal renewal;
    private final Optional<RenewalLattice> lattice;
    private final Cancellation cancellation;

    RenewalCurve(Law life, Law repair, double interest, Cancellation cancellation) {
        this.cancellation = cancellation;
        renewal = new Renewal(life, repair);
        lattice = renewal.hasClosedForm() ? Optional.empty() : Optional.of(new RenewalLattice(life, repair, interest));
    }

    /** False if the life is too nearly fixed to be followed through its repairs that far. */
    boolean reaches(double time) {
        return lattice.isEmpty() || lattice.get().reaches(time);
    }

    @Override
    public Chance at(double time) {
        return lattice.isPresent() ? lattice.get().at(time) : closely(time);
    }

    @Override
    public Chance closely(double time) {
        return renewal.at(time, cancellation)
                .orElseGet(() -> lattice.orElseThrow().at(time));
    }

    @Override
    public Optional<Chance> steady() {
        return Optional.of(renewal.steady());
    }

    @Override
    public DoubleStream jumps(double until) {
        return lattice.isEmpty()
                ? DoubleStream.empty()
                : DoubleStream.concat(
                        lattice.get().joints(until), renewal.life().jumps(until));
    }

    @Override
    public Jump jumpAt(double time) {
        return Jump.NONE;
    }

    @Override
    public UnavailabilityCurve.Fit fit() {
        return lattice.isPresent() ? UnavailabilityCurve.Fit.LATTICE : UnavailabilityCurve.Fit.CLOSED;
    }

    @Override
    public String describe() {
        return renewal.hasClosedForm()
                ? "failures and repairs, in closed form"
                : "failures and repairs, by the renewal equation";
    }
}
