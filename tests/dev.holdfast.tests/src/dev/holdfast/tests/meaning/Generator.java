package dev.holdfast.tests.meaning;

import dev.holdfast.tests.meaning.Design.Cause;
import dev.holdfast.tests.meaning.Design.Part;
import dev.holdfast.tests.meaning.Design.ProofTest;
import dev.holdfast.tests.meaning.Distribution.Family;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Makes a small design from a seed. Each takes a random half of the features, so that some suit the exact methods and
 * some suit none. Failures are common, so that a few thousand histories show a wrong rule.
 */
final class Generator {
    private static final int MOST_ITEMS = 8;

    private final Random random;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final List<Part> parts = new ArrayList<>();
    private final List<Integer> shareable = new ArrayList<>();

    /** What a design may hold, with the share of designs that may. */
    private enum Feature {
        LIFE_LAWS(0.45),
        REPAIR(0.8),
        REPAIR_LAWS(0.4),
        UNREPAIRED(0.4),
        HIDDEN(0.5),
        TEST_DURATION(0.5),
        COVERAGE(0.5),
        PROBABILITY(0.25),
        STANDBY(0.6),
        COMMON_CAUSE(0.5),
        COPIES(0.5),
        NETWORK(0.2),
        REPEATS(0.35),
        NEGATION(0.12);

        private final double share;

        Feature(double share) {
            this.share = share;
        }
    }

    private Generator(long seed) {
        random = new Random(seed);
        for (Feature feature : Feature.values()) {
            if (chance(feature.share)) {
                features.add(feature);
            }
        }
    }

