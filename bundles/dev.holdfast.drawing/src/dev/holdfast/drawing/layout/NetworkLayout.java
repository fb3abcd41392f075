package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.route.Connection;
import dev.holdfast.drawing.route.Obstacle;
import dev.holdfast.drawing.route.Route;
import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Block;
import dev.holdfast.model.Junction;
import dev.holdfast.model.Link;
import dev.holdfast.model.Network;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lays out a free network as one piece of a block diagram. */
record NetworkLayout(Scene scene, GraphLayout graphs) {
    /** The room for links left of the nodes and above them. It is fixed, so that a new link moves no node. */
    private static final int RIM = 24;

    private static final int CLEARANCE = 14;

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
        List<Connection> connections = new ArrayList<>();
        links.forEach(link -> connections.add(new Connection(
                index.get(link.getFrom()),
                index.get(link.getTo()),
                link.isTwoWay() ? Connection.Kind.TWO_WAY : Connection.Kind.ONE_WAY)));
        List<Rectangle> places = graphs.place(graphOf(pieces, connections), nodes, new Point());
        boolean wired = index.containsKey(network.getInput()) && index.containsKey(network.getOutput());
        if (wired) {
            connections.add(new Connection(Connection.OUTSIDE, index.get(network.getInput()), Connection.Kind.ONE_WAY));
            connections.add(
                    new Connection(index.get(network.getOutput()), Connection.OUTSIDE, Connection.Kind.ONE_WAY));
        }
        List<Route> routes = graphs.route(
                IntStream.range(0, nodes.size())
                        .mapToObj(i -> obstacle(nodes.get(i), pieces.get(i), places.get(i)))
                        .toList(),
                connections,
                new Point(2 - RIM, -RIM));
        Rectangle all = new Rectangle(0, 0, 100, 40);
        places.forEach(all::add);
        // The last point of a route is on a node, or else at an edge that is yet to be drawn in.
        routes.forEach(
                route -> route.points().subList(0, route.points().size() - 1).forEach(all::add));
        int right = all.x + all.width + CLEARANCE;
        List<Point2D> leadIn = new ArrayList<>(wired ? routes.get(links.size()).points() : List.of());
        List<Point2D> leadOut =
                new ArrayList<>(wired ? routes.get(links.size() + 1).points() : List.of());
        if (wired) {
            leadIn.set(0, new Point2D.Double(-RIM, leadIn.get(0).getY()));
            leadOut.add(
                    new Point2D.Double(right, leadOut.remove(leadOut.size() - 1).getY()));
        }
        int entry = RIM + (wired ? (int) leadIn.get(0).getY() : 0);
        int exit = RIM + (wired ? (int) leadOut.get(leadOut.size() - 1).getY() : 0);
        return new Piece(RIM + right, RIM + all.y + all.height + CLEARANCE, entry, exit, (left, top) -> {
            int x = left + RIM;
            int y = top + RIM;
            scene.setOrigin(network, x, y);
            if (wired) {
                wire(leadIn, x, y);
                wire(leadOut, x, y);
            }
            for (int i = 0; i < pieces.size(); i++) {
                pieces.get(i).placing().at(x + places.get(i).x, y + places.get(i).y);
            }
            for (int i = 0; i < links.size(); i++) {
                Link link = links.get(i);
                scene.add(new Edge(
                        link,
                        new Glyph.Key(Spot.of(link.getFrom()), copy),
                        new Glyph.Key(Spot.of(link.getTo()), copy),
                        routes.get(i).shifted(x, y),
                        Optional.empty()));
            }
        });
    }

    /** The more links there are to a node, the more room is left for them. */
    private static GraphLayout.Graph graphOf(List<Piece> pieces, List<Connection> links) {
        int crowding = Math.min(16, Math.max(0, 2 * links.size() / Math.max(1, pieces.size()) - 1));
        return new GraphLayout.Graph(
                pieces.stream()
                        .map(piece -> new GraphLayout.Size(piece.width(), piece.height(), piece.entry(), piece.exit()))
                        .toList(),
                links.stream()
                        .map(link -> new GraphLayout.Arc(link.from(), link.to()))
                        .toList(),
                44 + 14 * crowding,
                36 + 8 * crowding);
    }

    private static Obstacle obstacle(Block node, Piece piece, Rectangle place) {
        return new Obstacle(
                place,
                node instanceof Junction ? Obstacle.Form.DOT : Obstacle.Form.BOX,
                place.y + piece.entry(),
                place.y + piece.exit());
    }

    private void wire(List<Point2D> points, int x, int y) {
        scene.wire(points.stream()
                .flatMapToInt(
                        point -> IntStream.of(x + (int) Math.round(point.getX()), y + (int) Math.round(point.getY())))
                .toArray());
    }
}
