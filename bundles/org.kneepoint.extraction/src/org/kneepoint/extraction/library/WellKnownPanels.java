package org.kneepoint.extraction.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.extraction.datasheet.Datasheet;
import org.kneepoint.extraction.datasheet.DatasheetFit;

/** The panels that come with Kneepoint, fitted from their makers' ratings. */
final class WellKnownPanels {
    private static final List<String> COLUMNS =
            List.of("cells", "i_sc", "v_oc", "i_mp", "v_mp", "alpha", "beta", "gamma");
    private static final String RATINGS = """
            Solarex MSX-60          | 36 | 3.8  | 21.1 | 3.5  | 17.1 | 0.065 %/K | -80 mV/K    | -0.5 %/K
            BP Solar SX 150         | 72 | 4.75 | 43.5 | 4.35 | 34.5 | 0.065 %/K | -160 mV/K   | -0.5 %/K
            Canadian Solar CS6P-250P| 60 | 8.87 | 37.2 | 8.3  | 30.1 | 0.065 %/K | -0.34 %/K   | -0.43 %/K
            Kyocera KC130TM         | 36 | 8.02 | 21.9 | 7.39 | 17.6 | 3.18 mA/K | -82.1 mV/K  |
            Kyocera KC200GT         | 54 | 8.21 | 32.9 | 7.61 | 26.3 | 3.18 mA/K | -123 mV/K   |
            Shell SP70              | 36 | 4.7  | 21.4 | 4.25 | 16.5 | 2 mA/K    | -76 mV/K    |
            Shell SQ150-PC          | 72 | 4.8  | 43.4 | 4.4  | 34   | 1.4 mA/K  | -161 mV/K   |
            Shell ST40              | 42 | 2.68 | 23.3 | 2.41 | 16.6 | 0.35 mA/K | -100 mV/K   |
            Siemens SM55            | 36 | 3.45 | 21.7 | 3.15 | 17.4 | 1.2 mA/K  | -77 mV/K    |
            SunPower SPR-305-WHT    | 96 | 5.96 | 64.2 | 5.58 | 54.7 | 3.5 mA/K  | -176.6 mV/K | -0.38 %/K
            """;

    private WellKnownPanels() {}

    static List<PanelData> all() {
        return RATINGS.lines()
                .map(line -> line.split("\\|", -1))
                .map(WellKnownPanels::panel)
                .toList();
    }

    private static PanelData panel(String[] cells) {
        Map<String, String> typed = new HashMap<>();
        IntStream.range(0, COLUMNS.size()).forEach(i -> typed.put(COLUMNS.get(i), cells[i + 1]));
        return DatasheetFit.of(cells[0].strip(), Datasheet.listed(typed)).panel();
    }
}
