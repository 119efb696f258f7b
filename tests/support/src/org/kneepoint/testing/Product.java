package org.kneepoint.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The product that this build has made. */
public final class Product {
    /** What a finished process left. */
    public record Outcome(int status, String out, String err) {}

    private Product() {}

    public static Path folder() {
        try (Stream<Path> files = Files.walk(TestFiles.inRepository("releng/product/target/products"))) {
            return files.filter(file -> file.endsWith("plugins")
                            && file.toString().contains(system())
                            && file.toString().contains(processor()))
                    .findFirst()
                    .orElseThrow()
                    .getParent();
        } catch (IOException notBuilt) {
            throw new UncheckedIOException(notBuilt);
        }
    }

    private static String system() {
        return System.getProperty("os.name").startsWith("Mac")
                ? "cocoa"
                : System.getProperty("os.name").startsWith("Windows") ? "win32" : "gtk";
    }

    public static String processor() {
        return System.getProperty("os.arch").replace("amd64", "x86_64");
    }

    /** Returns the launcher's command line, on the Java that runs the tests. */
    public static ProcessBuilder launcher(Object... args) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of(folder().resolve("kneepoint")), Stream.of(args))
                        .map(String::valueOf)
                        .toList());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    public static Outcome finish(ProcessBuilder builder) {
        try {
            Process process = builder.start();
            CompletableFuture<String> err = CompletableFuture.supplyAsync(
                    () -> text(process.getErrorStream()), task -> new Thread(task).start());
            String out = text(process.getInputStream());
            return new Outcome(process.waitFor(), out, err.join());
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static String text(InputStream stream) {
        try {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
