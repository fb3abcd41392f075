package dev.holdfast.tests.meaning;

import static dev.holdfast.tests.meaning.Distribution.exponential;
import static java.lang.Math.exp;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Run;
import dev.holdfast.tests.meaning.Block.Copies;
import dev.holdfast.tests.meaning.Block.Standby;
import dev.holdfast.tests.meaning.Block.Use;
import dev.holdfast.tests.meaning.Block.Vote;
import dev.holdfast.tests.meaning.Design.Cause;
import dev.holdfast.tests.meaning.Design.Part;
import dev.holdfast.tests.meaning.Design.ProofTest;
import dev.holdfast.tests.meaning.Distribution.Family;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oracle itself, against closed forms. Unless a test says otherwise, λ = 1/1000 h, so λt = 1 for the mission. */
class OracleTest {
    private static final Part UNIT = new Part(exponential(1000));
    private static final Block A = new Use(0);
    private static final Block B = new Use(1);

    private static Oracle solve(Design design) {
        return new Oracle(design, Oracle.ANY_CREWS, 40_000);
    }

    private static void assertNear(double expected, Estimate estimate) {
        assertTrue(estimate.agreesWith(new Estimate(expected, 0), 0), "expected " + expected + ", got " + estimate);
    }

    private static Cause beta(double beta, boolean splitsProbability, Integer... members) {
        return new Cause("beta", List.of(members), List.of(beta), Optional.empty(), splitsProbability);
    }

    @Test
    void itUsesNothingButTheJdk() throws IOException {
        Path sources = Run.ROOT.resolve("tests/dev.holdfast.tests/src/dev/holdfast/tests/meaning");
        for (String name : List.of("Block", "Design", "Distribution", "Estimate", "History", "Oracle", "Plant")) {
            String text = Files.readString(sources.resolve(name + ".java")).replace("dev.holdfast.tests.meaning", "");
            assertFalse(text.contains("dev.holdfast") || text.contains("import org."), name);
        }
    }

    /** The ages are SciPy's {@code isf(exp(-H))} of truncnorm, lognorm and invgauss. */
    @ParameterizedTest
    @CsvSource({
        "NORMAL, 1, 0.01, 3.401872",
        "NORMAL, 1, 1, 149.723",
        "NORMAL, 1, 12, 540.9964",
        "LOGNORMAL, 0.5, 0.01, 29.77864",
        "LOGNORMAL, 0.5, 1, 104.9008",
        "LOGNORMAL, 0.5, 12, 705.5934",
        "DN, 0.5, 0.01, 30.80252",
        "DN, 0.5, 1, 104.9069",
        "DN, 0.5, 12, 598.7073"
    })
    void tabulatedLawsHaveTheirQuantiles(Family family, double shape, double hazard, double age) {
        assertEquals(age, new Distribution(family, 100, shape, 0).ageAt(hazard), 1e-4 * age);
    }

    @Test
    void oneRepairedUnit() {
        Oracle oracle = solve(Design.of(A, UNIT.repaired(exponential(250))));
        double mean = 0.2 * (1 - (1 - exp(-5)) / 5);
        assertNear(1 - exp(-1), oracle.unreliability());
        assertNear(0.2 * (1 - exp(-5)), oracle.pointUnavailability());
        assertNear(mean, oracle.meanUnavailability());
        assertNear((1 - mean) / 1000, oracle.failureFrequency());
        assertNear(1000, oracle.meanLife().orElseThrow());
        assertNear(0.2, oracle.steadyUnavailability().orElseThrow());
    }

    @Test
    void aTestFindsItsShareOfFailuresAndTheLastOneComesTooLate() {
        ProofTest test = new ProofTest(500, 500, 0, 0.6);
        // At a constant rate, the kind that is never found has had 1000 h, and the other 500 h.
        assertNear(1 - exp(-0.4 - 0.3), solve(Design.of(A, UNIT.tested(test))).pointUnavailability());
        // The same life as a Weibull law has one failure at a time.
        Oracle oracle = solve(Design.of(A, new Part(new Distribution(Family.WEIBULL, 1000, 1, 0)).tested(test)));
        double q = 1 - exp(-0.5);
        assertNear(1 - (1 - 0.4 * q) * (1 - q), oracle.pointUnavailability());
        assertNear(1 - q * (2 - 0.4 * q), oracle.meanUnavailability());
    }

