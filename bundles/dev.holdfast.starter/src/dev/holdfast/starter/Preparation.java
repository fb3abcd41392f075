package dev.holdfast.starter;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Resolves a product once, and copies out the bundles that commands need: this one, those with analyses, and all that they require. */
public final class Preparation {
    private static final Pattern POINTS = Pattern.compile("(analyses|laws|importers)\"");

    private Preparation() {}

    /** Takes the product's folder of plug-ins, a folder for the copies, and a scratch folder. */
    public static void main(String[] arguments) throws IOException, BundleException {
        Framework framework = new Equinox(Map.of(Constants.FRAMEWORK_STORAGE, arguments[2]));
        framework.init();
        Map<Bundle, Path> jars = new HashMap<>();
        try (Stream<Path> plugins = Files.list(Path.of(arguments[0]))) {
            for (Path plugin : plugins.toList()) {
                boolean system = plugin.getFileName().toString().startsWith(framework.getSymbolicName() + "_");
                jars.put(
                        system
                                ? framework.getBundleContext().getBundle()
                                : framework
                                        .getBundleContext()
                                        .installBundle("reference:file:" + plugin.toAbsolutePath()),
                        plugin);
            }
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(null);
        Deque<Bundle> pending = new ArrayDeque<>();
        for (Bundle bundle : jars.keySet()) {
            if (bundle.getSymbolicName().equals(Preparation.class.getPackageName()) || hasAnalyses(bundle)) {
                pending.add(bundle);
            }
        }
        Set<Bundle> needed = new HashSet<>(pending);
        while (!pending.isEmpty()) {
            Bundle bundle = pending.remove();
            copy(jars.get(bundle), Files.createDirectories(Path.of(arguments[1])), hasAnalyses(bundle));
            requiredBy(bundle).filter(needed::add).forEach(pending::add);
        }
        System.exit(0);
    }

    /** Whether it declares the points for analyses, laws and importers, or extends one. */
    private static boolean hasAnalyses(Bundle bundle) throws IOException {
        URL declarations = bundle.getEntry("plugin.xml");
        try (InputStream text = declarations == null ? InputStream.nullInputStream() : declarations.openStream()) {
            return POINTS.matcher(new String(text.readAllBytes(), StandardCharsets.UTF_8))
                    .find();
        }
    }

    private static Stream<Bundle> requiredBy(Bundle bundle) {
        BundleWiring wiring =
                Objects.requireNonNull(bundle.adapt(BundleWiring.class), () -> bundle + " cannot be resolved");
        return wiring.getRequiredWires(null).stream()
                .filter(wire -> !Constants.RESOLUTION_OPTIONAL.equals(
                        wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE)))
                .map(wire -> wire.getProvider().getBundle());
    }

    /** Without its signature, because class-data sharing leaves out the classes of a signed jar. */
    private static void copy(Path jar, Path folder, boolean withDeclarations) throws IOException {
        Path copy = Files.copy(jar, folder.resolve(jar.getFileName()));
        try (FileSystem zip = FileSystems.newFileSystem(copy);
                Stream<Path> entries = Files.list(zip.getPath("META-INF"))) {
            for (Path signature : entries.filter(entry -> entry.toString().matches(".*\\.(SF|RSA)"))
                    .toList()) {
                Files.delete(signature);
            }
            if (!withDeclarations) {
                Files.deleteIfExists(zip.getPath("plugin.xml"));
            }
        }
    }
}
