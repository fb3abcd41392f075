package dev.holdfast.math.bdd;

import java.util.Arrays;

/** Builds Boolean functions, each known by an int. Its lowest bit negates it; 0 is false and 1 is true. */
public interface Connectives {
    /** The function that is never true. */
    int FALSE = 0;

    /** The function that is always true. */
    int TRUE = 1;

    /** The function that is true when the variable is. */
    int variable(int index);

    /** The first variable that the function tests. */
    int top(int function);

    /** Conjunction. */
    int and(int first, int second);

    /** Negation. */
    default int not(int function) {
        return function ^ 1;
    }

    /** Disjunction. */
    default int or(int first, int second) {
        return not(and(not(first), not(second)));
    }

    /** True when an odd number of the functions are. */
    default int parity(int[] functions) {
        int odd = FALSE;
        for (int function : lastTestedFirst(functions)) {
            odd = or(and(function, not(odd)), and(not(function), odd));
        }
        return odd;
    }

    /** True when at least that many of the functions are. */
    default int atLeast(int count, int[] functions) {
        // reached[j]: at least j of the functions taken so far are true.
        int[] reached = new int[count + 1];
        reached[0] = TRUE;
        int taken = 0;
        for (int function : lastTestedFirst(functions)) {
            taken++;
            int leastUseful = Math.max(1, count - (functions.length - taken));
            for (int j = Math.min(count, taken); j >= leastUseful; j--) {
                reached[j] = or(and(function, reached[j - 1]), reached[j]);
            }
        }
        return reached[count];
    }

    /** In this order each function goes on top of what has been built, which leaves that part untouched. */
    private int[] lastTestedFirst(int[] functions) {
        long[] keys = new long[functions.length];
        Arrays.setAll(keys, i -> (long) -top(functions[i]) << Integer.SIZE | functions[i]);
        Arrays.sort(keys);
        int[] sorted = new int[keys.length];
        Arrays.setAll(sorted, i -> (int) keys[i]);
        return sorted;
    }
}
