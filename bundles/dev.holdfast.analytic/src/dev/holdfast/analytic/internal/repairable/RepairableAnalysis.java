package dev.holdfast.analytic.internal.repairable;

import dev.holdfast.analysis.Analysis;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.Request;
import dev.holdfast.analysis.Support;
import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.result.Criterion;
import dev.holdfast.analysis.result.Curve;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Proposal;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The handbook method for a repairable system that may be out for a short time, with its advice on what to duplicate. */
public final class RepairableAnalysis implements Analysis {
    private static final String ALLOWED_OUTAGE = "allowed-outage";
    private static final String REQUIRED = "required";
    private static final String TARGET = "target";

    private static final int MOST_NAMES = 20;

    @Override
    public List<Option> options() {
        return List.of(
                new Option(ALLOWED_OUTAGE, Option.Type.TIME, "0 h", "The longest outage that the mission survives."),
                new Option(
                        REQUIRED,
                        Option.Type.PROBABILITY,
                        "",
                        "The success that the system must have as drawn; the advice aims at it."),
                new Option(
                        TARGET,
                        Option.Type.PROBABILITY,
                        "",
                        "The success that the advice aims at, when none is required."),
                new Option(
                        "runs",
                        Option.Type.INTEGER,
                        "",
                        "The histories behind the simulated value; if blank, 100,000, or fewer long ones. With 0 there is none."),
                new Option("seed", Option.Type.INTEGER, "1", "The seed of that simulation."));
    }

    @Override
    public Support support(Options options) {
        return Support.NONE.taking(
                Feature.REPAIR, Feature.GENERAL_REPAIR, Feature.GENERAL_LIFE, Feature.TEST_OUTAGE, Feature.STANDBY);
    }

    @Override
    public Result run(Request request, Progress progress) {
        double time = request.time();
        double allowedOutage = request.options().number(ALLOWED_OUTAGE).orElseThrow();
        OptionalDouble required = request.options().number(REQUIRED);
        OptionalDouble aim = required.isPresent() ? required : request.options().number(TARGET);
        Duplication duplication =
                new Duplication(SeriesOfElements.of(request.structure()), time, allowedOutage, aim.orElse(0));
        progress.check();
        int rounds = duplication.chosen();
        Design drawn = Design.of(
                "success",
                "As drawn",
                duplication.after(0),
                duplication.designs().get(0),
                request,
                progress);
        Design improved = rounds == 0
                ? drawn.as("success-improved", "After duplication")
                : Design.of(
                        "success-improved",
                        "After duplication",
                        duplication.after(rounds),
                        duplication.designs().get(rounds),
                        request,
                        progress);

        Result.Builder result = Result.builder();
        for (Design design : List.of(drawn, improved)) {
            result.add(design.headline());
            design.simulatedHeadline().ifPresent(result::add);
        }
        List<Design> designs = rounds > 0 ? List.of(drawn, improved) : List.of(drawn);
        if (aim.isPresent()) {
            result.add(judge(drawn, aim.getAsDouble(), required.isPresent()));
            advise(duplication, improved, aim.getAsDouble(), result);
        }
        designs.forEach(design -> design.explain(result));
        if (rounds == 0) {
            improved.bounds().forEach(result::add);
        }
        result.add(table(duplication, time)).add(curve(designs, time)).lead("success");
        if (rounds > 0) {
            result.lead("success-improved");
        }
        drawn.failureShares().ifPresent(result::add);
        result.note(
                "A mission of " + Digits.of(time) + " h fails if an outage lasts longer than "
                        + Digits.of(allowedOutage)
                        + " h. The handbook allows for one failure only, and its λ²/μ holds for a cold spare; the true values take added spares as hot.");
        if (drawn.truth().isEmpty()) {
            result.add(new Verdict(
                    Verdict.Status.WARNING,
                    (drawn.elements().stream().anyMatch(Element::hasOutages)
                                    ? "The handbook leaves out the time that tests take, and its error is "
                                    : "Not every law is exponential. The handbook takes each rate as 1 / mean, and its error is ")
                            + (drawn.simulated().isPresent() ? "known from the simulation alone." : "not known.")));
        }
        return result.build();
    }

