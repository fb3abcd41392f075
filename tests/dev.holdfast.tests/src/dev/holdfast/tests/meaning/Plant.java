package dev.holdfast.tests.meaning;

import dev.holdfast.tests.meaning.Design.Cause;
import dev.holdfast.tests.meaning.Design.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A design as physical things: an item for each copy, and the independent events that take items down. */
final class Plant {
    private final Design design;
    private final List<Integer> partOfItem = new ArrayList<>();
    private final List<Unit> units = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final int usedItems;

    /**
     * One place in the structure.
     *
     * @param item of a {@link Block.Use}, and else −1
     * @param inputs indexes of earlier units
     */
    record Unit(Block block, int item, int[] inputs) {}

    /**
     * A way to fail, with a clock of its own.
     *
     * @param items whose tests can find it
     * @param spare the unit that it takes if it is a dormant failure; else −1, and it takes the items
     * @param repair empty if it is never mended
     * @param depth the coverage that a test must exceed to find it; empty if each failure draws its own
     */
    record Event(
            Distribution life,
            double share,
            boolean splitsProbability,
            int[] items,
            int spare,
            boolean evident,
            Optional<Distribution> repair,
            OptionalDouble depth) {}

    Plant(Design design) {
        this.design = design;
        expand(design.root(), new HashMap<>());
        usedItems = partOfItem.size();
        for (int item = 0; item < usedItems; item++) {
            int part = partOfItem.get(item);
            if (design.causes().stream().noneMatch(cause -> cause.members().contains(part))) {
                add(part(item).life(), 1, new int[] {item}, -1, Optional.empty());
            }
        }
        design.causes().forEach(this::split);
        for (Unit unit : units) {
            if (unit.block() instanceof Block.Standby group && group.dormantRate() > 0) {
                for (int member : unit.inputs()) {
                    int[] items = itemsOf(member).distinct().toArray();
                    add(Distribution.exponential(1 / group.dormantRate()), 1, items, member, Optional.empty());
                }
            }
        }
    }

    /** Each unit comes after its inputs, and the last is the system. */
    List<Unit> units() {
        return units;
    }

    List<Event> events() {
        return events;
    }

    int items() {
        return partOfItem.size();
    }

    /** Whether the diagram uses the item, which may otherwise be a member of a common-cause group alone. */
    private boolean uses(int item) {
        return item < usedItems;
    }

    Part part(int item) {
        return design.parts().get(partOfItem.get(item));
    }

    /** How many items the part stands for in a common-cause group. */
    int copiesOf(int part) {
        return (int)
                Math.max(1, partOfItem.stream().filter(each -> each == part).count());
    }

    /** Adds the units of a block, and returns those that it gives to its group. A copy has a scope of its own. */
    private List<Integer> expand(Block block, Map<Integer, Integer> scope) {
        List<Integer> inputs = new ArrayList<>();
        if (block instanceof Block.Copies copies) {
            for (int i = 0; i < copies.count(); i++) {
                inputs.addAll(expand(copies.unit(), new HashMap<>()));
            }
            return inputs;
        }
        if (block instanceof Block.Vote vote && vote.voter() >= 0) {
            Block group = new Block.Vote(vote.k(), vote.members(), -1, vote.reconfiguration());
            return expand(new Block.Vote(2, group, new Block.Use(vote.voter())), scope);
        }
        block.members().forEach(member -> inputs.addAll(expand(member, scope)));
        int item = block instanceof Block.Use use ? scope.computeIfAbsent(use.part(), this::newItem) : -1;
        units.add(new Unit(block, item, inputs.stream().mapToInt(each -> each).toArray()));
        return List.of(units.size() - 1);
    }

    private int newItem(int part) {
        partOfItem.add(part);
        return partOfItem.size() - 1;
    }

    private IntStream itemsOf(int index) {
        Unit unit = units.get(index);
        return unit.item() >= 0
                ? IntStream.of(unit.item())
                : IntStream.of(unit.inputs()).flatMap(this::itemsOf);
    }

