package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import dev.holdfast.solver.Estimate;
import dev.holdfast.solver.simulation.HistorySummary;
import dev.holdfast.solver.simulation.MonteCarloRun;
import dev.holdfast.solver.simulation.Sample;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The histories of one span, and what they say so far. */
final class Pass {
    private static final long MOST_RUNS = 1_000_000_000;
    private static final long LEAST_FOR_PRECISION = 1000;

    private final Settings settings;
    private final MonteCarloRun campaign;
    private final double longestOutage;
    private final Provenance provenance;
    private final NavigableMap<Long, Estimate> convergence = new TreeMap<>();
    private Optional<HistorySummary> tally = Optional.empty();

    Pass(Settings settings, MonteCarloRun campaign, double longestOutage) {
        this.longestOutage = longestOutage;
        provenance = settings.upkeep().repair()
                ? Provenance.SIMULATION
                : Provenance.SIMULATION.withoutRepair(settings.structure());
        this.settings = settings;
        this.campaign = campaign;
    }

    MonteCarloRun campaign() {
        return campaign;
    }

    boolean isLife() {
        return campaign.span().life();
    }

    /** Empty until there are two histories. */
    Optional<HistorySummary> tally() {
        return tally;
    }

    NavigableMap<Long, Estimate> convergence() {
        return convergence;
    }

    void run(Progress progress, Supplier<Result> soFar) {
        long runs =
                settings.runs().orElseGet(() -> settings.precision().isPresent() ? MOST_RUNS : campaign.usualRuns());
        campaign.run(
                runs,
                settings.threads(),
                total -> {
                    if (total.histories() < 2) {
                        return false;
                    }
                    tally = Optional.of(total);
                    if (convergence.isEmpty()
                            || total.histories() > 1.15 * convergence.lastKey()
                            || total.histories() == runs) {
                        convergence.put(total.histories(), headline(total));
                    }
                    progress.report(
                            total.histories() + (isLife() ? " lives" : " missions"), (double) total.histories() / runs);
                    progress.interim(soFar);
                    return total.histories() >= LEAST_FOR_PRECISION
                            && settings.precision().isPresent()
                            && isPrecise(total);
                },
                progress);
    }

    private boolean isPrecise(HistorySummary total) {
        return headline(total).precision() <= settings.precision().orElseThrow();
    }

    private boolean hasMeanLife(HistorySummary total) {
        return isLife() && total.count(HistorySummary.Count.ENDLESS) == 0;
    }

    /** What the precision and the chart of convergence are about. */
    private Estimate headline(HistorySummary total) {
        if (isLife()) {
            return hasMeanLife(total) ? meanLife(total) : share(total, HistorySummary.Count.FAILED);
        }
        return settings.allowedOutage().isPresent()
                ? share(total, HistorySummary.Count.OVERRUN)
                : unavailability(total);
    }

    Table.Column headlineName(HistorySummary total) {
        return hasMeanLife(total)
                ? new Table.Column("Mean life", Measure.HOURS)
                : new Table.Column(
                        isLife()
                                ? "Unreliability"
                                : settings.allowedOutage().isPresent() ? "Failed missions" : "Unavailability");
    }

    private static Estimate share(HistorySummary total, HistorySummary.Count what) {
        return Estimate.share(total.count(what), total.histories());
    }

    private Estimate unavailability(HistorySummary total) {
        double worst = Math.max(total.largest(), Math.min(1, longestOutage / settings.time()));
        return Estimate.skewed(
                        total.largest() == 0 ? 0 : total.mean(),
                        total.moment(2) / (total.histories() - 1),
                        total.histories(),
                        worst)
                .map(share -> (Math.min(1, share) * settings.time() + settings.maintenance())
                        / (settings.time() + settings.maintenance()));
    }

    /** Adds the measures. Only the first pass gives the reliability, which both know. */
    void measure(HistorySummary total, boolean first, Result.Builder result) {
        String at = " at " + Digits.of(settings.time()) + " h";
        if (isLife()) {
            measureLife(total, result);
        } else {
            measureMission(total, at, result);
        }
        if (first) {
            Estimate failed = counted(
                    total,
                    HistorySummary.Count.FAILED,
                    "a system failure within " + Digits.of(settings.time()) + " h",
                    result);
            result.add(failed.complement().measure(provenance, "reliability", "Reliability" + at, Measure.PLAIN));
            result.add(failed.measure(provenance, "unreliability", "Unreliability" + at, Measure.PLAIN));
            result.add(Provenance.EXACT.measure("runs", "Histories", total.histories(), Measure.PLAIN));
        } else {
            result.add(Provenance.EXACT.measure(
                    "mission-runs", "Histories of the mission", total.histories(), Measure.PLAIN));
        }
    }

    /** Warns if the histories ran out before the precision was reached. */
    void judgePrecision(Result.Builder result) {
        tally.filter(total -> settings.precision().isPresent() && !isPrecise(total))
                .ifPresent(total -> result.add(new Verdict(
                        Verdict.Status.WARNING,
                        "The precision asked for was not reached in " + total.histories() + " histories.")));
    }

