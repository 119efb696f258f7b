package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kneepoint.testing.PluginFiles;
import org.kneepoint.testing.Product;
import org.kneepoint.testing.Tools;

/** What was written on a released API must still link and compile. */
class ReleasedApiTest {
    private static final String RELEASES = "org.kneepoint.product.Release#all";

    @TempDir
    Path folder;

    private Path present() {
        Path jar = folder.resolve("present.jar");
        PluginFiles.run(
                "jar",
                "cf",
                jar,
                "-C",
                inRepository("bundles/org.kneepoint.api/target/classes"),
                "org",
                "-C",
                inRepository("bundles/org.kneepoint.testkit/target/classes"),
                "org");
        return jar;
    }

    private static List<String> breaks(Path older, Path newer) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        return new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(older.toFile(), "1"), new JApiCmpArchive(newer.toFile(), "2")).stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .map(type -> type.getFullyQualifiedName() + ": " + brokenMembers(type))
                        .toList();
    }

    private static List<JApiCompatibility> brokenMembers(JApiClass type) {
        return Stream.of(type.getConstructors(), type.getMethods(), type.getFields())
                .<JApiCompatibility>flatMap(List::stream)
                .filter(member -> !member.isBinaryCompatible() || !member.isSourceCompatible())
                .toList();
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void nothingInItIsBroken(Release release) {
        assertEquals(List.of(), breaks(release.file("api.jar"), present()));
    }

    @Test
    void goingBackToTheFirstReleaseWouldBeSeenAsABreak() {
        assertSays(
                breaks(present(), inRepository("tests/releases/caec007/api.jar"))
                        .toString(),
                "SkyModel");
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aProgramCompiledOnItRuns(Release release) throws Exception {
        release.compile(folder, Files.writeString(folder.resolve("Program.java"), """
        import org.kneepoint.api.run.*;
        public class Program {
            public static void main(String[] args) {
                Experiment design = Experiment.open(java.nio.file.Path.of(args[0])).with("weather.peak_irradiance", "90");
                System.out.println("Wh " + design.run().get(0).figure("delivered_wh"));
            }
        }
        """));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        // The figure is pvlib's.
        assertSays(
                Tools.run(
                        folder,
                        java,
                        "-cp",
                        Product.folder().resolve("kneepoint.jar") + File.pathSeparator + ".",
                        "Program",
                        release.file("examples/msx60-battery.kpd").toString()),
                "Wh 28.800");
    }
}
