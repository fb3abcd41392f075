package dev.holdfast.ui.tests;

import static dev.holdfast.tests.Xml.block;
import static dev.holdfast.tests.Xml.component;
import static dev.holdfast.tests.Xml.diagram;
import static dev.holdfast.tests.Xml.part;
import static dev.holdfast.tests.Xml.write;
import static dev.holdfast.ui.tests.Hands.click;
import static dev.holdfast.ui.tests.Hands.press;
import static dev.holdfast.ui.tests.Hands.type;
import static dev.holdfast.ui.tests.Screen.ask;
import static dev.holdfast.ui.tests.Screen.await;
import static dev.holdfast.ui.tests.Screen.field;
import static dev.holdfast.ui.tests.Screen.find;
import static dev.holdfast.ui.tests.Screen.page;
import static dev.holdfast.ui.tests.Screen.pickTab;
import static dev.holdfast.ui.tests.Screen.read;
import static dev.holdfast.ui.tests.Screen.run;
import static dev.holdfast.ui.tests.Screen.visible;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.tests.Xml;
import dev.holdfast.workbench.RecentFiles;
import dev.holdfast.workbench.application.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

/** The sheet, Properties, the theme and the recent files. */
class DataEntryTest extends WindowCase {

    private Path openThree() {
        Path file = open(write(
                folder(),
                component("a", "law='weibull' mean='900 h' cv='0.5'"),
                component("b", "rate='2e-4 /h'"),
                component("c", "rate='3e-4 /h'"),
                diagram(block("Series", "", part("a"), part("b"), part("c")))));
        pickTab("Components");
        return file;
    }

    private static Table sheet() {
        return find(
                "the sheet",
                Table.class,
                table -> table.getColumnCount() > 5
                        && table.getColumn(1).getText().equals("Law"));
    }

    private static void clickCell(Table sheet, int row, int column) {
        click(ask(() -> {
            Rectangle cell = sheet.getItem(row).getBounds(column);
            return sheet.toDisplay(cell.x + cell.width / 2, cell.y + cell.height / 2);
        }));
    }

    private static void enter(String text) {
        type(text);
        press("Return");
    }

    private static void awaitField(String label, String value) {
        find(
                label + " as " + value,
                Text.class,
                text -> label.equals(text.getData("label")) && text.getText().equals(value));
    }

