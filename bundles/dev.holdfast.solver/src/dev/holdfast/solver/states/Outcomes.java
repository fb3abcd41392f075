package dev.holdfast.solver.states;

import dev.holdfast.analysis.dynamics.Driver;
import java.util.ArrayList;
import java.util.List;

/** Drives a step of the dynamics again and again, until each of its chances has come out in every way. */
final class Outcomes implements Driver {
    private final List<double[]> chances = new ArrayList<>();
    private final List<Integer> taken = new ArrayList<>();
    private int position;
    private double probability = 1;

    @Override
    public int choose(double[] probabilities) {
        if (position == taken.size()) {
            chances.add(probabilities);
            taken.add(possibleAfter(probabilities, -1));
        }
        probability *= probabilities[taken.get(position)];
        return taken.get(position++);
    }

    private static int possibleAfter(double[] probabilities, int index) {
        int next = index + 1;
        while (next < probabilities.length && probabilities[next] == 0) {
            next++;
        }
        return next;
    }

    /** That of the outcome which has just been played. */
    double probability() {
        return probability;
    }

    /** Makes ready for the next outcome of the step; false, and ready for a new step, if there is none. */
    boolean next() {
        position = 0;
        probability = 1;
        for (int last = taken.size() - 1; last >= 0; last--) {
            taken.set(last, possibleAfter(chances.get(last), taken.get(last)));
            if (taken.get(last) < chances.get(last).length) {
                return true;
            }
            taken.remove(last);
            chances.remove(last);
        }
        return false;
    }
}
