package dev.holdfast.starter;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs and resolves a product's bundles once, and stores the outcome for {@link Starter}. */
public final class Preparation {
    private static final String FRAMEWORK = "org.eclipse.osgi_";

    private Preparation() {}

    /** Takes the product's folder of plug-ins and the folder of the store. */
    public static void main(String[] arguments)
            throws IOException, BundleException, ReflectiveOperationException, InterruptedException {
        Path store = Files.createDirectories(Path.of(arguments[1]));
        Framework framework = Starter.framework(store, false);
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> plugins = Files.list(Path.of(arguments[0]))) {
            for (Path plugin : plugins.sorted().toList()) {
                if (!plugin.getFileName().toString().startsWith(FRAMEWORK)) {
                    bundles.add(
                            framework.getBundleContext().installBundle("reference:file:" + plugin.toAbsolutePath()));
                }
            }
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(null);
        for (Bundle bundle : bundles) {
            if (bundle.getState() == Bundle.RESOLVED && needsActivating(bundle)) {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            }
        }
        // Reading the extension registry once makes it write its cache when the framework stops.
        int code = Starter.run(
                framework, List.of("analyses"), new PrintWriter(Writer.nullWriter()), new PrintWriter(System.err));
        framework.stop();
        framework.waitForStop(0);
        System.exit(code);
    }

    /** Of Eclipse's own activators a command needs only the registry's; EMF's would start the whole runtime. */
    private static boolean needsActivating(Bundle bundle) {
        String name = bundle.getSymbolicName();
        return bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
                && (!name.startsWith("org.eclipse.")
                        || name.equals("org.eclipse.equinox.registry")
                        || name.equals("org.eclipse.equinox.common"));
    }
}
