package dev.holdfast.analysis.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All the values of one quantity, and how each stands to the surest of them. */
public final class Twins {
    private static final double ROUNDING = 1e-8;

    /** A simulation that misses by this many times its interval has not done so by chance. */
    private static final double BEYOND_CHANCE = 3;

    /** A value outside a simulated reference's interval by less than this share of its half-width may well be right. */
    private static final double NARROW = 0.5;

    private final List<Measure> members;
    private final Optional<Truth> truth;

    /** How a value stands to the true one. Later releases may add cases. */
    public enum Agreement {
        /** The others are compared with it. */
        REFERENCE,
        /** It is the true value, as far as that is known. */
        AGREES,
        /** It is simulated, and its interval holds the true value. */
        COVERS,
        /** A simulated interval, its own or the reference's, misses by no more than chance explains. */
        MISSES,
        /** Its interval misses the true value by more. */
        CONTRADICTS,
        /** It makes the system look worse than it is. */
        SAFE,
        /** It makes the system look better than it is. */
        UNSAFE,
        /** It is off, and the quantity has no safe side. */
        DIFFERS,
        /** There is nothing to compare it with. */
        UNCHECKED
    }

    private record Truth(List<Measure> sources, double value, double low, double high) {
        static Truth of(Measure measure) {
            Measure.Interval ends = endsOf(measure);
            return new Truth(List.of(measure), measure.value(), ends.low(), ends.high());
        }
    }

    private Twins(List<Measure> members) {
        this.members = List.copyOf(members);
        Optional<Truth> simulated = simulated().map(Truth::of);
        Optional<Truth> bounded = bound(Measure.Side.LOW)
                .flatMap(lower -> bound(Measure.Side.HIGH)
                        .map(upper -> new Truth(
                                List.of(lower, upper),
                                (lower.value() + upper.value()) / 2,
                                endsOf(lower).low(),
                                endsOf(upper).high())));
        truth = exact().map(Truth::of)
                .or(() -> bounded.filter(range -> simulated
                        .filter(other -> other.high - other.low < range.high - range.low)
                        .isEmpty()))
                .or(() -> simulated);
    }

    /** The measures by their quantities, in the order in which those first occur. */
    public static List<Twins> of(List<Measure> measures) {
        Map<String, List<Measure>> families = new LinkedHashMap<>();
        measures.forEach(measure -> families.computeIfAbsent(measure.quantity(), key -> new ArrayList<>())
                .add(measure));
        return families.values().stream().map(Twins::new).toList();
    }

    /** Those of a result's measures and cross-checks. */
    public static List<Twins> of(Result result) {
        return of(Stream.concat(result.measures().stream(), result.crossChecks().stream())
                .toList());
    }

    /** The id that they share. */
    public String quantity() {
        return members.get(0).quantity();
    }

    /** Every value. */
    public List<Measure> members() {
        return members;
    }

    /** The one that has the quantity's id, or else the first. */
    public Measure main() {
        return first(measure -> measure.id().equals(quantity())).orElse(members.get(0));
    }

    /** The quantity's name, without that of a method. */
    public String name() {
        return nameOf(main());
    }

    static String nameOf(Measure main) {
        String source = main.provenance().source().toLowerCase(Locale.ROOT);
        String name = main.label();
        for (String method : List.of(source, "guaranteed " + source, "handbook", "simulated", "at most", "at least")) {
            name = method.isEmpty() ? name : name.replace(", " + method, "");
        }
        return name;
    }

    private Optional<Measure> first(Predicate<Measure> wanted) {
        return members.stream().filter(wanted).findFirst();
    }

    /** The exact value, or one that declares no method. */
    public Optional<Measure> exact() {
        return first(measure -> Comparison.rank(measure) == 0);
    }

    /** The simulated value. */
    public Optional<Measure> simulated() {
        return first(measure -> is(measure, Measure.Method.SIMULATION));
    }

    /** The handbooks' values. */
    public List<Measure> handbooks() {
        return members.stream()
                .filter(measure -> is(measure, Measure.Method.HANDBOOK))
                .toList();
    }

    /** The closest bound on that side. */
    public Optional<Measure> bound(Measure.Side side) {
        return members.stream()
                .filter(measure -> measure.provenance().bound() == side)
                .reduce((a, b) -> b.value() < a.value() == (side == Measure.Side.HIGH) ? b : a);
    }

    /** What the others are compared with: an exact value, a lower and an upper bound, a simulated value, or nothing. */
    public List<Measure> reference() {
        return truth.map(Truth::sources).orElse(List.of());
    }

    /** The value of the reference; of bounds, the middle. */
    public OptionalDouble trueValue() {
        return truth.stream().mapToDouble(Truth::value).findFirst();
    }

    /** The share of the true value by which a member lies above it. */
    public OptionalDouble error(Measure member) {
        return trueValue().stream()
                .map(value -> (member.value() - value) / value)
                .filter(share -> Double.isFinite(100 * share))
                .findFirst();
    }

    /** How a member stands to the reference. */
    public Agreement agreement(Measure member) {
        if (truth.isEmpty()) {
            return Agreement.UNCHECKED;
        }
        Truth known = truth.get();
        if (known.sources.contains(member)) {
            return Agreement.REFERENCE;
        }
        Measure.Interval ends = endsOf(member);
        boolean high = member.value() > known.value;
        if (is(member, Measure.Method.SIMULATION) && member.interval().isPresent()) {
            double gap = high ? ends.low() - known.high : known.low - ends.high();
            return gap <= 0
                    ? Agreement.COVERS
                    : gap < (BEYOND_CHANCE - 1) * (ends.high() - ends.low()) / 2
                            ? Agreement.MISSES
                            : Agreement.CONTRADICTS;
        }
        if (member.value() >= known.low && member.value() <= known.high) {
            return Agreement.AGREES;
        }
        if (is(known.sources.get(0), Measure.Method.SIMULATION)
                && (high ? member.value() - known.high : known.low - member.value())
                        < NARROW * (known.high - known.low) / 2) {
            return Agreement.MISSES;
        }
        Measure.Side unsafe = member.provenance().unsafe();
        return unsafe == Measure.Side.NONE
                ? Agreement.DIFFERS
                : high == (unsafe == Measure.Side.HIGH) ? Agreement.UNSAFE : Agreement.SAFE;
    }

    private static boolean is(Measure measure, Measure.Method method) {
        return measure.method().equals(Optional.of(method));
    }

    /** Its interval, widened by its numerical error. Near 1, rounding is a share of the distance from 1. */
    private static Measure.Interval endsOf(Measure measure) {
        double value = measure.value();
        double scale = Math.min(Math.abs(value), Math.abs(1 - value));
        double slack = Math.max(
                ROUNDING * scale + 64 * Math.ulp(value), measure.provenance().accuracy() * Math.abs(value));
        Measure.Interval ends = measure.interval().orElse(new Measure.Interval(value, value));
        return new Measure.Interval(ends.low() - slack, Math.min(Double.MAX_VALUE, ends.high() + slack));
    }
}
