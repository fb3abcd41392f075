package dev.holdfast.tests.meaning;

import static dev.holdfast.tests.meaning.Truth.DOWN_WITHOUT_REPAIR;
import static dev.holdfast.tests.meaning.Truth.FAILURE_FREQUENCY;
import static dev.holdfast.tests.meaning.Truth.LONG_OUTAGE;
import static dev.holdfast.tests.meaning.Truth.MEAN_LIFE;
import static dev.holdfast.tests.meaning.Truth.MEAN_LIFE_WITHOUT_REPAIR;
import static dev.holdfast.tests.meaning.Truth.MEAN_UNAVAILABILITY;
import static dev.holdfast.tests.meaning.Truth.POINT_UNAVAILABILITY;
import static dev.holdfast.tests.meaning.Truth.STEADY_UNAVAILABILITY;
import static dev.holdfast.tests.meaning.Truth.UNRELIABILITY;
import static dev.holdfast.tests.meaning.Truth.UNRELIABILITY_WITHOUT_REPAIR;

import java.util.List;
import java.util.stream.Stream;

/**
 * An analysis with its options, and what the manual says that its measures are.
 *
 * @param command the analysis and then each option as NAME=VALUE, parted by spaces
 */
record Question(String command, List<Claim> claims) {
    private static final String RUNS = " runs=" + Trial.HISTORIES;

    static final Question ASSESS = new Question(
            "assess seed=7",
            complement("reliability", UNRELIABILITY),
            is("unreliability", UNRELIABILITY),
            is("mttf", MEAN_LIFE),
            complement("reliability-without-repair", UNRELIABILITY_WITHOUT_REPAIR),
            is("mttf-without-repair", MEAN_LIFE_WITHOUT_REPAIR),
            is("mean-unavailability", MEAN_UNAVAILABILITY),
            is("point-unavailability", POINT_UNAVAILABILITY),
            is("mean-failure-frequency", FAILURE_FREQUENCY));

    static final List<Question> ALL = List.of(
            ASSESS,
            new Question(
                    "exact",
                    complement("reliability", DOWN_WITHOUT_REPAIR),
                    is("unreliability", DOWN_WITHOUT_REPAIR),
                    is("mttf", MEAN_LIFE_WITHOUT_REPAIR).optional(),
                    is("point-unavailability", POINT_UNAVAILABILITY).optional(),
                    complement("availability", STEADY_UNAVAILABILITY).optional()),
            markov(""),
            markov(" crews=1"),
            simulation(""),
            simulation(" crews=1"),
            new Question("simulation span=life compare=false" + RUNS, is("mttf", MEAN_LIFE)),
            new Question("simulation span=life compare=false crews=1" + RUNS, is("mttf", MEAN_LIFE)),
            new Question(
                    "simulation span=mission repair=false" + RUNS,
                    is("unreliability", UNRELIABILITY_WITHOUT_REPAIR),
                    is("point-unavailability", DOWN_WITHOUT_REPAIR)),
            new Question(
                    "duty",
                    is("unavailability-exact", MEAN_UNAVAILABILITY),
                    is("unavailability-simulated", MEAN_UNAVAILABILITY).optional(),
                    is("unavailability", MEAN_UNAVAILABILITY).as(Kind.ROUGH).optional()),
            new Question(
                    "bounds nodes=100000",
                    is("unreliability-lower", DOWN_WITHOUT_REPAIR).as(Kind.LOWER),
                    is("unreliability-upper", DOWN_WITHOUT_REPAIR).as(Kind.UPPER)),
            new Question("breakdown", is("unreliability", DOWN_WITHOUT_REPAIR)),
            cutSets("reliability", "unreliability", DOWN_WITHOUT_REPAIR),
            cutSets("unavailability", "mean-unavailability", MEAN_UNAVAILABILITY),
            cutSets("point-unavailability", "point-unavailability", POINT_UNAVAILABILITY),
            new Question("importance basis=reliability", is("unreliability", DOWN_WITHOUT_REPAIR)),
            new Question("importance basis=unavailability", is("mean-unavailability", MEAN_UNAVAILABILITY)),
            new Question("importance basis=point-unavailability", is("point-unavailability", POINT_UNAVAILABILITY)),
            new Question("redundancy most-spares=1", complement("reliability", DOWN_WITHOUT_REPAIR)),
            new Question(
                    "redundancy most-spares=1 goal=mean-availability",
                    complement("mean-availability", MEAN_UNAVAILABILITY)),
            new Question(
                    "uncertainty trials=100",
                    is("unreliability", DOWN_WITHOUT_REPAIR),
                    is("mean", DOWN_WITHOUT_REPAIR)),
            new Question(
                    "repairable allowed-outage=" + Oracle.ALLOWED_OUTAGE + RUNS,
                    complement("success", LONG_OUTAGE).as(Kind.ROUGH),
                    complement("success-simulated", LONG_OUTAGE),
                    complement("success-lower", LONG_OUTAGE).as(Kind.LOWER).optional(),
                    complement("success-upper", LONG_OUTAGE).as(Kind.UPPER).optional(),
                    complement("no-outage", UNRELIABILITY).optional()),
            handbookLife("lambda"),
            handbookLife("physical"),
            new Question(
                    "prediction",
                    complement("reliability", DOWN_WITHOUT_REPAIR).as(Kind.ROUGH),
                    is("mttf", MEAN_LIFE_WITHOUT_REPAIR).as(Kind.ROUGH).optional()),
            new Question("allocation required=0.01", complement("reliability", DOWN_WITHOUT_REPAIR)));

