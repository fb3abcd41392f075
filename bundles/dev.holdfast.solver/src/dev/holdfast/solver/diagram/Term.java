package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.bdd.DecisionDiagram;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Law;
import java.util.List;

/** One stage of the evaluation of a structure. Equal terms have equal values, and so are computed once. */
public sealed interface Term {
    /** The numbers of the earlier terms from which this one is computed. */
    default List<Integer> inputs() {
        return List.of();
    }

    /** An event, or a module that has been solved by other means. */
    record Item(Law lifetime) implements Term {}

    /** A standby group, whose members are not Boolean variables but enter through their laws. */
    record Standby(List<Integer> members, Node.Standby.Policy policy) implements Term {}

    /** Any Boolean function of independent inputs. */
    record Logic(DecisionDiagram diagram, List<Integer> inputs) implements Term {}

    /**
     * Independent inputs in series or in parallel. Its decision diagram would be a plain chain; this form keeps its
     * digits, and its speed, when an input is there a million times.
     *
     * @param counts how many times each input is there
     */
    record Product(boolean series, List<Integer> inputs, List<Integer> counts) implements Term {
        Chance evaluate(Chance[] values) {
            // "All" is the state that needs every input: working in series, failed in parallel.
            double all = 1;
            double notAll = 0;
            double flow = 0;
            for (int i = 0; i < inputs.size(); i++) {
                Chance input = values[inputs.get(i)];
                double yes = series ? input.working() : input.failed();
                double no = series ? input.failed() : input.working();
                double inputFlow = input.flow();
                int count = counts.get(i);
                if (count == 2) {
                    inputFlow *= 2 * yes;
                    no *= 1 + yes;
                    yes *= yes;
                } else if (count > 2) {
                    double log = no < 0.5 ? Math.log1p(-no) : Math.log(yes);
                    inputFlow *= count * Math.exp((count - 1) * log);
                    yes = Math.exp(count * log);
                    no = -Math.expm1(count * log);
                }
                flow = flow * yes + all * inputFlow;
                notAll += all * no;
                all *= yes;
            }
            return series ? Chance.balanced(notAll, all, flow) : Chance.balanced(all, notAll, flow);
        }
    }
}
