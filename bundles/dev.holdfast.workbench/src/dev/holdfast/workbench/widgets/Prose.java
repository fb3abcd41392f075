package dev.holdfast.workbench.widgets;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Text that can be read and copied, in the inks of the drawings. */
public final class Prose extends StyledText {
    private final List<Ink> inks = new ArrayList<>();
    private final List<StyleRange> ranges = new ArrayList<>();
    private @Nullable Color styledFor;

    /** No text yet. */
    public Prose(Composite parent) {
        super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        setMargins(10, 6, 8, 6);
        setLineSpacing(2);
        setAlwaysShowScrollBars(false);
        setCaret(null);
        // The theme sets the background later, and the inks depend on it.
        addListener(SWT.Paint, event -> {
            if (!getBackground().equals(styledFor)) {
                styledFor = getBackground();
                IntStream.range(0, ranges.size())
                        .forEach(i -> ranges.get(i).foreground = Colours.of(inks.get(i), this));
                setStyleRanges(ranges.toArray(StyleRange[]::new));
            }
        });
    }

    /** Adds text at the end. */
    public Prose add(String text, Ink ink, boolean bold) {
        ranges.add(new StyleRange(getCharCount(), text.length(), null, null, bold ? SWT.BOLD : SWT.NORMAL));
        inks.add(ink);
        append(text);
        return this;
    }
}