    private static boolean isEnabled(String tool) {
        return visible(ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .anyMatch(item -> String.valueOf(item.getToolTipText()).startsWith(tool) && item.isEnabled());
    }

    @Test
    void theClickThatMakesPropertiesAddAColumnStillChoosesItsCellAndEnterMovesDown() {
        openThree();
        Table sheet = sheet();
        String before = text();
        clickCell(sheet, 0, 0);
        click(Screen.middle(field("Location")));
        assertFalse(ask(() -> isEnabled("Save") || isEnabled("Undo")));
        type("10");
        await("Save", () -> isEnabled("Save"));
        clickCell(sheet, 1, 2);
        enter("7e-4");
        enter("8e-4");
        assertEquals(
                before.replace("cv=\"0.5\"", "cv=\"0.5\" location=\"10 h\"")
                        .replace("2e-4", "7e-4")
                        .replace("3e-4", "8e-4")
                        .replaceFirst("formatVersion=\"1\"", "formatVersion=\"2\""),
                text());

        Image sound = ask(() -> sheet.getItem(1).getImage());
        press("Delete");
        read("c — Lifetime: the law \"Exponential\" needs rate");
        await("the mark", () -> sheet.getItem(2).getImage() != sound);

        // A row that is selected from elsewhere takes the typing too.
        run(() -> session().reveal(session().model().getComponents().get(1)));
        enter("9e-4");
        assertTrue(text().contains("9e-4") && !text().contains("7e-4"), text());
    }

    @Test
    void propertiesEditsTheSelectedRowsTogetherAndFollowsUndoAndOtherEditors() throws IOException {
        Path file = openThree();
        String before = text();
        clickCell(sheet(), 1, 0);
        press("shift+Down");
        find("the mixed field", Text.class, text -> text.getMessage().equals("Values differ"));
        click(Screen.middle(field("Failure rate")));
        press("Return");
        assertEquals(before, text());
        enter("5e-4");
        assertEquals(before.replaceAll("[23]e-4", "5e-4"), text());
        press("ctrl+z");
        awaitField("Failure rate", "");
        assertEquals(before, text());

        Path other = openExample("fire");
        awaitField("Name", "Fire");
        open(file);
        read("2 selected elements");
        assertEquals(List.of(file, other), ask(RecentFiles::list).subList(0, 2));
        Files.delete(other);
        assertFalse(ask(RecentFiles::list).contains(other));
    }

    /** By the relative luminance of the Web Content Accessibility Guidelines, roughly. */
    private static double lightness(Color colour) {
        return (0.2126 * colour.getRed() + 0.7152 * colour.getGreen() + 0.0722 * colour.getBlue()) / 255;
    }

    /** The darkest and the lightest of what is on the screen in the control's place. */
    private static DoubleSummaryStatistics drawn(Control control) {
        Rectangle place = control.getDisplay().map(control.getParent(), null, control.getBounds());
        Image picture = new Image(control.getDisplay(), place.width - 8, place.height - 8);
        GC screen = new GC(control.getDisplay());
        screen.copyArea(picture, place.x + 4, place.y + 4);
        ImageData data = picture.getImageData();
        screen.dispose();
        picture.dispose();
        return IntStream.range(0, data.width * data.height)
                .mapToDouble(
                        i -> lightness(new Color(data.palette.getRGB(data.getPixel(i % data.width, i / data.width)))))
                .summaryStatistics();
    }

    @Test
    void afterTheDarkThemeTextIsDarkOnLightAgain() {
        openThree();
        List<Control> controls = List.of(
                sheet(),
                field("Name"),
                find("the advice", Label.class, label -> label.getText().startsWith("Type in a cell")),
                find("the button", Button.class, button -> button.getText().equals("Add Component")),
                find(
                        "the outline",
                        Tree.class,
                        tree -> tree.getItemCount() > 0
                                && tree.getItem(0).getText().equals("d")));
        try {
            run(Theme.DARK::choose);
            await(
                    "the dark theme",
                    () -> lightness(Display.getCurrent().getSystemColor(SWT.COLOR_WIDGET_FOREGROUND)) > 0.5
                            && drawn(controls.get(0)).getAverage() < 0.4);
        } finally {
            run(Theme.SYSTEM::choose);
        }
        for (Control control : controls) {
            await(
                    "dark text on light",
                    () -> drawn(control).getAverage() > 0.7 && drawn(control).getMin() < 0.4);
        }
        run(() -> page().closeAllEditors(false));
        await(
                "the empty outline",
                () -> visible(Label.class).noneMatch(label -> label.getText().contains("active editor")));
    }

    /** The new block wraps the root in a series, which moves the Outline's selected row. */
    @Test
    void propertiesStayWithANewBlockWhenTheOutlineIsRebuilt() {
        open(Xml.write(
                folder(),
                Xml.component("a", "rate='1e-3 /h'"),
                Xml.component("b", "rate='1e-3 /h'"),
                Xml.diagram(Xml.block("Parallel", "", Xml.part("a"), Xml.part("b")))));
        Screen.await("the values", () -> !session().checks().isStale());
        Hands.click(at("b"));
        Hands.drag(tool("Block"), at("Parallel", 1.04, 0.5));
        name("Valve");
        Screen.await("the checks", () -> !session().checks().isStale());
        Screen.settle();
        Control field = Screen.field("Name");
        assertEquals("Valve", Screen.ask(((Text) field)::getText));
    }
}
