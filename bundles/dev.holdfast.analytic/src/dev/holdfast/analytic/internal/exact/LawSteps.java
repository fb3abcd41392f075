package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.math.Digits;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Dn;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Lognormal;
import dev.holdfast.math.law.Share;
import dev.holdfast.math.law.Shifted;
import dev.holdfast.math.law.TruncatedNormal;
import dev.holdfast.math.law.Weibull;
import dev.holdfast.solver.curve.EventCurve;
import java.util.List;

/** The step that takes a component from its law to its probability at a time. */
final class LawSteps {
    private LawSteps() {}

    /** Gives Q for a fault tree, and R otherwise. */
    static Step of(Component component, double time, boolean faultTree) {
        Law law = component.lifetime();
        if (law instanceof Share share) {
            String product =
                    Digits.of(share.share()) + "·" + Digits.of(share.whole().unreliability(time));
            return faultTree
                    ? new Step(component.name(), "Q = share·q", product, law.unreliability(time), Measure.PLAIN)
                    : new Step(
                            component.name(),
                            "R = 1 − share·q",
                            "1 − " + product,
                            law.reliability(time),
                            Measure.PLAIN);
        }
        if (law instanceof EventCurve) {
Chance chance = Chance.of(law, time);
return new Step(component.name() + ": " + law.describe(), (faultTree ? "Q = Σ pᵢ(t) over the down" : "R = Σ pᵢ(t) over the up") + " states, where p′ = p·Q", "", faultTree ? chance.failed() : chance.working(), Measure.PLAIN);
}
if (!law.isLifetime()) {
            return faultTree
                    ? new Step(component.name(), "Q: " + law.describe(), "", law.unreliability(time), Measure.PLAIN)
                    : new Step(
                            component.name(),
                            "R = 1 − Q, with the " + law.describe(),
                            "",
                            law.reliability(time),
                            Measure.PLAIN);
        }
        if (faultTree && law instanceof FixedProbability) {
            return new Step(component.name(), "Q = p", "", law.unreliability(time), Measure.PLAIN);
        }
        List<String> text = reliability(law, Digits.of(time));
        return faultTree
                ? new Step(
                        component.name(),
                        "Q = 1 − " + bracket(text.get(0)),
                        "1 − " + bracket(text.get(1)),
                        law.unreliability(time),
                        Measure.PLAIN)
                : new Step(component.name(), "R = " + text.get(0), text.get(1), law.reliability(time), Measure.PLAIN);
    }

    private static String bracket(String expression) {
        return expression.startsWith("exp(") ? expression : "[" + expression + "]";
    }

    /** R in symbols, and with the numbers put in. */
    private static List<String> reliability(Law law, String time) {
        if (law instanceof Exponential exponential) {
            return fill("exp(−%s·%s)", "λ t", Digits.of(exponential.rate()), time);
        }
        if (law instanceof Weibull weibull) {
            return fill(
                    "exp(−(%s / %s)^%s)",
                    "t scale shape", time, Digits.of(weibull.scale()), Digits.of(weibull.shape()));
        }
        if (law instanceof Shifted shifted && shifted.law() instanceof Weibull weibull) {
            return fill(
                    "exp(−(max(0, %s − %s) / %s)^%s)",
                    "t location scale shape",
                    time,
                    Digits.of(shifted.location()),
                    Digits.of(weibull.scale()),
                    Digits.of(weibull.shape()));
        }
        if (law instanceof Lognormal lognormal) {
            return fill(
                    "Φ(−ln(%s / %s) / %s)",
                    "t median shape", time, Digits.of(lognormal.median()), Digits.of(lognormal.shape()));
        }
        if (law instanceof TruncatedNormal normal) {
            return fill(
                    "Φ((%2$s − %1$s) / %3$s) / Φ(%2$s / %3$s)",
                    "t location scale", time, Digits.of(normal.location()), Digits.of(normal.scale()));
        }
        if (law instanceof Dn) {
            return fill(
                    "Φ((%2$s − %1$s) / (%3$s·√(%1$s·%2$s))) − exp(2 / %3$s²)·Φ(−(%2$s + %1$s) / (%3$s·√(%1$s·%2$s)))",
                    "t mean cv", time, Digits.of(law.mean()), Digits.of(law.cv()));
        }
        if (law instanceof FixedProbability fixed) {
            return fill("1 − %s", "p", Digits.of(fixed.probability()));
        }
        return List.of("P(life > t)", "P(life > " + time + " h) for " + law.describe());
    }

    private static List<String> fill(String pattern, String symbols, Object... numbers) {
        return List.of(pattern.formatted((Object[]) symbols.split(" ")), pattern.formatted(numbers));
    }
}
