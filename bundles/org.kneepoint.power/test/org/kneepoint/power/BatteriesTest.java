package org.kneepoint.power;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertSays;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.BatteryModel;
import org.kneepoint.api.power.Storage;
import org.kneepoint.testing.Words;

class BatteriesTest {
    private static Storage battery(String words) {
        BatteryModel model = Catalog.onClassPath()
                .find(BatteryModel.class, words.split(" ")[0])
                .orElseThrow();
        return model.create(Settings.of(model.parameters(), Words.settings("capacity=100 " + words)))
                .storage()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "lead-acid, 0.1, 11.51",
        "lead-acid, 0.3, 11.805",
        "lead-acid, 0.9, 12.62",
        "lead-acid voltage=48, 0.5, 48.4",
        "lifepo4, 0.1, 12.71",
        "lifepo4, 0.5, 13.06",
        "lifepo4, 1, 13.57"
    })
    void restVoltagesAreTheTypicalOnes(String words, double charge, double volts) {
        assertEquals(volts, battery(words).restVoltage(charge), 1e-9);
    }

    @Test
    void resistanceFollowsItsEquation() {
        Storage battery = battery(
                "lead-acid ohmic_drop=1 charge_polarisation=2 discharge_polarisation=0.5 polarisation_margin=0.05 resistance_per_kelvin=0.01");
        assertEquals((1 + 2 / 0.25) / 100, battery.resistance(0.8, 25, true), 1e-12);
        assertEquals((1 + 0.5 / 0.25) / 100, battery.resistance(0.2, 25, false), 1e-12);
        assertEquals(1.3 * (1 + 0.5 / 0.25) / 100, battery.resistance(0.2, -5, false), 1e-12);
    }

    @Test
    void theChargersVoltagesScaleWithTheBank() {
        Storage.Care care = battery("lead-acid voltage=24").care();
        assertArrayEquals(
                new double[] {28.8, 27.6, 23.4, 25.2, -0.036, 4},
                new double[] {
                    care.absorptionVoltage(),
                    care.floatVoltage().orElseThrow(),
                    care.loadOff(),
                    care.loadOn(),
                    care.voltsPerKelvin(),
                    care.tailCurrent()
                },
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load_off=13                   | load_on
            float_voltage=15              | above that of absorption
            rest_voltages=0:12;1:11       | Rest voltages
            rest_voltages=0:12;half:12.5  | Rest voltages
            """)
    void settingsThatContradictEachOtherAreRefused(String words, String message) {
        assertSays(
                assertThrows(BadInputException.class, () -> battery("lead-acid " + words))
                        .getMessage(),
                message);
    }
}
