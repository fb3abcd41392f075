package dev.holdfast.diagram;

import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a diagram's editor needs of the editor around it. */
public interface DiagramHost {
    /** Makes one edit and returns its result; if it is refused, tells the user why and returns nothing. */
    <T> Optional<T> edit(String label, Function<Creation, T> operation);

    /** What to show on the diagram now. */
    Marks marks();

    /** Is told what the user has selected. */
    void selected(List<Spot> spots);

    /** Shows another diagram of the model. */
    void open(Diagram diagram);

    /** Shows the element's form. */
    void showProperties(Element element);

    /** Shows a passing message. */
    void tell(String message);
}
