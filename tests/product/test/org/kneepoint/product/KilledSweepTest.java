package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.testing.Product;
import org.kneepoint.testing.Product.Outcome;

class KilledSweepTest {
    @TempDir
    Path folder;

    private ProcessBuilder sweep(String home) {
        ProcessBuilder builder = Product.launcher(
                "sweep",
                inRepository("examples/roof-year.kpd"),
                "--vary",
                "site.tilt=0:89:1",
                "--vary",
                "site.azimuth=160:200:10");
        builder.environment().put("KNEEPOINT_HOME", folder.resolve(home).toString());
        return builder;
    }

    private long storedBytes() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".results"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }

    @Test
    void theSameCommandResumesAndGivesTheSameRows() throws Exception {
        Process killed = sweep("resumed").start();
        while (killed.isAlive() && storedBytes() < 4000) {
            Thread.sleep(5);
        }
        killed.destroyForcibly().waitFor();
        Outcome resumed = Product.finish(sweep("resumed"));
        Matcher kept = Pattern.compile("(\\d+) of 450 cases were kept").matcher(resumed.err());
        assertTrue(
                kept.find() && Integer.parseInt(kept.group(1)) >= 20 && Integer.parseInt(kept.group(1)) < 450,
                resumed.err());
        assertEquals(Product.finish(sweep("whole")).out(), resumed.out());
    }
}
