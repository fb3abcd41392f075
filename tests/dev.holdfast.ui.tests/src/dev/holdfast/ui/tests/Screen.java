package dev.holdfast.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.holdfast.workbench.application.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The one running workbench, as a test sees it from its own thread. */
final class Screen {
    private static final List<IStatus> LOGGED_ERRORS = new CopyOnWriteArrayList<>();
    private static final long PATIENCE_MILLIS = 20_000;

    private static boolean started;

    private Screen() {}

    static void start() throws IOException {
        if (started) {
            return;
        }
        assertNotNull(System.getenv("DISPLAY"), "the window tests need a display; releng/test starts one");
        System.setProperty(
                "user.home",
                Files.createTempDirectory(Files.createDirectories(screenshots()).getParent(), "home")
                        .toString());
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                LOGGED_ERRORS.add(status);
            }
        });
        Thread thread = new Thread(() -> Application.run(List.of()), "Window");
        thread.setDaemon(true);
        thread.start();
        poll(
                "the window",
                () -> PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting());
        started = true;
    }

    /** Those since this was last called. */
    static List<IStatus> takeLoggedErrors() {
        List<IStatus> errors = List.copyOf(LOGGED_ERRORS);
        LOGGED_ERRORS.clear();
        return errors;
    }

    static <T> T ask(Supplier<T> question) {
        try {
            return CompletableFuture.supplyAsync(
                            question, PlatformUI.getWorkbench().getDisplay()::asyncExec)
                    .get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    static void run(Runnable action) {
        ask(() -> {
            action.run();
            return true;
        });
    }

    /** Lets the window deal with the events and timers that are due. */
    static void settle() {
        CompletableFuture<Boolean> idle = new CompletableFuture<>();
        run(() -> Display.getCurrent().timerExec(40, () -> idle.complete(true)));
        idle.join();
    }

    /** Waits for a condition that is tested on the UI thread. */
    static void await(String what, BooleanSupplier condition) {
        poll(what, () -> ask(condition::getAsBoolean));
    }

    static void poll(String what, BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!condition.getAsBoolean()) {
            assertTrue(System.currentTimeMillis() < deadline, "waited in vain for " + what);
            java.util.concurrent.locks.LockSupport.parkNanos(30_000_000);
        }
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The visible controls of a kind, in any shell. Call it on the UI thread. */
    static <T> Stream<T> visible(Class<T> kind) {
        return Stream.of(Display.getCurrent().getShells())
                .flatMap(Screen::within)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private static Stream<Control> within(Control control) {
        return !control.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(control),
                        control instanceof Composite composite
                                ? Stream.of(composite.getChildren()).flatMap(Screen::within)
                                : Stream.empty());
    }

    static <T> T find(String what, Class<T> kind, Predicate<T> wanted) {
        await(what, () -> visible(kind).anyMatch(wanted));
        settle();
        return ask(() -> visible(kind).filter(wanted).findFirst().orElseThrow());
    }

    /** Waits until a label or a text on the screen holds the words. */
    static void read(String words) {
        await(
                "\"" + words + "\"",
                () -> Stream.of(
                                visible(Label.class).map(Label::getText),
                                visible(CLabel.class).map(CLabel::getText),
                                visible(StyledText.class).map(StyledText::getText))
                        .flatMap(texts -> texts)
                        .anyMatch(text -> text != null && text.contains(words)));
    }

    static Point middle(Control control) {
        return ask(() -> control.toDisplay(control.getSize().x / 2 - 1, control.getSize().y / 2));
    }

    static void pressButton(String label) {
        Button button = find(
                "the button " + label,
                Button.class,
                each -> each.getText().replace("&", "").startsWith(label));
        run(() -> {
            for (Composite around = button.getParent(); around != null; around = around.getParent()) {
                if (around instanceof ScrolledComposite page) {
                    page.showControl(button);
                }
            }
        });
        Hands.click(middle(button));
    }

    static void pickTab(String title) {
        CTabFolder tabs = find(
                "the tab " + title,
                CTabFolder.class,
                folder -> Stream.of(folder.getItems())
                        .anyMatch(tab -> tab.getText().startsWith(title)
                                && !tab.getText().endsWith(".holdfast")));
        Hands.click(ask(() -> {
            Rectangle box = Stream.of(tabs.getItems())
                    .filter(tab -> tab.getText().startsWith(title))
                    .findFirst()
                    .orElseThrow()
                    .getBounds();
            return tabs.toDisplay(box.x + box.width / 3, box.y + box.height / 2);
        }));
    }

    /** The control of a form's field. */
    static Control field(String label) {
        return find("the field " + label, Control.class, control -> label.equals(control.getData("label")));
    }

    static void fill(String label, String text) {
        Hands.click(middle(field(label)));
        Hands.press("ctrl+a");
        Hands.type(text);
        Hands.press("Return");
    }

    private static Path screenshots() {
        return Path.of(System.getProperty("holdfast.screenshots"));
    }

    /** Keeps a picture of the screen, to look at when a test fails. */
    static void photograph(String name) {
        run(() -> {
            Display display = Display.getCurrent();
            Image image = new Image(display, display.getBounds().width, display.getBounds().height);
            GC screen = new GC(display);
            screen.copyArea(image, 0, 0);
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {image.getImageData()};
            writer.save(screenshots().resolve(name + ".png").toString(), SWT.IMAGE_PNG);
            screen.dispose();
            image.dispose();
        });
    }
}
