package dev.holdfast.diagram.actions;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.model.FaultTree;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** The keys of a diagram: those of the context menu, and arrows to move the selection, with Shift to extend it. */
public final class Keys extends KeyHandler {

    private final DiagramPane pane;

    /** The keys of the pane. */
    public Keys(DiagramPane pane) {
        this.pane = pane;
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        int code = event.keyCode == SWT.KEYPAD_CR
                ? SWT.CR
                : event.keyCode < 128 ? Character.toUpperCase(event.keyCode) : event.keyCode;
        int modifiers = event.stateMask & SWT.MODIFIER_MASK;
        int dx = code == SWT.ARROW_RIGHT ? 1 : code == SWT.ARROW_LEFT ? -1 : 0;
        int dy = code == SWT.ARROW_DOWN ? 1 : code == SWT.ARROW_UP ? -1 : 0;
        if ((dx != 0 || dy != 0) && (modifiers & ~SWT.SHIFT) == 0) {
            neighbour(dx, dy).ifPresent(glyph -> pane.select(glyph.key(), modifiers == SWT.SHIFT));
        } else if (code == SWT.ESC) {
            pane.viewer().deselectAll();
        } else if (code == 0 || (code & SWT.MODIFIER_MASK) != 0) {
            return false;
        } else {
            Optional<Offer> offer = Offers.of(pane).stream()
                    .flatMap(List::stream)
                    .filter(each -> each.keys() == (modifiers | code))
                    .findFirst();
            if (offer.isEmpty()) {
                return false;
            }
            offer.get().action().run();
        }
        event.doit = false;
        return true;
    }

    /** The nearest glyph that way, where straying to the side counts treble. */
    private Optional<Glyph> neighbour(int dx, int dy) {
        Stream<Glyph> glyphs = pane.scene().glyphs().values().stream()
                .filter(glyph -> glyph.role().isSymbol());
        List<?> parts = pane.viewer().getSelectedEditParts();
        if (parts.isEmpty()) {
            return glyphs.min(Comparator.comparingInt((Glyph glyph) -> glyph.bounds().y)
                    .thenComparingInt(glyph -> glyph.bounds().x));
        }
        Point from = ((GraphicalEditPart) parts.get(parts.size() - 1))
                .getFigure()
                .getBounds()
                .getCenter();
        ToDoubleFunction<Glyph> ahead = glyph -> dx * (glyph.bounds().getCenterX() - from.x)
                + dy * (glyph.bounds().getCenterY() - from.y);
        ToDoubleFunction<Glyph> aside = glyph -> Math.abs(dy * (glyph.bounds().getCenterX() - from.x)
                + dx * (glyph.bounds().getCenterY() - from.y));
        boolean levels = pane.scene().diagram() instanceof FaultTree && dy != 0;
        return glyphs.filter(glyph -> ahead.applyAsDouble(glyph) > 4)
                .min(Comparator.comparingDouble(
                        glyph -> ahead.applyAsDouble(glyph) + (levels ? 1e-3 : 3) * aside.applyAsDouble(glyph)));
    }
}
