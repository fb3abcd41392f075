package dev.holdfast.assess.internal;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.analysis.system.Subject;
import dev.holdfast.solver.Effort;
import java.util.List;
import java.util.OptionalDouble;

/** The whole answer for any diagram, so that the engineer need not pick a method. */
public final class AssessAnalysis implements Analysis {
    /** How much more work a precision that is asked for may take than the usual. */
    private static final int PATIENCE = 25;

    @Override
    public List<Option> options() {
        return List.of(
                new Option(
                        "seed",
                        Option.Type.INTEGER,
                        "1",
                        "The same seed gives the same digits, where anything is simulated."),
                new Option(
                        "precision",
                        Option.Type.PROBABILITY,
                        "",
                        "Simulate until half the interval is this share of the estimate, for up to a minute or two; if blank, 1% or a few seconds."));
    }

    @Override
    public boolean accepts(Subject subject) {
        return true;
    }

    @Override
    public Support support(Options options) {
        return Support.FORMAT_2;
    }

    @Override
    public Result run(Request request, Progress progress) {
        OptionalDouble precision = request.options().number("precision");
        if (precision.orElse(1) <= 0) {
            throw new InputException("option precision: it must be above 0");
        }
        Answers answers = new Answers(request.time());
        if (request.subject() instanceof StateGraph graph) {
            return new GraphAssessment(graph, request.time(), answers, progress).run();
        }
        Effort effort = new Effort(
                request.options().integer("seed").orElseThrow(),
                precision.orElse(Effort.USUAL.precision()),
                Effort.USUAL.work() * (precision.isPresent() ? PATIENCE : 1));
        return new StructureAssessment(request.structure(), request.time(), effort, answers, progress).run();
    }
}
