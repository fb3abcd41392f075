package dev.holdfast.analytic.internal.exact;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.math.Digits;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.bdd.Bdd;
import dev.holdfast.solver.curve.ModularSystem;
import dev.holdfast.solver.diagram.DiagramLimitException;
import dev.holdfast.solver.diagram.ProbabilityBounds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;

/** Guaranteed bounds on the probability of failure, where the exact value is out of reach. */
public final class BoundsAnalysis implements Analysis {
    private static final int QUICK_NODES = 1 << 21;
    private static final int SHOWN_DIGITS = 4;

    @Override
    public List<Option> options() {
        return List.of(new Option(
                "nodes",
                Option.Type.INTEGER,
                "16000000",
                "The most nodes of one decision diagram. More give closer bounds."));
    }

    @Override
    public Support support(Options options) {
        return Support.FORMAT_2.withoutRepair();
    }

    @Override
    public Result run(Request request, Progress progress) {
        long nodes = request.options().integer("nodes").orElseThrow();
        if (nodes < 16 || nodes > Bdd.LARGEST) {
            throw new InputException("the option nodes must be from 16 to " + Bdd.LARGEST);
        }
        progress.report("Narrowing the bounds", 0);
        ProbabilityBounds bounds = bounds(request, (int) nodes, progress);
        Function<Measure.Side, Provenance> bound =
                side -> Provenance.bound(side).twinOf("unreliability").atMissionTime(request.structure());
        Result.Builder result = Result.builder()
                .add(bound.apply(Measure.Side.LOW)
                        .measure(
                                "unreliability-lower",
                                "Probability of failure, guaranteed lower bound",
                                bounds.lower(),
                                Measure.PLAIN))
                .add(bound.apply(Measure.Side.HIGH)
                        .measure(
                                "unreliability-upper",
                                "Probability of failure, guaranteed upper bound",
                                bounds.upper(),
                                Measure.PLAIN))
                .add(new Step(
                        "Lower bound",
                        "Q ≥ P(a decision diagram that implies the failure)",
                        "",
                        bounds.lower(),
                        Measure.PLAIN))
                .add(new Step(
                        "Upper bound",
                        "Q ≤ P(a decision diagram that the failure implies)",
                        "",
                        bounds.upper(),
                        Measure.PLAIN))
                .note(
                        "These are bounds, not the exact value. They hold for certain, and are not a confidence interval.");
        return result.build();
    }

    private static ProbabilityBounds bounds(Request request, int nodes, Progress progress) {
        return ProbabilityBounds.of(
                ModularSystem.withoutRepair(request.structure(), request.time(), progress)
                        .structure(),
                request.time(),
                nodes,
                progress);
    }

    /** The refusal, with bounds that are quick to find and are rounded outwards. */
    static LimitException withBounds(DiagramLimitException refusal, Request request, Progress progress) {
        progress.report("No exact value; finding bounds", 0.7);
        ProbabilityBounds bounds = bounds(request, QUICK_NODES, progress);
        return new LimitException(refusal.getMessage()
                + ". A quick run of it shows that the probability of failure is from "
                + rounded(bounds.lower(), RoundingMode.DOWN) + " to " + rounded(bounds.upper(), RoundingMode.UP));
    }

    private static String rounded(double value, RoundingMode mode) {
        return Digits.of(
                new BigDecimal(value).round(new MathContext(SHOWN_DIGITS, mode)).doubleValue());
    }
}
