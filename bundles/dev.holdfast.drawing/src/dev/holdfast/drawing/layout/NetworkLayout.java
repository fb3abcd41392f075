package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Block;
import dev.holdfast.model.Link;
import dev.holdfast.model.Network;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lays out a free network as one piece of a block diagram. */
record NetworkLayout(Scene scene, GraphLayout graphs) {
    private static final int RIM = 14;

    Piece piece(Network network, String copy, Function<Block, Piece> pieceOf) {
        List<Block> nodes = network.getNodes();
        List<Piece> pieces = nodes.stream().map(pieceOf).toList();
        Map<Block, Integer> index = new HashMap<>();
        nodes.forEach(node -> index.put(node, index.size()));
        List<Link> links = network.getLinks().stream()
                .filter(link -> index.containsKey(link.getFrom())
                        && index.containsKey(link.getTo())
                        && link.getFrom() != link.getTo())
                .toList();
        GraphLayout.Graph graph = new GraphLayout.Graph(
                pieces.stream()
                        .map(piece -> new GraphLayout.Size(piece.width(), piece.height(), piece.entry(), piece.exit()))
                        .toList(),
                links.stream()
                        .map(link -> new GraphLayout.Arc(index.get(link.getFrom()), index.get(link.getTo())))
                        .toList(),
                40,
                36);
        GraphLayout.Drawing drawing = graphs.draw(graph, nodes);
        List<Rectangle> places = drawing.places();
        List<List<Point2D>> routes = !drawing.routes().isEmpty()
                ? drawing.routes()
                : graph.arcs().stream()
                        .map(arc -> route(
                                places.get(arc.from()),
                                pieces.get(arc.from()),
                                places.get(arc.to()),
                                pieces.get(arc.to())))
                        .toList();
        Rectangle all = new Rectangle(0, 0, 100, 40);
        places.forEach(all::add);
        routes.forEach(route -> route.forEach(all::add));
        Integer input = index.get(network.getInput());
        Integer output = index.get(network.getOutput());
        int entry = RIM
                + (input == null ? 0 : places.get(input).y + pieces.get(input).entry());
        int exit = RIM
                + (output == null
                        ? 0
                        : places.get(output).y + pieces.get(output).exit());
        return new Piece(all.width, all.height + 2 * RIM, entry, exit, (x, y) -> {
            scene.setOrigin(network, x, y + RIM);
            if (input != null && output != null) {
                scene.wire(x, y + entry, x + places.get(input).x, y + entry);
                scene.wire(x + (int) places.get(output).getMaxX(), y + exit, x + all.width, y + exit);
            }
            for (int i = 0; i < pieces.size(); i++) {
                pieces.get(i).placing().at(x + places.get(i).x, y + RIM + places.get(i).y);
            }
            for (int i = 0; i < links.size(); i++) {
                Link link = links.get(i);
                scene.add(new Edge(
                        link,
                        new Glyph.Key(Spot.of(link.getFrom()), copy),
                        new Glyph.Key(Spot.of(link.getTo()), copy),
                        routes.get(i).stream()
                                .<Point2D>map(point -> new Point2D.Double(x + point.getX(), y + RIM + point.getY()))
                                .toList()));
            }
        });
    }

    /** Square corners, between the sides that face each other. */
    private static List<Point2D> route(Rectangle from, Piece source, Rectangle to, Piece target) {
        boolean forwards = to.x > from.getMaxX();
        if (forwards || from.x > to.getMaxX()) {
            double startX = forwards ? from.getMaxX() : from.x;
            double endX = forwards ? to.x : to.getMaxX();
            double startY = from.y + (forwards ? source.exit() : source.entry());
            double endY = to.y + (forwards ? target.entry() : target.exit());
            double turn = Math.round((startX + endX) / 2);
            return points(startX, startY, turn, startY, turn, endY, endX, endY);
        }
        boolean down = to.y > from.y;
        double startY = down ? from.getMaxY() : from.y;
        double endY = down ? to.y : to.getMaxY();
        double turn = Math.round((startY + endY) / 2);
        return points(from.getCenterX(), startY, from.getCenterX(), turn, to.getCenterX(), turn, to.getCenterX(), endY);
    }

    private static List<Point2D> points(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .<Point2D>mapToObj(i -> new Point2D.Double(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }
}
