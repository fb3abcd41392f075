package dev.holdfast.starter;

import dev.holdfast.cli.internal.Commands;
import dev.holdfast.cli.internal.Tty;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** Fills an extension registry from the jars that {@link Preparation} has chosen, and runs one command. It writes nothing of its own. */
public final class Starter {
    private static final int FAULT = 2;

    private Starter() {}

    /** Takes the user's arguments. */
    public static void main(String[] arguments) {
        PrintWriter out = stream(FileDescriptor.out);
        PrintWriter err = stream(FileDescriptor.err);
        int code = FAULT;
        try {
            IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
            for (URL declarations :
                    Collections.list(Starter.class.getClassLoader().getResources("plugin.xml"))) {
                contribute(declarations, registry);
            }
            RegistryFactory.setDefaultRegistryProvider(() -> registry);
            code = Commands.run(List.of(arguments), out, err, Tty.ofProcess());
        } catch (IOException | CoreException | LinkageError e) {
            err.println("holdfast: the installation is damaged: " + e);
        }
        out.flush();
        err.flush();
        System.exit(code);
    }

    private static void contribute(URL declarations, IExtensionRegistry registry) throws IOException {
        JarURLConnection jar = (JarURLConnection) declarations.openConnection();
        String bundle = Optional.ofNullable(jar.getManifest())
                .map(manifest -> manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
                .orElse(jar.getJarFile().getName())
                .split(";")[0];
        try (InputStream text = jar.getInputStream()) {
            registry.addContribution(
                    text, ContributorFactorySimple.createContributor(bundle), false, bundle, null, null);
        }
    }

    private static PrintWriter stream(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
    }
}
