package dev.holdfast.workbench.widgets;

import dev.holdfast.edit.form.Field;
import dev.holdfast.edit.form.Forms;
import dev.holdfast.edit.form.Section;
import dev.holdfast.workbench.session.Session;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The form of one object, or of several. It keeps its controls, and with them the focus, for as long as its fields stay the same. */
public final class Form {
    private final Session session;
    private final Scroller scroller;
    private final Map<String, FieldRow> rows = new LinkedHashMap<>();
    private List<EObject> subjects = List.of();
    private List<String> titles = List.of();

    /** An empty form. */
    public Form(Composite parent, Session session) {
        this.session = session;
        scroller = new Scroller(parent, 2);
    }

    /** The form's control. */
    public Scroller control() {
        return scroller;
    }

    /** Shows the objects as they are now: of several, what they have in common. */
    public void show(List<? extends EObject> objects) {
        boolean other = !isOf(objects);
        if (other && subjects.stream().allMatch(session::holds)) {
            rows.values().stream()
                    .filter(row -> row.control().isFocusControl())
                    .findFirst()
                    .ifPresent(FieldRow::commit);
        }
        subjects = List.copyOf(objects);
        List<Section> sections = Forms.ofAll(objects);
        List<String> wanted = sections.stream().map(Section::title).toList();
        Map<String, Field> fields = new LinkedHashMap<>();
        for (int i = 0; i < sections.size(); i++) {
            String prefix = i + " " + sections.get(i).title();
            sections.get(i).fields().forEach(field -> fields.put(keyOf(prefix, field), field));
        }
        if (wanted.equals(titles) && List.copyOf(fields.keySet()).equals(List.copyOf(rows.keySet()))) {
            fields.forEach((key, field) -> rows.get(key).bind(field, other));
        } else {
            titles = wanted;
            rebuild(sections);
        }
        scroller.reflow();
    }

    /** Whether these are the objects that it shows. */
    public boolean isOf(List<? extends EObject> objects) {
        return objects.equals(subjects);
    }

    private static String keyOf(String section, Field field) {
        return section + "/" + field.label() + "/" + field.kind();
    }

    private void rebuild(List<Section> sections) {
        Optional<String> focused = rows.keySet().stream()
                .filter(key -> rows.get(key).control().isFocusControl())
                .findFirst();
        Texts.clear(scroller.body());
        rows.clear();
        for (int i = 0; i < sections.size(); i++) {
            ((GridData) Texts.heading(scroller.body(), sections.get(i).title(), 2)
                            .getLayoutData())
                    .verticalIndent = i == 0 ? 0 : 8;
            for (Field field : sections.get(i).fields()) {
                rows.put(keyOf(i + " " + sections.get(i).title(), field), new FieldRow(scroller, field, session));
            }
        }
        // A section's title may change with its content; its number and the field's label do not.
        focused.flatMap(old -> rows.keySet().stream()
                        .filter(key -> key.replaceFirst(" [^/]*", "").equals(old.replaceFirst(" [^/]*", "")))
                        .findFirst())
                .ifPresent(key -> rows.get(key).resume());
    }

    /** Puts the focus in the first field. */
    public void setFocus() {
        rows.values().stream()
                .findFirst()
                .map(FieldRow::control)
                .orElse(scroller)
                .setFocus();
    }
}
