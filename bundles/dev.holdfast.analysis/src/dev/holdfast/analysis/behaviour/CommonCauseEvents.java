package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.CommonCause;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Share;
import dev.holdfast.math.process.HazardShare;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits the items of one common-cause group into independent events, one for each set of them that can fail together. */
final class CommonCauseEvents {
    private static final int MOST_ITEMS = 12;

    private final CommonCause group;
    private final Upkeep upkeep;
    /** The component of each item, in an order that the group's own does not affect. */
    private final List<Component> items = new ArrayList<>();

    /** A member that has no copy in the system counts as one item. */
    CommonCauseEvents(CommonCause group, Map<String, Integer> copies, Upkeep upkeep) {
        this.group = group;
        this.upkeep = upkeep;
        group.members().stream()
                .sorted(Comparator.comparing(Component::id))
                .forEach(member -> items.addAll(Collections.nCopies(copies.getOrDefault(member.id(), 1), member)));
        group.faultWith(items.size()).ifPresent(fault -> {
            throw new InputException(group.id(), fault);
        });
    }

    List<Component> items() {
        return items;
    }

    /** The sets of items, by their indexes, whose events have any share. */
    List<List<Integer>> sets() {
        Stream<List<Integer>> sets;
        if (group.kind() == CommonCause.Kind.BETA) {
            sets = Stream.concat(
                    IntStream.range(0, items.size()).mapToObj(List::of),
                    Stream.of(IntStream.range(0, items.size()).boxed().toList()));
        } else if (items.size() > MOST_ITEMS) {
            throw new LimitException("the common-cause group \"" + group.name() + "\" has more than " + MOST_ITEMS
                    + " members, which only the beta model allows");
        } else {
            sets = IntStream.range(1, 1 << items.size())
                    .mapToObj(bits ->
                            BitSet.valueOf(new long[] {bits}).stream().boxed().toList());
        }
        boolean unlike = !group.hasLikeMembers();
        return sets.filter(set -> unlike && set.size() == 1 || share(group.factors(), set.size()) > 0)
                .toList();
    }

    Event event(List<Integer> set) {
        List<Component> taken = set.stream().map(items::get).distinct().toList();
        Optional<Law> repair = group.repair().filter(own -> set.size() > 1);
        boolean mended =
                SharedFailure.of(taken.get(0).lifetime(), taken, repair, upkeep).recovers();
        return new Event(
                nameOf(set, taken),
                taken.stream().map(Component::id).toList(),
                Optional.of(group).filter(common -> set.size() > 1),
                SharedFailure.of(law(set, Component::lifetime, group.factors(), mended), taken, repair, upkeep));
    }

    private String nameOf(List<Integer> set, List<Component> taken) {
        boolean whole = set.size() == 1 || set.size() == items.size();
        Stream<String> names = whole
                ? taken.stream()
                        .map(each ->
                                set.size() > 1 && copies(each) > 1 ? copies(each) + " × " + each.name() : each.name())
                : set.stream()
                        .map(index -> items.get(index).name()
                                + (copies(items.get(index)) > 1
                                        ? " #" + (index - items.indexOf(items.get(index)) + 1)
                                        : ""));
        return names.collect(Collectors.joining(" + ", "[", "]"));
    }

    private int copies(Component member) {
        return Collections.frequency(items, member);
    }

    /** The law of an event that is not mended, with drawn data. Members that are stated alike share one draw. */
    Law lawIn(Uncertainty.Draw draw, List<Integer> set) {
        Optional<Law> shared = group.hasLikeMembers()
                ? items.stream()
                        .map(item -> draw.lifetimes().get(item.id()))
                        .filter(Objects::nonNull)
                        .findFirst()
                : Optional.empty();
        return law(
                set,
                item -> shared.orElse(draw.lifetimes().getOrDefault(item.id(), item.lifetime())),
                draw.factors().getOrDefault(group.id(), group.factors()),
                false);
    }

    private Law law(List<Integer> set, Function<Component, Law> lives, List<Double> factors, boolean mended) {
        double share = share(factors, set.size());
        Law own = lives.apply(items.get(set.get(0)));
        if (group.hasLikeMembers()) {
            return Feature.splitsProbability(group) && !mended
                    ? probabilityShare(own, share)
                    : HazardShare.of(own, share);
        }
        double[] sizes =
                items.stream().map(lives).mapToDouble(CommonCauseEvents::sizeOf).toArray();
        double geometricMean =
                Math.exp(DoubleStream.of(sizes).map(Math::log).average().orElseThrow());
        double common = Math.min(
                factors.get(0) * geometricMean, DoubleStream.of(sizes).min().orElseThrow());
        double size = set.size() > 1 ? common : sizeOf(own) - common;
        return own instanceof FixedProbability ? new FixedProbability(size) : new Exponential(size);
    }

    private static Law probabilityShare(Law whole, double share) {
        return whole instanceof FixedProbability fixed
                ? new FixedProbability(fixed.probability() * share)
                : new Share(whole, share);
    }

    /** The constant rate, or the probability, of an unlike member. */
    private static double sizeOf(Law law) {
        return law instanceof FixedProbability fixed ? fixed.probability() : law.hazard(0);
    }

    /** Of an item's failures, for one event that takes that many items. */
    private double share(List<Double> factors, int size) {
        int count = items.size();
        double ways = IntStream.range(1, size)
                .mapToDouble(i -> (double) (count - i) / i)
                .reduce(1, (a, b) -> a * b);
        double share =
                switch (group.kind()) {
                    case BETA -> size == 1 ? 1 - factors.get(0) : factors.get(0);
                    case MGL ->
                        factors.subList(0, size - 1).stream().reduce(1.0, (a, b) -> a * b)
                                * (size < count ? 1 - factors.get(size - 1) : 1)
                                / ways;
                    case ALPHA ->
                        size
                                * factors.get(size - 1)
                                / ways
                                / IntStream.range(0, count)
                                        .mapToDouble(i -> (i + 1) * factors.get(i))
                                        .sum();
                    case PHI -> factors.get(size - 1);
                };
        if (!(share >= 0 && share <= 1)) {
            throw new InputException(
                    group.id(), "its factors give no probability for a failure of " + size + " of its members");
        }
        return share;
    }
}
