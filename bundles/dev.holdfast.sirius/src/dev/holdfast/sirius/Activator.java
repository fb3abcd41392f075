package dev.holdfast.sirius;

import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint, if Sirius is installed. */
public final class Activator implements BundleActivator {
    /** Where the viewpoint is, as Sirius names it. */
    public static final String DESIGN = "dev.holdfast.sirius/description/holdfast.odesign";

    @Override
    public void start(BundleContext context) throws ReflectiveOperationException {
        Bundle sirius = Platform.getBundle("org.eclipse.sirius");
        if (sirius != null) {
            Class<?> registry = sirius.loadClass("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
            registry.getMethod("registerFromPlugin", String.class)
                    .invoke(registry.getMethod("getInstance").invoke(null), DESIGN);
        }
    }

    @Override
    public void stop(BundleContext context) {
        // The viewpoint lasts as long as the platform does.
    }
}
