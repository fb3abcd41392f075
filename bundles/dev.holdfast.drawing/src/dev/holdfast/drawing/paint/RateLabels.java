package dev.holdfast.drawing.paint;

import dev.holdfast.drawing.route.Route;
import dev.holdfast.model.Transition;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a place for the rate of each transition where it cannot be taken for another's. */
public final class RateLabels {
    /** The most that a label may take. */
    static final int ROOM = 110;

    private static final double[] SHARES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8};
    private static final int MOST_SEARCHED = 80;
    private static final int HEIGHT = 12;
    /** What follows the fourth significant digit of a fraction. */
    private static final Pattern LATE_DIGITS = Pattern.compile("((?:[1-9]\\d*[.,]\\d{3}|0[.,]0*[1-9]\\d{3}))\\d{2,}");

    private RateLabels() {}

    /** A long rate loses its late digits, and so keeps its exponent and its unit. */
    static String textOf(Transition transition) {
        String rate = Objects.toString(transition.getRate(), "");
        return WordWrap.estimate(rate) <= ROOM
                ? rate
                : LATE_DIGITS.matcher(rate).replaceAll("$1…");
    }

    /** The centre of each label: beside its own line, as near the middle as keeps it clear of all else. */
    public static List<Point2D> place(List<Transition> transitions, List<Route> routes, List<Rectangle> states) {
        List<Rectangle2D> taken = new ArrayList<>(states);
        List<Point2D> centres = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            Route own = routes.get(i);
            double width = Math.min(ROOM, WordWrap.estimate(textOf(transitions.get(i))));
            Rectangle2D place = IntStream.range(0, routes.size() > MOST_SEARCHED ? 0 : 2 * SHARES.length)
                    .mapToObj(k -> beside(own, SHARES[k / 2], width, k % 2 == 0))
                    .filter(box -> taken.stream().noneMatch(box::intersects)
                            && routes.stream().noneMatch(route -> route != own && isNear(route, box)))
                    .findFirst()
                    .orElseGet(() -> beside(own, SHARES[0], width, true));
            taken.add(place);
            centres.add(new Point2D.Double(place.getCenterX(), place.getCenterY()));
        }
        return centres;
    }

    /** The left of a line is the outside of its bow. */
    private static Rectangle2D beside(Route route, double share, double width, boolean left) {
        Line2D stretch = route.at(share);
        double outwards =
                Math.atan2(stretch.getX1() - stretch.getX2(), stretch.getY2() - stretch.getY1()) + (left ? 0 : Math.PI);
        double away = Math.abs(Math.cos(outwards)) * width / 2 + Math.abs(Math.sin(outwards)) * HEIGHT / 2 + 4;
        return new Rectangle2D.Double(
                stretch.getX1() + Math.cos(outwards) * away - width / 2,
                stretch.getY1() + Math.sin(outwards) * away - HEIGHT / 2.0,
                width,
                HEIGHT);
    }

    private static boolean isNear(Route route, Rectangle2D box) {
        Rectangle2D around =
                new Rectangle2D.Double(box.getX() - 4, box.getY() - 6, box.getWidth() + 8, box.getHeight() + 12);
        List<Point2D> points = route.points();
        return IntStream.range(1, points.size())
                .anyMatch(i -> around.intersectsLine(
                        points.get(i - 1).getX(),
                        points.get(i - 1).getY(),
                        points.get(i).getX(),
                        points.get(i).getY()));
    }
}
