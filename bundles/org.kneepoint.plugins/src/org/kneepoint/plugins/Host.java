package org.kneepoint.plugins;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kneepoint.api.Catalog;

/** Where a plug-in's classes live: in a class loader of their own, or in the workbench in OSGi. */
@FunctionalInterface
public interface Host {
    /** Gives each jar the JDK and the API and nothing else, as OSGi would. */
    Host PLAIN = jar -> {
        URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader()) {
                    @Override
                    @NonNullByDefault({})
                    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                        return name.startsWith(JarDescription.API + ".")
                                ? Catalog.class.getClassLoader().loadClass(name)
                                : super.loadClass(name, resolve);
                    }
                };
        return new Classes(loader, loader);
    };

    /** A started plug-in's classes, and what frees them. */
    record Classes(ClassLoader loader, AutoCloseable owner) {
        void release() {
            try {
                owner.close();
            } catch (Exception failure) {
                System.getLogger(Host.class.getName())
                        .log(System.Logger.Level.WARNING, "A plug-in did not stop cleanly.", failure);
            }
        }
    }

    /** Starts a jar. What it throws becomes the reason that the plug-in is not in use. */
    Classes start(Path jar) throws Exception;
}
