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
    private final StringBuilder pending = new StringBuilder();
    private boolean rewriting;
    private @Nullable Color styledFor;

    /** No text yet. */
    public Prose(Composite parent) {
        super(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        setMargins(10, 6, 8, 6);
        setLineSpacing(2);
        setAlwaysShowScrollBars(false);
        setCaret(null);
        setData("org.eclipse.e4.ui.css.disabled", true);
        // After the caller has added its text, and again whenever the theme has changed.
        addListener(SWT.Paint, event -> {
            if (!Colours.of(Ink.PAPER, this).equals(styledFor)) {
                styledFor = Colours.of(Ink.PAPER, this);
                getDisplay().asyncExec(this::applyInks);
            }
        });
        setBackground(Colours.of(Ink.PAPER, this));
    }

    private void applyInks() {
        if (!isDisposed()) {
            setBackground(styledFor);
            setMarginColor(styledFor);
            setStyleRanges(IntStream.range(0, ranges.size())
                    .mapToObj(i -> new StyleRange(
                            ranges.get(i).start,
                            ranges.get(i).length,
                            Colours.of(inks.get(i), this),
                            null,
                            ranges.get(i).fontStyle))
                    .toArray(StyleRange[]::new));
        }
    }

    /** Replaces all text by what the writer adds, and keeps the place to which it is scrolled. */
    public void rewrite(Runnable writer) {
        int top = getTopPixel();
        ranges.clear();
        inks.clear();
        rewriting = true;
        writer.run();
        rewriting = false;
        setText(pending.toString());
        pending.setLength(0);
        if (styledFor != null) {
            applyInks();
        }
        setTopPixel(top);
    }

    /** Adds text at the end. */
    public Prose add(String text, Ink ink, boolean bold) {
        ranges.add(new StyleRange(
                rewriting ? pending.length() : getCharCount(),
                text.length(),
                null,
                null,
                bold ? SWT.BOLD : SWT.NORMAL));
        inks.add(ink);
        if (rewriting) {
            pending.append(text);
        } else {
            append(text);
        }
        return this;
    }
}
