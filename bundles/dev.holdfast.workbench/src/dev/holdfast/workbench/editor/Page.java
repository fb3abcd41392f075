package dev.holdfast.workbench.editor;

import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Element;
import java.util.List;
import org.eclipse.swt.widgets.Control;

/** One tab of the editor. A page does nothing for a command that means nothing to it. */
interface Page {
    Control control();

    /** Shows the model as it is now. It is called only while the page is on show. */
    void refresh();

    /** Selects and shows the elements. */
    void show(List<Element> elements);

    /** What is selected on the page. */
    List<Spot> selection();

    default void copy(boolean cut) {}

    default void paste(boolean repeated) {}

    void delete();

    default void selectAll() {}

    default void rename() {}
}
