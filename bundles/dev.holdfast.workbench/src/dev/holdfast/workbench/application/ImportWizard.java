package dev.holdfast.workbench.application;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.form.PlainMessages;
import dev.holdfast.exchange.Inputs;
import dev.holdfast.exchange.PartsImport;
import dev.holdfast.exchange.TableDraft;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.file.ModelFile;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.workbench.editor.ModelEditor;
import dev.holdfast.workbench.session.Session;
import dev.holdfast.workbench.widgets.FileChooser;
import dev.holdfast.workbench.widgets.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Shows a parts table before it is imported, and lets the user say what its columns mean. */
final class ImportWizard extends TitleAreaDialog {
    private final Path file;
    private final Map<String, String> sheets;
    private final List<String> remarks = new ArrayList<>();
    private final Optional<Session> open = ModelEditor.active().map(ModelEditor::session);
    private TableDraft draft;
    private Optional<PartsImport> read = Optional.empty();
    private final List<String> warnings = new ArrayList<>();
    private boolean updating;

    /** Throws {@link InputException} if the file is no table at all. */
    ImportWizard(Shell parent, Path file) {
        super(parent);
        this.file = file;
        sheets = Inputs.sheets(file, remarks::add);
        draft = new TableDraft(file, sheets.values().iterator().next());
        setHelpAvailable(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Import a Parts Table");
        setTitle(LegacyActionTools.escapeMnemonics(file.getFileName().toString()));
        Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 8).applyTo(area);
        new Label(area, SWT.NONE).setText("Headings are on");
        Combo header = new Combo(area, SWT.READ_ONLY);
        offerLines(header);
        Combo sheet = new Combo(area, SWT.READ_ONLY);
        sheet.setItems(sheets.keySet().toArray(String[]::new));
        sheet.select(0);
        sheet.setVisible(sheets.size() > 1);
        Button update = Texts.tickBox(
                area,
                open.map(session -> "Update the components of "
                                + session.storage().file().getFileName())
                        .orElse(""));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(update);
        update.setVisible(open.isPresent());
        updating = open.filter(session -> Inputs.stem(session.storage().file()).equals(Inputs.stem(file)))
                .isPresent();
        update.setSelection(updating);
        update.addListener(SWT.Selection, event -> updating = update.getSelection());
        ColumnMap map = new ColumnMap(area, this::check);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, true)
                .hint(940, 380)
                .applyTo(map);
        header.addListener(SWT.Selection, event -> {
            draft.useHeader(header.getSelectionIndex());
            map.show(draft);
            check();
        });
        sheet.addListener(
                SWT.Selection,
                event -> FileChooser.attempt("Not Read", () -> {
                    draft = new TableDraft(file, sheets.get(sheet.getText()));
                    offerLines(header);
                    map.show(draft);
                    check();
                }));
        map.show(draft);
        return area;
    }

    /** The first lines that are not empty, numbered as in the preview. */
    private void offerLines(Combo header) {
        header.setItems(IntStream.range(0, Math.min(draft.cells().size(), draft.header() + 30))
                .mapToObj(row -> "Line " + draft.line(row))
                .toArray(String[]::new));
        header.select(draft.header());
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Import", true);
        createButton(parent, CANCEL, "Cancel", false);
        check();
    }

    private void check() {
        warnings.clear();
        warnings.addAll(remarks);
        PlainMessages messages = new PlainMessages(ModelFile.create());
        try {
            PartsImport table = draft.read(warnings::add);
            messages = new PlainMessages(table.model());
            Validator.requireValid(table.model());
            read = Optional.of(table);
            setMessage(
                    table.model().getComponents().size() + " parts are read. "
                            + (warnings.isEmpty() ? "Check each column's meaning and unit." : plain(warnings.get(0))),
                    warnings.isEmpty() ? IMessageProvider.NONE : IMessageProvider.WARNING);
        } catch (InputException | LimitException e) {
            read = Optional.empty();
            setMessage(plain(messages.of(e.getMessage())), IMessageProvider.ERROR);
        }
        getButton(OK).setEnabled(read.isPresent());
    }

    /** Without the file's name, which is in the title. */
    private String plain(String message) {
        return Names.capitalised(message.replaceFirst(Pattern.quote(file.toString()) + ":(?=\\d)", "line ")
                .replace(file + ": ", "")
                .replace("warning: ", ""));
    }

    /** Asks, and then makes a new model or updates the open one. */
    void run() {
        if (open() != OK) {
            return;
        }
        PartsImport table = read.orElseThrow();
        List<String> later = new ArrayList<>(warnings.stream().skip(1).toList());
        if (updating) {
            Session session = open.orElseThrow();
            session.edit("Import " + file.getFileName(), creation -> table.update(creation, later::add))
                    .ifPresent(session::tell);
            FileChooser.warn("Imported", later);
        } else {
            FileHandler.saveImported(table.model(), file, later);
        }
    }
}
