package org.kneepoint.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.kneepoint.api.weather.Weather;

class TimeAxisTest {
    private static final double NOON = 43_200;

    private static Weather.Builder fromNoon(double seconds) {
        return new Weather.Builder("w").add(NOON, seconds, 1000, 25, 25);
    }

    @Test
    void aShortRunOnACalendarKeepsItsMicrosecondsApart() {
        TimeAxis time =
                TimeAxis.ofRun(fromNoon(0.5).firstDay(LocalDate.of(2025, 6, 20)).build());
        assertFalse(time.axis().isCalendar());
        assertEquals("Time since 2025-06-20 12:00 (s)", time.axis().title());
        assertEquals(0.250001, time.position(NOON + 0.250001), 1e-10);
        assertEquals(NOON + 0.25, time.seconds(0.25), 1e-10);
    }

    @Test
    void aShortRunLateInADayCountsFromItsStartAndALongOneKeepsItsCalendar() {
        TimeAxis time = TimeAxis.ofRun(fromNoon(0.02).build());
        assertEquals("Time since 12 h (ms)", time.axis().title());
        assertEquals(5, time.position(NOON + 0.005), 1e-7);
        assertTrue(TimeAxis.ofRun(
                        fromNoon(3600).firstDay(LocalDate.of(2025, 6, 20)).build())
                .axis()
                .isCalendar());
    }
}
