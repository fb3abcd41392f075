package dev.holdfast.analysis.result;

import dev.holdfast.analysis.behaviour.Feature;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.law.FixedProbability;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a measure declares of itself, so that it can be compared and judged without reading its label. It is immutable. */
public final class Provenance {
    /** Of a measure that declares nothing. */
    public static final Provenance UNDECLARED = new Provenance();

    /** Of an exact value. */
    public static final Provenance EXACT = of(Measure.Method.EXACT);

    /** Of an exact value that needed a state space. */
    public static final Provenance MARKOV = of(Measure.Method.MARKOV);

    /** Of an estimate. */
    public static final Provenance SIMULATION = of(Measure.Method.SIMULATION);

    /** Of a handbook's value. */
    public static final Provenance HANDBOOK = of(Measure.Method.HANDBOOK);

    private static final String WITHOUT_REPAIR = "without repair";
    private static final String WITHOUT_TESTS = "without repair or tests";
    private static final String ONE_INSTANT = "at that instant only";
    private static final String TOP_EVENT = "the state of the top event at that instant only";
    private static final List<String> IN_LABELS = List.of(WITHOUT_REPAIR, WITHOUT_TESTS, ONE_INSTANT, TOP_EVENT);
    private static final String NO_RELIABILITY =
            "The system can come up again by itself, so its state at one instant is not its reliability.";
    private static final Set<String> BETTER_HIGH = Set.of(
            "reliability",
            "mttf",
            "percent-life",
            "availability",
            "point-availability",
            "mean-availability",
            "success",
            "reliability-without-repair",
            "mttf-without-repair");
    private static final Set<String> BETTER_LOW = Set.of(
            "unreliability",
            "unavailability",
            "point-unavailability",
            "mean-unavailability",
            "failure-frequency",
            "point-failure-frequency",
            "mean-failure-frequency",
            "failure-rate",
            "hazard",
            "risk");

    private Optional<Measure.Method> method = Optional.empty();
    private Optional<String> twinOf = Optional.empty();
    private Optional<String> doubt = Optional.empty();
    private Measure.Side unsafe = Measure.Side.NONE;
    private Measure.Side bound = Measure.Side.NONE;
    private List<String> assumptions = List.of();
    private String source = "";
    private double accuracy;
    private boolean limit;

    private Provenance() {}

    /** Of a value that the method has found. For a bound, use {@link #bound(Measure.Side)}. */
    public static Provenance of(Measure.Method method) {
        return UNDECLARED.with(copy -> copy.method = Optional.of(method));
    }

    /** Of a guaranteed bound that lies on that side of the true value. */
    public static Provenance bound(Measure.Side side) {
        return of(Measure.Method.BOUND).with(copy -> copy.bound = side);
    }

    private Provenance with(Consumer<Provenance> change) {
        Provenance copy = new Provenance();
        copy.method = method;
        copy.twinOf = twinOf;
        copy.doubt = doubt;
        copy.unsafe = unsafe;
        copy.bound = bound;
        copy.assumptions = assumptions;
        copy.source = source;
        copy.accuracy = accuracy;
        copy.limit = limit;
        change.accept(copy);
        return copy;
    }

    /** The same, for another method's value of the measure with that id. */
    public Provenance twinOf(String id) {
        return with(copy -> copy.twinOf = Optional.of(id));
    }

    /** The same, where an error on that side flatters the system. The usual measures, such as {@code reliability}, have theirs already. */
    public Provenance unsafe(Measure.Side side) {
        return with(copy -> copy.unsafe = side);
    }

    /** The same, for the end of an admissible range, beyond which lies that side. It is shown rounded into the range. */
    public Provenance limit(Measure.Side beyond) {
        return unsafe(beyond).with(copy -> copy.limit = beyond != Measure.Side.NONE);
    }

    /** The same, with one more assumption, in a few words. */
    public Provenance assuming(String assumption) {
        return with(copy -> copy.assumptions =
                Stream.concat(assumptions.stream(), Stream.of(assumption)).toList());
    }

    /** The same, for the system with no repair and no test. If it has any, its measures' labels say that they leave them out. */
    public Provenance withoutRepair(Structure structure) {
        if (!Feature.hasUpkeep(structure)) {
            return this;
        }
        return assuming(
                structure.items().stream()
                                .anyMatch(item -> item.component().tests().isPresent())
                        ? WITHOUT_TESTS
                        : WITHOUT_REPAIR);
    }

