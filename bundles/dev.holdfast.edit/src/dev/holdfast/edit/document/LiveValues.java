package dev.holdfast.edit.document;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Options;
import dev.holdfast.analysis.Progress;
import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.run.AnalysisFault;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.analysis.system.Subject;
import dev.holdfast.math.Digits;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Link;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validation;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Studies;
import dev.holdfast.model.meaning.Subjects;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The value of each element of one diagram at the mission time. Where the diagram has errors, its sound parts still have values.
 *
 * @param symbol what the values are, such as "R"
 * @param importances from 0 to 1; empty unless the whole diagram is sound
 * @param remark the system's value in words, or why it has none
 */
public record LiveValues(String symbol, Map<Element, Double> values, Map<Element, Double> importances, String remark) {
    /** No values. */
    public static final LiveValues NONE = because("");

    private static LiveValues because(String remark) {
        return new LiveValues("", Map.of(), Map.of(), remark);
    }

    /** Computes them for a diagram of the snapshot's copy, given its problems; the keys are the edited model's elements. */
    public static LiveValues of(Snapshot snapshot, Diagram diagram, List<Problem> problems, Progress progress) {
        List<Problem> errors = new Validation(snapshot.model(), problems).stopping(diagram);
        try {
            List<Element> roots = errors.isEmpty() ? List.of(diagram) : soundParts(diagram, errors);
            LiveValues live = new LiveValues(
                    "",
                    new HashMap<>(),
                    new HashMap<>(),
                    errors.stream()
                                    .allMatch(error -> Elements.enclosing(error.object(), Diagram.class)
                                                    .isPresent()
                                            || Elements.enclosing(error.object(), Component.class)
                                                    .isPresent())
                            ? "No value while the diagram has errors"
                            : "No value while the model has errors");
            for (Element root : roots) {
                live = live.with(snapshot, root, diagram, progress);
            }
            return live;
        } catch (InputException | LimitException | AnalysisFault e) {
            return because("No value: " + e.getMessage());
        }
    }

    /** The outermost parts of a diagram that has errors with none in or below them. */
    private static List<Element> soundParts(Diagram diagram, List<Problem> errors) {
        Set<Element> below = Dependencies.closure(diagram);
        Set<Element> faulty = new HashSet<>();
        for (Problem error : errors) {
            Element element = Elements.enclosing(error.object(), Element.class)
                    .map(owner -> owner instanceof Link ? (Element) owner.eContainer() : owner)
                    .orElse(diagram);
            // An error of the diagram, of copies or of something that is not drawn may be about anything.
            if (element == diagram || element instanceof Multiple || !below.contains(element)) {
                return List.of();
            }
            faulty.add(element);
        }
        Set<Element> roots = new LinkedHashSet<>();
        Dependencies.walk(
                diagram,
                Dependencies::of,
                new HashSet<>(),
                element -> {
                    List<Element> inputs = Dependencies.of(element);
                    if (faulty.contains(element)
                            || element.eResource() == null
                            || inputs.stream().anyMatch(faulty::contains)) {
                        faulty.add(element);
                        inputs.stream().filter(input -> !faulty.contains(input)).forEach(roots::add);
                    }
                },
                cycle -> faulty.addAll(cycle));
        return List.copyOf(roots);
    }

    private LiveValues with(Snapshot snapshot, Element root, Diagram diagram, Progress progress) {
        Subjects subjects = new Subjects(snapshot.model());
        Subject subject =
                root == diagram ? subjects.of(diagram) : subjects.structure(root, diagram instanceof FaultTree);
        Optional<InstalledAnalysis> analysis = InstalledAnalysis.all().stream()
                .filter(each -> each.isLive() && each.accepts(subject))
                .findFirst();
        if (analysis.isEmpty()) {
            return NONE;
        }
        Result result = new Calculation(
                        "",
                        "",
                        analysis.get(),
                        subject,
                        new Studies(snapshot.model()).missionTime(),
                        new Options(analysis.get().options(), Map.of()),
                        List.of())
                .run(progress);
        Table table = result.tables().get(0);
        Map<String, List<Object>> rows = new HashMap<>();
        for (int i = 0; i < table.elements().size(); i++) {
            rows.put(table.elements().get(i).get(0), table.rows().get(i));
        }
        Set<Element> elements = Dependencies.closure(root);
        elements.addAll(root instanceof StateGraph graph ? graph.getStates() : List.of());
        for (Element element : elements) {
            List<Object> row = rows.get(nodeOf(element).getId());
            if (row != null && row.get(1) instanceof Double value) {
                values.put((Element) snapshot.originalOf(element), value);
                if (root == diagram && row.get(row.size() - 1) instanceof Double importance) {
                    importances.put((Element) snapshot.originalOf(element), importance);
                }
            }
        }
        Measure system = result.measures().get(0);
        return new LiveValues(
                table.columns().get(1).label(),
                values,
                importances,
                root == diagram ? system.label() + ": " + Digits.probability(system.value(), 7) : remark);
    }

    /** What a block or an event in the end stands for. */
    private static Element nodeOf(Element element) {
        Element node = element;
        while (Names.target(node) != null || node instanceof Diagram && !(node instanceof StateGraph)) {
            node = Dependencies.of(node).get(0);
        }
        return node;
    }
}
