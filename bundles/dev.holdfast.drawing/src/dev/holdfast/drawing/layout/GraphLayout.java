package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.route.Connection;
import dev.holdfast.drawing.route.Obstacle;
import dev.holdfast.drawing.route.Route;
import dev.holdfast.drawing.route.Router;
import dev.holdfast.model.Pinnable;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places the nodes of a graph, in layers from left to right with ELK unless they are pinned, and routes its links. */
final class GraphLayout {
    private static final int LARGEST_FOR_ELK = 400;

    private final Memo<Graph, List<Rectangle>> automatic = new Memo<>(graph ->
            graph.nodes.size() + graph.arcs.size() > LARGEST_FOR_ELK ? GridLayout.place(graph) : layered(graph));
    private final Memo<Router, List<Route>> routed = new Memo<>(Router::routes);

    /** A node's size, and the heights of its two ports. */
    record Size(int width, int height, int entry, int exit) {}

    /** An edge between nodes, by index. */
    record Arc(int from, int to) {}

    /** What a layout depends on. The first node starts the first layer. */
    record Graph(List<Size> nodes, List<Arc> arcs, int layerGap, int nodeGap) {}

    /** Begins another layout of the diagram. */
    void turn() {
        automatic.turn();
        routed.turn();
    }

    /** A pinned node is at its pin, unless an earlier one is there or it is beyond the corner. The others make way. */
    List<Rectangle> place(Graph graph, List<? extends Pinnable> elements, Point corner) {
        List<Optional<Point>> pins = elements.stream().map(Pinning::pinOf).toList();
        if (pins.stream().allMatch(Optional::isEmpty)) {
            return pins.isEmpty() ? List.of() : automatic.get(graph);
        }
        List<Rectangle> free = pins.stream().allMatch(Optional::isPresent) ? List.of() : automatic.get(graph);
        Rectangle[] places = new Rectangle[pins.size()];
        List<Rectangle> taken = new ArrayList<>();
        IntStream.range(0, pins.size())
                .boxed()
                .sorted(Comparator.comparing(i -> pins.get(i).isEmpty()))
                .forEach(i -> {
                    Rectangle wanted = new Rectangle(graph.nodes.get(i).width, graph.nodes.get(i).height);
                    wanted.setLocation(pins.get(i).orElseGet(() -> free.get(i).getLocation()));
                    places[i] = FreePlace.near(wanted, taken, Obstacle.GAP, corner);
                    taken.add(places[i]);
                });
        return List.of(places);
    }

    List<Route> route(List<Obstacle> nodes, List<Connection> connections, Point corner) {
        return routed.get(new Router(nodes, connections, corner));
    }

    private static List<Rectangle> layered(Graph graph) {
        LayoutMetaDataService.getInstance();
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, (double) graph.layerGap);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, (double) graph.nodeGap);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, (double) graph.nodeGap);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
        root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        List<ElkNode> nodes = graph.nodes.stream().map(size -> node(root, size)).toList();
        graph.arcs.forEach(arc -> ElkGraphUtil.createSimpleEdge(
                nodes.get(arc.from).getPorts().get(1),
                nodes.get(arc.to).getPorts().get(0)));
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
        return nodes.stream()
                .map(node -> new Rectangle(
                        (int) Math.round(node.getX()), (int) Math.round(node.getY()), (int) node.getWidth(), (int)
                                node.getHeight()))
                .toList();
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
