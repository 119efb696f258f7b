package org.kneepoint.crossings;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kneepoint.strings.array.CellGrid;

/** Draws the shade of a panel component. */
record Shades(Dice dice, CellGrid grid, int modules) {
    String patches() {
        return IntStream.range(0, dice.between(1, 3)).mapToObj(i -> patch()).collect(Collectors.joining("; "));
    }

    /** Shade that is there for good, or for a part of each day. */
    String scenes() {
        int hour = dice.between(0, 22);
        return dice.chance(0.7) ? patches() : "[%02d:10-%02d:40] %s".formatted(hour, dice.between(hour, 23), patches());
    }

    private String patch() {
        String module = modules > 1 && dice.chance(0.6) ? dice.between(1, modules) + "/" : "";
        String cells = dice.among(List.of("*", cell(), cell(), cell() + "-" + cell()));
        double light = dice.chance(0.15) ? 0 : dice.uniform(0.05, 1);
        return module + cells + "=" + Dice.text(light) + (dice.chance(0.15) ? "@+" + dice.between(1, 30) : "");
    }

    private String cell() {
        return CellGrid.name(dice.between(0, grid.columns() - 1), dice.between(0, grid.rows() - 1));
    }
}
