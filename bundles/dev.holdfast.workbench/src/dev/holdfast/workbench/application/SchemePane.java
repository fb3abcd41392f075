package dev.holdfast.workbench.application;

import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.Scheme;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.meaning.LawKind;
import dev.holdfast.workbench.widgets.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The figures of one of the classic schemes. */
final class SchemePane extends Composite {
    private static final List<String> LAWS = List.of("dn", "exponential", "weibull", "normal", "lognormal");

    private final Combo schemes;
    private final Combo laws;
    private final Label hint;
    private final List<List<Text>> cells = new ArrayList<>();
    private final Composite voting;
    private final Text required;
    private final Button reconfiguration;
    private final Composite switching;
    private final Text running;
    private final Button switchBack;

    SchemePane(Composite parent) {
        super(parent, SWT.NONE);
        int columns = Scheme.COLUMNS.size();
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(this);
        schemes = choice("Scheme", Stream.of(Scheme.values()).map(Scheme::title).toList(), 2);
        laws = choice(
                "Law", LAWS.stream().map(law -> LawKind.named(law).title()).toList(), 2);
        hint = Texts.wrapping(this, "", columns);
        ((GridData) hint.getLayoutData()).widthHint = 560;
        Scheme.COLUMNS.forEach(heading -> new Label(this, SWT.NONE).setText(heading));
        for (int row = 1; row <= Scheme.SERIES.rows(); row++) {
            List<Text> line = new ArrayList<>();
            for (String heading : Scheme.COLUMNS) {
                Text cell = new Text(this, SWT.BORDER);
                cell.setData("label", heading + " " + row);
                cell.setMessage(heading.startsWith("Mean") ? "hours" : "");
                GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(line.isEmpty() ? 110 : 60, SWT.DEFAULT)
                        .applyTo(cell);
                line.add(cell);
            }
            cells.add(line);
        }
        voting = row();
        required = number(voting, "Channels needed, k", "2");
        reconfiguration = Texts.tickBox(voting, "With reconfiguration");
        switching = row();
        running = number(switching, "Units that run, k", "1");
        switchBack = Texts.tickBox(switching, "With switch-back");
        schemes.select(Scheme.K_OUT_OF_N.ordinal());
        schemes.addListener(SWT.Selection, event -> {
            showScheme();
            getShell().pack();
        });
        showScheme();
    }

    private Composite row() {
        Composite row = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().span(Scheme.COLUMNS.size(), 1).applyTo(row);
        return row;
    }

    private static Text number(Composite row, String label, String value) {
        new Label(row, SWT.NONE).setText(label);
        Text number = new Text(row, SWT.BORDER);
        number.setData("label", label);
        number.setText(value);
        GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).applyTo(number);
        return number;
    }

    private Combo choice(String label, List<String> items, int span) {
        new Label(this, SWT.NONE).setText(label);
        Combo combo = new Combo(this, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        GridDataFactory.fillDefaults().span(span, 1).applyTo(combo);
        return combo;
    }

    private Scheme scheme() {
        return Scheme.values()[schemes.getSelectionIndex()];
    }

    private void showScheme() {
        hint.setText(scheme().hint() + " An exponential law takes no CV.");
        for (int row = 0; row < cells.size(); row++) {
            Text name = cells.get(row).get(0);
            if (name.getText().matches("|Channel|Voter|Type \\d")) {
                name.setText(scheme() == Scheme.SERIES ? "Type " + (row + 1) : row == 0 ? "Channel" : "Voter");
            }
            for (Text cell : cells.get(row)) {
                Texts.setShown(cell, row < scheme().rows());
            }
        }
        cells.get(1).get(1).setEnabled(scheme() == Scheme.SERIES);
        Texts.setShown(voting, scheme() == Scheme.K_OUT_OF_N);
        Texts.setShown(switching, scheme() == Scheme.COLD_STANDBY);
    }

    void draw(BlockDiagram diagram, Creation creation) {
        List<List<String>> rows = cells.stream()
                .map(row -> row.stream().map(Text::getText).toList())
                .toList();
        scheme().draw(
                        new Scheme.Data(
                                LAWS.get(laws.getSelectionIndex()),
                                rows,
                                required.getText(),
                                reconfiguration.getSelection(),
                                running.getText(),
                                switchBack.getSelection()),
                        diagram,
                        creation);
    }
}
