package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.testing.PluginFiles;
import org.kneepoint.testing.Product;
import org.kneepoint.testing.Product.Outcome;
import org.kneepoint.testing.Tools;
import org.w3c.dom.Document;

/** The archives that people download. Only this machine's can be run. */
class PackagesTest {
    private static final int WINDOWED = 2;
    private static final int CONSOLE = 3;

    @TempDir
    Path folder;

    private static Path archive(String ending) throws IOException {
        try (Stream<Path> all = Files.list(inRepository("releng/packaging/target/packages"))) {
            return all.filter(file -> file.toString().contains(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private Path unpack(String desktop, Path into) throws Exception {
        Path file = archive(desktop);
        String jar = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
        Tools.run(Files.createDirectories(into), file.toString().endsWith(".zip") ? jar : "tar", "xf", file.toString());
        return into;
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            linux-x86_64,   kneepoint,                      gtk.linux.x86_64,     kneepoint/kneepoint,                   kneepoint/kneepoint.png,                         PNG
            linux-aarch64,  kneepoint,                      gtk.linux.aarch64,    kneepoint/kneepoint,                   kneepoint/kneepoint.png,                         PNG
            windows-x86_64, kneepoint,                      win32.win32.x86_64,   kneepoint/kneepoint.cmd,               kneepoint/kneepoint.ico,                         PNG
            macos-x86_64,   Kneepoint.app/Contents/Eclipse, cocoa.macosx.x86_64,  Kneepoint.app/Contents/MacOS/kneepoint, Kneepoint.app/Contents/Resources/kneepoint.icns, icns
            macos-aarch64,  Kneepoint.app/Contents/Eclipse, cocoa.macosx.aarch64, Kneepoint.app/Contents/MacOS/kneepoint, Kneepoint.app/Contents/Resources/kneepoint.icns, icns
            """)
    void eachIsWholeAndHasOnlyItsOwnToolkit(
            String desktop, String inside, String toolkit, String launcher, String icon, String magic)
            throws Exception {
        Path home = unpack(desktop, folder).resolve(inside);
        List<String> bundles = Files.readAllLines(
                        home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",")[2])
                .toList();
        assertEquals(
                List.of(toolkit),
                bundles.stream()
                        .filter(jar -> jar.matches(".*swt\\.(gtk|win32|cocoa).*"))
                        .map(jar -> jar.replaceFirst(".*swt\\.(.*)_\\d+\\..*", "$1"))
                        .toList());
        try (JarFile jar = new JarFile(home.resolve("kneepoint.jar").toFile())) {
            Stream.of(
                            bundles,
                            List.of(jar.getManifest()
                                    .getMainAttributes()
                                    .getValue("Class-Path")
                                    .split(" ")),
                            List.of(
                                    "examples/off-grid.kpd",
                                    "manual/index.html",
                                    "licenses/Apache-2.0.txt",
                                    "LICENSE.md"))
                    .flatMap(List::stream)
                    .forEach(file -> assertTrue(Files.isRegularFile(home.resolve(file)), file));
        }
        assertSays(Files.readString(home.resolve("licenses/THIRD-PARTY.md")), toolkit, "JFreeChart");
        Licences.assertEachHasItsText(home.resolve("licenses"));
        assertTrue(bundles.stream().noneMatch(jar -> jar.contains("spark")));
        assertSays(
                Files.readString(folder.resolve(icon), StandardCharsets.ISO_8859_1)
                        .substring(0, 100),
                magic);
        assertTrue(
                launcher.endsWith(".cmd")
                        ? Files.readString(folder.resolve(launcher)).contains("\r\n")
                        : Files.isExecutable(folder.resolve(launcher)));
        if (desktop.startsWith("macos")) {
            assertSays(
                    Files.readString(folder.resolve("Kneepoint.app/Contents/Info.plist")),
                    "<string>APPL</string>",
                    desktop.contains("x86") ? "x86_64" : "arm64");
            assertOpensDesigns(folder.resolve("Kneepoint.app/Contents/Info.plist"));
        }
        if (desktop.startsWith("windows")
                && OS.LINUX.isCurrentOs()
                && Product.processor().equals("x86_64")) {
            assertIsProgram(home.resolve("kneepoint.exe"), WINDOWED);
            assertIsProgram(home.resolve("kneepoint.com"), CONSOLE);
            assertSays(Files.readString(home.resolve("licenses/launch4j/LICENSE.txt")), "Permission is hereby granted");
        }
    }

    private static void assertOpensDesigns(Path plist) throws Exception {
        Document facts =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(plist.toFile());
        String opened =
                "//key[.='CFBundleDocumentTypes']/following-sibling::*[1]//key[.='LSItemContentTypes']/following-sibling::*[1]/string";
        String extension =
                "//dict[string = " + opened + "]//key[.='public.filename-extension']/following-sibling::*[1]/string";
        assertEquals("kpd", XPathFactory.newInstance().newXPath().evaluate(extension, facts));
    }

    /** The offsets are those of Microsoft's PE format. */
    private static void assertIsProgram(Path file, int subsystem) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int header = bytes.getInt(0x3c);
        assertEquals('P' | 'E' << 8, bytes.getInt(header));
        assertEquals(subsystem, bytes.getShort(header + 92));
        String icon = Files.readString(file.resolveSibling("kneepoint.ico"), StandardCharsets.ISO_8859_1);
        assertTrue(
                Files.readString(file, StandardCharsets.ISO_8859_1).contains(icon.substring(icon.lastIndexOf("PNG"))));
    }

    @Test
    void theP2RepositoryHasTheProductForEveryDesktop() throws Exception {
        Path repository = unpack("p2-repository", folder);
        assertTrue(
                Files.exists(repository.resolve("content.jar")) && Files.exists(repository.resolve("artifacts.jar")));
        assertSays(
                String.join(" ", repository.resolve("plugins").toFile().list()),
                "org.kneepoint.api_",
                "swt.win32",
                "swt.cocoa.macosx.aarch64",
                "swt.gtk.linux.aarch64");
    }

    /** Root may write anywhere, so under root the package runs as the user nobody. */
    private ProcessBuilder asOrdinaryUser(Path home, Object... command) {
        Stream<Object> prefix = System.getProperty("user.name").equals("root")
                ? Stream.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                : Stream.empty();
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(prefix, Stream.of(command))
                        .map(String::valueOf)
                        .toList())
                .directory(home.toFile());
        builder.environment().remove("KNEEPOINT_HOME");
        builder.environment()
                .putAll(Map.of(
                        "HOME",
                        home.toString(),
                        // A cache that cannot be written must go unnoticed.
                        "XDG_CACHE_HOME",
                        folder.resolve("My Programs").toString(),
                        "KNEEPOINT_JAVA_OPTS",
                        "-Duser.home=" + home,
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        return builder;
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theLinuxOneRunsForAnOrdinaryUserFromAReadOnlyFolderWithASpace() throws Exception {
        Path installed = unpack("linux-" + Product.processor(), folder.resolve("My Programs"))
                .resolve("kneepoint");
        Path home = Files.createDirectory(folder.resolve("home"));
        Path firmware = PluginFiles.exampleFirmware(folder);
        Tools.run(folder, "sh", "-c", "chmod -R a+rX . && chmod 777 home && chmod -R a-w 'My Programs'");
        Path launcher = installed.resolve("kneepoint");
        try {
            for (List<Object> command : List.of(
                    List.<Object>of(launcher, "plugins", "install", firmware),
                    List.<Object>of(
                            launcher,
                            "run",
                            installed.resolve("examples/variable-step.kpd"),
                            "--set",
                            "*.tracker.type=kneepoint-c",
                            "--report",
                            "r.html",
                            "--tables",
                            "t.xlsx"),
                    List.<Object>of(
                            launcher,
                            "sweep",
                            installed.resolve("examples/msx60-battery.kpd"),
                            "--sampling",
                            "optimise",
                            "--samples",
                            9,
                            "--circuit",
                            "direct",
                            "--plot",
                            "s.png"))) {
                Outcome outcome = Product.finish(asOrdinaryUser(home, command.toArray()));
                assertEquals(0, outcome.status(), outcome.err());
            }
            assertTrue(Files.exists(home.resolve(".kneepoint/plugins/kneepoint-c.so"))
                    && Files.size(home.resolve("r.html")) > 10_000);
            if (!Boolean.getBoolean("ui.tests.skip")) {
                assertOpensAWindow(asOrdinaryUser(home, launcher, installed.resolve("examples/converters.kpd")), home);
            }
        } finally {
            Tools.run(folder, "chmod", "-R", "u+w", ".");
        }
    }

    private void assertOpensAWindow(ProcessBuilder builder, Path home) throws Exception {
        Optional<Path> authority =
                Optional.ofNullable(System.getenv("XAUTHORITY")).map(Path::of).filter(Files::exists);
        if (authority.isPresent()) {
            builder.environment()
                    .put(
                            "XAUTHORITY",
                            Files.write(home.resolve("authority"), Files.readAllBytes(authority.get()))
                                    .toString());
        }
        Process workbench = builder.redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            ProcessBuilder search =
                    new ProcessBuilder("xdotool", "search", "--onlyvisible", "--name", "converters.kpd - Kneepoint");
            boolean opened = Waiting.within(60, () -> Product.finish(search).status() == 0);
            assertTrue(opened, Files.readString(folder.resolve("log")));
        } finally {
            workbench.destroy();
            workbench.waitFor();
        }
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392, is version 1.8.0_392", "11.0.21, is version 11.0.21", "'', was not found"})
    void aMissingOrOldJavaIsNamed(String version, String cause) throws IOException {
        if (!version.isEmpty()) {
            Files.writeString(
                            Files.createDirectory(folder.resolve("bin")).resolve("java"),
                            "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2023-10-17' >&2\n")
                    .toFile()
                    .setExecutable(true);
        }
        ProcessBuilder builder = Product.launcher("--version");
        builder.environment().put("JAVA_HOME", folder.toString());
        Outcome outcome = Product.finish(builder);
        assertEquals(1, outcome.status());
        assertSays(outcome.err(), "needs Java 17 or newer", cause);
    }
}
