package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.result.Verdict;
import dev.holdfast.math.Digits;
import dev.holdfast.simulation.internal.engine.Campaign;
import dev.holdfast.simulation.internal.engine.Tally;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The histories of one span, and what they say so far. */
final class Pass {
    private static final long MOST_RUNS = 1_000_000_000;
    private static final long LEAST_FOR_PRECISION = 1000;

    private final Settings settings;
    private final Campaign campaign;
    private final NavigableMap<Long, Estimate> convergence = new TreeMap<>();
    private Optional<Tally> tally = Optional.empty();

    Pass(Settings settings, Campaign campaign) {
        this.settings = settings;
        this.campaign = campaign;
    }

    Campaign campaign() {
        return campaign;
    }

    boolean isLife() {
        return campaign.span().life();
    }

    /** Empty until there are two histories. */
    Optional<Tally> tally() {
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

    private boolean isPrecise(Tally total) {
        return headline(total).precision() <= settings.precision().orElseThrow();
    }

    private boolean hasMeanLife(Tally total) {
        return isLife() && total.count(Tally.Count.ENDLESS) == 0;
    }

    /** What the precision and the chart of convergence are about. */
    private Estimate headline(Tally total) {
        if (isLife()) {
            return hasMeanLife(total) ? Estimate.meanLife(total) : share(total, Tally.Count.FAILED);
        }
        return settings.allowedOutage().isPresent() ? share(total, Tally.Count.OVERRUN) : unavailability(total);
    }

    Table.Column headlineName(Tally total) {
        return hasMeanLife(total)
                ? new Table.Column("Mean life", Measure.HOURS)
                : new Table.Column(
                        isLife()
                                ? "Unreliability"
                                : settings.allowedOutage().isPresent() ? "Failed missions" : "Unavailability");
    }

    private static Estimate share(Tally total, Tally.Count what) {
        return Estimate.share(total.count(what), total.histories());
    }

    private Estimate unavailability(Tally total) {
        return Estimate.downtime(total)
                .map(share -> (share * settings.time() + settings.maintenance())
                        / (settings.time() + settings.maintenance()));
    }

    /** Adds the measures. Only the first pass gives the reliability, which both know. */
    void measure(Tally total, boolean first, Result.Builder result) {
        String at = " at " + Digits.of(settings.time()) + " h";
        if (isLife()) {
            measureLife(total, result);
        } else {
            measureMission(total, at, result);
        }
        if (first) {
            Estimate failed = counted(
                    total, Tally.Count.FAILED, "a system failure within " + Digits.of(settings.time()) + " h", result);
            result.add(failed.complement().measure("reliability", "Reliability" + at, Measure.PLAIN));
            result.add(failed.measure("unreliability", "Unreliability" + at, Measure.PLAIN));
            result.add(new Measure("runs", "Histories", total.histories(), Measure.PLAIN));
        } else {
            result.add(new Measure("mission-runs", "Histories of the mission", total.histories(), Measure.PLAIN));
        }
    }

    /** Warns if the histories ran out before the precision was reached. */
    void judgePrecision(Result.Builder result) {
        tally.filter(total -> settings.precision().isPresent() && !isPrecise(total))
                .ifPresent(total -> result.add(new Verdict(
                        Verdict.Status.WARNING,
                        "The precision asked for was not reached in " + total.histories() + " histories.")));
    }

    private static Estimate counted(Tally total, Tally.Count what, String event, Result.Builder result) {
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

    private void measureLife(Tally total, Result.Builder result) {
        if (!hasMeanLife(total)) {
            result.note("In " + total.count(Tally.Count.ENDLESS)
                    + " histories the system never fails, so it has no mean life.");
            return;
        }
        Estimate mean = Estimate.meanLife(total);
        double deviation = Math.sqrt(total.moment(2) * total.histories() / (total.histories() - 1));
        result.add(mean.measure("mttf", "Mean time to failure", Measure.HOURS));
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
            Estimate cv = Estimate.cv(total);
            result.add(cv.measure("life-cv", "CV of the time to failure", Measure.PLAIN));
            result.add(new Step(
                    "CV of the life",
                    "V = s / T",
                    Digits.of(deviation) + " / " + Digits.of(mean.value()),
                    cv.value(),
                    Measure.PLAIN));
        }
    }

    private void measureMission(Tally total, String at, Result.Builder result) {
        settings.allowedOutage()
                .ifPresent(allowed -> result.add(counted(
                                total,
                                Tally.Count.OVERRUN,
                                "an outage longer than " + Digits.of(allowed) + " h",
                                result)
                        .complement()
                        .measure("success", "Success of the mission", Measure.PLAIN)));
        Estimate down = unavailability(total);
        String over = settings.isDuty() ? " over a duty cycle" : " over the mission";
        result.add(down.complement().measure("mean-availability", "Mean availability" + over, Measure.PLAIN));
        result.add(down.measure("mean-unavailability", "Mean unavailability" + over, Measure.PLAIN));
        String maintenance = Digits.of(settings.maintenance());
        result.add(new Step(
                "Mean unavailability",
                "K = (mean time down + tm) / (τ + tm)",
                "(" + Digits.of(total.mean() * settings.time()) + " + " + maintenance + ") / ("
                        + Digits.of(settings.time()) + " + " + maintenance + ")",
                down.value(),
                Measure.PLAIN));
        Estimate atEnd = share(total, Tally.Count.DOWN_AT_END);
        result.add(atEnd.complement().measure("point-availability", "Availability" + at, Measure.PLAIN));
        result.add(atEnd.measure("point-unavailability", "Unavailability" + at, Measure.PLAIN));
        result.add(new Measure(
                "outages",
                "Outages in a mission",
                (double) total.count(Tally.Count.OUTAGES) / total.histories(),
                Measure.PLAIN));
    }
}
