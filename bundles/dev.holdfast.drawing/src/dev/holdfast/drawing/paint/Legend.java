package dev.holdfast.drawing.paint;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.document.LiveValues;
import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.meaning.Names;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says what a diagram's colours, tags and signs mean: under an exported picture, or in a strip beside the canvas. */
public final class Legend {
    private static final int ROW = 18;
    private static final int GAP = 14;
    private static final int SHADES = 5;
    private static final int SHADE = 14;

    private final Scene scene;
    private final Marks marks;
    private final List<Entry> entries = new ArrayList<>();

    /** Words after a sample: the scale of colours, a group's tag, or nothing. */
    private record Entry(boolean scale, Optional<CommonCauseGroup> group, String words) {
        static Entry note(String words) {
            return new Entry(false, Optional.empty(), words);
        }
    }

    /** That of the scene with those marks. The common causes that matter most come first. */
    public Legend(Scene scene, Marks marks) {
        this.scene = scene;
        this.marks = marks;
        LiveValues live = marks.live();
        if (marks.isStale() && live.remark().isEmpty()) {
            entries.add(Entry.note("Working out the values…"));
        }
        if (marks.isColoured()) {
            entries.add(new Entry(
                    true, Optional.empty(), "Criticality: " + live.basis().criticalityFor(scene.diagram())));
        }
        List<String> extent =
                switch (live.criticalities().extent()) {
                    case WHOLE -> List.of();
                    case PARTIAL -> List.of("Some parts are not ranked, and so not coloured.");
                    case PENDING -> List.of("The weak links are not yet ranked.");
                };
        extent.forEach(words -> entries.add(Entry.note(words)));
        if (scene.edges().stream().anyMatch(edge -> !edge.route().clear())) {
            entries.add(Entry.note("Dashed lines found no free way, and join only their two ends."));
        }
        if (marks.isColoured() && live.system().flatMap(Measure::interval).isPresent()) {
            entries.add(Entry.note("≈ simulated, so the colours are rough"));
        }
        if (marks.hasStandbyValues()) {
            entries.add(Entry.note(Marks.AS_IF_RUNNING + " as if it ran from the start"));
        }
        scene.commonCauses().all().keySet().stream()
                .sorted(Comparator.comparingDouble(
                        group -> -marks.importance(group).orElse(0.0)))
                .forEach(group -> entries.add(new Entry(false, Optional.of(group), wordsOf(group))));
    }

    private String wordsOf(CommonCauseGroup group) {
        return marks.importance(group)
                        .map(share -> marks.bracketed(ValueText.percent(share)) + " ")
                        .orElse("")
                + Names.of(group);
    }

    /** The size of the scene with the legend under it. */
    public Dimension page() {
        return new Dimension(
                scene.size().width, scene.size().height + (entries.isEmpty() ? 0 : ROW * (entries.size() + 1) + GAP));
    }

    /** Draws it under the scene, an entry a row. */
    void below(Painter painter) {
        double y = scene.size().height + ROW / 2.0;
        boolean headed = false;
        for (Entry entry : entries) {
            if (entry.group.isPresent() && !headed) {
                headed = true;
                draw(painter, Entry.note(heading()), Scene.MARGIN, y, scene.size().width - 2 * Scene.MARGIN);
                y += ROW;
            }
            draw(painter, entry, Scene.MARGIN, y, scene.size().width - 2 * Scene.MARGIN);
            y += ROW;
        }
    }

    private String heading() {
        return marks.live().criticalities().top() > 0 ? "Common causes, with their criticality:" : "Common causes:";
    }

    /** Draws it in one row, or the scale in a row above the rest. What has no room is left to {@link #text}. */
    public void strip(Pen pen, boolean dark, Rectangle area) {
        Painter painter = new Painter(scene, marks, dark, pen);
        boolean twoRows = marks.isColoured() && entries.size() > 1;
        double x = area.x;
        double y = area.getCenterY() - (twoRows ? ROW / 2.0 - 1 : 0);
        for (Entry entry : entries) {
            if (area.getMaxX() - x < 6 * GAP) {
                pen.write("…", x, y, Pen.Type.SMALL, painter.ink(Ink.TEXT));
                return;
            }
            x += draw(painter, entry, x, y, area.getMaxX() - x - 2 * GAP) + GAP;
            if (entry.scale) {
                x = area.x;
                y += ROW - 2;
            }
        }
    }

    /** All of it in words, an entry a line. */
    public String text() {
        return entries.stream()
                .map(entry -> entry.scale
                        ? entry.words + ". The strongest colour is " + top() + "."
                        : entry.group
                                        .map(group -> scene.commonCauses().all().get(group) + " is a common cause: ")
                                        .orElse("")
                                + entry.words)
                .collect(Collectors.joining("\n"));
    }

    private String top() {
        return marks.bracketed(ValueText.percent(marks.live().criticalities().top()));
    }

    /** Returns the width that it took. */
    private double draw(Painter painter, Entry entry, double x, double y, double room) {
        double sample = entry.scale ? drawScale(painter, x, y) + GAP : 0;
        if (entry.group.isPresent()) {
            ValuePainter values = new ValuePainter(painter);
            values.tag(entry.group.get(), x, y);
            sample = values.tagWidth(entry.group.get()) + 5;
        }
        return sample
                + painter.text().left(entry.words, x + sample, y, room - sample, Pen.Type.SMALL, painter.ink(Ink.TEXT));
    }

    private double drawScale(Painter painter, double x, double y) {
        Pen pen = painter.pen();
        Ink cold = scene.diagram() instanceof StateGraph ? Ink.DOWN : Ink.BOX;
        pen.write("0", x, y, Pen.Type.SMALL, painter.ink(Ink.TEXT));
        double left = x + pen.width("0", Pen.Type.SMALL) + 4;
        for (int i = 0; i < SHADES; i++) {
            pen.draw(
                    new Rectangle2D.Double(left + i * SHADE, y - 5, SHADE, 10),
                    cold.heated(i / (SHADES - 1.0), painter.dark()),
                    null);
        }
        pen.draw(
                new Rectangle2D.Double(left, y - 5, SHADES * SHADE, 10),
                null,
                new Pen.Line(painter.ink(Ink.FAINT), 1, false));
        double right = left + SHADES * SHADE + 4;
        pen.write(top(), right, y, Pen.Type.SMALL, painter.ink(Ink.TEXT));
        return right + pen.width(top(), Pen.Type.SMALL) - x;
    }
}
