package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.bdd.Bdd;
import dev.holdfast.math.bdd.DecisionDiagram;
import dev.holdfast.math.bdd.DeepStack;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.internal.order.VariableOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The decision diagram of one module. */
public final class ModuleDiagram {
    static final int MOST_NODES = Bdd.LARGEST;

    private static final int SMALL_MODULE = 500;
    private static final int FIRST_BUDGET = 1 << 14;

    private final ModuleLogic logic;
    private final int[] order;
    private final DecisionDiagram diagram;
    private final List<Node> variables;

    ModuleDiagram(ModuleLogic logic, int[] order, DecisionDiagram diagram) {
        this.logic = logic;
        this.order = order;
        this.diagram = diagram;
        variables = logic.variables(order);
    }

    /** Tries one order under a small budget of nodes, and then races them all. Throws {@link DiagramLimitException}. */
    static ModuleDiagram of(Node top, Modules modules, Cancellation cancellation) {
        ModuleLogic logic = new ModuleLogic(top, modules);
        int[] first = VariableOrder.AS_MET.of(logic.graph());
        try {
            return withStackFor(logic, () -> {
                Bdd bdd = new Bdd(Math.min(MOST_NODES, Math.max(FIRST_BUDGET, 8 * first.length)), cancellation);
                return new ModuleDiagram(logic, first, bdd.finish(logic.buildTop(first, bdd, () -> {})));
            });
        } catch (LimitException e) {
            return new OrderRace(logic, cancellation).winner().orElseThrow(() -> new DiagramLimitException(top));
        }
    }

    /** The function. */
    public DecisionDiagram diagram() {
        return diagram;
    }

    /** The items and smaller modules that it tests, in the order of their numbers. */
    public List<Node> variables() {
        return variables;
    }

    /** The chance of each of the module's other nodes, as a function of those of the variables. It builds the diagram again. */
    Function<Chance[], Map<Node, Chance>> innerNodes(Cancellation cancellation) {
        if (logic.inner().size() == 1) {
            return chances -> Map.of();
        }
        Bdd bdd = new Bdd(MOST_NODES, cancellation);
        int[] failure = withStackFor(logic, () -> logic.build(order, bdd, () -> {}));
        return chances -> {
            IntFunction<Chance> values = bdd.evaluateAll(chances);
            Map<Node, Chance> inner = new HashMap<>();
            logic.inner().forEach(node -> inner.put(node, values.apply(failure[inner.size()])));
            return inner;
        };
    }

    /** A small module needs no thread of its own. */
    static <T> T withStackFor(ModuleLogic logic, Supplier<T> work) {
        return logic.variableCount() < SMALL_MODULE ? work.get() : DeepStack.await(DeepStack.start(work));
    }
}
