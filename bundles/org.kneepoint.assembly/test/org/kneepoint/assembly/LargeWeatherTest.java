package org.kneepoint.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.assembly.weather.WeatherOrigin;

class LargeWeatherTest {
    private static final int ROWS = 30_000;

    @Test
    void itsReadingCanBeStoppedPartWayAndThenDoneAgain(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("site.csv"),
                IntStream.range(0, ROWS)
                        .mapToObj(row -> row + "," + (300 + row % 500) + "\n")
                        .collect(Collectors.joining("", "time (s),irradiance (W/m2)\n", "")));
        WeatherOrigin origin = new WeatherOrigin(Runs.CATALOG, Optional.of(file), "", Map.of(), Optional.empty());
        AtomicInteger asked = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> origin.load(share -> {
                    if (asked.incrementAndGet() >= 3) {
                        throw new CancellationException();
                    }
                }));
        assertEquals(ROWS, origin.load().size());
        assertEquals(3, asked.get());
    }
}
