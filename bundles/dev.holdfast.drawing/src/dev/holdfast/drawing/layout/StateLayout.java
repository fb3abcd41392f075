package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.paint.NameRoom;
import dev.holdfast.drawing.paint.RateLabels;
import dev.holdfast.drawing.route.Connection;
import dev.holdfast.drawing.route.Obstacle;
import dev.holdfast.drawing.route.Route;
import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Transition;
import dev.holdfast.model.meaning.Names;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lays out a state graph. */
record StateLayout(Scene scene, GraphLayout graphs) {
    /** Where a state with its pin at 0, 0 is, which leaves room for the bows of the automatic layout. */
    static final Point ORIGIN = new Point(Scene.MARGIN + 24, Layout.TOP + 50);

    /** A state may be pinned anywhere below the caption. */
    static final Point LEAST_PIN = new Point(Scene.MARGIN - ORIGIN.x, Layout.BELOW_CAPTION - ORIGIN.y);

    static Dimension sizeOf(State state) {
        return NameRoom.oval(Names.of(state));
    }

    void place(StateGraph graph) {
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
        List<GraphLayout.Size> sizes = states.stream()
                .map(StateLayout::sizeOf)
                .map(size -> new GraphLayout.Size(size.width, size.height, size.height / 2, size.height / 2))
                .toList();
        List<Rectangle> places = graphs.place(new GraphLayout.Graph(sizes, forwards, 110, 70), states, LEAST_PIN);
        List<Route> routes = graphs.route(
                places.stream()
                        .map(place -> new Obstacle(
                                place, Obstacle.Form.OVAL, (int) place.getCenterY(), (int) place.getCenterY()))
                        .toList(),
                arcs.stream()
                        .map(arc -> new Connection(arc.from(), arc.to(), Connection.Kind.TRANSITION))
                        .toList(),
                new Point(LEAST_PIN.x - 18, LEAST_PIN.y - 8));
        for (State state : states) {
            Rectangle place = new Rectangle(places.get(index.get(state)));
            place.translate(ORIGIN.x, ORIGIN.y);
            scene.add(new Glyph(Glyph.Key.of(state), Glyph.Role.STATE, place, 1));
        }
        List<Point2D> labels = RateLabels.place(transitions, routes, places);
        for (int i = 0; i < arcs.size(); i++) {
            Transition transition = transitions.get(i);
            scene.add(new Edge(
                    transition,
                    Glyph.Key.of(transition.getFrom()),
                    Glyph.Key.of(transition.getTo()),
                    routes.get(i).shifted(ORIGIN.x, ORIGIN.y),
                    Optional.of(new Point2D.Double(
                            ORIGIN.x + labels.get(i).getX(),
                            ORIGIN.y + labels.get(i).getY()))));
        }
    }
}
