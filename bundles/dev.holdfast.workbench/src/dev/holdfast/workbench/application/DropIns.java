package dev.holdfast.workbench.application;

import dev.holdfast.workbench.Folders;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs the plug-ins that users have dropped into folders. */
final class DropIns {
    private static final String LOCATION = "dropin:";

    private DropIns() {}

    /** Keeps the framework in step with the folders, and returns what went wrong. */
    static List<String> install() {
        BundleContext context = FrameworkUtil.getBundle(DropIns.class).getBundleContext();
        Map<String, Path> wanted = new LinkedHashMap<>();
        Stream.of(System.getProperty("holdfast.dropins", "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Folders.list(Path.of(folder)).stream())
                .filter(jar -> jar.toString().endsWith(".jar"))
                .forEach(jar -> wanted.put(
                        LOCATION + jar + "@" + jar.toFile().lastModified() + ","
                                + jar.toFile().length(),
                        jar));
        List<String> faults = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getLocation().startsWith(LOCATION) && !wanted.containsKey(bundle.getLocation())) {
                attempt(bundle.getSymbolicName(), faults, bundle::uninstall);
            }
        }
        List<Bundle> installed = new ArrayList<>();
        wanted.forEach((location, jar) -> attempt(jar.toString(), faults, () -> {
            try (InputStream content = Files.newInputStream(jar)) {
                installed.add(context.installBundle(location, content));
            }
        }));
        context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                .adapt(FrameworkWiring.class)
                .resolveBundles(installed);
        // Starting one that is not resolved tells what it lacks.
        installed.stream()
                .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                .forEach(bundle ->
                        attempt(bundle.getSymbolicName(), faults, () -> bundle.start(Bundle.START_TRANSIENT)));
        return faults;
    }

    private static void attempt(String name, List<String> faults, Change change) {
        try {
            change.make();
        } catch (BundleException | IOException e) {
            faults.add("The plug-in " + name + " is not loaded: " + e.getMessage());
        }
    }

    private interface Change {
        void make() throws BundleException, IOException;
    }
}
