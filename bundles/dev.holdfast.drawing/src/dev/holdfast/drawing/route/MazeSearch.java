package dev.holdfast.drawing.route;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds a cheap way over the free lanes, by A* (Hart, Nilsson and Raphael, 1968). Bends, crossings and running close to
 * a node count as extra length, and a trunk that the net already has as less. On a large drawing the estimate is
 * inflated, which gives up the shortest way for speed.
 */
final class MazeSearch {
    private static final int BEND = 24;
    private static final int CROSSING = 30;
    private static final int LOOK_ALIKE = 70;
    private static final int FEW_LANES = 60_000;
    private static final int MOST_STEPS = 3_000_000;

    private final Tracks tracks;
    private final boolean large;
    private final int[] costs;
    private final int[] previous;
    /** The search that last reached each lane; negated once the lane is settled. */
    private final int[] visits;

    private final Queue<Long> frontier = new PriorityQueue<>();
    private Rectangle goal = new Rectangle();
    private int search;
    private int steps;

    /** The lanes from one port to the other. */
    record Way(Port start, List<Integer> lanes, Port end) {}

    MazeSearch(Tracks tracks) {
        this.tracks = tracks;
        large = tracks.lanes() > FEW_LANES;
        costs = new int[tracks.lanes()];
        previous = new int[tracks.lanes()];
        visits = new int[tracks.lanes()];
    }

    /** Whether the searches have together taken as long as a user can be kept waiting. */
    boolean isSpent() {
        return steps > MOST_STEPS;
    }

    Optional<Way> find(List<Port> starts, List<Port> ends, int net) {
        Map<Integer, Port> exits = new HashMap<>();
        goal = new Rectangle(0, 0, -1, -1);
        for (Port end : ends) {
            if (tracks.isOpen(end.lane(), net)) {
                exits.put(end.lane(), end);
                goal.add(tracks.x(end.lane()), tracks.y(end.lane()));
            }
        }
        search++;
        frontier.clear();
        starts.stream()
                .filter(start -> !exits.isEmpty() && tracks.isOpen(start.lane(), net))
                .forEach(start -> reach(start.lane(), -1, start.cost()));
        int best = -1;
        long least = Long.MAX_VALUE;
        while (!frontier.isEmpty() && frontier.element() >> 32 < least && !isSpent()) {
            int lane = frontier.remove().intValue();
            if (visits[lane] != -search) {
                visits[lane] = -search;
                Port exit = exits.get(lane);
                if (exit != null && costs[lane] + exit.cost() < least) {
                    best = lane;
                    least = costs[lane] + exit.cost();
                }
                expand(lane, net);
            }
        }
        return Optional.ofNullable(exits.get(best)).map(end -> trace(starts, end));
    }

    private void expand(int lane, int net) {
        steps++;
        int turned = Tracks.across(lane);
        if (tracks.isOpen(turned, net)) {
            reach(
                    turned,
                    lane,
                    costs[lane]
                            + (tracks.isNearNode(lane) ? 2 * BEND : BEND)
                            + lookAlike(lane, net)
                            + lookAlike(turned, net));
        }
        for (int step = -1; step <= 1; step += 2) {
            int next = tracks.next(lane, step);
            if (next >= 0 && tracks.isOpen(next, net)) {
                int length = Math.abs(tracks.x(next) - tracks.x(lane)) + Math.abs(tracks.y(next) - tracks.y(lane));
                int crossing = tracks.isOpen(Tracks.across(next), net) ? 0 : large ? 2 : CROSSING;
                int cost = tracks.owner(next) == net
                        ? length / 2
                        : crossing + (tracks.isNearNode(next) ? length * 5 / 4 : length);
                reach(next, lane, costs[lane] + cost);
            }
        }
    }

    /** A bend right where another net's line ends on the same track would look like one line with a gap. */
    private int lookAlike(int lane, int net) {
        for (int step = -1; step <= 1 && !large; step += 2) {
            int next = tracks.next(lane, step);
            if (next >= 0 && tracks.owner(next) > 0 && tracks.owner(next) != net) {
                return LOOK_ALIKE;
            }
        }
        return 0;
    }

    private void reach(int lane, int from, int cost) {
        if (visits[lane] != -search && (visits[lane] != search || cost < costs[lane])) {
            visits[lane] = search;
            costs[lane] = cost;
            previous[lane] = from;
            int x = tracks.x(lane);
            int y = tracks.y(lane);
            long remaining = Math.max(0, Math.max(goal.x - x, x - goal.x - goal.width))
                    + Math.max(0, Math.max(goal.y - y, y - goal.y - goal.height));
            frontier.add(cost + (large ? remaining * 3 / 2 : remaining) << 32 | lane);
        }
    }

    private Way trace(List<Port> starts, Port end) {
        List<Integer> lanes = new ArrayList<>();
        for (int lane = end.lane(); lane >= 0; lane = previous[lane]) {
            lanes.add(lane);
        }
        Collections.reverse(lanes);
        return new Way(
                starts.stream()
                        .filter(start -> start.lane() == lanes.get(0))
                        .findFirst()
                        .orElseThrow(),
                lanes,
                end);
    }
}
