package org.kneepoint.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.api.weather.WeatherReader.Match;
import org.kneepoint.model.Design;
import org.kneepoint.model.Study;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.sweep.plan.StudyPlan;
import org.kneepoint.sweep.run.LocalRunner;
import org.kneepoint.sweep.run.Sweep;
import org.kneepoint.sweep.store.ResultFolder;
import org.kneepoint.sweep.store.SweepResults;

class StoredResultsTest {
    @TempDir
    Path folder;

    private StudyPlan plan(String... changes) {
        Design design = Studies.design("msx60-battery", changes);
        design.getWeather().setFile("sun.csv");
        return new StudyPlan(design, design.getStudies().get(0), folder.resolve("d.kpd"), Catalog.onClassPath());
    }

    /** Runs a study on one thread, stops it after some cases, and returns how many it ran. */
    private int evaluated(StudyPlan plan, int most) {
        Sweep sweep = new Sweep(plan, folder.resolve("results"));
        LocalRunner runner = new LocalRunner();
        try (SweepResults results =
                sweep.run(runner, Settings.of(runner.parameters(), Map.of("threads", "1")), false, share -> {
                    if (sweep.evaluated() == most) {
                        throw new CancellationException();
                    }
                })) {
            assertEquals(10, results.finishedCases());
        } catch (CancellationException stopped) {
            assertEquals(most, sweep.evaluated());
        }
        return sweep.evaluated();
    }

    @Test
    void aStudyResumesAndNeverReusesResultsOfOtherInputs() throws IOException {
        Path sun = Files.writeString(folder.resolve("sun.csv"), "time (h),irradiance\n0,500\n1,0\n");
        assertEquals(List.of(4, 6, 0), List.of(evaluated(plan(), 4), evaluated(plan(), 99), evaluated(plan(), 99)));
        Path file = ResultFolder.fileFor(plan(), folder.resolve("results"));
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 5));
        assertEquals(1, evaluated(plan(), 99));
        assertArrayEquals(whole, Files.readAllBytes(file));
        assertEquals(0, evaluated(plan("*.battery.voltage=12.5"), 99));
        assertEquals(10, evaluated(plan("*.panel.parallel=2"), 99));
        Files.setLastModifiedTime(sun, Files.getLastModifiedTime(Files.writeString(folder.resolve("same"), "")));
        assertEquals(0, evaluated(plan(), 99));
        FileTime time = Files.getLastModifiedTime(sun);
        Files.setLastModifiedTime(Files.writeString(sun, "time (h),irradiance\n0,600\n1,0\n"), time);
        assertEquals(10, evaluated(plan(), 99));
    }

    @Test
    void weatherIsReadOnceForAllCases() throws IOException {
        AtomicInteger readings = new AtomicInteger();
        class Counting extends AbstractContribution implements WeatherReader {
            Counting() {
                super("counting", "", "", List.of());
            }

            @Override
            public Match recognise(String text) {
                return Match.CERTAIN;
            }

            @Override
            public Weather read(String fileName, String text) {
                readings.incrementAndGet();
                return new Weather.Builder(fileName).add(0, 60, 500, 20, 25).build();
            }
        }
        Catalog onlyCounting = new Catalog() {
            @Override
            public <T extends Contribution> List<T> all(Class<T> contract) {
                return contract == WeatherReader.class
                        ? List.of(contract.cast(new Counting()))
                        : Studies.CATALOG.all(contract);
            }
        };
        Files.writeString(folder.resolve("sun.csv"), "?");
        Design design = plan().design();
        Study study = Edits.addStudy(design, "tilts");
        Edits.addVariation(study, "site.tilt", "0:9:1");
        assertEquals(10, evaluated(new StudyPlan(design, study, folder.resolve("d.kpd"), onlyCounting), 99));
        assertEquals(1, readings.get());
    }
}
