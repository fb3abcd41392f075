package dev.holdfast.tests.meaning;

import java.util.Optional;

/** What a measure can stand for, whatever an analysis calls it. */
enum Truth {
    UNRELIABILITY,
    MEAN_LIFE,
    POINT_UNAVAILABILITY,
    MEAN_UNAVAILABILITY,
    STEADY_UNAVAILABILITY,
    FAILURE_FREQUENCY,
    /** An outage begins that is longer than the allowed one. */
    LONG_OUTAGE,
    UNRELIABILITY_WITHOUT_REPAIR,
    MEAN_LIFE_WITHOUT_REPAIR,
    /** Down at the end. It differs from the unreliability only with NOT or XOR. */
    DOWN_WITHOUT_REPAIR;

    boolean isLife() {
        return this == MEAN_LIFE || this == MEAN_LIFE_WITHOUT_REPAIR;
    }

    Oracle oracle(Trial trial, int crews) {
        return compareTo(UNRELIABILITY_WITHOUT_REPAIR) >= 0 ? trial.oracleWithoutRepair() : trial.oracle(crews);
    }

    /** The oracle's value, unless it has none. */
    Optional<Estimate> of(Trial trial, int crews) {
        Oracle oracle = oracle(trial, crews);
        if (oracle.restsOnTies()) {
            return Optional.empty();
        }
        return switch (this) {
            case UNRELIABILITY, UNRELIABILITY_WITHOUT_REPAIR -> Optional.of(oracle.unreliability());
            case MEAN_LIFE, MEAN_LIFE_WITHOUT_REPAIR -> oracle.meanLife();
            case POINT_UNAVAILABILITY, DOWN_WITHOUT_REPAIR -> Optional.of(oracle.pointUnavailability());
            case MEAN_UNAVAILABILITY -> Optional.of(oracle.meanUnavailability());
            case STEADY_UNAVAILABILITY -> oracle.steadyUnavailability();
            case FAILURE_FREQUENCY -> Optional.of(oracle.failureFrequency());
            case LONG_OUTAGE -> Optional.of(oracle.success().complement());
        };
    }
}
