package dev.holdfast.solver.diagram;

import dev.holdfast.math.law.Exponential;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shortens a list of terms for a system without repair: whatever has a constant rate and is in series becomes one item. */
final class RateFolding {
    private final Map<Integer, Double> constantRates;
    private final List<Term> folded = new ArrayList<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();

    private RateFolding(Map<Integer, Double> constantRates) {
        this.constantRates = constantRates;
    }

    /**
     * The terms, numbered anew, of which the last is the last that is needed.
     *
     * @param needed the numbers of a term that has no constant rate and of all below it, in rising order
     */
    static List<Term> of(List<Term> terms, int[] needed, Map<Integer, Double> constantRates) {
        RateFolding folding = new RateFolding(constantRates);
        for (int number : needed) {
            if (!constantRates.containsKey(number)) {
                folding.numbers.put(number, folding.add(folding.fold(terms.get(number))));
            }
        }
        return folding.folded;
    }

    private Term fold(Term term) {
        if (term instanceof Term.Logic logic) {
            return new Term.Logic(
                    logic.diagram(), logic.inputs().stream().map(this::numberOf).toList());
        }
        if (!(term instanceof Term.Product product)) {
            return term;
        }
        List<Integer> inputs = new ArrayList<>();
        List<Integer> counts = new ArrayList<>();
        double rate = 0;
        for (int i = 0; i < product.inputs().size(); i++) {
            int input = product.inputs().get(i);
            if (product.series() && constantRates.containsKey(input)) {
                rate += product.counts().get(i) * constantRates.get(input);
            } else {
                inputs.add(numberOf(input));
                counts.add(product.counts().get(i));
            }
        }
        if (rate > 0) {
            inputs.add(item(rate));
            counts.add(1);
        }
        return new Term.Product(product.series(), inputs, counts);
    }

    private int numberOf(int unfolded) {
        return numbers.computeIfAbsent(unfolded, key -> item(constantRates.get(key)));
    }

    private int item(double rate) {
        return add(new Term.Item(new Exponential(rate)));
    }

    private int add(Term term) {
        folded.add(term);
        return folded.size() - 1;
    }
}
