package dev.holdfast.drawing.layout;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Places a graph that is too large for layers in a grid, with neighbours near each other and room for the links. */
final class GridLayout {
    private static final int ROOM_PER_LINK = 14;
    private static final int WIDEST_CHANNEL = 400;

    private GridLayout() {}

    static List<Rectangle> place(GraphLayout.Graph graph) {
        int count = graph.nodes().size();
        int rows = (int) Math.ceil(Math.sqrt(count));
        int[] ranks = breadthFirst(graph);
        // Every other column runs upwards, so that a chain has no long links.
        List<Point> cells = Arrays.stream(ranks)
                .mapToObj(rank -> new Point(rank / rows, rank / rows % 2 == 0 ? rank % rows : rows - 1 - rank % rows))
                .toList();
        long across = 0;
        long down = 0;
        for (GraphLayout.Arc arc : graph.arcs()) {
            across += Math.abs(cells.get(arc.from()).x - cells.get(arc.to()).x);
            down += Math.abs(cells.get(arc.from()).y - cells.get(arc.to()).y);
        }
        int width =
                graph.nodes().stream().mapToInt(GraphLayout.Size::width).max().orElse(0);
        int height =
                graph.nodes().stream().mapToInt(GraphLayout.Size::height).max().orElse(0);
        int columnStep = width + graph.layerGap() + (int) Math.min(WIDEST_CHANNEL, ROOM_PER_LINK * down / count);
        int rowStep = height + graph.nodeGap() + (int) Math.min(WIDEST_CHANNEL, ROOM_PER_LINK * across / count);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    GraphLayout.Size size = graph.nodes().get(i);
                    return new Rectangle(
                            cells.get(i).x * columnStep + (width - size.width()) / 2,
                            cells.get(i).y * rowStep + (height - size.height()) / 2,
                            size.width(),
                            size.height());
                })
                .toList();
    }

    /** The rank of each node in a walk that ignores the direction of the arcs. */
    private static int[] breadthFirst(GraphLayout.Graph graph) {
        Map<Integer, List<Integer>> neighbours = new HashMap<>();
        for (GraphLayout.Arc arc : graph.arcs()) {
            neighbours.computeIfAbsent(arc.from(), key -> new ArrayList<>()).add(arc.to());
            neighbours.computeIfAbsent(arc.to(), key -> new ArrayList<>()).add(arc.from());
        }
        int[] ranks = new int[graph.nodes().size()];
        Arrays.fill(ranks, -1);
        int next = 0;
        for (int start = 0; start < ranks.length; start++) {
            Deque<Integer> pending = new ArrayDeque<>(List.of(start));
            while (!pending.isEmpty()) {
                int node = pending.remove();
                if (ranks[node] < 0) {
                    ranks[node] = next++;
                    pending.addAll(neighbours.getOrDefault(node, List.of()));
                }
            }
        }
        return ranks;
    }
}
