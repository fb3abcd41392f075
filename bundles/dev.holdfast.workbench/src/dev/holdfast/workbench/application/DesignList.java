package dev.holdfast.workbench.application;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.document.Snapshot;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.report.TextFormat;
import dev.holdfast.report.compare.Alternative;
import dev.holdfast.workbench.session.Runs;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.FileChooser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableItem;

/** The designs that can be compared, to be ticked: the model's diagrams, as they are and as they were before advice, and other files' diagrams. */
final class DesignList {
    private final org.eclipse.swt.widgets.Table table;

    /** One that is read off the UI thread. */
    private record Candidate(Supplier<Alternative> reading) {}

    /** The diagram on show is ticked, with its last state before advice, or else with the model's other systems if they are few. */
    DesignList(Composite parent, Session session) {
        table = new org.eclipse.swt.widgets.Table(parent, SWT.CHECK | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        String file = session.storage().file().toString();
        Diagram shown = session.shown().orElseThrow();
        List<Runs.Earlier> earlier = session.runs().earlier();
        Optional<Runs.Earlier> last =
                earlier.stream().filter(each -> each.diagram() == shown).reduce((first, second) -> second);
        earlier.forEach(each -> add(
                Names.of(each.diagram()) + ", before “" + each.change() + "”",
                file,
                each.snapshot(),
                each.diagram(),
                last.orElse(null) == each));
        Snapshot now = new Snapshot(
                session.model(), session.storage().file().getFileName().toString());
        List<Diagram> systems = Alternative.wholeSystemsOf(session.model());
        boolean few = last.isEmpty() && systems.size() <= 3 && systems.contains(shown);
        session.model()
                .getDiagrams()
                .forEach(diagram -> add(
                        Names.of(diagram), file, now, diagram, diagram == shown || few && systems.contains(diagram)));
    }

    private void add(String name, String file, Snapshot snapshot, Diagram diagram, boolean ticked) {
        add(
                name,
                ticked,
                () -> new Alternative(
                        name,
                        file,
                        snapshot.model(),
                        snapshot.copyOf(diagram, Diagram.class).orElseThrow()));
    }

    private void add(String name, boolean ticked, Supplier<Alternative> reading) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setText(TextFormat.inert(name));
        item.setChecked(ticked);
        item.setData(new Candidate(reading));
    }

    /** Adds the file's diagrams, and ticks the first. Throws {@link InputException}. */
    void add(Path file) {
        List<String> warnings = new ArrayList<>();
        Model model = Inputs.read(file, warnings::add);
        if (model.getDiagrams().isEmpty()) {
            throw new InputException(file + ": the model has no diagram to compare");
        }
        for (Diagram diagram : model.getDiagrams()) {
            String name = Names.of(diagram) + " (" + file.getFileName() + ")";
            add(
                    name,
                    diagram == model.getDiagrams().get(0),
                    () -> new Alternative(name, file.toString(), model, diagram));
        }
        FileChooser.warn("Read", warnings);
    }

    /** What reads the ticked designs, in the order of the list. */
    List<Supplier<Alternative>> ticked() {
        return Stream.of(table.getItems())
                .filter(TableItem::getChecked)
                .map(item -> ((Candidate) item.getData()).reading)
                .toList();
    }

    Control control() {
        return table;
    }
}
