package org.kneepoint.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What every launcher starts: the workbench for no arguments or for designs, and otherwise a command. */
public final class Start {
    private Start() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        System.setProperty("java.awt.headless", "true");
        if (args.length > 0 && !args[0].matches("(?is)(?!-).*\\.kpd(\\.bak)?")) {
            Main.main(args);
            return;
        }
        System.setProperty("org.osgi.framework.system.packages.extra", "jdk.incubator.vector");
        // The framework must not see this class path, which has its own copy of every class.
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(
                        Installed.folder().orElseThrow().resolve("plugins"), "org.eclipse.equinox.launcher_*.jar");
                URLClassLoader loader = new URLClassLoader(
                        new URL[] {jars.iterator().next().toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass("org.eclipse.equinox.launcher.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        }
    }
}
