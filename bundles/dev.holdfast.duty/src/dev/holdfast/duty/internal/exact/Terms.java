package dev.holdfast.duty.internal.exact;

/** Unavailability by its three causes. */
public record Terms(double hidden, double evident, double maintenance) {
    /** K. */
    public double total() {
        return hidden + evident + maintenance;
    }

    /** The sum, cause by cause. */
    public Terms plus(Terms other) {
        return new Terms(hidden + other.hidden, evident + other.evident, maintenance + other.maintenance);
    }

    /** Each term times the factor. */
    public Terms times(double factor) {
        return new Terms(hidden * factor, evident * factor, maintenance * factor);
    }
}