    static Design design(int seed) {
        SplittableRandom seeds = new SplittableRandom(seed);
        while (true) {
            Generator generator = new Generator(seeds.nextLong());
            Block root = generator.group(generator.pick(1, 2, 2, 3), false, false);
            if (new Plant(new Design(generator.parts, List.of(), root, false)).items() <= MOST_ITEMS) {
                List<Cause> causes = generator.causes(root);
                boolean tree = root.all().anyMatch(Block.Parity.class::isInstance) || generator.chance(0.15);
                return new Design(List.copyOf(generator.parts), causes, root, tree);
            }
        }
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private boolean take(Feature feature, double probability) {
        return features.contains(feature) && chance(probability);
    }

    private int pick(int... values) {
        return values[random.nextInt(values.length)];
    }

    private Block block(int depth, boolean inCopies, boolean inStandby) {
        return depth == 0 || chance(0.55) ? new Block.Use(use(inCopies)) : group(depth, inCopies, inStandby);
    }

    private Block group(int depth, boolean inCopies, boolean inStandby) {
        if (!inStandby && take(Feature.NEGATION, 0.5)) {
            int width = pick(1, 2, 2, 3);
            return new Block.Parity(width == 1 || chance(0.2), blocks(width, depth - 1, inCopies, false));
        }
        if (take(Feature.NETWORK, 0.4)) {
            return new Block.Bridge(chance(0.6), blocks(5, chance(0.3) ? depth - 1 : 0, inCopies, inStandby));
        }
        boolean standby = take(Feature.STANDBY, 0.55);
        List<Block> members = new ArrayList<>();
        int width = pick(2, 2, 2, 3, 3, 4);
        for (int left = width; left > 0; ) {
            int count = left > 1 && take(Feature.COPIES, 0.5) ? 2 + random.nextInt(left - 1) : 1;
            Block member = block(depth - 1, inCopies || count > 1, inStandby || standby);
            members.add(count > 1 ? new Block.Copies(count, member) : member);
            left -= count;
        }
        if (standby) {
            int k = chance(0.5) ? 1 : 1 + random.nextInt(width - 1);
            return new Block.Standby(
                    k, chance(0.35), pick(0, 0, 0, 4, 10) / 1e4, pick(100, 100, 90, 60) / 100.0, members);
        }
        int k = 1 + random.nextInt(width);
        return new Block.Vote(k, members, chance(0.1) ? use(inCopies) : -1, k > 1 && chance(0.1));
    }

    private List<Block> blocks(int count, int depth, boolean inCopies, boolean inStandby) {
        return IntStream.range(0, count)
                .mapToObj(i -> block(depth, inCopies, inStandby))
                .toList();
    }

    /** A new part, or one that is in use already. What is within copies is used nowhere else. */
    private int use(boolean inCopies) {
        if (!inCopies && shareable.size() > 1 && take(Feature.REPEATS, 0.35)) {
            return shareable.get(random.nextInt(shareable.size()));
        }
        if (!inCopies) {
            shareable.add(parts.size());
        }
        parts.add(part(take(Feature.PROBABILITY, 0.3) ? Distribution.probability(pick(5, 15, 30) / 100.0) : life()));
        return parts.size() - 1;
    }

    private Distribution life() {
        double size = 400 + random.nextInt(1600);
        return take(Feature.LIFE_LAWS, 0.7) ? law(size, true) : Distribution.exponential(size);
    }

    /** A fixed time has odd decimals, so that it ends at no instant of a test. */
    private Distribution law(double size, boolean located) {
        Family family = Family.values()[pick(1, 1, 1, 2, 3, 4, 5, 6)];
        return switch (family) {
            case WEIBULL -> new Distribution(family, size, pick(7, 15, 30) / 10.0, located ? pick(0, 120, 330) : 0);
            case FIXED -> Distribution.fixed(size + (1 + random.nextInt(1022)) / 1024.0);
            default -> new Distribution(family, size, pick(25, 50, 100) / 100.0, 0);
        };
    }

    /** Two repairs are the same, or have means that are well apart, so that the longest is beyond doubt. */
    private Distribution repair() {
        int rung = random.nextInt(5);
        double size = 25 * Math.pow(2, rung);
        if (!features.contains(Feature.REPAIR_LAWS)) {
            return Distribution.exponential(size);
        }
        Distribution law = chance(0.2) ? Distribution.exponential(size) : law(size, false);
        return parts.stream()
                .flatMap(part -> part.repair().stream())
                .filter(other -> Math.abs(other.mean() / law.mean() - 1) < 0.03)
                .findFirst()
                .orElse(law);
    }

    private Part part(Distribution life) {
        if (life.isProbability()) {
            return new Part(life);
        }
        boolean hidden = take(Feature.HIDDEN, 0.65);
        boolean repaired = features.contains(Feature.REPAIR) && !take(Feature.UNREPAIRED, 0.35);
        boolean tested = hidden ? chance(0.85) : take(Feature.HIDDEN, 0.2);
        return new Part(
                life,
                repaired ? Optional.of(repair()) : Optional.empty(),
                hidden,
                tested ? Optional.of(test()) : Optional.empty());
    }

    /**
     * Tests often begin together, and at the last instant of the mission. Offsets are multiples of 50 h and durations
     * are shorter, so a test with a duration never ends at the instant at which another begins.
     */
    private ProofTest test() {
        int interval = pick(200, 250, 300, 500);
        return new ProofTest(
                interval,
                chance(0.5) ? interval : pick(0, 50, 100, 150, 350, 600),
                take(Feature.TEST_DURATION, 0.6) ? pick(8, 20, 45) : 0,
                take(Feature.COVERAGE, 0.6) ? pick(40, 60, 85) / 100.0 : 1);
    }

    private List<Cause> causes(Block root) {
        List<Integer> free =
                new ArrayList<>(IntStream.range(0, parts.size()).boxed().toList());
        Collections.shuffle(free, random);
        List<Cause> causes = new ArrayList<>();
        while (!free.isEmpty() && take(Feature.COMMON_CAUSE, causes.isEmpty() ? 1 : 0.3)) {
            Plant plant = new Plant(new Design(parts, List.of(), root, false));
            List<Integer> members = new ArrayList<>();
            int items = 0;
            for (int wanted = pick(2, 2, 3); items < wanted && !free.isEmpty(); ) {
                members.add(free.remove(0));
                items += plant.copiesOf(members.get(members.size() - 1));
            }
            if (items < 2 || chance(0.1)) {
                parts.add(parts.get(members.get(0)));
                members.add(parts.size() - 1);
                items++;
            }
            causes.add(cause(members, items));
        }
        return causes;
    }

    /** Ties the parts, whose lives it makes as alike as the model needs. */
    private Cause cause(List<Integer> members, int items) {
        String kind = items > 4
                ? "beta"
                : List.of("beta", "beta", "mgl", "alpha", "phi").get(random.nextInt(5));
        Distribution first = parts.get(members.get(0)).life();
        Distribution life = first.family() == Family.FIXED ? Distribution.exponential(700) : first;
        boolean unlike =
                kind.equals("beta") && (life.isProbability() || life.family() == Family.EXPONENTIAL) && chance(0.5);
        for (int member : members) {
            Part old = parts.get(member);
            Distribution own = unlike ? life.stretched(pick(1, 2, 3, 12)) : life;
            boolean keeps = !life.isProbability() && !old.life().isProbability();
            parts.set(member, keeps ? new Part(own, old.repair(), old.hidden(), old.test()) : part(own));
        }
        List<Double> factors =
                switch (kind) {
                    case "beta" -> List.of(pick(10, 30, 50) / 100.0);
                    case "mgl" -> List.of(0.4, 0.5, 0.3).subList(0, items - 1);
                    default ->
                        List.of(List.of(0.7, 0.3), List.of(0.6, 0.25, 0.15), List.of(0.65, 0.1, 0.05, 0.2))
                                .get(items - 2);
                };
        boolean mended = !life.isProbability() && take(Feature.REPAIR, 0.35);
        return new Cause(
                kind, members, factors, mended ? Optional.of(repair()) : Optional.empty(), !unlike && chance(0.15));
    }
}
