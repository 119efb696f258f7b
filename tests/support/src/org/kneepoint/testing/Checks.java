package org.kneepoint.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Assertions that many tests share. */
public final class Checks {
    private Checks() {}

    public static void assertRelative(double expected, double actual, double tolerance) {
        assertRelative(expected, actual, tolerance, "");
    }

    public static void assertRelative(double expected, double actual, double tolerance, Object context) {
        assertEquals(
                expected, actual, Double.isFinite(expected) ? tolerance * Math.abs(expected) : 0, context::toString);
    }

    /** Asserts that a text holds each of some parts. */
    public static void assertSays(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "Expected \"" + part + "\" in: " + text);
        }
    }
}
