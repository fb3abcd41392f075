package dev.holdfast.workbench.application;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.form.PlainMessages;
import dev.holdfast.edit.form.PropertyFields;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.workbench.Folders;
import dev.holdfast.workbench.editor.ModelEditor;
import dev.holdfast.workbench.widgets.FileChooser;
import dev.holdfast.workbench.widgets.Texts;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for a new model's name, folder and first diagram. */
final class NewModelDialog extends Dialog {
    private static final List<EClass> KINDS = List.of(
            HoldfastPackage.Literals.BLOCK_DIAGRAM,
            HoldfastPackage.Literals.FAULT_TREE,
            HoldfastPackage.Literals.STATE_GRAPH);

    private String name = "";
    private String folder;
    private EClass kind = KINDS.get(0);
    private Optional<SchemePane> scheme = Optional.empty();

    NewModelDialog(Shell parent, Path folder) {
        super(parent);
        this.folder = folder.toString();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("New Model");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 3;
        new Label(area, SWT.NONE).setText("Name");
        Text title = new Text(area, SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).hint(380, SWT.DEFAULT).applyTo(title);
        title.addListener(SWT.Modify, event -> name = title.getText().strip());
        title.setText(Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? "New model" : "New model " + number)
                .filter(free -> !Files.exists(
                        Path.of(folder, free.toLowerCase(Locale.ROOT).replace(' ', '-') + ModelFile.EXTENSION)))
                .findFirst()
                .orElseThrow());
        title.selectAll();
        new Label(area, SWT.NONE).setText("Start with");
        Composite kinds = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(KINDS.size() + 1).applyTo(kinds);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(kinds);
        for (EClass each : KINDS) {
            Button choice = new Button(kinds, SWT.RADIO);
            choice.setText("&" + Names.capitalised(Names.kindOf(each)));
            choice.setSelection(each == kind);
            choice.addListener(SWT.Selection, event -> kind = choice.getSelection() ? each : kind);
        }
        Button classic = new Button(kinds, SWT.RADIO);
        classic.setText("&Classic scheme");
        SchemePane pane = new SchemePane(area);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(pane);
        Texts.setShown(pane, false);
        classic.addListener(SWT.Selection, event -> {
            scheme = Optional.of(pane).filter(any -> classic.getSelection());
            Texts.setShown(pane, classic.getSelection());
            getShell().pack();
        });

        new Label(area, SWT.NONE).setText("Folder");
        Text place = new Text(area, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(280, SWT.DEFAULT)
                .applyTo(place);
        place.setText(folder);
        place.addListener(SWT.Modify, event -> folder = place.getText().strip());
        Texts.button(
                area,
                "Browse…",
                () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                        .ifPresent(place::setText));
        title.setFocus();
        return area;
    }

    @Override
    protected void okPressed() {
        List<Path> made = new ArrayList<>();
        if (FileChooser.attempt("Not Created", () -> made.add(write()))) {
            super.okPressed();
            ModelEditor.open(made.get(0));
        }
    }

    private Path write() {
        if (name.isEmpty() || folder.isEmpty()) {
            throw new InputException("The model needs a name and a folder.");
        }
        Model model = ModelFile.create();
        Diagram diagram = new Creation(model).diagram(scheme.isPresent() ? KINDS.get(0) : kind);
        PropertyFields.of(model, "name").setter().accept(name);
        PropertyFields.name(diagram).setter().accept(name);
        try {
            scheme.ifPresent(pane -> pane.draw((BlockDiagram) diagram, new Creation(model)));
        } catch (InputException e) {
            throw new InputException(new PlainMessages(model).of(e.getMessage()));
        }
        Path file;
        try {
            file = Folders.create(Path.of(folder)).resolve(diagram.getId() + ModelFile.EXTENSION);
        } catch (InvalidPathException e) {
            throw new InputException(folder + ": this cannot be the name of a folder");
        }
        if (Files.exists(file)) {
            throw new InputException(file + " exists already; choose another name.");
        }
        ModelFile.save(model, file);
        return file;
    }
}
