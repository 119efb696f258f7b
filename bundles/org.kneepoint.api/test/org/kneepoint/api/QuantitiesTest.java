package org.kneepoint.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertSays;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.7m     | H    | 0.0047
            220 µF   | F    | 0.00022
            220 μF   | F    | 0.00022
            220uF    | F    | 0.00022
            12,6     | V    | 12.6
            12.6 v   | V    | 12.6
            0,125    | V    | 0.125
            1.5 kohm | Ω    | 1500
            2 MΩ     | Ω    | 2e6
            −0.575   | Ω    | -0.575
            2.4 mA/K | A/K  | 0.0024
            1 kW/m2  | W/m² | 1000
            50 C     | °C   | 50
            90 min   | s    | 5400
            2ms      | s    | 0.002
            95 %     | ''   | 0.95
            2.51E-10 | A    | 2.51e-10
            inf      | Ω    | Infinity
            """)
    void readsWhatEngineersType(String text, String unit, double expected) {
        assertEquals(expected, Quantities.parse(text, unit));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,500   | could mean 1500 or 1.500
            12 A    | is not a number of V
            twelve  | is not a number
            NaN     | is not a number
            1.2.3   | is not a number
            1 000   | is not a number
            0x10    | is not a number of V
            """)
    void refusesWhatItWouldHaveToGuess(String text, String message) {
        assertSays(
                assertThrows(BadInputException.class, () -> Quantities.parse(text, "V"))
                        .getMessage(),
                message);
    }

    @ParameterizedTest
    @CsvSource({"13.8, 13.8 V", "1000, 1000 V", "0.000123456789, 0.000123457 V", "2.5e-10, 2.5e-10 V", "-0.0, 0 V"})
    void writesSixDigits(double value, String expected) {
        assertEquals(expected, Quantities.format(value, "V"));
    }
}
