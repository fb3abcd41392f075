package dev.holdfast.report.compare;

import dev.holdfast.analysis.result.Curve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Lays the designs' curves over one another. */
final class Overlay {
    private Overlay() {}

    /** Each curve that every design has, with the solid lines of each. Bands, marks and guides would hide those. */
    static List<Curve> of(DesignComparison comparison) {
        return comparison.outcomes().get(0).result().curves().stream()
                .map(first -> comparison.outcomes().stream()
                        .flatMap(outcome -> outcome.result().curves().stream()
                                .filter(curve -> curve.id().equals(first.id())
                                        && curve.x().equals(first.x())
                                        && !solidLines(curve).isEmpty())
                                .limit(1))
                        .toList())
                .filter(curves -> curves.size() == comparison.names().size())
                .map(curves -> joined(curves, comparison.names()))
                .toList();
    }

    private static List<Curve.Line> solidLines(Curve curve) {
        return curve.lines().stream()
                .filter(line ->
                        line.style() == Curve.Style.SOLID && line.points().size() > 1)
                .toList();
    }

    /** Where the designs' curves have several lines, one that all of them have stands for each; failing that, all are drawn. */
    private static Curve joined(List<Curve> curves, List<String> names) {
        Optional<String> shared = solidLines(curves.get(0)).stream()
                .map(Curve.Line::label)
                .filter(label -> curves.stream()
                        .allMatch(curve -> solidLines(curve).stream()
                                .anyMatch(line -> line.label().equals(label))))
                .findFirst();
        boolean several = curves.stream().anyMatch(curve -> solidLines(curve).size() > 1);
        boolean sameAxis = curves.stream().map(Curve::y).distinct().count() == 1;
        List<Curve.Line> lines = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            for (Curve.Line line : solidLines(curves.get(i))) {
                if (shared.orElse(line.label()).equals(line.label())) {
                    lines.add(new Curve.Line(
                            names.get(i) + (several || shared.isEmpty() || !sameAxis ? ": " + line.label() : ""),
                            line.points()));
                }
            }
        }
        Curve general = curves.stream()
                .min(Comparator.comparingInt(curve -> curve.y().label().length()))
                .orElseThrow();
        return new Curve(general.id(), general.title(), general.x(), general.y(), lines, general.scale());
    }
}