    /** How a measure stands to the truth. */
    enum Kind {
        EQUAL,
        LOWER,
        UPPER,
        /** A handbook's value or another approximation: only the verdicts on it must be true. */
        ROUGH
    }

    /**
     * What one measure is.
     *
     * @param complement whether it is one less the truth
     * @param required whether every answer must have it
     */
    record Claim(String measure, Truth truth, boolean complement, Kind kind, boolean required) {
        Claim optional() {
            return new Claim(measure, truth, complement, kind, false);
        }

        Claim as(Kind other) {
            return new Claim(measure, truth, complement, other, required);
        }

        /** Turns a value of the truth into one of the measure, or back. */
        Estimate turn(Estimate value) {
            return complement ? value.complement() : value;
        }

        boolean moreIsBetter() {
            return complement || truth.isLife();
        }
    }

    private Question(String command, Claim... claims) {
        this(command, List.of(claims));
    }

    private static Claim is(String measure, Truth truth) {
        return new Claim(measure, truth, false, Kind.EQUAL, true);
    }

    private static Claim complement(String measure, Truth truth) {
        return new Claim(measure, truth, true, Kind.EQUAL, true);
    }

    private static Question markov(String options) {
        return new Question(
                "markov" + options,
                complement("reliability", UNRELIABILITY),
                is("mttf", MEAN_LIFE),
                is("point-unavailability", POINT_UNAVAILABILITY),
                is("unavailability", STEADY_UNAVAILABILITY).optional());
    }

    private static Question simulation(String options) {
        return new Question(
                "simulation span=mission compare=false allowed-outage=" + Oracle.ALLOWED_OUTAGE + RUNS + options,
                complement("reliability", UNRELIABILITY),
                is("mean-unavailability", MEAN_UNAVAILABILITY),
                complement("point-availability", POINT_UNAVAILABILITY),
                complement("success", LONG_OUTAGE));
    }

    private static Question cutSets(String basis, String measure, Truth truth) {
        return new Question(
                "cut-sets basis=" + basis,
                is(measure, truth),
                is("rare-event", truth).as(Kind.ROUGH),
                is("upper-bound", truth).as(Kind.ROUGH).optional());
    }

    private static Question handbookLife(String analysis) {
        return new Question(
                analysis,
                is("mttf", MEAN_LIFE_WITHOUT_REPAIR).as(Kind.ROUGH).optional(),
                complement("reliability", DOWN_WITHOUT_REPAIR).as(Kind.ROUGH).optional(),
                is("mttf-exact", MEAN_LIFE_WITHOUT_REPAIR).optional(),
                complement("reliability-exact", DOWN_WITHOUT_REPAIR).optional());
    }

    String analysis() {
        return command.split(" ")[0];
    }

    /** A coarse precision saves time, unless failures are rare: {@code assess} then works for minutes to reach it. */
    List<String> options(Trial trial) {
        boolean coarse = this == ASSESS && trial.failsOften();
        return Stream.of((command + (coarse ? " precision=0.04" : "")).split(" "))
                .skip(1)
                .toList();
    }

    int crews() {
        return command.contains("crews=1") ? 1 : Oracle.ANY_CREWS;
    }

    /** Whether to put it to that model: lives that do not end would be followed to the simulator's limit. */
    boolean suits(Trial trial) {
        return !command.contains("span=life")
                || trial.oracle(crews()).meanLife().isPresent();
    }
}