    private void split(Cause cause) {
        cause.members().stream().filter(part -> !partOfItem.contains(part)).forEach(this::newItem);
        int[] items = IntStream.range(0, items())
                .filter(item -> cause.members().contains(partOfItem.get(item)))
                .toArray();
        if (IntStream.of(items).mapToObj(item -> part(item).life()).distinct().count() > 1) {
            splitUnlike(cause, items);
            return;
        }
        for (int set = 1; set < 1 << items.length; set++) {
            int bits = set;
            int[] taken = IntStream.range(0, items.length)
                    .filter(i -> (bits >> i & 1) == 1)
                    .map(i -> items[i])
                    .toArray();
            add(part(items[0]).life(), share(cause, taken.length, items.length), taken, -1, Optional.of(cause));
        }
    }

    /** The beta model on unlike rates or probabilities. */
    private void splitUnlike(Cause cause, int[] items) {
        double[] values = IntStream.of(items)
                .mapToObj(item -> part(item).life())
                .mapToDouble(life -> life.isProbability() ? life.size() : 1 / life.size())
                .toArray();
        double product = 1;
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            product *= value;
            least = Math.min(least, value);
        }
        double common = Math.min(least, cause.factors().get(0) * Math.pow(product, 1.0 / items.length));
        add(part(items[0]).life(), common / values[0], items, -1, Optional.of(cause));
        for (int i = 0; i < items.length; i++) {
            add(part(items[i]).life(), 1 - common / values[i], new int[] {items[i]}, -1, Optional.of(cause));
        }
    }

    /** The share of one event that takes k of the n items. */
    private static double share(Cause cause, int k, int n) {
        List<Double> factors = cause.factors();
        double ways = 1;
        for (int i = 1; i < k; i++) {
            ways = ways * (n - i) / i;
        }
        return switch (cause.kind()) {
            case "beta" -> k == 1 ? 1 - factors.get(0) : k == n ? factors.get(0) : 0;
            case "mgl" ->
                factors.stream().limit(k - 1).reduce(1.0, (a, b) -> a * b)
                        * (k == n ? 1 : 1 - factors.get(k - 1))
                        / ways;
            case "alpha" ->
                k
                        * factors.get(k - 1)
                        / ways
                        / IntStream.rangeClosed(1, n)
                                .mapToDouble(i -> i * factors.get(i - 1))
                                .sum();
            case "phi" -> factors.get(k - 1);
            default -> throw new IllegalArgumentException(cause.kind());
        };
    }

    private void add(Distribution life, double share, int[] items, int spare, Optional<Cause> cause) {
        if (share <= 0 || IntStream.of(items).noneMatch(this::uses)) {
            return;
        }
        // A fixed probability is a failure to start, and has no say in how a dormant failure is found and mended.
        List<Part> parts = IntStream.of(items)
                .mapToObj(this::part)
                .filter(part -> !part.life().isProbability())
                .toList();
        boolean evident = parts.stream().anyMatch(part -> !part.hidden());
        Optional<Distribution> repair = cause.filter(group -> items.length > 1)
                .flatMap(Cause::repair)
                .or(() -> longestRepair(parts))
                .filter(law -> !parts.isEmpty())
                .filter(law ->
                        evident || parts.stream().anyMatch(part -> part.test().isPresent()));
        boolean splitsProbability = life.isProbability()
                || repair.isEmpty() && cause.filter(Cause::splitsProbability).isPresent();
        if (evident || repair.isEmpty() || life.family() != Distribution.Family.EXPONENTIAL) {
            events.add(
                    new Event(life, share, splitsProbability, items, spare, evident, repair, OptionalDouble.empty()));
            return;
        }
        // At a constant rate, the failures between one coverage and the next are a mode of their own.
        DoubleStream coverages =
                parts.stream().flatMap(part -> part.test().stream()).mapToDouble(Design.ProofTest::coverage);
        double[] depths = DoubleStream.concat(DoubleStream.of(0, 1), coverages)
                .distinct()
                .sorted()
                .toArray();
        for (int i = 1; i < depths.length; i++) {
            double own = share * (depths[i] - depths[i - 1]);
            events.add(new Event(life, own, false, items, spare, false, repair, OptionalDouble.of(depths[i - 1])));
        }
    }

    private static Optional<Distribution> longestRepair(List<Part> parts) {
        if (parts.stream().anyMatch(part -> !part.hidden() && part.repair().isEmpty())) {
            return Optional.empty();
        }
        return Stream.concat(Stream.of(Distribution.fixed(0)), parts.stream().flatMap(part -> part.repair().stream()))
                .max(Comparator.comparingDouble(Distribution::mean));
    }
}
