package org.kneepoint.strings.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LogarithmsTest {
    @Test
    void bothMeetTheirBoundsOverSixHundredDecadesAndAtTheEdgesOfAnOctave() {
        DoubleStream.concat(
                        DoubleStream.of(Math.nextDown(1d), 1, Math.nextDown(2d), 2, Double.MIN_NORMAL),
                        new Random(5).doubles(200_000, -690, 690).map(StrictMath::exp))
                .forEach(number -> {
                    assertEquals(StrictMath.log(number), Logarithms.log(number), 4e-12);
                    assertEquals(1, number * Logarithms.reciprocal(number), 8e-9);
                });
    }
}
