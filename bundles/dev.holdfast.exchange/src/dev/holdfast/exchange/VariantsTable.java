package dev.holdfast.exchange;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.DecimalMark;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.quantity.Quantity;
import dev.holdfast.analysis.sheet.Grid;
import dev.holdfast.analysis.sheet.Headings;
import dev.holdfast.analysis.sheet.Row;
import dev.holdfast.analysis.sheet.Split;
import dev.holdfast.edit.sweep.Target;
import dev.holdfast.edit.sweep.Variants;
import dev.holdfast.exchange.internal.table.Cells;
import dev.holdfast.exchange.internal.table.Sheet;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.Origin;
import dev.holdfast.model.meaning.Quantities;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reads a table with one variant of a model a row, and one quantity a column. */
public final class VariantsTable {
    private static final Set<String> NUMBERS = Set.of("№", "#");

    private VariantsTable() {}

    /** A heading names a {@link Target}, with a unit in brackets or without. A column "variant" names the rows. */
    public static Variants read(Path file, Model model, Consumer<String> warnings) {
        Grid grid = Grid.of(Sheet.rowsOf(Split.evenest(Inputs.tableText(file, warnings)), file.toString()));
        Row header = grid.header();
        List<Row> rows = grid.rows();
        if (rows.isEmpty()) {
            throw Origin.error(
                    file.toString(), 0, "a table of variants needs a row of headings, and at least one row below it");
        }
        grid.passedOver()
                .forEach(row -> warnings.accept(Origin.warning(file.toString(), row.line(), Grid.PASSED_OVER)));
        int[] labels = IntStream.concat(columns(header, Headings::isNames), columns(header, NUMBERS::contains))
                .toArray();
        int[] columns = columns(
                        header,
                        cell -> !cell.isEmpty()
                                && !NUMBERS.contains(cell)
                                && !Headings.isNames(cell)
                                && !Headings.isRemarks(cell))
                .toArray();
        if (columns.length == 0) {
            throw Origin.error(file.toString(), header.line(), "no column names a quantity to vary");
        }
        DecimalMark mark =
                Cells.markOf(rows.stream().flatMap(row -> IntStream.of(columns).mapToObj(row::cell)));
        List<String> targets = new ArrayList<>();
        List<UnaryOperator<String>> readers = new ArrayList<>();
        for (int column : columns) {
            readers.add(at(file, header, header.cell(column), () -> {
                Target target = Target.of(model, Headings.withoutUnit(header.cell(column)));
                targets.add(target.name());
                return reader(target, Headings.unitOf(header.cell(column)), mark);
            }));
        }
        List<List<String>> values = new ArrayList<>();
        for (Row row : rows) {
            if (grid.strayCell(row).isPresent()) {
                throw Origin.error(
                        file.toString(),
                        row.line(),
                        "a cell is under no heading; with decimal commas, part the cells by semicolons");
            }
            values.add(IntStream.range(0, columns.length)
                    .mapToObj(i -> row.cell(columns[i]).isEmpty()
                            ? ""
                            : at(file, row, targets.get(i), () -> readers.get(i).apply(row.cell(columns[i]))))
                    .toList());
        }
        return new Variants(
                targets,
                labels.length == 0
                        ? List.of()
                        : rows.stream().map(row -> row.cell(labels[0])).toList(),
                values);
    }

    private static IntStream columns(Row header, Predicate<String> heading) {
        return IntStream.range(0, header.cells().size()).filter(column -> heading.test(header.cell(column)));
    }

    private static <T> T at(Path file, Row row, String column, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw Origin.error(file.toString(), row.line(), "column \"" + column + "\": " + e.getMessage());
        }
    }

    private static UnaryOperator<String> reader(Target target, String unit, DecimalMark mark) {
        Optional<Quantity> scale = unit.isEmpty() ? Optional.empty() : Optional.of(Quantity.parseScale(unit));
        Optional<Dimension> dimension =
                target.property().flatMap(property -> Quantities.dimensionOf(property.attribute()));
        Map<String, String> known = new HashMap<>();
        return cell -> known.computeIfAbsent(
                cell,
                text -> scale.isEmpty() && (dimension.isEmpty() || Quantities.isReference(text))
                        ? text
                        : Cells.scaled(text, mark, scale, dimension, target.name())
                                .toString());
    }
}
