package org.kneepoint.services;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.plugins.Host;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;

/** Starts the user's plug-ins as bundles, so that their views and activators work. */
final class BundleHost implements Host {
    private static final String LOCATION = "kneepoint-plugin:";

    private final BundleContext context;

    BundleHost(BundleContext context) {
        this.context = context;
    }

    static boolean isOfUser(@Nullable Bundle bundle) {
        return bundle != null && bundle.getLocation().startsWith(LOCATION);
    }

    /** The framework remembers bundles from its last start, and the folder may have changed since. */
    void forgetEarlierOnes() throws BundleException {
        for (Bundle bundle : context.getBundles()) {
            if (isOfUser(bundle)) {
                bundle.uninstall();
            }
        }
    }

    @Override
    public Classes start(Path jar) throws Exception {
        if (!isBundle(jar)) {
            return PLAIN.start(jar);
        }
        Bundle bundle;
        try (InputStream content = Files.newInputStream(jar)) {
            bundle = context.installBundle(LOCATION + jar.getFileName(), content);
        }
        try {
            bundle.start(Bundle.START_TRANSIENT);
            return new Classes(bundle.adapt(BundleWiring.class).getClassLoader(), bundle::uninstall);
        } catch (BundleException failure) {
            bundle.uninstall();
            throw failure;
        }
    }

    private static boolean isBundle(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            return manifest != null && manifest.getMainAttributes().getValue("Bundle-SymbolicName") != null;
        }
    }
}
