package dev.holdfast.drawing.route;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Routes the connections of one graph so that the drawing shows no other circuit than theirs. No route runs through a
 * node, and two routes touch only if they are of one net: one-way links that all have one start, or all one end. Where
 * the room is short the tracks are drawn closer together; what even then finds no way is marked as not clear.
 *
 * @param nodes at least {@link Obstacle#GAP} apart
 * @param corner no route goes left of it or above it
 */
public record Router(List<Obstacle> nodes, List<Connection> connections, Point corner) {
    private static final int[] PITCHES = {14, 10, 7, 5, 3, 2};
    /** Many links are not tried on the widest pitches, where they would take long to fail. */
    private static final int MANY = 60;

    private static final int PITCH_FOR_MANY = 7;

    private static final int MOST_LANES_AROUND = 40;

    /** A route for each connection. */
    public List<Route> routes() {
        Map<Integer, Route> routes = new HashMap<>();
        Bows bows = new Bows(nodes, corner);
        List<Integer> order = new ArrayList<>();
        for (int i : IntStream.range(0, connections.size())
                .boxed()
                .sorted(Comparator.comparingDouble(this::length))
                .toList()) {
            Optional.of(connections.get(i))
                    .filter(connection -> connection.kind() == Connection.Kind.TRANSITION)
                    .flatMap(bows::find)
                    .ifPresentOrElse(route -> routes.put(i, route), () -> order.add(i));
        }
        if (!order.isEmpty()) {
            routes.putAll(onTracks(order, bows));
        }
        return IntStream.range(0, connections.size())
                .mapToObj(i -> routes.containsKey(i) ? routes.get(i) : straight(connections.get(i)))
                .toList();
    }

    /** Leads count as the shortest, since they are routed first. */
    private double length(int index) {
        Connection connection = connections.get(index);
        return connection.isLead() ? 0 : centre(connection.from()).distance(centre(connection.to()));
    }

    private Point2D centre(int node) {
        Rectangle box = nodes.get(node).bounds();
        return new Point2D.Double(box.getCenterX(), box.getCenterY());
    }

    private Map<Integer, Route> onTracks(List<Integer> order, Bows bows) {
        Rectangle area = new Rectangle(corner);
        nodes.forEach(node -> area.add(node.bounds()));
        int widest = order.size() > MANY ? PITCH_FOR_MANY : PITCHES[0];
        int around = widest * (4 + Math.min(MOST_LANES_AROUND, order.size()));
        area.setSize(area.width + around, area.height + around);
        Map<Integer, Route> best = Map.of();
        int[] nets = nets();
        for (int pitch : IntStream.of(PITCHES).filter(each -> each <= widest).toArray()) {
            Tracks tracks = Tracks.over(area, nodes, pitch).orElse(null);
            if (tracks == null) {
                break;
            }
            bows.curves().forEach(tracks::keepOff);
            MazeSearch search = new MazeSearch(tracks);
            Map<Integer, Route> found = attempt(order, nets, tracks, search);
            best = found.size() > best.size() ? found : best;
            if (found.size() == order.size() || search.isSpent()) {
                break;
            }
            order.sort(Comparator.comparing(i -> !connections.get(i).isLead() && found.containsKey(i)));
        }
        return best;
    }

    /**
     * The net of each connection, as a positive number, which is even where the net is that of a common end. A one-way
     * link joins the others of its start or of its end, whichever are more. It may not join both, for a line would
     * then lead from those of its end to those of its start.
     */
    private int[] nets() {
        int[] leaving = new int[nodes.size()];
        int[] arriving = new int[nodes.size()];
        connections.stream().filter(Router::mayShare).forEach(link -> {
            leaving[link.from()]++;
            arriving[link.to()]++;
        });
        return IntStream.range(0, connections.size())
                .map(i -> {
                    Connection link = connections.get(i);
                    return !mayShare(link)
                            ? 2 * (nodes.size() + i) + 1
                            : leaving[link.from()] >= arriving[link.to()] ? 2 * link.from() + 1 : 2 * link.to() + 2;
                })
                .toArray();
    }

    private static boolean mayShare(Connection connection) {
        return connection.kind() == Connection.Kind.ONE_WAY && !connection.isLead();
    }

    private Map<Integer, Route> attempt(List<Integer> order, int[] nets, Tracks tracks, MazeSearch search) {
        Map<Integer, MazeSearch.Way> ways = new HashMap<>();
        Set<Integer> leads = new HashSet<>();
        for (int k = 0; k < order.size() && !search.isSpent(); k++) {
            int i = order.get(k);
            Connection connection = connections.get(i);
            List<Port> starts = ports(connection.from(), connection, tracks, true);
            List<Port> ends = ports(connection.to(), connection, tracks, false);
            // A search finds the trunk of its net only if it sets out from it.
            boolean backwards = nets[i] % 2 == 0;
            (backwards ? search.find(ends, starts, nets[i]).map(Router::reversed) : search.find(starts, ends, nets[i]))
                    .ifPresent(way -> {
                        way.lanes().forEach(lane -> tracks.take(lane, nets[i]));
                        ways.put(i, way);
                    });
            if (connection.isLead()) {
                leads.add(nets[i]);
            }
        }
        Map<Integer, Route> routes = new HashMap<>();
        ways.forEach((i, way) ->
                routes.put(i, new Route(corners(way, tracks), hops(way, nets[i], leads, tracks), true)));
        return routes;
    }

    private List<Port> ports(int node, Connection connection, Tracks tracks, boolean leaving) {
        return node == Connection.OUTSIDE
                ? Port.outside(tracks, leaving)
                : Port.around(nodes.get(node), tracks, connection.kind(), leaving);
    }

    private static MazeSearch.Way reversed(MazeSearch.Way way) {
        List<Integer> lanes = new ArrayList<>(way.lanes());
        Collections.reverse(lanes);
        return new MazeSearch.Way(way.end(), lanes, way.start());
    }

    private static List<Point2D> corners(MazeSearch.Way way, Tracks tracks) {
        List<Point2D> all = new ArrayList<>(way.start().spoke());
        Collections.reverse(all);
        way.lanes().forEach(lane -> all.add(tracks.point(lane)));
        all.addAll(way.end().spoke());
        List<Point2D> corners = new ArrayList<>(all.subList(0, 1));
        for (int i = 1; i < all.size() - 1; i++) {
            Point2D last = corners.get(corners.size() - 1);
            if (!last.equals(all.get(i)) && new Line2D.Double(last, all.get(i + 1)).ptSegDistSq(all.get(i)) > 1e-6) {
                corners.add(all.get(i));
            }
        }
        corners.add(all.get(all.size() - 1));
        return corners;
    }

    /** The horizontal line jumps over the vertical, except that a lead never jumps. */
    private static List<Point2D> hops(MazeSearch.Way way, int net, Set<Integer> leads, Tracks tracks) {
        return way.lanes().stream()
                .filter(lane -> {
                    int other = tracks.owner(Tracks.across(lane));
                    return other > 0 && other != net && (Tracks.isHorizontal(lane) || leads.contains(other));
                })
                .map(tracks::point)
                .toList();
    }

    private Route straight(Connection connection) {
        Point2D start = connection.from() == Connection.OUTSIDE
                ? new Point2D.Double(corner.x, nodes.get(connection.to()).entry())
                : side(connection.from(), true);
        Point2D end = connection.to() == Connection.OUTSIDE ? start : side(connection.to(), false);
        return new Route(List.of(start, end), List.of(), false);
    }

    private Point2D side(int index, boolean leaving) {
        Obstacle node = nodes.get(index);
        return new Point2D.Double(
                leaving ? node.bounds().getMaxX() : node.bounds().x, leaving ? node.exit() : node.entry());
    }
}
