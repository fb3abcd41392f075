package dev.holdfast.workbench.editor;

import dev.holdfast.analysis.InputException;
import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.form.PropertyFields;
import dev.holdfast.edit.structure.Removal;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.exchange.ComponentGrid;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.session.Session.Topic;
import dev.holdfast.workbench.widgets.Columns;
import dev.holdfast.workbench.widgets.SystemClipboard;
import dev.holdfast.workbench.widgets.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TableViewerFocusCellManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;

/** The components as a sheet: move with the arrows, type to replace, and paste cells from a spreadsheet. */
final class ComponentsPage implements Page {
    private static final String ADVICE =
            "Type in a cell, or paste cells from a spreadsheet. A number without a unit is in hours, or per hour.";

    private final Session session;
    private final Composite page;
    private final Label message;
    private final TableViewer viewer;
    private final TableViewerFocusCellManager focus;
    private List<String> columns = List.of();

    ComponentsPage(Composite parent, Session session) {
        this.session = session;
        page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 6).applyTo(page);
        Texts.button(
                page,
                "Add Component",
                () -> session.edit("Add Component", creation -> creation.component("Component"))
                        .ifPresent(added -> {
                            session.reveal(added);
                            rename();
                        }));
        message = Texts.wrapping(page, ADVICE, 1);
        viewer = Columns.table(page);
        viewer.getTable().setLinesVisible(true);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(2, 1)
                .hint(100, 100)
                .applyTo(viewer.getTable());
        focus = new TableViewerFocusCellManager(viewer, new CellCursor(viewer));
        TableViewerEditor.create(
                viewer,
                focus,
                new CellCursor.Activation(viewer),
                ColumnViewerEditor.TABBING_HORIZONTAL
                        | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR
                        | ColumnViewerEditor.KEYBOARD_ACTIVATION);
        viewer.addSelectionChangedListener(event -> {
            if (viewer.getTable().isFocusControl()) {
                session.select(selection(), Topic.SELECTION);
            }
        });
        refresh();
    }

    @Override
    public Control control() {
        return page;
    }

    @Override
    public void refresh() {
        List<String> wanted = ComponentGrid.of(session.model()).columns();
        if (!wanted.equals(columns)) {
            columns = wanted;
            Stream.of(viewer.getTable().getColumns()).forEach(Widget::dispose);
            for (String name : columns) {
                Function<Object, String> text = component ->
                        PropertyFields.of((Component) component, name).getter().get();
                int width = Columns.widthFor(
                        viewer.getTable(),
                        Stream.concat(
                                Stream.of(
                                        PropertyFields.label(name),
                                        name.equals("name")
                                                ? "A fairly long name"
                                                : name.equals("law") ? "exponential" : "0.001 /h"),
                                session.model().getComponents().stream().map(text)));
                Columns.add(viewer, PropertyFields.label(name), width, text).setEditingSupport(new Cell(name));
            }
        }
        if (viewer.getInput() == session.model().getComponents()) {
            viewer.refresh();
        } else {
            viewer.setInput(session.model().getComponents());
        }
    }

    @Override
    public void show(List<Element> elements) {
        viewer.setSelection(new StructuredSelection(elements), true);
    }

    @Override
    public List<Spot> selection() {
        return components().stream().map(Spot::of).toList();
    }

    private List<Component> components() {
        List<Component> all = session.model().getComponents();
        return IntStream.of(viewer.getTable().getSelectionIndices())
                .filter(index -> index < all.size())
                .sorted()
                .mapToObj(all::get)
                .toList();
    }

    private int column() {
        return focus.getFocusCell() == null ? 0 : focus.getFocusCell().getColumnIndex();
    }

    /** One cell, or several whole rows. */
    @Override
    public void copy(boolean cut) {
        List<Component> rows = components();
        SystemClipboard.put(new ComponentGrid(session.model(), columns)
                .copy(rows, rows.size() == 1 && column() > 0 ? List.of(columns.get(column())) : columns));
        if (cut) {
            delete();
        }
    }

    @Override
    public void paste(boolean repeated) {
        List<Component> rows = components();
        int row = rows.isEmpty()
                ? session.model().getComponents().size()
                : session.model().getComponents().indexOf(rows.get(0));
        List<String> warnings = new ArrayList<>();
        attempt(
                "Paste",
                creation -> new ComponentGrid(session.model(), columns)
                        .paste(creation, SystemClipboard.get(), row, rows.isEmpty() ? 0 : column(), warnings::add));
        warnings.stream().findFirst().ifPresent(session::tell);
    }

    /** In the first column it deletes components, and in any other it empties cells. */
    @Override
    public void delete() {
        List<Spot> rows = selection();
        String name = columns.get(column());
        attempt("Delete", creation -> {
            if (name.equals("name")) {
                new Removal(creation).delete(rows);
            } else {
                rows.forEach(
                        row -> PropertyFields.of(row.element(), name).setter().accept(""));
            }
        });
    }

    @Override
    public void selectAll() {
        viewer.getTable().selectAll();
    }

    @Override
    public void rename() {
        components().stream().findFirst().ifPresent(component -> viewer.editElement(component, column()));
    }

    private void attempt(String label, Consumer<Creation> operation) {
        try {
            session.document().edit(label, creation -> {
                operation.accept(creation);
                return label;
            });
            Texts.set(message, ADVICE);
            message.setForeground(page.getForeground());
        } catch (InputException | LimitException e) {
            Texts.set(message, Names.capitalised(e.getMessage()));
            message.setForeground(Colours.of(Ink.ERROR, page));
        }
        page.layout();
    }

    private final class Cell extends EditingSupport {
        private final String name;
        private final TextCellEditor editor = new TextCellEditor(viewer.getTable()) {
            private String typed = "";

            @Override
            public void activate(ColumnViewerEditorActivationEvent event) {
                typed = event.eventType == ColumnViewerEditorActivationEvent.KEY_PRESSED && event.keyCode != SWT.CR
                        ? String.valueOf(event.character)
                        : "";
            }

            @Override
            protected void doSetFocus() {
                super.doSetFocus();
                if (!typed.isEmpty()) {
                    text.setText(typed);
                    text.setSelection(1);
                }
            }
        };

        Cell(String name) {
            super(viewer);
            this.name = name;
        }

        @Override
        protected CellEditor getCellEditor(Object component) {
            return editor;
        }

        @Override
        protected boolean canEdit(Object component) {
            return true;
        }

        @Override
        protected Object getValue(Object component) {
            return PropertyFields.of((Component) component, name).getter().get();
        }

        @Override
        protected void setValue(Object component, Object value) {
            if (!value.equals(getValue(component))) {
                attempt(
                        "Set " + PropertyFields.label(name),
                        creation -> PropertyFields.of((Component) component, name)
                                .setter()
                                .accept((String) value));
            }
        }
    }
}
