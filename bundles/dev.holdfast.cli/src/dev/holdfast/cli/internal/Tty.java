package dev.holdfast.cli.internal;

import java.io.Console;

/**
 * Which of the standard streams a person is watching.
 *
 * @param width of the screen, in columns
 */
public record Tty(boolean out, boolean err, int width) {
    private static final int USUAL_WIDTH = 80;
    private static final int LEAST_WIDTH = 40;

    /** Both go to files or pipes. */
    public static final Tty NONE = new Tty(false, false, USUAL_WIDTH);

    /** That of this process. Java cannot ask about each stream, so the shell launcher tells it; without that, a console counts for both. */
    public static Tty ofProcess() {
        String told = System.getProperty("holdfast.tty");
        int width = Integer.getInteger("holdfast.columns", 0);
        boolean console = told == null && hasConsole();
        return new Tty(
                console || told != null && told.contains("1"),
                console || told != null && told.contains("2"),
                width < LEAST_WIDTH ? USUAL_WIDTH : width);
    }

    /** From Java 22 on there may be a console even when the streams are redirected. */
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
