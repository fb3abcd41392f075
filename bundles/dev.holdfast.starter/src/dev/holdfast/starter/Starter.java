package dev.holdfast.starter;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/**
 * Runs one command in a framework that {@link Preparation} has stored. The store is only read, so any number of
 * commands may run at once. Eclipse's own launcher and application model are passed over: they would double the time of a short command.
 */
public final class Starter {
    private static final int FAULT = 2;

    private Starter() {}

    /** Takes the folder of the store, and then the user's arguments. */
    public static void main(String[] arguments) {
        PrintWriter out = stream(FileDescriptor.out);
        PrintWriter err = stream(FileDescriptor.err);
        int code = FAULT;
        try {
            Framework framework = framework(Path.of(arguments[0]), true);
            framework.start();
            code = run(framework, List.of(arguments).subList(1, arguments.length), out, err);
        } catch (BundleException | ReflectiveOperationException e) {
            err.println("holdfast: the installation is damaged: " + Objects.requireNonNullElse(e.getCause(), e));
        }
        out.flush();
        err.flush();
        System.exit(code);
    }

    static Framework framework(Path store, boolean readOnly) {
        return new Equinox(Map.of(
                "osgi.configuration.area",
                store.toAbsolutePath().toString(),
                "osgi.configuration.area.readOnly",
                Boolean.toString(readOnly),
                "osgi.instance.area",
                "@none",
                "osgi.user.area",
                "@none",
                // As under Eclipse's launcher, so that a plug-in which works in the window works here.
                "osgi.compatibility.bootdelegation",
                "true",
                "eclipse.log.enabled",
                "false",
                "equinox.resolver.thread.count",
                "1",
                "equinox.start.level.thread.count",
                "1"));
    }

    static int run(Framework framework, List<String> arguments, PrintWriter out, PrintWriter err)
            throws ReflectiveOperationException {
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            if ("dev.holdfast.cli".equals(bundle.getSymbolicName())) {
                return (Integer) bundle.loadClass("dev.holdfast.cli.internal.Commands")
                        .getMethod("run", List.class, PrintWriter.class, PrintWriter.class)
                        .invoke(null, arguments, out, err);
            }
        }
        throw new ClassNotFoundException("the bundle dev.holdfast.cli is missing");
    }

    private static PrintWriter stream(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
    }
}
