package dev.holdfast.cli.internal;

import dev.holdfast.analysis.Progress;
import dev.holdfast.report.TextFormat;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;

/** One line that tells how far long work is. It appears after a while, is rewritten in place, and is wiped when the work ends. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long PERIOD_MILLIS = 250;

    private final Timer timer = new Timer("Progress", true);
    private final long start = System.nanoTime();
    private final PrintWriter err;
    private final int width;
    private final String title;
    private volatile String stage = "";
    private int written;
    private boolean closed;

    ProgressLine(PrintWriter err, int width, String title) {
        this.err = err;
        this.width = width;
        this.title = title;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        show();
                    }
                },
                QUIET_MILLIS,
                PERIOD_MILLIS);
    }

    @Override
    public boolean isRequested() {
        return false;
    }

    @Override
    public void report(String name, double done) {
        stage = ": " + Math.round(100 * done) + "%, " + name;
    }

    private synchronized void show() {
        if (!closed) {
            String text = TextFormat.inert(
                    TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s, " + title + stage);
            // A line that fills the screen would wrap, and could not be rewritten.
            replace(text.substring(0, Math.min(text.length(), width - 1)));
        }
    }

    private void replace(String text) {
        err.print(text + " ".repeat(Math.max(0, written - text.length())) + "\r");
        err.flush();
        written = text.length();
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (written > 0) {
            replace("");
        }
    }
}
