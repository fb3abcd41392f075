package dev.holdfast.workbench.editor;

import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import dev.holdfast.model.Note;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.Texts;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Finds elements by name, id or description. Enter goes to the next, and Shift+Enter to the one before. */
final class FindBar extends Composite {
    private final Session session;
    private final Text words;
    private final Label count;
    private int index = -1;

    FindBar(Composite parent, Session session, Runnable closed) {
        super(parent, SWT.NONE);
        this.session = session;
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 4).applyTo(this);
        GridDataFactory.fillDefaults().applyTo(this);
        words = new Text(this, SWT.BORDER | SWT.SINGLE);
        words.setMessage("Find by name, id or description");
        GridDataFactory.swtDefaults().hint(280, SWT.DEFAULT).applyTo(words);
        count = Texts.wrapping(this, "", 1);
        Runnable close = () -> {
            Texts.setShown(this, false);
            closed.run();
        };
        Texts.button(this, "Close", close);
        words.addListener(SWT.Modify, event -> {
            index = -1;
            step(1);
        });
        words.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                close.run();
            } else if (event.character == SWT.CR) {
                step((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            }
        });
        Texts.setShown(this, false);
    }

    void open() {
        Texts.setShown(this, true);
        words.selectAll();
        words.setFocus();
    }

    private void step(int direction) {
        String wanted = words.getText().strip().toLowerCase(Locale.ROOT);
        List<Element> all = Elements.within(session.model(), Element.class);
        Set<Element> drawn = all.stream()
                .map(Names::target)
                .filter(Component.class::isInstance)
                .collect(Collectors.toSet());
        List<Element> found = wanted.isEmpty()
                ? List.of()
                : all.stream()
                        .filter(element -> !drawn.contains(element))
                        .filter(element -> matches(element, wanted)
                                || drawn.contains(Names.target(element))
                                        && matches(Objects.requireNonNull(Names.target(element)), wanted))
                        .toList();
        if (!found.isEmpty()) {
            index = Math.floorMod(index + direction, found.size());
            session.reveal(found.get(index));
            words.setFocus();
            words.setSelection(words.getCaretPosition());
        }
        count.setText(wanted.isEmpty() ? "" : found.isEmpty() ? "Nothing found" : index + 1 + " of " + found.size());
    }

    private static boolean matches(Element element, String wanted) {
        return Stream.of(
                        element.getName(),
                        element.getId(),
                        element.getDescription(),
                        element instanceof Note note ? note.getText() : null)
                .anyMatch(text -> text != null && text.toLowerCase(Locale.ROOT).contains(wanted));
    }
}
