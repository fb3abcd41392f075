package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Lifetime;
import dev.holdfast.math.process.ColdSpares;
import dev.holdfast.math.process.StandbyLifetime;
import dev.holdfast.solver.internal.rewrite.Rewriting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A structure reduced to a list of terms, each computed from earlier ones. Not for use by several threads at once. */
public final class StructureFunction {
    /** Up to this many gates that share inputs, a structure stays as it was drawn, so that its steps are easy to follow. */
    private static final int MOST_AS_DRAWN = 20;

    private final Structure drawn;
    private final Structure structure;
    private final Cancellation cancellation;
    private final Modules modules;

    private final List<Term> terms = new ArrayList<>();
    private final Map<Term, Integer> numbers = new HashMap<>();
    private final Map<Node, Integer> termOfModule = new HashMap<>();
    private final Map<Node, ModuleDiagram> diagrams = new HashMap<>();
    private final Map<Integer, Double> constantRates = new HashMap<>();
    private final Map<Term, Lifetime> standbyLives = new HashMap<>();
    private final Map<Integer, Lifetime> lives = new HashMap<>();
    private final int[] neededForTop;
    private double[] scratch = new double[0];

    /**
     * Builds the terms, of simplified logic if that pays.
     *
     * @param drawn independent items that have their laws, and no standby group but those that can be convolved
     */
    public static StructureFunction of(Structure drawn, Cancellation cancellation) {
        return new StructureFunction(drawn, prepare(drawn, cancellation), cancellation);
    }

    /** The same, with every gate kept. */
    public static StructureFunction asDrawn(Structure drawn, Cancellation cancellation) {
        return new StructureFunction(drawn, drawn, cancellation);
    }

    static Structure prepare(Structure drawn, Cancellation cancellation) {
        Modules modules = new Modules(drawn);
        long entangled =
                drawn.nodes().stream().filter(node -> !modules.isModule(node)).count();
        return entangled > MOST_AS_DRAWN ? Rewriting.of(drawn, cancellation) : drawn;
    }

    private StructureFunction(Structure drawn, Structure structure, Cancellation cancellation) {
        this.drawn = drawn;
        this.structure = structure;
        this.cancellation = cancellation;
        modules = new Modules(structure);
        for (Node node : structure.nodes()) {
            cancellation.check();
            if (modules.isModule(node)) {
                termOfModule.put(node, numbers.computeIfAbsent(termFor(node), this::add));
            }
        }
        neededForTop = neededFor(top());
    }

    private Term termFor(Node node) {
        return switch (node.kind()) {
            case ITEM -> new Term.Item(((Node.Item) node).component().lifetime());
            case CONSTANT -> new Term.Item(new FixedProbability(((Node.Constant) node).failed() ? 1 : 0));
            case STANDBY -> new Term.Standby(termsOf(node.inputs()), ((Node.Standby) node).policy());
            case GROUP, NOT, XOR, NETWORK -> gateTerm(node);
        };
    }

    private Term gateTerm(Node node) {
        if (node instanceof Node.Group group
                && (group.isSeries() || group.required() == 1)
                && modules.hasIndependentInputs(node)) {
            Map<Integer, Integer> counts = new LinkedHashMap<>();
            node.inputs().forEach(input -> counts.merge(termOfModule.get(input), 1, Integer::sum));
            return new Term.Product(group.isSeries(), List.copyOf(counts.keySet()), List.copyOf(counts.values()));
        }
        ModuleDiagram module = diagramOf(node);
        return new Term.Logic(module.diagram(), termsOf(module.variables()));
    }

    private List<Integer> termsOf(List<Node> nodes) {
        return nodes.stream().map(termOfModule::get).toList();
    }

    private int add(Term term) {
        int number = terms.size();
        terms.add(term);
        if (term instanceof Term.Item item && item.lifetime() instanceof Exponential law) {
            constantRates.put(number, law.rate());
        } else if (term instanceof Term.Product product
                && product.series()
                && constantRates.keySet().containsAll(product.inputs())) {
            constantRates.put(
                    number,
                    IntStream.range(0, product.inputs().size())
                            .mapToDouble(i -> product.counts().get(i)
                                    * constantRates.get(product.inputs().get(i)))
                            .sum());
        } else if (term instanceof Term.Logic logic && logic.diagram().scratchLength() > scratch.length) {
            scratch = new double[logic.diagram().scratchLength()];
        } else if (term instanceof Term.Standby standby) {
            standbyLives.put(term, solve(standby));
        }
        return number;
    }

