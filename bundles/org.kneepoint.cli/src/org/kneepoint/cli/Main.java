package org.kneepoint.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.kneepoint.api.Catalog;

/** Runs a command on a plain class path, which starts a second sooner than the OSGi framework. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Figures have a decimal point and Western digits wherever the user is.
        Locale.setDefault(Locale.ROOT);
        Environment environment =
                new Environment(Catalog.onClassPath(), writer(FileDescriptor.out), writer(FileDescriptor.err));
        System.exit(Kneepoint.execute(environment, args));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