    @Test
    void aTestWithADurationIsAnOutage() {
        Part sound = new Part(Distribution.probability(0));
        Oracle oracle = solve(Design.of(A, sound.tested(new ProofTest(250, 0, 40, 1))));
        assertEquals(0.16, oracle.meanUnavailability().value(), 1e-12);
        assertEquals(0.004, oracle.failureFrequency().value(), 1e-12);
        assertEquals(0, oracle.pointUnavailability().value());
        assertEquals(0, oracle.success().value());
    }

    @Test
    void aPairWithOneCrew() {
        // With ρ = λ/μ = 1/2 the states weigh 1, 2ρ and 2ρ², and the mean life is (3λ + μ)/2λ².
        Oracle oracle =
                new Oracle(Design.of(new Vote(1, new Copies(2, A)), UNIT.repaired(exponential(500))), 1, 40_000);
        assertNear(0.2, oracle.steadyUnavailability().orElseThrow());
        assertNear(2500, oracle.meanLife().orElseThrow());
    }

    @Test
    void twoRunAndAWarmSpareWaitsBehindASwitch() {
        // The first of three events comes after 1/(2λ + λd), and two then run on unless the switch fails.
        Oracle oracle = solve(Design.of(new Standby(2, false, 5e-4, 0.6, List.of(new Copies(3, A))), UNIT));
        assertNear(400 + (0.2 + 0.8 * 0.6) * 500, oracle.meanLife().orElseThrow());
    }

    @Test
    void switchingBackSparesTheSpare() {
        // A is down from 300 to 400 h and from 700 to 800 h. B can run for 150 h in all.
        Part a = new Part(Distribution.fixed(300)).repaired(Distribution.fixed(100));
        Part b = new Part(Distribution.fixed(150));
        for (boolean back : List.of(true, false)) {
            Oracle oracle = new Oracle(Design.of(new Standby(1, back, 0, 1, List.of(A, B)), a, b), 9, 2);
            assertEquals(750, oracle.meanLife().orElseThrow().value());
            assertEquals(back ? 0.05 : 0.1, oracle.meanUnavailability().value(), 1e-12);
        }
    }

    @Test
    void aSpareMayFailToStartOrNeverFail() {
        Part starter = new Part(Distribution.probability(0.3));
        Oracle oracle = solve(Design.of(new Standby(1, false, 0, 1, List.of(A, B)), UNIT, starter));
        assertNear(0.3 * (1 - exp(-1)), oracle.unreliability());
        assertTrue(oracle.mayNeverFail());
    }

    @Test
    void aCommonCauseSplitsTheHazardOrTheProbability() {
        Design pair = Design.of(new Vote(1, new Copies(2, A)), UNIT);
        double q = 1 - exp(-1);
        assertNear(
                1 - 2 * exp(-1) + exp(-1.7),
                solve(pair.with(beta(0.3, false, 0))).unreliability());
        assertNear(
                1 - (1 - 0.3 * q) * (1 - 0.49 * q * q),
                solve(pair.with(beta(0.3, true, 0))).unreliability());
        // The rates λ and λ/4 have the common rate 0.3·λ/2, which a series then has once and not twice.
        Design unlike = Design.of(new Vote(2, A, B), UNIT, new Part(exponential(4000)));
        assertNear(1 - exp(-1.1), solve(unlike.with(beta(0.3, false, 0, 1))).unreliability());
    }

    @ParameterizedTest
    @CsvSource({"mgl, 0.4 0.5, 2.3", "alpha, 0.6 0.25 0.15, 1.935483871", "phi, 0.6 0.25 0.15, 2.7"})
    void threeInSeriesFailAtTheSumOfTheShares(String kind, String factors, double shares) {
        List<Double> values =
                List.of(factors.split(" ")).stream().map(Double::valueOf).toList();
        Design series = Design.of(new Vote(3, new Copies(3, A)), UNIT)
                .with(new Cause(kind, List.of(0), values, Optional.empty(), false));
        assertNear(1000 / shares, solve(series).meanLife().orElseThrow());
    }

    @Test
    void aBridgeHasItsPolynomial() {
        List<Block> arms = List.of(A, B, new Use(2), new Use(3), new Use(4));
        double p = exp(-1);
        Oracle oracle = solve(Design.of(new Block.Bridge(true, arms), UNIT, UNIT, UNIT, UNIT, UNIT));
        assertNear(1 - p * p * (2 + p * (2 + p * (2 * p - 5))), oracle.unreliability());
    }

    @Test
    void anExclusiveOrEndsAgain() {
        Oracle oracle = solve(Design.of(new Block.Parity(false, List.of(A, B)), UNIT, UNIT));
        assertNear(1 - exp(-2), oracle.unreliability());
        assertNear(2 * exp(-1) * (1 - exp(-1)), oracle.pointUnavailability());
    }
}