    /** Several like members with a constant rate that run together are as one that fails so many times as often. */
    private Lifetime solve(Term.Standby standby) {
        List<Integer> members = standby.members();
        Node.Standby.Policy policy = standby.policy();
        if (Set.copyOf(members).size() == 1 && constantRates.containsKey(members.get(0))) {
            Exponential stage = new Exponential(policy.running() * constantRates.get(members.get(0)));
            int stages = members.size() - policy.running() + 1;
            return policy.dormantRate() == 0
                    ? new ColdSpares(stages, stage.rate(), policy.switchReliability())
                    : convolved(Collections.nCopies(stages, time -> Chance.of(stage, time)), policy);
        }
        return convolved(members.stream().map(this::lifetimeOf).toList(), policy);
    }

    private Lifetime convolved(List<Lifetime> members, Node.Standby.Policy policy) {
        return new StandbyLifetime(members, policy.dormantRate(), policy.switchReliability(), cancellation);
    }

    /** The structure as it was given. */
    public Structure drawn() {
        return drawn;
    }

    /** The structure that was reduced: the drawn one, or its logic simplified. */
    public Structure structure() {
        return structure;
    }

    /** The term with that number. */
    public Term term(int number) {
        return terms.get(number);
    }

    /** The number of the node's term; empty if the node is not a module, and so has no value of its own. */
    public Optional<Integer> numberOf(Node node) {
        return Optional.ofNullable(termOfModule.get(node));
    }

    /** The decision diagram of a module that is neither an item nor a standby group. */
    public ModuleDiagram diagramOf(Node module) {
        return diagrams.computeIfAbsent(module, key -> ModuleDiagram.of(module, modules, cancellation));
    }

    /** The life of a standby group. */
    public Lifetime lifetimeOf(Term.Standby standby) {
        return standbyLives.get(standby);
    }

    /** The system's failure rate, if it is a series of items with constant rates. */
    public Optional<Double> constantRate() {
        return Optional.ofNullable(constantRates.get(top()));
    }

    /** The system's state over time: its life, if nothing is repaired. */
    public Lifetime lifetime() {
        return lifetimeOf(top());
    }

    /** The value of every term, by number. */
    public Chance[] termsAt(double time) {
        return evaluate(terms, IntStream.range(0, terms.size()).toArray(), source -> chanceOf(source, time));
    }

    /** The system's state, given that of each item and each standby group. */
    public Chance evaluate(Function<Term, Chance> sources) {
        return evaluate(terms, neededForTop, sources)[top()];
    }

    /** The items and standby groups whose state {@link #evaluate} asks for. */
    public List<Term> sources() {
        return IntStream.of(neededForTop)
                .mapToObj(terms::get)
                .filter(term -> term instanceof Term.Item || term instanceof Term.Standby)
                .toList();
    }

    /** A number that is higher than those of the node's inputs. */
    int positionOf(Node node) {
        return modules.position(node);
    }

    private int top() {
        return termOfModule.get(structure.root());
    }

    private Lifetime lifetimeOf(int number) {
        return lives.computeIfAbsent(number, key -> {
            if (constantRates.containsKey(number)) {
                Law law = new Exponential(constantRates.get(number));
                return time -> Chance.of(law, time);
            }
            List<Term> folded = RateFolding.of(terms, neededFor(number), constantRates);
            int[] all = IntStream.range(0, folded.size()).toArray();
            return time -> evaluate(folded, all, source -> chanceOf(source, time))[all.length - 1];
        });
    }

    /** The state of an item or a standby group at a time. */
    public Chance chanceOf(Term source, double time) {
        return source instanceof Term.Item item
                ? Chance.of(item.lifetime(), time)
                : standbyLives.get(source).at(time);
    }

    private int[] neededFor(int number) {
        BitSet needed = new BitSet();
        needed.set(number);
        for (int term = number; term >= 0; term = needed.previousSetBit(term - 1)) {
            terms.get(term).inputs().forEach(needed::set);
        }
        return needed.stream().toArray();
    }

    private Chance[] evaluate(List<Term> among, int[] needed, Function<Term, Chance> sources) {
        cancellation.check();
        Chance[] values = new Chance[needed[needed.length - 1] + 1];
        for (int number : needed) {
            Term term = among.get(number);
            if (term instanceof Term.Product product) {
                values[number] = product.evaluate(values);
            } else if (term instanceof Term.Logic logic) {
                Chance[] variables = new Chance[logic.inputs().size()];
                Arrays.setAll(variables, i -> values[logic.inputs().get(i)]);
                values[number] = logic.diagram().evaluate(variables, scratch);
            } else {
                values[number] = sources.apply(term);
            }
        }
        return values;
    }
}