    /**
     * The same, for the state without repair at the mission time. That is the reliability, unless negation or a formula of time lets
     * the system come up again. Its measures then say so, and only the probability of a fault tree's top event can meet a requirement.
     */
    public Provenance atMissionTime(Structure structure) {
        boolean recovers = structure.items().stream()
                        .anyMatch(item -> !item.component().lifetime().isLifetime())
                || !structure.isCoherent()
                        && structure.items().stream()
                                .anyMatch(item -> !(item.component().lifetime() instanceof FixedProbability));
        return recovers
                ? withoutRepair(structure).assuming(structure.isFaultTree() ? TOP_EVENT : ONE_INSTANT)
                : withoutRepair(structure);
    }

    /** The same, for a value that can meet no requirement. The reason is a sentence. */
    public Provenance doubted(String reason) {
        return with(copy -> copy.doubt = Optional.of(reason));
    }

    /** The same, with the name under which comparisons list the method. */
    public Provenance from(String name) {
        return with(copy -> copy.source = name);
    }

    /** The same, for a numerical solution that may be out by that share of its value. */
    public Provenance within(double share) {
        return with(copy -> copy.accuracy = share);
    }

    /** That of one minus a probability with this provenance: a bound changes its side, and the error stays as large. */
    public Provenance complement(double probability) {
        return with(copy -> {
            copy.bound = bound.opposite();
            copy.unsafe = unsafe.opposite();
            copy.accuracy = probability < 1 ? accuracy * probability / (1 - probability) : accuracy;
        });
    }

    /** A measure with this provenance. */
    public Measure measure(String id, String label, double value, String unit) {
        return measure(id, label, value, unit, Optional.empty());
    }

    /** The same, with the interval of an estimate. */
    public Measure measure(String id, String label, double value, String unit, Optional<Measure.Interval> interval) {
        String quantity = twinOf.orElse(id);
        Measure.Side usual = BETTER_HIGH.contains(quantity)
                ? Measure.Side.HIGH
                : BETTER_LOW.contains(quantity) ? Measure.Side.LOW : Measure.Side.NONE;
        Provenance own = unsafe == Measure.Side.NONE && usual != unsafe ? unsafe(usual) : this;
        if (assumptions.contains(ONE_INSTANT) || assumptions.contains(TOP_EVENT) && own.unsafe == Measure.Side.HIGH) {
            own = own.doubted(NO_RELIABILITY);
        }
        StringBuilder named = new StringBuilder(label);
        for (String words : assumptions) {
            if (IN_LABELS.contains(words)) {
                named.append(", ").append(words.equals(TOP_EVENT) ? ONE_INSTANT : words);
            }
        }
        return new Measure(id, named.toString(), value, unit, interval, own);
    }

    /** Whether the quantity is one of the usual probabilities. */
    static boolean isProbability(Measure measure) {
        String quantity = measure.quantity();
        return measure.unit().equals(Measure.PLAIN)
                && !quantity.equals("risk")
                && (BETTER_HIGH.contains(quantity) || BETTER_LOW.contains(quantity));
    }

    /** Whether it is the end of an admissible range. */
    public boolean isLimit() {
        return limit;
    }

    /** Whether it leaves out tests that the system has. */
    public boolean isWithoutTests() {
        return assumptions.contains(WITHOUT_TESTS);
    }

    /** How the value was found. */
    public Optional<Measure.Method> method() {
        return method;
    }

    /** The id of the measure of which it is another method's value. */
    public Optional<String> twinOf() {
        return twinOf;
    }

    /** Why it can meet no requirement. */
    public Optional<String> doubt() {
        return doubt;
    }

    /** The side on which an error flatters the system. */
    public Measure.Side unsafe() {
        return unsafe;
    }

    /** For a bound, the side of the true value on which it lies. */
    public Measure.Side bound() {
        return bound;
    }

    /** What the value takes for granted, beyond the model. */
    public List<String> assumptions() {
        return assumptions;
    }

    /** The share of its value by which a numerical solution may be out; 0 where that is negligible. */
    public double accuracy() {
        return accuracy;
    }

    /** The name under which comparisons list its method. */
    public String source() {
        return !source.isEmpty() || method.isEmpty()
                ? source
                : switch (method.get()) {
                    case EXACT -> "Exact";
                    case MARKOV -> "Exact, by a state space";
                    case SIMULATION -> "Simulated";
                    case BOUND -> bound == Measure.Side.HIGH ? "Upper bound" : "Lower bound";
                    case HANDBOOK -> "Handbook";
                };
    }

    private List<Object> fields() {
        return List.of(method, twinOf, doubt, unsafe, bound, assumptions, source, accuracy, limit);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Provenance that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }
}
