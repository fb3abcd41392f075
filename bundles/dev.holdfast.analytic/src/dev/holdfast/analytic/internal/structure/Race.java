package dev.holdfast.analytic.internal.structure;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.bdd.DeepStack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/**
 * Runs several ways to one answer side by side. The winner is the one that needs the fewest checks for cancellation,
 * which measures work and not time, so the same one wins on every run and the last digits of a result never vary.
 */
final class Race {
    private Race() {}

    /** Empty if every way reaches a limit. */
    static <T> Optional<T> winner(List<Function<Cancellation, T>> ways, Cancellation cancellation) {
        AtomicLong best = new AtomicLong(Long.MAX_VALUE);
        List<CompletableFuture<Optional<Finish<T>>>> runners = new ArrayList<>();
        for (Function<Cancellation, T> way : ways) {
            runners.add(DeepStack.start(() -> {
                AtomicLong laps = new AtomicLong();
                try {
                    T answer = way.apply(() -> laps.incrementAndGet() > best.get() || cancellation.isRequested());
                    best.accumulateAndGet(laps.get(), Math::min);
                    return Optional.of(new Finish<>(answer, laps.get()));
                } catch (CancellationException | LimitException | OutOfMemoryError e) {
                    return Optional.empty();
                }
            }));
        }
        Optional<T> first = runners.stream()
                .flatMap(runner -> DeepStack.await(runner).stream())
                .min(Comparator.comparingLong(Finish::laps))
                .map(Finish::answer);
        cancellation.check();
        return first;
    }

    private record Finish<T>(T answer, long laps) {}
}
