package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Transition;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lays out a state graph. Each transition bows to its left, so that a failure and its repair do not meet. */
record StateLayout(Scene scene, GraphLayout graphs) {
    private static final int WIDTH = 120;
    private static final int HEIGHT = 72;
    private static final int SAMPLES = 120;

    void place(StateGraph graph, int x, int y) {
        List<State> states = graph.getStates();
        Map<State, Integer> index = new HashMap<>();
        states.forEach(state -> index.put(state, index.size()));
        List<Transition> transitions = graph.getTransitions().stream()
                .filter(each -> index.containsKey(each.getFrom())
                        && index.containsKey(each.getTo())
                        && each.getFrom() != each.getTo())
                .toList();
        List<GraphLayout.Arc> arcs = transitions.stream()
                .map(each -> new GraphLayout.Arc(index.get(each.getFrom()), index.get(each.getTo())))
                .toList();
        // States are mostly made in the order in which things fail, so for layering every arc points from the earlier
        // to the later.
        List<GraphLayout.Arc> forwards = arcs.stream()
                .map(arc -> new GraphLayout.Arc(Math.min(arc.from(), arc.to()), Math.max(arc.from(), arc.to())))
                .distinct()
                .toList();
        List<Rectangle> places = graphs
                .draw(
                        new GraphLayout.Graph(
                                Collections.nCopies(
                                        states.size(), new GraphLayout.Size(WIDTH, HEIGHT, HEIGHT / 2, HEIGHT / 2)),
                                forwards,
                                110,
                                70),
                        states)
                .places()
                .stream()
                .map(place -> new Rectangle(place.x + x, place.y + y + 50, WIDTH, HEIGHT))
                .toList();
        scene.setOrigin(graph, x, y + 50);
        states.forEach(
                state -> scene.add(new Glyph(Glyph.Key.of(state), Glyph.Role.STATE, places.get(index.get(state)), 1)));
        Map<GraphLayout.Arc, Integer> alongside = new HashMap<>();
        for (int i = 0; i < arcs.size(); i++) {
            Transition transition = transitions.get(i);
            scene.add(new Edge(
                    transition,
                    Glyph.Key.of(transition.getFrom()),
                    Glyph.Key.of(transition.getTo()),
                    bow(
                            places.get(arcs.get(i).from()),
                            places.get(arcs.get(i).to()),
                            alongside.merge(arcs.get(i), 1, Integer::sum))));
        }
    }

    /** A parabola from centre to centre, less what lies inside the two states. */
    private static List<Point2D> bow(Rectangle from, Rectangle to, int rank) {
        double dx = to.getCenterX() - from.getCenterX();
        double dy = to.getCenterY() - from.getCenterY();
        double length = Math.max(1, Math.hypot(dx, dy));
        double rise = (Math.min(76, length * (length > 330 ? 0.15 : 0.09)) + 26 * (rank - 1)) / length;
        Shape start = new Ellipse2D.Double(from.x, from.y, from.width, from.height);
        Shape end = new Ellipse2D.Double(to.x, to.y, to.width, to.height);
        int samples = (int) Math.max(SAMPLES, length / 2);
        List<Point2D> points = IntStream.rangeClosed(0, samples)
                .mapToDouble(i -> (double) i / samples)
                .<Point2D>mapToObj(t -> new Point2D.Double(
                        from.getCenterX() + t * dx + 4 * t * (1 - t) * rise * dy,
                        from.getCenterY() + t * dy - 4 * t * (1 - t) * rise * dx))
                .toList();
        List<Point2D> outside = points.stream()
                .filter(point -> !start.contains(point) && !end.contains(point))
                .toList();
        List<Point2D> drawn = outside.size() < 2 ? points : outside;
        return IntStream.rangeClosed(0, 16)
                .mapToObj(i -> drawn.get(i * (drawn.size() - 1) / 16))
                .toList();
    }
}