    private static Verdict judge(Design drawn, double aim, boolean required) {
        String goal = (required ? "the required " : "the target of ") + Digits.of(aim);
        Verdict.Status missed = required ? Verdict.Status.NOT_MET : Verdict.Status.WARNING;
        String success = "As drawn, success is " + Digits.beside(drawn.success(), aim) + " (handbook)";
        if (drawn.success() < aim) {
            boolean differ = drawn.range().filter(range -> range.low() >= aim).isPresent();
            return new Verdict(
                    missed,
                    success + ", below " + goal + "."
                            + (differ
                                    ? " The two verdicts differ: the true value reaches it, but the prescribed formula does not."
                                    : ""));
        }
        return switch (drawn.standing(aim)) {
            case MET -> new Verdict(Verdict.Status.MET, success + ", which reaches " + goal + ".");
            case MISSED -> new Verdict(missed, success + ", but its true value is below " + goal + ".");
            case NOT_SHOWN ->
                new Verdict(
                        missed,
                        success + ", which reaches " + goal + "; that is not shown, since the true value may not.",
                        !required);
        };
    }

    private static void advise(Duplication duplication, Design improved, double aim, Result.Builder result) {
        String success = Digits.beside(improved.success(), aim);
        if (improved.success() < aim) {
            result.add(new Verdict(
                    Verdict.Status.WARNING,
                    Digits.of(aim) + " cannot be reached by duplicating elements: the most that gives is " + success
                            + "."));
        } else if (duplication.chosen() > 0) {
            result.add(new Verdict(
                    Verdict.Status.ADVICE,
                    "Duplicate " + names(duplication.addedUpTo(duplication.chosen())) + ": success rises to " + success
                            + "."));
            List<Element> added = duplication.addedUpTo(duplication.chosen());
            result.add(new Proposal(
                    "Duplicate " + names(added),
                    ids(added).stream()
                            .<Proposal.Edit>map(Proposal.AddSpare::new)
                            .toList()));
            if (improved.standing(aim) != Criterion.Standing.MET) {
                result.add(new Verdict(
                        Verdict.Status.WARNING,
                        "Even so, the true success "
                                + (improved.standing(aim) == Criterion.Standing.MISSED ? "stays" : "may stay")
                                + " below " + Digits.of(aim) + "."));
            }
        }
    }

    private static String names(List<Element> elements) {
        List<String> names = new ArrayList<>(
                elements.stream().limit(MOST_NAMES).map(Element::label).toList());
        String last =
                elements.size() > MOST_NAMES ? elements.size() - MOST_NAMES + " more" : names.remove(names.size() - 1);
        return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
    }

    private static List<String> ids(List<Element> elements) {
        return elements.stream()
                .map(element -> element.component().id())
                .distinct()
                .toList();
    }

    private static Table table(Duplication duplication, double time) {
        List<List<Object>> rows = new ArrayList<>();
        for (Handbook design : duplication.designs()) {
            String added = rows.isEmpty() ? "as drawn" : "+ " + names(duplication.addedIn(rows.size()));
            rows.add(List.of(
                    added,
                    design.noFailure(time),
                    design.repairRate(),
                    design.repairInTime(),
                    design.pairsHold(time),
                    design.success(time)));
        }
        return new Table(
                "duplication",
                "Duplication, round by round",
                List.of(
                        new Table.Column("Duplicated"),
                        new Table.Column("P"),
                        new Table.Column("μs", Measure.PER_HOUR),
                        new Table.Column("Pr"),
                        new Table.Column("ΠPd"),
                        new Table.Column("Ps")),
                rows,
                IntStream.range(0, rows.size())
                        .mapToObj(round -> round == 0 ? List.<String>of() : ids(duplication.addedIn(round)))
                        .toList());
    }

    private static Curve curve(List<Design> designs, double time) {
        List<Curve.Line> lines = new ArrayList<>();
        designs.forEach(design -> lines.add(Curve.Line.of(design.title(), design.handbook()::success, time)));
        Handbook drawn = designs.get(0).handbook();
        lines.add(Curve.Line.of("R(t), no outage allowed", t -> drawn.noFailure(t) * drawn.pairsHold(t), time));
        return new Curve(
                "success",
                "Success by the handbook",
                new Table.Column("Mission time", Measure.HOURS),
                new Table.Column("Success, handbook"),
                lines);
    }
}
