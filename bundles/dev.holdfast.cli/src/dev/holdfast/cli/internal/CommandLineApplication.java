package dev.holdfast.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The Equinox application behind every command that needs no window. */
public final class CommandLineApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // Otherwise Equinox explains an exit code other than 0 on the console.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return Commands.run(arguments(), stream(FileDescriptor.out), stream(FileDescriptor.err));
    }

    /** The launcher passes arguments as properties, where Equinox cannot mistake them for its own flags. */
    private static List<String> arguments() {
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> System.getProperty("holdfast.argument." + i))
                .takeWhile(Objects::nonNull)
                .toList();
    }

    private static PrintWriter stream(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
    }

    @Override
    public void stop() {
        // A command holds nothing that needs releasing.
    }
}
