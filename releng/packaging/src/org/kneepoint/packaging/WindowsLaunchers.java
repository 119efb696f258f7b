package org.kneepoint.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Has Launch4j make {@code kneepoint.exe}, which has no console, and {@code kneepoint.com}, which has. A console prefers
 * the second for the bare name, so commands keep their output. Only a build for every desktop has Launch4j on its class path.
 */
record WindowsLaunchers(Path settings, Path work, String version) {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    /** Leaves only {@code kneepoint.cmd} on a machine that cannot run Launch4j's linker, which is built for x86. */
    void write(Path home) throws IOException, InterruptedException {
        unpack();
        if (!succeeds(work.resolve("bin/ld").toString(), "--version")) {
            System.out.println(
                    "Launch4j does not run on this machine, so the archive for Windows has no kneepoint.exe.");
            return;
        }
        Folders.copy(home.resolve("kneepoint.ico"), work.resolve("kneepoint.ico"));
        link("gui", home.resolve("kneepoint.exe"));
        link("console", home.resolve("kneepoint.com"));
        Folders.copy(work.resolve("head/LICENSE.txt"), home.resolve("licenses/launch4j/LICENSE.txt"));
        Folders.copy(work.resolve("w32api/MinGW.LICENSE.txt"), home.resolve("licenses/launch4j/MinGW.LICENSE.txt"));
    }

    /** Launch4j looks for its tools beside its own jar. */
    private void unpack() throws IOException {
        Folders.copy(jarOf("core"), Folders.fresh(work).resolve("launch4j.jar"));
        String system = System.getProperty("os.name");
        String tools = system.startsWith("Windows") ? "win32" : system.startsWith("Mac") ? "mac" : "linux64";
        for (Map.Entry<String, byte[]> entry :
                Archives.unzip(jarOf("workdir-" + tools)).entrySet()) {
            if (!entry.getKey().endsWith("/")) {
                Path file = work.resolve(entry.getKey().replaceFirst("[^/]*/", ""));
                Folders.write(file, entry.getValue());
                file.toFile().setExecutable(file.getParent().endsWith("bin"));
            }
        }
    }

    private static Path jarOf(String classifier) {
        return Stream.of(CLASS_PATH.split(File.pathSeparator))
                .filter(jar -> jar.matches(".*launch4j-[\\d.]+-" + classifier + "\\.jar"))
                .map(Path::of)
                .findFirst()
                .orElseThrow();
    }

    private void link(String header, Path file) throws IOException, InterruptedException {
        Path filled = Files.writeString(
                work.resolve("settings.xml"),
                Files.readString(settings)
                        .replace("@header@", header)
                        .replace("@windowed@", String.valueOf(header.equals("gui")))
                        .replace("@version@", version));
        if (!succeeds(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                work.resolve("launch4j.jar") + File.pathSeparator + CLASS_PATH,
                "net.sf.launch4j.Main",
                filled.toString())) {
            throw new IOException("Launch4j failed: " + Files.readString(work.resolve("log")));
        }
        Folders.copy(work.resolve("kneepoint.exe"), file);
    }

    private boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(work.resolve("log").toFile())
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException foreignProgram) {
            return false;
        }
    }
}
