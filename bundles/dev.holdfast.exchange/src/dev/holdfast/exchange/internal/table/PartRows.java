package dev.holdfast.exchange.internal.table;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.sheet.Grid;
import dev.holdfast.analysis.sheet.Headings;
import dev.holdfast.analysis.sheet.Row;
import dev.holdfast.model.Component;
import dev.holdfast.model.Detection;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.file.Origin;
import dev.holdfast.model.meaning.LawKind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Makes one component out of each row of a sheet. */
final class PartRows {
    private final Sheet sheet;
    private final Header header;
    private final Cells cells;
    private final String file;

    PartRows(Sheet sheet, Header header, Cells cells, String file) {
        this.sheet = sheet;
        this.header = header;
        this.cells = cells;
        this.file = file;
    }

    /** The rows that are parts, each with its component, which has no id yet. */
    Map<Row, Component> read(Consumer<String> warnings) {
        Map<Row, Component> parts = new LinkedHashMap<>();
        Map<String, Integer> lineOfName = new HashMap<>();
        sheet.grid().passedOver().forEach(row -> warnings.accept(Origin.warning(file, row.line(), Grid.PASSED_OVER)));
        for (Row row : sheet.rows()) {
            Component component = component(row);
            Integer earlier = lineOfName.put(component.getName().toLowerCase(Locale.ROOT), row.line());
            if (earlier != null) {
                throw cells.error(
                        row,
                        Column.NAME,
                        "\"" + component.getName() + "\" is on line " + earlier
                                + " too; give each row its own name, or use one row with a count");
            }
            parts.put(row, component);
        }
        if (parts.isEmpty()) {
            throw Origin.error(file, sheet.header().line(), "there are no parts under the header");
        }
        header.others().stream()
                .map(sheet.header()::cell)
                .filter(heading -> !heading.isEmpty() && !Headings.isRemarks(heading))
                .forEach(heading -> warnings.accept(Origin.warning(
                        file,
                        sheet.header().line(),
                        "the column \"" + heading + "\" has no meaning here; it is kept in the descriptions")));
        return parts;
    }

    private Component component(Row row) {
        sheet.grid().strayCell(row).ifPresent(cell -> {
            throw Origin.error(
                    file,
                    row.line(),
                    "\"" + cell + "\" is under no heading; a value that holds \"" + sheet.delimiter()
                            + "\" must be in quotation marks");
        });
        Component component = HoldfastFactory.eINSTANCE.createComponent();
        Origin.mark(component, file, row.line());
        component.setName(cells.text(row, Column.NAME).orElseThrow(() -> cells.error(row, Column.NAME, "it is empty")));
        component.setLifetime(distribution(row, Column.LAW, Column.FAILURE_RATE, Column.MEAN, Column.CV)
                .orElseThrow(() -> Origin.error(
                        file, row.line(), "\"" + component.getName() + "\" has neither a failure rate nor a mean")));
        cells.quantity(row, Column.LOCATION).ifPresent(component.getLifetime()::setLocation);
        distribution(row, Column.REPAIR_LAW, Column.REPAIR_RATE, Column.REPAIR_MEAN, Column.REPAIR_CV)
                .ifPresent(component::setRepair);
        cells.quantity(row, Column.COST).ifPresent(component::setCost);
        cells.read(row, Column.DETECTION, PartRows::detection).ifPresent(component::setDetection);
        header.others().stream()
                .filter(i -> !row.cell(i).isEmpty() && !sheet.header().cell(i).isEmpty())
                .map(i -> sheet.header().cell(i) + ": " + row.cell(i))
                .reduce((a, b) -> a + "; " + b)
                .ifPresent(component::setDescription);
        return component;
    }

    private Optional<Distribution> distribution(Row row, Column law, Column rate, Column mean, Column cv) {
        Distribution distribution = HoldfastFactory.eINSTANCE.createDistribution();
        cells.read(row, law, LawKind::named).map(LawKind::id).ifPresent(distribution::setLaw);
        cells.quantity(row, rate).ifPresent(distribution::setRate);
        cells.quantity(row, mean).ifPresent(distribution::setMean);
        cells.quantity(row, cv).ifPresent(distribution::setCv);
        if (LawKind.of(distribution) == LawKind.FIXED
                && distribution.getCv() != null
                && Dimension.NUMBER.read(distribution.getCv()) == 0) {
            distribution.setCv(null);
        }
        return distribution.getLaw() == null && LawKind.statedBy(distribution).isEmpty()
                ? Optional.empty()
                : Optional.of(distribution);
    }

    private static Detection detection(String text) {
        String word = text.toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
        if (word.equals("hidden") || word.startsWith("скрыт")) {
            return Detection.HIDDEN;
        }
        if (word.equals("evident") || word.startsWith("явн")) {
            return Detection.EVIDENT;
        }
        throw new InputException("\"" + text + "\" is neither evident nor hidden");
    }
}