    private static Estimate counted(
            HistorySummary total, HistorySummary.Count what, String event, Result.Builder result) {
        Estimate share = share(total, what);
        result.add(new Step(
                "Histories with " + event,
                "p = m / n",
                total.count(what) + " / " + total.histories(),
                share.value(),
                Measure.PLAIN));
        if (total.count(what) == 0) {
            result.add(new Verdict(
                    Verdict.Status.WARNING,
                    "None of " + total.histories() + " histories had " + event
                            + ". That does not make its probability 0: it shows only that it is below "
                            + Digits.of(share.high(), 3) + "."));
        }
        return share;
    }

    private void measureLife(HistorySummary total, Result.Builder result) {
        if (!hasMeanLife(total)) {
            result.withhold(
                    "In " + total.count(HistorySummary.Count.ENDLESS)
                            + " histories the system never fails, so it has no mean life.",
                    "mttf",
                    "life-cv");
            return;
        }
        Estimate mean = meanLife(total);
        double deviation = Math.sqrt(total.moment(2) * total.histories() / (total.histories() - 1));
        result.add(mean.measure(provenance, "mttf", "Mean time to failure", Measure.HOURS));
        result.add(new Step(
                "Mean life",
                "T = Σtᵢ / n",
                Digits.of(mean.value() * total.histories()) + " / " + total.histories(),
                mean.value(),
                Measure.HOURS));
        if (deviation > 0) {
            double half = mean.high() - mean.value();
            result.add(new Step(
                    "Half its 95% interval",
                    "t · s / √n",
                    Digits.of(half / deviation * Math.sqrt(total.histories()), 6) + " · " + Digits.of(deviation)
                            + " / √" + total.histories(),
                    half,
                    Measure.HOURS));
        }
        if (mean.value() > 0) {
            Estimate cv = cv(total);
            result.add(cv.measure(provenance, "life-cv", "CV of the time to failure", Measure.PLAIN));
            result.add(new Step(
                    "CV of the life",
                    "V = s / T",
                    Digits.of(deviation) + " / " + Digits.of(mean.value()),
                    cv.value(),
                    Measure.PLAIN));
        }
    }

    private void measureMission(HistorySummary total, String at, Result.Builder result) {
        settings.allowedOutage()
                .ifPresent(allowed -> result.add(counted(
                                total,
                                HistorySummary.Count.OVERRUN,
                                "an outage longer than " + Digits.of(allowed) + " h",
                                result)
                        .complement()
                        .measure(provenance, "success", "Success of the mission", Measure.PLAIN)));
        Estimate down = unavailability(total);
        String over = settings.isDuty() ? " over a duty cycle" : " over the mission";
        result.add(
                down.complement().measure(provenance, "mean-availability", "Mean availability" + over, Measure.PLAIN));
        result.add(down.measure(provenance, "mean-unavailability", "Mean unavailability" + over, Measure.PLAIN));
        String maintenance = Digits.of(settings.maintenance());
        result.add(new Step(
                "Mean unavailability",
                "K = (mean time down + tm) / (τ + tm)",
                "(" + Digits.of(total.mean() * settings.time()) + " + " + maintenance + ") / ("
                        + Digits.of(settings.time()) + " + " + maintenance + ")",
                down.value(),
                Measure.PLAIN));
        Estimate atEnd = share(total, HistorySummary.Count.DOWN_AT_END);
        result.add(atEnd.complement().measure(provenance, "point-availability", "Availability" + at, Measure.PLAIN));
        result.add(atEnd.measure(provenance, "point-unavailability", "Unavailability" + at, Measure.PLAIN));
        Sample outages = total.outages();
        // In a history that has lost its redundancy, every failure of a part may be an outage.
        double worst =
                Math.max(outages.largest(), 1 + total.count(HistorySummary.Count.EVENTS) / 2.0 / total.histories());
        result.add(Estimate.skewed(outages.mean(), outages.varianceOfMean(), outages.count(), worst)
                .measure(provenance.unsafe(Measure.Side.LOW), "outages", "Outages in a mission", Measure.PLAIN));
    }

    private static Estimate meanLife(HistorySummary total) {
        return Estimate.student(total.mean(), total.moment(2) / (total.histories() - 1), total.histories());
    }

    /** By the delta method. */
    private static Estimate cv(HistorySummary total) {
        double mean = total.mean();
        double variance = total.moment(2);
        if (variance == 0) {
            return new Estimate(0, 0, 0);
        }
        double relative = variance / mean / mean
                + (total.moment(4) / variance / variance - 1) / 4
                - total.moment(3) / mean / variance;
        double cv = Math.sqrt(variance * total.histories() / (total.histories() - 1)) / mean;
        return Estimate.student(cv, cv * cv * relative / (total.histories() - 1), total.histories());
    }
}
