package dev.holdfast.workbench.editor;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.drawing.export.Png;
import dev.holdfast.drawing.export.Svg;
import dev.holdfast.drawing.paint.Marks;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.file.Disk;
import dev.holdfast.workbench.CanvasChoices;
import dev.holdfast.workbench.widgets.FileChooser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;

/** The commands that add, scale and export diagrams. */
public final class DiagramHandler extends NamedHandler {
    private static final String NEW = "new";

    /** Whether blocks and events are coloured by their importance. */
    public static boolean isColouring() {
        return CanvasChoices.isColouring();
    }

    /** Switches that on or off. */
    public static void setColouring(boolean on) {
        CanvasChoices.setColouring(on);
    }

    @Override
    protected boolean canRun(String command) {
        return ModelEditor.active()
                .filter(editor -> command.startsWith(NEW) || editor.pane().isPresent())
                .isPresent();
    }

    @Override
    protected void run(String command) {
        ModelEditor editor = ModelEditor.active().orElseThrow();
        if (command.startsWith(NEW)) {
            EClass kind = (EClass) HoldfastPackage.eINSTANCE.getEClassifier(command.substring(NEW.length()));
            editor.session()
                    .edit("Add Diagram", creation -> creation.diagram(kind))
                    .ifPresent(editor.session()::reveal);
            editor.getSite().getPage().activate(editor);
            editor.setFocus();
            return;
        }
        DiagramPane pane = editor.pane().orElseThrow();
        switch (command) {
            case "zoomIn", "zoomOut" -> pane.zoom().step(command.equals("zoomIn"));
            case "zoomActual" -> pane.zoom().reset();
            case "zoomFit" -> pane.zoom().fit(0);
            default ->
                FileChooser.forWriting(
                                "Export Diagram as SVG or PNG",
                                editor.session()
                                        .storage()
                                        .file()
                                        .resolveSibling(pane.scene().diagram().getId() + ".svg"),
                                ".svg",
                                ".png")
                        .ifPresent(file -> FileChooser.attempt("Not Exported", () -> export(pane, file)));
        }
    }

    /** Writes the diagram as it is shown, on white, in the format that the file's name says. */
    public static void export(DiagramPane pane, Path file) {
        Marks marks = pane.host().marks().isStale() ? Marks.NONE : pane.host().marks();
        Disk.write(
                file,
                file.toString().toLowerCase(Locale.ROOT).endsWith(".png")
                        ? Png.of(pane.scene(), marks)
                        : Svg.of(pane.scene(), marks).getBytes(StandardCharsets.UTF_8));
        pane.host().tell("Exported to " + file);
    }
}
