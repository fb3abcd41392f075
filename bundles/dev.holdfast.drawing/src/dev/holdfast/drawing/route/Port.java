package dev.holdfast.drawing.route;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A place where a link can leave the tracks for a node.
 *
 * @param cost how much longer a link had rather be than use it
 * @param spoke the points from the lane to the node's outline
 */
record Port(int lane, int cost, List<Point2D> spoke) {
    private static final int CORNER = 5;
    private static final int FLANK_COST = 50;
    private static final int WRONG_SIDE_COST = 140;

    private enum Side {
        LEFT,
        RIGHT,
        TOP,
        BOTTOM
    }

    /** One on each track that meets the node. */
    static List<Port> around(Obstacle node, Tracks tracks, Connection.Kind kind, boolean leaving) {
        Rectangle zone = tracks.zoneOf(node);
        Rectangle span = new Rectangle(node.form() == Obstacle.Form.DOT ? zone : node.bounds());
        int inset =
                node.form() == Obstacle.Form.OVAL ? 2 * CORNER : node.form() == Obstacle.Form.DOT ? CORNER - 2 : CORNER;
        span.grow(-inset, -inset);
        List<Port> ports = new ArrayList<>();
        for (Side side : Side.values()) {
            boolean level = side == Side.LEFT || side == Side.RIGHT;
            int line =
                    switch (side) {
                        case LEFT -> tracks.columnFrom(zone.x + 1) - 1;
                        case RIGHT -> tracks.columnFrom(zone.x + zone.width);
                        case TOP -> tracks.rowFrom(zone.y + 1) - 1;
                        case BOTTOM -> tracks.rowFrom(zone.y + zone.height);
                    };
            int first = level ? tracks.rowFrom(span.y) : tracks.columnFrom(span.x);
            int end = level ? tracks.rowFrom(span.y + span.height + 1) : tracks.columnFrom(span.x + span.width + 1);
            int sideCost = kind != Connection.Kind.ONE_WAY
                    ? 0
                    : !level ? FLANK_COST : side == Side.RIGHT == leaving ? 0 : WRONG_SIDE_COST;
            for (int i = first; i < end && line >= 0 && line < (level ? tracks.columns() : tracks.rows()); i++) {
                int lane = level ? 2 * tracks.cell(line, i) : 2 * tracks.cell(i, line) + 1;
                double aside = level
                        ? tracks.y(lane) - (side == Side.LEFT ? node.entry() : node.exit())
                        : tracks.x(lane) - node.bounds().getCenterX();
                double stub = Math.abs(
                                level
                                        ? tracks.x(lane) - node.bounds().getCenterX()
                                        : tracks.y(lane) - node.bounds().getCenterY())
                        - (level ? zone.width : zone.height) / 2.0;
                ports.add(new Port(
                        lane,
                        (int) (sideCost + stub + Math.abs(aside) * (node.form() == Obstacle.Form.DOT ? 6 : 1.3)),
                        spoke(node, zone, tracks.point(lane), level)));
            }
        }
        return ports;
    }

    /** One on each track that reaches the left or the right edge of the drawing. */
    static List<Port> outside(Tracks tracks, boolean left) {
        return IntStream.range(0, tracks.rows())
                .mapToObj(row -> new Port(2 * tracks.cell(left ? 0 : tracks.columns() - 1, row), 0, List.of()))
                .toList();
    }

    private static List<Point2D> spoke(Obstacle node, Rectangle zone, Point2D start, boolean level) {
        Rectangle box = node.bounds();
        double along = Math.signum(level ? start.getX() - box.getCenterX() : start.getY() - box.getCenterY());
        double aside = level ? start.getY() - box.getCenterY() : start.getX() - box.getCenterX();
        double depth = (level ? box.width : box.height) / 2.0;
        double breadth = (level ? box.height : box.width) / 2.0;
        if (node.form() == Obstacle.Form.DOT && Math.abs(aside) > 1) {
            // Within the zone, since another line may run along its edge.
            double kink = zone.width / 2.0 - 2;
            double share = depth / Math.hypot(kink, aside);
            return List.of(at(box, along * kink, aside, level), at(box, along * kink * share, aside * share, level));
        }
        double reach =
                node.form() == Obstacle.Form.BOX ? depth : depth * Math.sqrt(1 - aside * aside / breadth / breadth);
        return List.of(at(box, along * reach, aside, level));
    }

    private static Point2D at(Rectangle box, double along, double aside, boolean level) {
        return new Point2D.Double(
                box.getCenterX() + (level ? along : aside), box.getCenterY() + (level ? aside : along));
    }
}
