package org.kneepoint.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainDecimalTest {
    @Test
    void agreesWithThePatternsAndWithJavasOwnParser() {
        Random random = new Random(1);
        String alphabet = "0123456789".repeat(3) + "...-,e";
        for (int trial = 0; trial < 50_000; trial++) {
            StringBuilder letters = new StringBuilder(random.nextBoolean() ? "-" : "");
            random.ints(random.nextInt(20), 0, alphabet.length()).forEach(i -> letters.append(alphabet.charAt(i)));
            String cell = letters.toString();
            assertEquals(cell.matches("-?\\d+\\.?\\d*"), PlainDecimal.is(cell), cell);
            if (PlainDecimal.is(cell)) {
                assertEquals(Double.parseDouble(cell), PlainDecimal.value(cell), cell);
                assertEquals(cell.matches("-?[1-9]\\d{0,2}\\.\\d{3}"), PlainDecimal.couldBeThousands(cell), cell);
            }
        }
    }
}
