package dev.holdfast.workbench.analysis;

import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.result.Result;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.workbench.widgets.Texts;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A row of fields in which to try other options. The model changes only when the user presses Keep. */
public final class OptionBar extends Composite {
    private final ResultSite site;
    private final Map<String, String> saved;
    private final Map<String, String> changed = new HashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Composite row = new Composite(this, SWT.NONE);
    private final Button keep;
    private final Label error;
    private final Label help;
    private boolean live = true;

    /** A bar without fields. Each change runs the study again at once. */
    public OptionBar(Composite parent, ResultSite site) {
        super(parent, SWT.NONE);
        this.site = site;
        saved = site.request().options().texts();
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 2)
                .spacing(6, 2)
                .applyTo(this);
        RowLayoutFactory.fillDefaults().center(true).spacing(8).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
        keep = Texts.button(this, "Keep in study", () -> site.keep(Map.copyOf(changed)));
        keep.setEnabled(false);
        help = Texts.wrapping(this, "", 2);
        Texts.tint(help, Ink.FAINT);
        Texts.setShown(help, false);
        error = Texts.wrapping(this, "", 2);
        Texts.tint(error, Ink.ERROR);
        Texts.setShown(error, false);
    }

    /** For a study that takes long: typing runs it only on Enter. */
    public void waitForEnter() {
        live = false;
    }

    /** Where the fields are, for other controls to join them. */
    public Composite row() {
        return row;
    }

    /** Adds a field for the option. Setting its text is as typing it. */
    public Text addText(String label, String option) {
        Composite pair = new Composite(row, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(4).applyTo(pair);
        Label caption = new Label(pair, SWT.NONE);
        Texts.set(caption, label);
        Text text = new Text(pair, SWT.BORDER | SWT.SINGLE);
        text.setData("label", label);
        text.setText(saved.getOrDefault(option, ""));
        text.setLayoutData(new RowData(
                Math.max(live ? 48 : 80, 8 * Math.min(12, text.getCharCount() + 2)), SWT.DEFAULT));
        text.addListener(SWT.Modify, event -> set(option, text.getText(), live));
        text.addListener(SWT.DefaultSelection, event -> calculate());
        explain(label, option, caption, text);
        return text;
    }

    /** Adds a tick box for the option. */
    public Button addFlag(String label, String option) {
        Button box = Texts.tickBox(row, label);
        box.setSelection(site.request().options().flag(option));
        box.addListener(SWT.Selection, event -> set(option, Boolean.toString(box.getSelection()), true));
        explain(label, option, box);
        return box;
    }

    /** The help is a tooltip, and stands below the row once the field has the focus. It stays there, so that nothing moves under the next click. */
    private void explain(String label, String option, Control... controls) {
        labels.put(option, label);
        String description = site.request().options().declared().stream()
                .filter(declared -> declared.name().equals(option))
                .map(Option::description)
                .findFirst()
                .orElse("");
        for (Control control : controls) {
            control.setToolTipText(LegacyActionTools.escapeMnemonics(description));
            control.addListener(SWT.FocusIn, event -> {
                Texts.set(help, label + ": " + description);
                Texts.setShown(help, !description.isEmpty());
            });
        }
    }

    private String named(String reason) {
        return labels.entrySet().stream()
                .flatMap(entry -> Pattern.compile("[Oo]ption " + Pattern.quote(entry.getKey()) + "(?=:)")
                        .matcher(reason)
                        .results()
                        .map(match -> reason.replace(match.group(), entry.getValue())))
                .findFirst()
                .orElse(reason);
    }

    private void set(String option, String text, boolean now) {
        changed.put(option, text.strip());
        changed.remove(option, saved.getOrDefault(option, ""));
        keep.setEnabled(false);
        if (now) {
            calculate();
        }
    }

    /** Runs the study with the options as they stand in the fields. */
    public void calculate() {
        calculate(Map.of(), result -> {
            keep.setEnabled(!changed.isEmpty());
            site.show(
                    changed.isEmpty()
                            ? result
                            : result.toBuilder()
                                    .note("These options are on trial: the study has others until you keep them.")
                                    .build());
        });
    }

    /** Runs it with these further options, and leaves the result to the caller. A refusal shows under the fields. */
    public void calculate(Map<String, String> further, Consumer<Result> done) {
        Map<String, String> all = new HashMap<>(changed);
        all.putAll(further);
        site.calculate(
                all,
                result -> {
                    complain("");
                    done.accept(result);
                },
                reason -> complain(named(reason) + ". The result below is that of the earlier options."));
    }

    private void complain(String message) {
        if (!message.isEmpty() || !error.getText().isEmpty()) {
            Texts.set(error, message);
            Texts.setShown(error, !message.isEmpty());
        }
    }
}
