package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.quantity.Quantity;
import dev.holdfast.analysis.run.InstalledAnalysis;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.Property;
import dev.holdfast.model.Block;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Component;
import dev.holdfast.model.Copies;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastFactory;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Standby;
import dev.holdfast.model.check.Problem;
import dev.holdfast.model.check.Validator;
import dev.holdfast.model.meaning.Names;
import java.util.List;
import org.eclipse.emf.ecore.EClass;

/** The five classic schemes, each drawn from a few typed figures. */
public enum Scheme {
    /** Types of part in series. */
    SERIES("Series of several types", "Count is the number of parts of each type. Empty rows are left out.", 5),
    /** Like channels, of which one is enough. */
    PARALLEL("Parallel", "Count is the number of channels.", 1),
    /** Like channels, with a voter or without. */
    K_OUT_OF_N("k out of n", "Count is n. The second row is the voter; leave it empty if there is none.", 2),
    /** Duplicated pairs in series. */
    QUASI_BRIDGE("Quasi-bridge", "Count is the number of duplicated pairs in series.", 1),
    /** Some units run, and their spares wait. */
    COLD_STANDBY("Cold standby", "Count is the number of units: those that run, and their spares.", 1);

    /** What a row of figures holds, in order. */
    public static final List<String> COLUMNS = List.of("Name", "Count", "Mean life", "CV", "Mean repair", "Repair CV");

    private final String title;
    private final String hint;
    private final int rows;

    Scheme(String title, String hint, int rows) {
        this.title = title;
        this.hint = hint;
        this.rows = rows;
    }

    /**
     * The figures as they were typed.
     *
     * @param required with the reconfiguration, for k out of n
     * @param running with the switch-back, for standby
     */
    public record Data(
            String law,
            List<List<String>> rows,
            String required,
            boolean reconfiguration,
            String running,
            boolean switchBack) {
        /** Figures in which a standby group has one unit running, and no switch-back. */
        public Data(String law, List<List<String>> rows, String required, boolean reconfiguration) {
            this(law, rows, required, reconfiguration, "1", false);
        }
    }

    /** Its name. */
    public String title() {
        return title;
    }

    /** What its figures mean. */
    public String hint() {
        return hint;
    }

    /** How many rows of figures it takes. */
    public int rows() {
        return rows;
    }

    /** Fills the empty diagram, and adds a simulation of it if that analysis is installed. Throws {@link InputException}. */
    public void draw(Data data, BlockDiagram diagram, Creation creation) {
        List<List<String>> filled = data.rows.stream()
                .limit(rows)
                .filter(row -> row.stream().skip(2).anyMatch(cell -> !cell.isBlank()))
                .toList();
        if (filled.isEmpty() || this != SERIES && filled.get(0) != data.rows.get(0)) {
            throw new InputException("The first row needs a mean life.");
        }
        Group chain = creation.group(HoldfastPackage.Literals.SERIES);
        diagram.setRoot(chain);
        for (List<String> row : this == SERIES ? filled : filled.subList(0, 1)) {
            Block unit = creation.blockFor(component(row, data.law, creation));
            chain.getMembers().add(shape(unit, row.get(1).isBlank() ? 1 : whole("Count", row.get(1)), creation));
        }
        if (chain.getMembers().get(0) instanceof KOutOfN voted) {
            voted.setK(whole("k", data.required));
            voted.setReconfiguration(data.reconfiguration);
            voted.setVoter(filled.size() > 1 ? component(filled.get(1), data.law, creation) : null);
        }
        if (chain.getMembers().get(0) instanceof Standby standby) {
            standby.setK(data.running.isBlank() ? 1 : whole("k", data.running));
            standby.setSwitchBack(data.switchBack);
        }
        InstalledAnalysis.all().stream()
                .filter(analysis -> analysis.id().equals("simulation"))
                .forEach(analysis -> creation.study(analysis, diagram));
        Validator.check(creation.model()).stream()
                .filter(Problem::error)
                .findFirst()
                .ifPresent(problem -> {
                    throw new InputException(Names.capitalised(problem.toString()));
                });
    }

    private static int whole(String label, String text) {
        try {
            return (int)
                    Math.max(0, Math.min(Integer.MAX_VALUE, Quantity.parse(text).whole()));
        } catch (InputException e) {
            throw new InputException(label + ": " + e.getMessage());
        }
    }

    private Block shape(Block unit, int count, Creation creation) {
        return switch (this) {
            case SERIES -> copies(unit, count, creation);
            case PARALLEL -> group(HoldfastPackage.Literals.PARALLEL, unit, count, creation);
            case K_OUT_OF_N -> group(HoldfastPackage.Literals.KOUT_OF_N, unit, count, creation);
            case QUASI_BRIDGE -> copies(group(HoldfastPackage.Literals.PARALLEL, unit, 2, creation), count, creation);
            case COLD_STANDBY -> group(HoldfastPackage.Literals.STANDBY, unit, count, creation);
        };
    }

    private static Block copies(Block unit, int count, Creation creation) {
        if (count == 1) {
            return unit;
        }
        Copies copies = creation.copies(count);
        copies.setUnit(unit);
        return copies;
    }

    private static Block group(EClass kind, Block unit, int count, Creation creation) {
        Group group = creation.group(kind);
        group.getMembers().add(copies(unit, count, creation));
        return group;
    }

    private static Component component(List<String> row, String law, Creation creation) {
        String name =
                Property.storable(row.get(0).isBlank() ? "Part" : row.get(0).strip());
        Component component = creation.ids().assign(HoldfastFactory.eINSTANCE.createComponent(), name);
        component.setName(name);
        creation.model().getComponents().add(component);
        List<String> properties = List.of("mean", "cv", "repair-mean", "repair-cv");
        for (int i = 0; i < properties.size(); i++) {
            try {
                if (i % 2 == 0 && !(row.get(i + 2) + row.get(i + 3)).isBlank()) {
                    Property.named(component, i == 0 ? "law" : "repair-law").set(law);
                }
                Property.named(component, properties.get(i)).set(row.get(i + 2));
            } catch (InputException e) {
                throw new InputException(name + ", " + COLUMNS.get(i + 2) + ": " + e.getMessage());
            }
        }
        return component;
    }
}
