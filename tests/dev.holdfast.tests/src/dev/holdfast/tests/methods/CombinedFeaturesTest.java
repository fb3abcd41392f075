package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import dev.holdfast.tests.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small models in which features meet, each with a value from a formula, a quadrature or a chain that was worked out elsewhere. */
class CombinedFeaturesTest {
    private static Run run(String model, String flags) {
        return Run.analyze(
                Run.ROOT.resolve("tests/models/" + model + ".holdfast"),
                flags == null ? new String[0] : flags.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "duty-standby-tested, -a assess, mean-unavailability, 0.0344, 0.02",
        "duty-ccf-unlike, , unavailability-exact, 2.99417e-3, 1e-5",
        "duty-1oo2-requirement, , unavailability-exact, 2.688e-3, 1e-3",
        "frequency-zero, -a assess, mean-failure-frequency, 9.992e-5, 1e-4",
        "ccf-large-q, , reliability, 0.03685, 1e-3",
        "ccf-order-2oo3, , unavailability, 4.1296e-4, 1e-4",
        "ccf-order-2oo3-cba, , unavailability, 4.1296e-4, 1e-4",
        "ccf-order-2oo3-cba, -a exact, unavailability, 4.1296e-4, 1e-4",
        "ccf-coverage, -a duty, unavailability-exact, 1.45379e-3, 1e-5",
        "duty-admissible-range, -o interval=2000, longest-interval-exact, 2206, 1e-3",
        "duty-ages-in-repair, -a duty, unavailability-exact, 0.04944, 1e-3",
        "exact-ignores-tests, -a exact, point-unavailability, 0.00676, 1e-3",
        "exact-ignores-tests, -a assess, point-unavailability, 0.00676, 1e-3",
        "uncertainty-switch, -a uncertainty, percentile-95, 0.00194, 0.05",
        "tree-repairable, -a assess, point-unavailability, 0.02133, 1e-3",
        "mean-availability, -a assess, mean-unavailability, 0.311661, 1e-5",
        "hazard-tail, , hazard, 0.3, 1e-12"
    })
    void theValueIsTheReference(String model, String flags, String measure, double reference, double share) {
        assertRelative(reference, run(model, flags).value(measure), share);
    }

    @ParameterizedTest
    @CsvSource({
        "duty-standby-tested, ",
        "duty-ccf-unlike, ",
        "duty-1oo2-requirement, ",
        "test-outage, -a repairable -o allowed-outage=1 -o required=0.9",
        "frequency-zero, ",
        "sim-rare-long-outage, ",
        "ccf-large-q, ",
        "duty-admissible-range, -o interval=2214"
    })
    void aSystemThatFailsItsRequirementIsNotPassed(String model, String flags) {
        Run run = run(model, flags);
        assertEquals(1, run.code());
        assertFalse(run.out().contains("\"status\" : \"met\""), run.out());
    }

    @Test
    void anIntervalAllowsForTheLongOutageThatNoHistoryMet() {
        Run run = run("sim-rare-long-outage", null);
        assertTrue(run.end("mean-unavailability", "high") > 1e-4 * 0.01 + 1e-9 * 8760 / 2);
        assertTrue(run.out().contains("\"shown\" : false"));
    }

    @Test
    void noIntervalIsBestWhereMaintenanceTakesNoTime() {
        assertTrue(run("best-interval", "-a duty").find("best-interval-exact").isEmpty());
    }

    @Test
    void theAdmissibleRangeHoldsNoIntervalThatFailsAndTheOthersAreShown() {
        Run run = run("duty-admissible-range", "-o interval=3000");
        assertTrue(run.value("shortest-interval-exact") > 2214);
        assertTrue(run.out().contains("have gaps"));
        assertEquals(
                1,
                run("duty-admissible-range", "-o interval=" + (run.value("shortest-interval-exact") - 1))
                        .code());
    }

    @Test
    void copiesAreOneWeakLink() {
        JsonArray first =
                run("importance-copies-ccf", "-a importance").rows("weak-links").get(0);
        assertEquals("pump (×20)", first.get(0).getAsString());
        assertRelative(
                1 - 0.005 / (1 - Math.pow(0.999, 20) * 0.995), first.get(1).getAsDouble(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "-a importance, pump",
        "-a importance -o basis=unavailability, valve",
        "-a importance -o basis=point-unavailability, valve",
        "-a assess, valve"
    })
    void withRepairTheWeakLinkIsWhatKeepsTheSystemDown(String flags, String weakest) {
        assertEquals(
                weakest,
                run("tree-repairable", flags).rows("weak-links").get(0).get(0).getAsString());
    }

    @Test
    void aCutSetsMeanIsThatOfTheProductAndNotTheProductOfTheMeans() {
        double x = 2e-6 * 4380;
        Run run = run("best-interval", "-a cut-sets -o basis=unavailability");
        assertRelative(
                1 + 2 * Math.expm1(-x) / x - Math.expm1(-2 * x) / (2 * x),
                run.rows("cut-sets").get(0).get(0).getAsDouble(),
                1e-7);
    }

    /** The reference is the balance of the five states of mains and generator, solved in fractions. */
    @Test
    void theWorkingOfAvailabilityShowsTheStandbyGroupAndNotItsMembers() {
        Run run = Run.analyze(Run.example("pumping-station.holdfast"), "-a", "exact");
        assertRelative(4.7268735e-6, 1 - run.step("Availability of Standby"), 1e-6);
        assertRelative(1e5 / (1e5 + 8), run.step("Availability of Tie"), 1e-12);
        assertFalse(run.out().contains("Availability of Generator"));
    }

    @Test
    void thePumpingStationGetsTheWholeAnswer() {
        Run run = Run.analyze(Run.example("pumping-station.holdfast"), "-a", "assess", "-o", "precision=0.05");
        assertRelative(8.604e-6, run.value("mean-unavailability"), 1e-3);
        assertDigits("0.170337", run.value("reliability-without-repair"));
        assertEquals(
                "markov",
                run.results()
                        .get(0)
                        .getAsJsonObject("measures")
                        .getAsJsonObject("mean-unavailability")
                        .get("method")
                        .getAsString());
        assertTrue(run.end("unreliability", "low") < run.value("unreliability-upper"));
        assertEquals("standby group", run.rows("weak-links").get(0).get(2).getAsString());
    }
}
