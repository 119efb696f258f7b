package org.kneepoint.model.parts;

import java.util.List;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.panel.Panel;

/** The parameters that belong to no contribution: those of every panel, the site and the simulation. */
public final class BuiltInParameters {
    public static final String IN_PARALLEL = "parallel";
    public static final String FIXED = "fixed";
    public static final String HALF = "half-cut";

    public static final Parameter PRODUCT = Parameter.text("product", "Product", "The maker and model, for labels.")
            .optional();
    public static final Parameter SERIES = Parameter.integer("series", "Panels in series", 1, 1000, "In each string.")
            .byDefault("1");
    public static final Parameter PARALLEL = Parameter.integer(
                    "parallel", "Strings in parallel", 1, 100_000, "All of the same length.")
            .byDefault("1");
    public static final Parameter SUBSTRINGS = Parameter.integer(
                    "substrings", "Substrings", 1, 100, "Equal groups of cells that reach the junction box.")
            .byDefault("1");
    public static final Parameter SUBSTRING_WIRING = Parameter.choice(
            "substring_wiring",
            "Substrings in",
            List.of("series", IN_PARALLEL),
            "In parallel they give less voltage and more current.");
    public static final Parameter THERMAL = Parameter.choice(
            "thermal",
            "Temperature from",
            List.of("weather", FIXED),
            "The weather's cell temperature, or else its air warmed by the sun; or one fixed value.");
    public static final Parameter CELL_TEMPERATURE = Parameter.number(
                    "cell_temperature", "Cell temperature", "°C", Panel.TEMPERATURES, "Held for the whole run.")
            .byDefault("25")
            .onlyWhen(THERMAL, List.of(FIXED));
    public static final Parameter NOCT = Parameter.number(
                    "noct", "NOCT", "°C", Range.between(20, 80), "The cells' temperature at 800 W/m² in air at 20 °C.")
            .byDefault("45")
            .onlyWhen(THERMAL, List.of("weather"));

    public static final Parameter CELL_CUT = Parameter.choice(
            "cell_cut",
            "Cells are",
            List.of("full", HALF),
            "Half-cut cells make each substring two halves in parallel.");
    public static final Parameter BYPASS =
            Parameter.choice("bypass", "Bypass diodes", List.of("yes", "no"), "One across each substring.");
    public static final Parameter BYPASS_DROP = Parameter.number(
                    "bypass_drop",
                    "Bypass drop",
                    "V",
                    Range.between(0, 10),
                    "The voltage at which a bypass diode holds its substring.")
            .byDefault("0.5")
            .onlyWhen(BYPASS, List.of("yes"));
    public static final Parameter BREAKDOWN = Parameter.choice(
            "breakdown", "Reverse breakdown", List.of("no", "yes"), "Bishop's avalanche in shaded cells.");
    public static final Parameter BREAKDOWN_VOLTAGE =
            ofBreakdown("voltage", "V", Range.between(-1000, -0.5), "Of one cell. It is negative.", "-15");
    public static final Parameter BREAKDOWN_FRACTION = ofBreakdown(
            "fraction", "", Range.above(0).upTo(1), "The share of the shunt's current that avalanches.", "0.002");
    public static final Parameter BREAKDOWN_EXPONENT =
            ofBreakdown("exponent", "", Range.between(1, 10), "How sharply it sets in.", "3.3");
    public static final Parameter SHADE = Parameter.text(
                    "shade", "Shade", "Patches such as A1-B3=0.2, with semicolons between. The Shade view paints them.")
            .optional();

    /** What a panel has beside its model's own parameters. */
    public static final List<Parameter> ARRAY = List.of(
            PRODUCT,
            SERIES,
            PARALLEL,
            THERMAL,
            CELL_TEMPERATURE,
            NOCT,
            SUBSTRINGS,
            SUBSTRING_WIRING,
            CELL_CUT,
            BYPASS,
            BYPASS_DROP,
            BREAKDOWN,
            BREAKDOWN_VOLTAGE,
            BREAKDOWN_FRACTION,
            BREAKDOWN_EXPONENT,
            SHADE);

    public static final Parameter AIR_TEMPERATURE = Parameter.number(
                    "air_temperature",
                    "Air temperature",
                    "°C",
                    Range.between(-90, 70),
                    "Used when the weather has none.")
            .byDefault("20");
    public static final List<Parameter> SITE = List.of(AIR_TEMPERATURE);

    public static final Parameter FIDELITY = Parameter.choice(
            "fidelity",
            "Fidelity",
            List.of("ideal"),
            "At ideal, each converter holds the best point that it can reach.");
    public static final Parameter DURATION = Parameter.number(
                    "duration",
                    "Duration",
                    "s",
                    Range.POSITIVE,
                    "Runs only the beginning of the weather. It also takes min, h and d.")
            .optional();

    private BuiltInParameters() {}

    private static Parameter ofBreakdown(String what, String unit, Range range, String help, String fallback) {
        return Parameter.number("breakdown_" + what, "Breakdown " + what, unit, range, help)
                .byDefault(fallback)
                .onlyWhen(BREAKDOWN, List.of("yes"));
    }

    /** Returns the choice among the installed solvers. */
    public static Parameter solver(Catalog catalog) {
        List<String> ids =
                catalog.all(DiodeSolver.class).stream().map(DiodeSolver::id).toList();
        return Parameter.choice(
                        "solver", "Solver", ids, "Solves the panels' equation. The choice changes speed, not results.")
                .byDefault(DiodeSolver.DEFAULT_ID);
    }

    public static List<Parameter> simulation(Catalog catalog) {
        return List.of(FIDELITY, DURATION, solver(catalog));
    }
}
