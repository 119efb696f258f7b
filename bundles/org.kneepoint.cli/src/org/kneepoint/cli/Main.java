package org.kneepoint.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.kneepoint.api.Catalog;
import org.kneepoint.plugins.Plugins;

/** Runs a command on a plain class path, which starts a second sooner than the OSGi framework. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (System.getProperty("os.name").startsWith("Windows")) {
            WindowsConsole.useUtf8UntilExit();
        }
        System.exit(execute(args));
    }

    /** Runs a command, and returns its exit status. */
    public static int execute(String... args) {
        // Figures have a decimal point and Western digits wherever the user is.
        Locale.setDefault(Locale.ROOT);
        PrintWriter err = writer(FileDescriptor.err);
        Plugins plugins = new Plugins(Catalog.onClassPath(), Plugins.folderOfUser());
        int status = Kneepoint.execute(new Environment(plugins, writer(FileDescriptor.out), err), args);
        if (!List.of(args).contains("plugins")) {
            plugins.failedSoFar()
                    .forEach(plugin ->
                            err.println("Warning: The plug-in " + plugin.id() + " is not in use: " + plugin.problem()));
        }
        err.flush();
        return status;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
