package dev.holdfast.analytic.internal.repairable;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.math.Digits;
import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Proven bounds on the probability that no outage which starts within the mission lasts longer than allowed, for
 * exponential elements that fail and are repaired independently. docs/methods.md gives the argument.
 *
 * @param noOutage the exact probability of no outage at all
 * @param noLongOutage S: the probability that no element has a long outage of its own, were short outages to take no time
 * @param pause G: how much ln S can gain because an element cannot fail again while it is down
 * @param overlaps W: a bound on the mean number of times that an element goes down during another's short outage
 */
record TrueSuccess(double noOutage, double noLongOutage, double pause, double overlaps) {
    static TrueSuccess of(List<Element> design, double time, double allowedOutage) {
        double allOutages = design.stream()
                .mapToDouble(element -> element.count() * outageRate(element))
                .sum();
        double logNoOutage = 0;
        double logNoLongOutage = 0;
        double pause = 0;
        double overlaps = 0;
        for (Element element : design) {
            double ending = (element.isSingle() ? 1 : 2) * element.repairRate();
            double longShare = Math.exp(-ending * allowedOutage);
            // The mean of an outage's length, counting a long one as 0.
            double shortLength = RegularizedGamma.P.value(2, ending * allowedOutage) / ending;
            double longRate = element.failureRate() * longShare;
            logNoOutage += element.count() * logSurvival(element, 1, time);
            logNoLongOutage += element.count() * logSurvival(element, longShare, time);
            if (shortLength > 0) {
                pause += element.count()
                        * element.failureRate()
                        * time
                        * shortLength
                        * Math.expm1(longRate * allowedOutage)
                        / allowedOutage;
            }
            overlaps += element.count()
                    * outageRate(element)
                    * time
                    * shortLength
                    * Math.max(0, allOutages - outageRate(element));
        }
        return new TrueSuccess(Math.exp(logNoOutage), Math.exp(logNoLongOutage), pause, overlaps);
    }

    double lower() {
        return Math.max(noOutage, noLongOutage - overlaps);
    }

    double upper() {
        return pause > 700 ? 1 : Math.min(1, Math.max(lower(), noLongOutage * Math.exp(pause)));
    }

    /** The rate at which a whole pair loses its first unit. */
    private static double firstFailureRate(Element pair) {
        return (pair.spare() == Element.Spare.HOT ? 2 : 1) * pair.failureRate();
    }

    /** An upper bound on the rate at which the element's outages begin, at any time. */
    private static double outageRate(Element element) {
        return element.failureRate()
                * (element.isSingle() ? 1 : Math.min(1, firstFailureRate(element) / element.repairRate()));
    }

    /** ln of the probability that the element has no fatal outage, when that share of its outages is fatal. */
    private static double logSurvival(Element element, double fatalShare, double time) {
        double fatal = element.failureRate() * fatalShare;
        if (element.isSingle() || fatal == 0) {
            return -fatal * time;
        }
        // The chain whole ⇄ one unit down → lost decays at two rates, whose sum and product are known.
        double first = firstFailureRate(element);
        double repair = element.repairRate();
        double gap = Math.sqrt((first - fatal) * (first - fatal) + repair * (repair + 2 * (first + fatal)));
        double slow = 2 * first * fatal / (first + fatal + repair + gap);
        return Math.min(0, -slow * time + Math.log1p(-slow / gap * Math.expm1(-gap * time)));
    }

    List<Step> steps(String title) {
        String survival = Digits.of(noLongOutage);
        return List.of(
                new Step(
                        title + ", true value: no outage at all",
                        "P₀ = Π Rᵢ(τ), each pair with its repairs",
                        "",
                        noOutage,
                        Measure.PLAIN),
                new Step(
                        title + ", true value: no element has a long outage of its own",
                        "S = Π Rᵢ(τ), counting only outages longer than τa",
                        "",
                        noLongOutage,
                        Measure.PLAIN),
                new Step(
                        title + ", true value: lower bound, allowing for outages that overlap",
                        "max(P₀, S − W)",
                        "max(" + Digits.of(noOutage) + ", " + survival + " − " + Digits.of(overlaps) + ")",
                        lower(),
                        Measure.PLAIN),
                new Step(
                        title + ", true value: upper bound, allowing for time spent in repair",
                        "min(1, S·exp(G))",
                        "min(1, " + survival + "·exp(" + Digits.of(pause) + "))",
                        upper(),
                        Measure.PLAIN));
    }
}
