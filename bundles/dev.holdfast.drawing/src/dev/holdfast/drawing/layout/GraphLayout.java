package dev.holdfast.drawing.layout;

import dev.holdfast.model.Pinnable;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places the nodes of a graph in layers from left to right, with ELK. Recent graphs are remembered: most edits do not change them. */
final class GraphLayout {
    private static final int LARGEST_FOR_ELK = 400;
    private static final int MOST_REMEMBERED = 50;

    private final Map<Graph, Drawing> recent = new HashMap<>();

    /** A node's size, and the heights of its two ports. */
    record Size(int width, int height, int entry, int exit) {}

    /** An edge between nodes, by index. */
    record Arc(int from, int to) {}

    /** What a layout depends on. The first node starts the first layer. */
    record Graph(List<Size> nodes, List<Arc> arcs, int layerGap, int nodeGap) {}

    /** A place for each node, and a route for each arc unless the graph is too large or a pin has moved a node. */
    record Drawing(List<Rectangle> places, List<List<Point2D>> routes) {}

    /** A pinned node is at its pin, and the others make way for it. */
    Drawing draw(Graph graph, List<? extends Pinnable> elements) {
        if (recent.size() > MOST_REMEMBERED) {
            recent.clear();
        }
        if (elements.stream().allMatch(GraphLayout::isPinned)) {
            return pinned(grid(graph), elements);
        }
        Drawing free = recent.computeIfAbsent(
                graph, key -> graph.nodes.size() + graph.arcs.size() > LARGEST_FOR_ELK ? grid(graph) : layered(graph));
        return elements.stream().anyMatch(GraphLayout::isPinned) ? pinned(free, elements) : free;
    }

    private static boolean isPinned(Pinnable element) {
        return element.getX() != null && element.getY() != null;
    }

    private static Drawing pinned(Drawing free, List<? extends Pinnable> elements) {
        List<Rectangle> places = free.places.stream().map(Rectangle::new).toList();
        List<Rectangle> taken = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            if (isPinned(elements.get(i))) {
                places.get(i)
                        .setLocation(
                                Math.max(0, Math.min(elements.get(i).getX(), 1_000_000)),
                                Math.max(0, Math.min(elements.get(i).getY(), 1_000_000)));
                taken.add(places.get(i));
            }
        }
        for (int i = 0; i < places.size(); i++) {
            Rectangle place = places.get(i);
            while (!isPinned(elements.get(i))
                    && taken.stream()
                            .anyMatch(other -> other != place
                                    && other.intersects(
                                            place.x - 8, place.y - 8, place.width + 16, place.height + 16))) {
                place.y += 20;
            }
            if (place.y != free.places.get(i).y) {
                taken.add(place);
            }
        }
        return new Drawing(places, List.of());
    }

    private static Drawing grid(Graph graph) {
        int columns = (int) Math.ceil(Math.sqrt(graph.nodes.size()));
        int width = graph.nodes.stream().mapToInt(Size::width).max().orElse(0) + graph.layerGap;
        int height = graph.nodes.stream().mapToInt(Size::height).max().orElse(0) + graph.nodeGap;
        return new Drawing(
                IntStream.range(0, graph.nodes.size())
                        .mapToObj(i -> new Rectangle(
                                i % columns * width,
                                i / columns * height,
                                graph.nodes.get(i).width,
                                graph.nodes.get(i).height))
                        .toList(),
                List.of());
    }

    private static Drawing layered(Graph graph) {
        LayoutMetaDataService.getInstance();
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, (double) graph.layerGap);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, (double) graph.nodeGap);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, (double) graph.nodeGap);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 18.0);
        root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        List<ElkNode> nodes = graph.nodes.stream().map(size -> node(root, size)).toList();
        List<ElkEdge> edges = graph.arcs.stream()
                .map(arc -> ElkGraphUtil.createSimpleEdge(
                        nodes.get(arc.from).getPorts().get(1),
                        nodes.get(arc.to).getPorts().get(0)))
                .toList();
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
        return new Drawing(
                nodes.stream()
                        .map(node -> new Rectangle(
                                (int) Math.round(node.getX()),
                                (int) Math.round(node.getY()),
                                (int) node.getWidth(),
                                (int) node.getHeight()))
                        .toList(),
                edges.stream()
                        .map(edge -> ElkUtil.createVectorChain(
                                        edge.getSections().get(0))
                                .stream()
                                .<Point2D>map(point -> new Point2D.Double(Math.round(point.x), Math.round(point.y)))
                                .toList())
                        .toList());
    }

    private static ElkNode node(ElkNode root, Size size) {
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(size.width, size.height);
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        for (PortSide side : List.of(PortSide.WEST, PortSide.EAST)) {
            ElkPort port = ElkGraphUtil.createPort(node);
            port.setProperty(LayeredOptions.PORT_SIDE, side);
            port.setLocation(side == PortSide.WEST ? 0 : size.width, side == PortSide.WEST ? size.entry : size.exit);
        }
        return node;
    }
}
