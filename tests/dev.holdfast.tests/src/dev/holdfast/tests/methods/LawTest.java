package dev.holdfast.tests.methods;

import static dev.holdfast.tests.Figures.assertDigits;
import static dev.holdfast.tests.Figures.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.math.law.Dn;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedDuration;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Lognormal;
import dev.holdfast.math.law.TruncatedNormal;
import dev.holdfast.math.law.Weibull;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawTest {
    static Stream<Law> continuousLaws() {
        return Stream.of(
                new Exponential(1e-3),
                new Weibull(2, 1000),
                new Weibull(0.7, 1000),
                new TruncatedNormal(1000, 600),
                new TruncatedNormal(-500, 900),
                new Lognormal(800, 0.6),
                new Dn(1000, 1),
                new Dn(1000, 0.05));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.5, 0.3649755482",
        "1, 1, 0.6681020012",
        "1, 1.1, 0.7051779844",
        "0.5, 0.5, 0.1115750253",
        "0.5, 1, 0.5944106413",
        "0.5, 1.1, 0.6682314193",
        "0.05, 1, 0.5099673352",
        "0.05, 1.1, 0.9733509322"
    })
    void dnMatchesTheReference(double cv, double time, String unreliability) {
        assertDigits(unreliability, new Dn(1, cv).unreliability(time));
    }

    @Test
    void truncatedNormalMatchesTheReference() {
        assertDigits("0.6622057037", new TruncatedNormal(1000, 600).reliability(800));
        assertDigits("1062.681872", new TruncatedNormal(1000, 600).mean());
    }

    @Test
    void weibullMatchesTheReference() {
        assertDigits("0.7788007831", new Weibull(2, 1000).reliability(500));
        assertDigits("886.2269255", new Weibull(2, 1000).mean());
    }

    @Test
    void lognormalMatchesMpmath() {
        assertDigits("0.5933575216", Lognormal.withMeanAndCv(1000, 0.5).reliability(800));
    }

    @Test
    void tinyUnreliabilityKeepsItsDigits() {
        assertRelative(1e-15, new Exponential(1e-15).unreliability(1), 1e-14);
        assertRelative(1e-16, new Weibull(2, 1e8).unreliability(1), 1e-14);
        // Half-normal: F(t) = t·√(2/π) to first order.
        assertRelative(1e-15 * Math.sqrt(2 / Math.PI), new TruncatedNormal(0, 1).unreliability(1e-15), 1e-13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 0.9})
    void aLawStatedByMeanAndCvHasThem(double cv) {
        for (Law law : List.of(
                Weibull.withMeanAndCv(70, cv),
                Lognormal.withMeanAndCv(70, cv),
                TruncatedNormal.withMeanAndCv(70, cv),
                new Dn(70, cv))) {
            double mean = integrate(t -> t * law.density(t), law);
            assertRelative(70, mean, 1e-7);
            assertRelative(70 * cv, Math.sqrt(integrate(t -> (t - 70) * (t - 70) * law.density(t), law)), 1e-6);
        }
    }

    /** The midpoint rule over ln t, which has nothing in common with the product's quadrature. */
    private static double integrate(DoubleUnaryOperator function, Law law) {
        double step = 2e-4;
        return IntStream.range(-100_000, 30_000)
                .mapToDouble(i -> law.mean() * Math.exp((i + 0.5) * step))
                .map(t -> function.applyAsDouble(t) * t * step)
                .sum();
    }

    @ParameterizedTest
    @MethodSource("continuousLaws")
    void densityHazardAndQuantilesFollowFromF(Law law) {
        for (double level : new double[] {1e-6, 0.1, 0.5, 0.95}) {
            double time = law.quantile(level);
            double slope =
                    (law.unreliability(time * (1 + 1e-6)) - law.unreliability(time * (1 - 1e-6))) / (2e-6 * time);
            assertRelative(level, law.unreliability(time), 1e-9);
            assertRelative(1 - level, law.reliability(time), 1e-9);
            assertRelative(slope, law.density(time), 1e-6);
            assertRelative(slope / (1 - level), law.hazard(time), 1e-6);
        }
        assertRelative(0.9, law.reliability(law.percentLife(90)), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("continuousLaws")
    void samplesFollowTheLaw(Law law) {
        Random random = new Random(1);
        int count = 20_000;
        double[] sorted = DoubleStream.generate(() -> law.sample(random))
                .limit(count)
                .sorted()
                .toArray();
        double distance = IntStream.range(0, count)
                .mapToDouble(i -> Math.abs(law.unreliability(sorted[i]) - (i + 0.5) / count))
                .max()
                .orElseThrow();
        // Kolmogorov's critical value at the 0.1% level.
        assertTrue(distance < 1.95 / Math.sqrt(count), "distance " + distance);
    }

    @Test
    void fixedLawsStepAndStayFlat() {
        assertEquals(0, new FixedDuration(5).unreliability(4.999));
        assertEquals(1, new FixedDuration(5).unreliability(5));
        assertEquals(0.2, new FixedProbability(0.2).unreliability(0));
        assertEquals(0.2, new FixedProbability(0.2).unreliability(1e9));
    }
}
