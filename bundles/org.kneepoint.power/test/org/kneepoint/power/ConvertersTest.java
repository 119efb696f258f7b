package org.kneepoint.power;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertSays;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.ConverterModel;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.api.power.Source;
import org.kneepoint.testing.Words;

/** {@link Converter#settle} on 20 V behind 2 Ω, whose peak is 50 W at 10 V, so that each answer is plain algebra. */
class ConvertersTest {
    private static final class LinearSource implements Source {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public void meet(LoadLine line, double[] voltagesOut, double[] currentsOut) {
            currentsOut[0] = currentOn(line);
            voltagesOut[0] = 20 - 2 * currentsOut[0];
        }

        @Override
        public void bestBetween(LoadLine heaviest, LoadLine lightest, double[] voltagesOut, double[] currentsOut) {
            currentsOut[0] = Math.max(currentOn(lightest), Math.min(currentOn(heaviest), 5));
            voltagesOut[0] = 20 - 2 * currentsOut[0];
        }

        private static double currentOn(LoadLine line) {
            return line.isOpen() ? 0 : Math.max(0, (20 - line.voltage()) / (2 + line.resistance()));
        }
    }

    private static Converter converter(String words) {
        ConverterModel model = Catalog.onClassPath()
                .find(ConverterModel.class, words.split(" ")[0])
                .orElseThrow();
        return model.create(Settings.of(model.parameters(), Words.settings(words)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            direct                                         | 12 | 0  | 12   | 4    | 4   | 0  | 0
            direct diode_drop=1                            | 12 | 0  | 13   | 3.5  | 3.5 | 0  | 0
            direct                                         | 24 | 0  | 20   | 0    | 0   | 0  | 0
            direct regulator=series switch_resistance=2    | 12 | 0  | 16   | 2    | 2   | 0  | 0
            direct regulator=series max_current=1          | 12 | 0  | 12   | 1    | 1   | 36 | 0
            direct regulator=shunt max_current=1           | 12 | 0  | 12   | 4    | 1   | 0  | 36
            buck                                           | 5  | 0  | 10   | 5    | 10  | 0  | 0
            buck efficiency=0.9                            | 5  | 0  | 10   | 5    | 9   | 0  | 0
            buck                                           | 12 | 0  | 12   | 4    | 4   | 0  | 0
            buck max_duty=0.75                             | 12 | 0  | 16   | 2    | 2.6666667 | 0 | 0
            buck max_current=3.6                           | 5  | 0  | 18   | 1    | 3.6 | 32 | 0
            buck                                           | 0  | 0.5| 10   | 5    | 10  | 0  | 0
            buck                                           | 0  | 8  | 16   | 2    | 2   | 0  | 0
            boost                                          | 25 | 0  | 10   | 5    | 2   | 0  | 0
            boost                                          | 0  | 8  | 10   | 5    | 2.5 | 0  | 0
            boost max_current=1                            | 18 | 0  | 18   | 1    | 1   | 32 | 0
            boost max_current=0.1                          | 16 | 0  | 16   | 2    | 2   | 18 | 0
            buck-boost                                     | 5  | 0  | 10   | 5    | 10  | 0  | 0
            sepic                                          | 25 | 0  | 10   | 5    | 2   | 0  | 0
            """)
    void settlesWhereAlgebraSays(
            String words,
            double busVolts,
            double busOhms,
            double vIn,
            double iIn,
            double iOut,
            double withheld,
            double diverted) {
        OperatingPoints point = new OperatingPoints(1);

        converter(words).settle(new LinearSource(), new LoadLine(busVolts, busOhms), point);

        assertArrayEquals(
                new double[] {vIn, iIn, iOut, withheld, diverted},
                new double[] {
                    point.inputVoltage()[0],
                    point.inputCurrent()[0],
                    point.outputCurrent()[0],
                    point.withheldPower()[0],
                    point.divertedPower()[0]
                },
                1e-5);
    }

    /** Programs written on the first release read these two, which are now derived from one netlist. */
    @ParameterizedTest
    @CsvSource({"buck, 20, 5, 0.25", "boost, 10, 40, 0.75", "buck-boost, 10, 30, 0.75", "sepic, 30, 10, 0.25"})
    void eachSwitchingConverterHasItsTextbookDutyCycle(String type, double vIn, double vOut, double duty) {
        Converter converter = converter(type + " inductance=1");
        assertEquals(duty, converter.steadyState().orElseThrow().duty(vIn, 3, vOut), 1e-12);
        assertEquals(1, converter.powerStage().orElseThrow().inductors().get(0).inductance());
    }

    @Test
    void anArrayThatDoesNotSuitTheBatteryIsNamed() {
        KeyPoints array = new KeyPoints(3.8, 21, 3.5, 17);
        assertEquals(Optional.empty(), converter("buck").review(array, new LoadLine(12, 0)));
        assertSays(
                converter("buck").review(array, new LoadLine(24, 0)).orElseThrow(), "21 V", "24 V", "boost converter");
        assertSays(
                assertThrows(BadInputException.class, () -> converter("boost").review(array, new LoadLine(12, 0)))
                        .getMessage(),
                "21 V",
                "12 V",
                "cannot control");
    }
}
