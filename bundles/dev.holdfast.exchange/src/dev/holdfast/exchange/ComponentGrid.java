package dev.holdfast.exchange;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.Property;
import dev.holdfast.edit.form.Field;
import dev.holdfast.edit.form.PropertyFields;
import dev.holdfast.exchange.internal.table.PartsTable;
import dev.holdfast.model.Component;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A model's components as a sheet, one a row.
 *
 * @param columns the names of the properties that are shown
 */
public record ComponentGrid(Model model, List<String> columns) {
    private static final List<String> USUAL = List.of(
            "name",
            "law",
            "failure-rate",
            "mean",
            "cv",
            "probability",
            "repair-rate",
            "repair-mean",
            "detection",
            "cost");
    private static final CSVFormat CELLS = CSVFormat.TDF
            .builder()
            .setIgnoreEmptyLines(false)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();

    /** The usual columns, and any other in which a component has a value. */
    public static ComponentGrid of(Model model) {

        List<String> columns = new ArrayList<>();
        for (Property property : Property.of(HoldfastFactory.eINSTANCE.createComponent())) {
            boolean extra = !USUAL.contains(property.name())
                    && model.getComponents().stream()
                            .anyMatch(component -> !new Property(
                                            component, property.name(), property.part(), property.attribute())
                                    .get()
                                    .isEmpty());
            if (extra) {
                columns.add(property.name());
            }
        }
        columns.addAll(0, USUAL);
        return new ComponentGrid(model, columns);
    }

    /** The components as cells that a spreadsheet takes, with a text that it would run as a formula disarmed. */
    public String copy(List<Component> components, List<String> properties) {
        return components.stream()
                .map(component -> CELLS.format(properties.stream()
                        .map(name -> PropertyFields.of(component, name)
                                .getter()
                                .get()
                                .replaceFirst("^(?=[=+@-])", "'"))
                        .toArray()))
                .collect(Collectors.joining("\n"));
    }

    /**
     * Puts cells from a spreadsheet in, from that row and column on, and adds components as needed. Cells under a parts
     * table's header are read as such a table, and go to the components that have their names.
     */
    public void paste(Creation creation, String text, int row, int column, Consumer<String> warnings) {
        if (PartsTable.headings(text).size() > 1) {
            new PartsImport(Path.of("the clipboard"), text, warnings).update(creation, warnings);
            return;
        }
        int index = row;
        for (CSVRecord cells : parse(text.stripTrailing())) {
            if (column + cells.size() > columns.size()) {
                throw new InputException("The clipboard has more columns than there are from here on.");
            }
            Component component = index < model.getComponents().size()
                    ? model.getComponents().get(index)
                    : creation.component("Component");
            index++;
            for (int i = 0; i < cells.size(); i++) {
                Field field = PropertyFields.of(component, columns.get(column + i));
                String value = cells.get(i).replaceFirst("^'(?=[=+@-])", "");
                try {
                    if (!field.getter().get().equals(value)) {
                        field.setter().accept(value);
                    }
                } catch (InputException e) {
                    throw new InputException("Nothing was pasted. Row " + cells.getRecordNumber() + ", " + field.label()
                            + ": " + e.getMessage());
                }
            }
        }
    }

    private static List<CSVRecord> parse(String text) {
        try (CSVParser parser = CSVParser.parse(text, CELLS)) {
            return parser.getRecords();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("The clipboard does not hold cells of a spreadsheet.");
        }
    }
}
