package dev.holdfast.solver.simulation;

/**
 * When each part's next event is due, in a tournament tree. A key is the time's bits with the part's place in the lowest
 * of them, so the earliest is found by integer arithmetic without a branch. Times that agree to ten digits may swap.
 */
final class EventQueue {
    private final int leaves;
    private final long[] keys;
    private final double[] due;
    private int first;

    EventQueue(int parts) {
        leaves = Integer.highestOneBit(Math.max(1, parts - 1)) * 2;
        keys = new long[2 * leaves];
        due = new double[leaves];
        for (int part = 0; part < leaves; part++) {
            put(part, Double.POSITIVE_INFINITY);
        }
    }

    /** Of two keys that are not negative. */
    static long least(long a, long b) {
        return b + (a - b & a - b >> 63);
    }

    /** Sets a time, and leaves the tree for {@link #order} to mend. */
    long put(int part, double time) {
        due[part] = time;
        long key = Double.doubleToRawLongBits(time) & Long.MAX_VALUE & -leaves | part;
        keys[leaves + part] = key;
        return key;
    }

    void order() {
        for (int node = leaves - 1; node > 0; node--) {
            keys[node] = least(keys[2 * node], keys[2 * node + 1]);
        }
        first = (int) keys[1] & leaves - 1;
    }

    void set(int part, double time) {
        long key = put(part, time);
        for (int node = leaves + part; node > 1; node >>= 1) {
            key = least(key, keys[node ^ 1]);
            keys[node >> 1] = key;
        }
        first = (int) key & leaves - 1;
    }

    int first() {
        return first;
    }

    double due(int part) {
        return due[part];
    }
}
