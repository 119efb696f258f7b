package org.kneepoint.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static final Parameter MODE = Parameter.choice("mode", "Mode", List.of("plain", "limited"), "");
    private static final Parameter LIMIT = Parameter.number("max_current", "Limit", "A", Range.POSITIVE, "The most.")
            .onlyWhen(MODE, List.of("limited"));
    private static final Parameter COUNT =
            Parameter.integer("count", "Count", 1, 9, "").byDefault("2");
    private static final List<Parameter> ALL = List.of(MODE, LIMIT, COUNT);

    @Test
    void fillsInDefaultsAndIgnoresWhatDoesNotApply() {
        Settings settings = Settings.of(ALL, Map.of("max_current", "nonsense", "count", " "));
        assertEquals("plain", settings.text(MODE));
        assertEquals(2, settings.integer(COUNT));
        assertFalse(settings.has(LIMIT));
    }

    @Test
    void asksForARequiredValueOnceItApplies() {
        BadInputException refusal =
                assertThrows(BadInputException.class, () -> Settings.of(ALL, Map.of("mode", "LIMITED")));
        assertEquals("Limit (max_current) needs a value. The most.", refusal.getMessage());
        assertEquals(Optional.of("max_current"), refusal.parameterId());
    }

    @Test
    void aStartingValueIsNeverAssumed() {
        Parameter voltage =
                Parameter.number("voltage", "Voltage", "V", Range.POSITIVE, "").startingAt("12");
        assertThrows(BadInputException.class, () -> Settings.of(List.of(voltage), Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max_current | 0     | Limit (max_current) is 0 A, but it must be above 0 A.
            max_current | inf   | Limit (max_current) is inf A, but it must be a finite number.
            count       | 2.5   | Count is 2.5, but it must be a whole number from 1 to 9.
            """)
    void explainsAValueOutOfRange(String id, String text, String message) {
        Map<String, String> typed = new HashMap<>(Map.of("mode", "limited", "max_current", "1"));
        typed.put(id, text);
        assertEquals(
                message,
                assertThrows(BadInputException.class, () -> Settings.of(ALL, typed))
                        .getMessage());
    }

    @Test
    void refusesADeclarationWhoseDefaultIsIllegal() {
        assertThrows(BadInputException.class, () -> COUNT.byDefault("10"));
    }
}
