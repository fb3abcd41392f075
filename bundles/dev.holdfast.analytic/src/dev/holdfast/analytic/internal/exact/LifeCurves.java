package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Lifetime;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** R(t), f(t) and the hazard over the span in which the system is likely to fail. */
record LifeCurves(Lifetime lifetime, double missionTime) {

    /** Adds the curves; {@code ageing} says that the system has a time to failure. */
    void addTo(Result.Builder result, boolean faultTree, boolean ageing) {
        double end = horizon(ageing && !faultTree);
        Map<Double, Chance> samples = new HashMap<>();
        DoubleFunction<Chance> at = time -> samples.computeIfAbsent(time, lifetime::at);
        DoubleUnaryOperator headline =
                time -> faultTree ? at.apply(time).failed() : at.apply(time).working();
        String symbol = faultTree ? "Q(t)" : "R(t)";
        List<Curve.Line> lines = new ArrayList<>(List.of(Curve.Line.of(symbol, headline, end)));
        if (missionTime <= end) {
            lines.add(new Curve.Line(
                    "Mission time", List.of(new Curve.Point(missionTime, headline.applyAsDouble(missionTime)))));
        }
        result.add(
                faultTree
                        ? curve("unreliability", "Probability of the top event", new Table.Column(symbol), lines)
                        : curve("reliability", "Reliability without repair", new Table.Column(symbol), lines));
        if (ageing) {
            Curve.Line density = Curve.Line.of("f(t)", time -> at.apply(time).flow(), end);
            Curve.Line hazard = Curve.Line.of("h(t)", time -> hazard(at.apply(time)), end);
            result.add(
                    curve("density", "Failure density", new Table.Column("f(t)", Measure.PER_HOUR), List.of(density)));
            result.add(curve("hazard", "Hazard", new Table.Column("h(t)", Measure.PER_HOUR), List.of(hazard)));
        }
    }

    /** Undefined where R is too small for the ratio to be trusted. */
    private static double hazard(Chance chance) {
        return chance.working() < 1e-30 ? Double.NaN : chance.flow() / chance.working();
    }

    static Curve curve(String id, String title, Table.Column y, List<Curve.Line> lines) {
        return new Curve(id, title, new Table.Column("Time", Measure.HOURS), y, lines);
    }

    /** Until 5% of systems are left, and as far as the mission time unless that would squash the curve. */
    private double horizon(boolean wholeLife) {
        double mission = missionTime > 0 ? missionTime : 1;
        double life = wholeLife ? lifetime.quantile(0.95, mission) : 0;
        if (life == 0 || Double.isInfinite(life)) {
            return mission;
        }
        double rounded =
                new BigDecimal(life).round(new MathContext(2, RoundingMode.UP)).doubleValue();
        return mission < 3 * rounded ? Math.max(mission, rounded) : rounded;
    }
}
