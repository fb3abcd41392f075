package dev.holdfast.solver.simulation;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Many histories, cut into chunks whose summaries are merged in order. The cuts depend on the model and the seed alone,
 * so the digits do not depend on the threads.
 */
public final class MonteCarloRun {
    private static final int PILOT = 256;
    private static final long PILOT_EVENTS = 20_000_000;
    private static final int LEAST_PILOT = 8;
    private static final long MOST_EVENTS = 2_000_000_000L;
    private static final long CHUNK_WORK = 400_000;
    private static final double USUAL_WORK = 1e8;
    private static final long USUAL_RUNS = 100_000;

    private final SimulationModel model;
    private final long seed;
    private final HistorySpan span;
    /** The events and draws of a typical history. */
    private final double work;

    private MonteCarloRun(SimulationModel model, long seed, HistorySpan span, double work) {
        this.model = model;
        this.seed = seed;
        this.span = span;
        this.work = work;
    }

    /** Learns the scale of things from the first few histories. Empty if they are too long to play. */
    public static Optional<MonteCarloRun> plan(
            SimulationModel model,
            long seed,
            boolean life,
            double time,
            double allowedOutage,
            Cancellation cancellation) {
        HistorySpan rough = new HistorySpan(life, time, allowedOutage, 0, 1);
        HistoryRunner player = new HistoryRunner(model, rough, seed, cancellation);
        List<Double> values = new ArrayList<>();
        long work = 0;
        int played = 0;
        try {
            for (; played < PILOT && (work < PILOT_EVENTS / 20 || played < LEAST_PILOT); played++) {
                HistorySummary one = player.play(played + 1, 1, PILOT_EVENTS / (life ? 4 : 1), null);
                work += one.count(HistorySummary.Count.EVENTS) + model.parts() + 1;
                if (one.count(HistorySummary.Count.ENDLESS) == 0) {
                    values.add(one.mean());
                }
            }
        } catch (EventSimulator.TooLong e) {
            return Optional.empty();
        }
        Collections.sort(values);
        double centre = values.isEmpty() ? 0 : values.get(values.size() / 2);
        double far = values.isEmpty() ? 0 : 1.2 * values.get(values.size() * 98 / 100);
        double reach = life && far > 0
                ? new BigDecimal(far).round(new MathContext(2, RoundingMode.UP)).doubleValue()
                : time > 0 ? time : 1;
        return Optional.of(new MonteCarloRun(
                model, seed, new HistorySpan(life, time, allowedOutage, centre, reach), (double) work / played));
    }

    /** How far each history runs. */
    public HistorySpan span() {
        return span;
    }

    /** As many histories as take a few seconds at most. */
    public long usualRuns() {
        return Math.max(
                30,
                Math.min(
                        USUAL_RUNS,
                        new BigDecimal(USUAL_WORK / work)
                                .round(new MathContext(1))
                                .longValue()));
    }

    /** The size of the chunk that follows so many histories. The first chunks are small, so that an estimate shows at once. */
    private long chunkAfter(long dealt) {
        return Math.max(1, Math.min((long) (CHUNK_WORK / work), Math.max(32, dealt / 4)));
    }

    /** Plays a history's chunk again as far as that history, and keeps so many of its events. */
    public EventLog replay(long history, int mostEntries, Cancellation cancellation) {
        long dealt = 0;
        while (dealt + chunkAfter(dealt) < history) {
            long size = chunkAfter(dealt);
            dealt += size == chunkAfter(Long.MAX_VALUE) ? (history - 1 - dealt) / size * size : size;
        }
        EventLog journal = new EventLog(mostEntries);
        play(new HistoryRunner(model, span, seed, cancellation), dealt + 1, history - dealt, journal);
        return journal;
    }

    private static HistorySummary play(HistoryRunner player, long first, long count, @Nullable EventLog journal) {
        try {
            return player.play(first, count, MOST_EVENTS, journal);
        } catch (EventSimulator.TooLong e) {
            throw new LimitException("a history did not end within " + MOST_EVENTS
                    + " events; simulate the mission instead, with the option span");
        }
    }

    /** Plays histories until there are that many, or the watcher, who sees the total after each chunk, has seen enough. */
    public HistorySummary run(long runs, int threads, Predicate<HistorySummary> enough, Cancellation cancellation) {
        AtomicBoolean over = new AtomicBoolean();
        ThreadLocal<HistoryRunner> players = ThreadLocal.withInitial(
                () -> new HistoryRunner(model, span, seed, () -> over.get() || cancellation.isRequested()));
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<CompletableFuture<HistorySummary>> pending = new ArrayDeque<>();
        HistorySummary total = new HistorySummary(span, model.rows().size());
        long dealt = 0;
        try {
            while (total.histories() < runs) {
                while (dealt < runs && pending.size() < 4 * threads) {
                    long first = dealt + 1;
                    long count = Math.min(runs - dealt, chunkAfter(dealt));
                    pending.add(CompletableFuture.supplyAsync(() -> play(players.get(), first, count, null), pool));
                    dealt += count;
                }
                total.merge(pending.remove().join());
                cancellation.check();
                if (enough.test(total)) {
                    break;
                }
            }
            return total;
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            over.set(true);
            pool.shutdownNow();
        }
    }
}
