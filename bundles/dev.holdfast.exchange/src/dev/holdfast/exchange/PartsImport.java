package dev.holdfast.exchange;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.exchange.internal.table.PartsTable;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.file.Libraries;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A parts table that has been read: a new model, or new data for one that exists. */
public final class PartsImport {
    private static final int MOST_NAMES = 10;

    private final Model table;
    private final Set<String> headings;

    /** Reads the text of that file. */
    public PartsImport(Path file, String text, Consumer<String> warnings) {
        table = PartsTable.read(text, file.toString(), Inputs.stem(file), warnings);
        headings = PartsTable.columns(text, file.toString());
    }

    /** The table as a model of its own. */
    public Model model() {
        return table;
    }

    /**
     * Gives each component that has a row's name the data of the table's columns, and adds those that are new. Diagrams,
     * studies and all other data stay as they are. Returns what was done, in a sentence.
     */
    public String update(Creation creation, Consumer<String> warnings) {
        Model model = creation.model();
        Map<String, List<Component>> byName =
                model.getComponents().stream().collect(Collectors.groupingBy(PartsImport::key));
        Map<String, Long> drawn = counts(model);
        Map<String, Long> listed = counts(table);
        List<String> added = new ArrayList<>();
        List<String> recounted = new ArrayList<>();
        int changed = 0;
        for (Component row : table.getComponents()) {
            List<Component> known = byName.getOrDefault(key(row), List.of());
            if (known.size() > 1) {
                throw new InputException("the model has several components named \"" + row.getName()
                        + "\"; give each its own name first");
            }
            if (known.isEmpty()) {
                model.getComponents().add(creation.ids().assign(EcoreUtil.copy(row), row.getName()));
                added.add(row.getName());
                continue;
            }
            changed += take(EcoreUtil.copy(row), known.get(0)) ? 1 : 0;
            if ((headings.contains("count") || headings.contains("redundancy"))
                    && !listed.getOrDefault(key(row), 0L).equals(drawn.getOrDefault(key(row), 0L))) {
                recounted.add(row.getName());
            }
        }
        warn("These are new, and in no diagram yet: ", added, warnings);
        warn("The diagrams were kept, and have another number of these than the table: ", recounted, warnings);
        return changed + " of the components changed, and " + added.size() + " were added.";
    }

    private static void warn(String what, List<String> names, Consumer<String> warnings) {
        if (!names.isEmpty()) {
            warnings.accept(what
                    + names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
                    + (names.size() > MOST_NAMES ? " and more." : "."));
        }
    }

    private static String key(Element component) {
        return Names.of(component).toLowerCase(Locale.ROOT);
    }

    /** How many of each component the diagram that has most of them draws. */
    private static Map<String, Long> counts(Model model) {
        Map<String, Long> most = new HashMap<>();
        for (Diagram diagram : model.getDiagrams()) {
            Map<String, Long> counts = new HashMap<>();
            for (Element element : Elements.within(diagram, Element.class)) {
                if (Names.target(element) instanceof Component component) {
                    long copies = Stream.<EObject>iterate(element, Objects::nonNull, EObject::eContainer)
                            .mapToLong(above -> above instanceof Multiple multiple
                                    ? Objects.requireNonNullElse(multiple.getCount(), 1)
                                    : 1)
                            .reduce(1, (a, b) -> a * b);
                    counts.merge(key(component), copies, Long::sum);
                }
            }
            counts.forEach((name, count) -> most.merge(name, count, Math::max));
        }
        return most;
    }

    private boolean take(Component row, Component known) {
        Libraries.requireOwn(known);
        Component before = EcoreUtil.copy(known);
        known.setLifetime(row.getLifetime());
        if (headings.stream().anyMatch(heading -> heading.startsWith("repair"))) {
            known.setRepair(row.getRepair());
        }
        if (headings.contains("detection")) {
            known.setDetection(row.getDetection());
        }
        if (headings.contains("cost")) {
            known.setCost(row.getCost());
        }
        return !EcoreUtil.equals(before, known);
    }
}
