package dev.holdfast.solver.simulation;

import dev.holdfast.analysis.system.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The life of a system of plain groups in which nothing is repaired. It needs no events: a group fails when so many of its
 * inputs have, so its life is an order statistic of theirs. It takes the same draws as the simulator, which can thus replay
 * its histories. Times carry their part in their lowest bits, as in the {@link EventQueue}.
 */
final class OrderStatistics {
    private static final int DEEPEST_RANK = 16;

    private final int parts;
    private final long mask;
    private final long[] keys;
    private final int[][] inputs;
    /** For each group, which failure of an input ends it: counted from the first, or if negative from the last. */
    private final int[] ranks;

    private final long[] earliest = new long[DEEPEST_RANK];

    private OrderStatistics(SimulationModel model, List<Node> groups) {
        parts = model.parts();
        mask = Integer.highestOneBit(parts) * 2L - 1;
        keys = new long[model.graph().size()];
        inputs = groups.stream()
                .map(group ->
                        group.inputs().stream().mapToInt(model.graph()::placeOf).toArray())
                .toArray(int[][]::new);
        ranks = groups.stream().mapToInt(OrderStatistics::rankOf).toArray();
    }

    /** Empty if the system needs events. */
    static Optional<OrderStatistics> of(SimulationModel model) {
        List<Node> groups = IntStream.range(model.parts(), model.graph().size())
                .mapToObj(model.graph()::gate)
                .toList();
        return !model.isTended()
                        && groups.stream()
                                .allMatch(node -> node instanceof Node.Group && Math.abs(rankOf(node)) <= DEEPEST_RANK)
                ? Optional.of(new OrderStatistics(model, groups))
                : Optional.empty();
    }

    private static int rankOf(Node group) {
        int required = ((Node.Group) group).required();
        int fatal = group.inputs().size() - required + 1;
        return fatal <= required ? fatal : -required;
    }

    /** Draws one history, and returns the key of its end. */
    long next(SampleBuffer[] lives) {
        for (int part = 0; part < parts; part++) {
            keys[part] = Double.doubleToRawLongBits(lives[part].next()) & Long.MAX_VALUE & ~mask | part;
        }
        for (int group = 0; group < ranks.length; group++) {
            // Turning the keys round makes the last the first.
            long turn = ranks[group] < 0 ? Long.MAX_VALUE : 0;
            keys[parts + group] = select(inputs[group], Math.abs(ranks[group]), turn) ^ turn;
        }
        return keys[keys.length - 1];
    }

    private long select(int[] places, int rank, long turn) {
        long first = Long.MAX_VALUE;
        long second = Long.MAX_VALUE;
        for (int i = 2; i < rank; i++) {
            earliest[i] = Long.MAX_VALUE;
        }
        for (int place : places) {
            long key = keys[place] ^ turn;
            long later = key ^ first;
            first = EventQueue.least(first, key);
            later ^= first;
            key = later ^ second;
            second = EventQueue.least(second, later);
            key ^= second;
            for (int i = 2; i < rank; i++) {
                long kept = EventQueue.least(earliest[i], key);
                key ^= earliest[i] ^ kept;
                earliest[i] = kept;
            }
        }
        return rank == 1 ? first : rank == 2 ? second : earliest[rank - 1];
    }

    double time(long key) {
        return Double.longBitsToDouble(key & ~mask);
    }

    int part(long key) {
        return (int) (key & mask);
    }
}
