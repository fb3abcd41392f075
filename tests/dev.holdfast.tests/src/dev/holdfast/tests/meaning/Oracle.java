package dev.holdfast.tests.meaning;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** The measures of a design, as plain averages over many {@link History histories}. */
final class Oracle {
    static final int ANY_CREWS = Integer.MAX_VALUE;

    /** The longest outage that a mission survives, for {@link #success}. */
    static final double ALLOWED_OUTAGE = 37.5;

    /** A life is given up after so many instants. */
    private static final int PATIENCE = 10_000;

    private static final double MISSION = Design.MISSION;

    private final Plant plant;
    private final int crews;
    private final SplittableRandom random = new SplittableRandom(20_240_229);
    private final double[] failures;
    private final double[] downtime;
    private final double[] downAtEnd;
    private final double[] survived;
    private final double[] lives;
    private boolean endless;
    private boolean givenUp;
    private int ties;
    private long work;
    private Optional<Estimate> steady = Optional.empty();

    Oracle(Design design, int crews, int histories) {
        plant = new Plant(design);
        this.crews = crews;
        failures = new double[histories];
        downtime = new double[histories];
        downAtEnd = new double[histories];
        survived = new double[histories];
        for (int i = 0; i < histories; i++) {
            playMission(i);
        }
        DoubleStream.Builder played = DoubleStream.builder();
        for (int i = 0; i < histories / 2 && !endless && !givenUp && (i < 200 || work < 50L * histories); i++) {
            played.add(playLife());
        }
        lives = played.build().toArray();
    }

    private void playMission(int i) {
        History history = new History(plant, crews, random);
        boolean wasUp = true;
        double outageStart = 0;
        survived[i] = 1;
        // An outage that begins within the mission is followed past its end.
        for (double now = 0; now < MISSION || !wasUp && !history.isUp() && now <= MISSION + ALLOWED_OUTAGE; ) {
            double next = history.next();
            if (!history.isUp()) {
                failures[i] += wasUp ? 1 : 0;
                outageStart = wasUp ? now : outageStart;
                downtime[i] += Math.min(next, MISSION) - Math.min(now, MISSION);
                downAtEnd[i] += now < MISSION && next >= MISSION ? 1 : 0;
                survived[i] = next - outageStart > ALLOWED_OUTAGE ? 0 : survived[i];
            }
            wasUp = history.isUp();
            now = next;
            if (now <= MISSION + ALLOWED_OUTAGE) {
                history.advanceTo(now);
            }
        }
        ties += history.wasTied() ? 1 : 0;
    }

    private double playLife() {
        History history = new History(plant, crews, random);
        double now = 0;
        for (int instants = 0; history.isUp(); instants++, work++) {
            endless = history.isAtRest();
            givenUp = instants > PATIENCE;
            if (endless || givenUp) {
                break;
            }
            now = history.next();
            history.advanceTo(now);
        }
        return now;
    }

    Estimate unreliability() {
        return Estimate.of(DoubleStream.of(failures).map(Math::signum).toArray(), 1);
    }

    Estimate pointUnavailability() {
        return Estimate.of(downAtEnd, 1);
    }

    Estimate meanUnavailability() {
        return Estimate.of(downtime, MISSION).times(1 / MISSION);
    }

    Estimate failureFrequency() {
        return Estimate.of(failures, 1).times(1 / MISSION);
    }

    /** The chance of a mission in which no outage begins that lasts longer than the allowed one. */
    Estimate success() {
        return Estimate.of(survived, 1);
    }

    /** The mean time to the first failure, unless it is infinite or a life was too long to follow. */
    Optional<Estimate> meanLife() {
        return endless || givenUp
                ? Optional.empty()
                : Optional.of(Estimate.of(lives, DoubleStream.of(lives).max().orElseThrow()));
    }

    /** Whether a history was found in which the system never fails. */
    boolean mayNeverFail() {
        return endless;
    }

    /** Whether the answer rests on an order of repairs that the rules leave open. */
    boolean restsOnTies() {
        return ties > failures.length / 200;
    }

    /**
     * The share of time that is spent down from the 20th to the 60th mission time; or nothing if some failure is never
     * mended, since the system may then take far longer to settle.
     */
    Optional<Estimate> steadyUnavailability() {
        if (steady.isEmpty()
                && plant.events().stream()
                        .allMatch(e -> e.evident() && e.repair().isPresent())) {
            steady = Optional.of(lateUnavailability(failures.length / 40));
        }
        return steady;
    }

    private Estimate lateUnavailability(int histories) {
        double from = 20 * MISSION;
        double to = 60 * MISSION;
        double[] shares = new double[histories];
        for (int i = 0; i < histories; i++) {
            History history = new History(plant, crews, random);
            for (double now = 0; now < to; history.advanceTo(now)) {
                double next = Math.min(to, history.next());
                shares[i] += history.isUp() ? 0 : Math.max(0, next - Math.max(now, from)) / (to - from);
                now = next;
            }
        }
        return Estimate.of(shares, 0.01);
    }
}
