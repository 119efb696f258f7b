package org.kneepoint.extraction.datasheet;

import static org.kneepoint.api.Quantities.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.diode.panel.Ratings;

/** A panel's ratings, and its coefficients in A/K, V/K and W/K, each NaN if it is not given. */
public record Datasheet(Ratings ratings, int cells, double alpha, double beta, double gamma) {
    static final Parameter ALPHA = Parameter.text("alpha", "Isc coefficient", "With its unit: %/K, A/K or mA/K.")
            .optional()
            .startingAt("0.065 %/K");
    static final Parameter BETA = Parameter.text("beta", "Voc coefficient", "With its unit: %/K, V/K or mV/K.")
            .optional()
            .startingAt("-80 mV/K");
    static final Parameter GAMMA = Parameter.text("gamma", "Power coefficient", "With its unit: %/K or W/K.")
            .optional();
    static final List<Parameter> PARAMETERS =
            List.of(Ratings.I_SC, Ratings.V_OC, Ratings.I_MP, Ratings.V_MP, Ratings.CELLS, ALPHA, BETA, GAMMA);

    /** What is assumed for Isc, as a share for each kelvin. */
    public static final double USUAL_ALPHA = 0.0005;

    /** Each coefficient's plausible size, in %/K. A hundredth or a hundred times any real one lies outside. */
    private static final Range ALPHAS = Range.between(0.0015, 0.3);

    private static final Range FALLS = Range.between(0.05, 1.2);

    /** Something that no real panel has. A fit goes on despite a doubt that is not fatal. */
    record Doubt(Parameter parameter, String message, boolean fatal) {}

    /** Reads what a user typed, or throws a {@link BadInputException} that names what cannot be right. */
    static Datasheet of(Settings settings) {
        Datasheet sheet = unchecked(settings);
        Ratings.cells(settings);
        sheet.doubts().stream().filter(Doubt::fatal).findFirst().ifPresent(doubt -> {
            throw new BadInputException(doubt.parameter(), doubt.message());
        });
        return sheet;
    }

    /** Reads a row of a list. Nobody is there to ask, so only impossible ratings are refused, and doubts become notes. */
    public static Datasheet listed(Map<String, String> typed) {
        return unchecked(Settings.of(PARAMETERS, typed));
    }

    private static Datasheet unchecked(Settings settings) {
        Ratings ratings = Ratings.of(settings);
        return new Datasheet(
                ratings,
                settings.integer(Ratings.CELLS),
                Coefficient.read(settings, ALPHA, "A", ratings.iSc()),
                Coefficient.read(settings, BETA, "V", ratings.vOc()),
                Coefficient.read(settings, GAMMA, "W", ratings.iMp() * ratings.vMp()));
    }

    List<Doubt> doubts() {
        double current = 100 * alpha / ratings.iSc();
        double voltage = 100 * beta / ratings.vOc();
        double power = 100 * gamma / (ratings.iMp() * ratings.vMp());
        if (current < -0.1 && (voltage > 0 || Double.isNaN(voltage))) {
            return List.of(new Doubt(
                    ALPHA,
                    "The coefficients look swapped: that of Isc is " + percent(current)
                            + ", but current rises a little with heat, and voltage falls.",
                    true));
        }
        List<Doubt> doubts = new ArrayList<>();
        if (current < 0) {
            doubts.add(new Doubt(
                    ALPHA,
                    "The Isc coefficient is " + percent(current)
                            + ", which is probably the wrong sign: current rises with heat.",
                    false));
        }
        size(ALPHA, current, ALPHAS, "0.05", Math.abs(current) > ALPHAS.high())
                .filter(doubt -> current != 0)
                .ifPresent(doubts::add);
        fall(BETA, voltage, "-0.3").ifPresent(doubts::add);
        fall(GAMMA, power, "-0.4").ifPresent(doubts::add);
        return doubts;
    }

    private static Optional<Doubt> fall(Parameter parameter, double percent, String usual) {
        return percent >= 0
                ? Optional.of(new Doubt(
                        parameter,
                        "The " + parameter.label() + " is " + percent(percent)
                                + ", which is the wrong sign: it must be negative.",
                        true))
                : size(parameter, percent, FALLS, usual, true);
    }

    private static Optional<Doubt> size(
            Parameter parameter, double percent, Range plausible, String usual, boolean fatal) {
        if (Double.isNaN(percent) || plausible.contains(Math.abs(percent))) {
            return Optional.empty();
        }
        boolean large = Math.abs(percent) > plausible.high();
        boolean hundredfold = plausible.contains(Math.abs(percent) * (large ? 0.01 : 100));
        String how = (hundredfold ? "looks a hundred times too " : "is far too ") + (large ? "large" : "small");
        return Optional.of(new Doubt(
                parameter,
                "The %s, %s, %s: panels have about %s %%/K. Check its unit."
                        .formatted(parameter.label(), percent(percent), how, usual),
                fatal));
    }

    private static String percent(double value) {
        return format(value, 3, "%/K");
    }

    /** Half-cut panels are sold by their number of half cells, two of which stand in parallel. */
    boolean looksHalfCut() {
        return cells % 2 == 0 && Range.between(0.26, 0.4).contains(ratings.vOc() / cells);
    }

    int cellsInSeries() {
        return looksHalfCut() ? cells / 2 : cells;
    }

    /** Returns the settings that any model of this panel starts with, and adds the notes that they need. */
    Map<String, Object> settings(List<String> notes) {
        doubts().forEach(doubt -> notes.add(doubt.message()));
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("substrings", usualSubstrings(cellsInSeries()));
        if (looksHalfCut()) {
            notes.add("The cells look half-cut, at " + format(ratings.vOc() / cells, 2, "V")
                    + " each, so they are taken as " + cellsInSeries() + " pairs.");
            values.put("cell_cut", "half-cut");
        }
        if (Double.isNaN(alpha)) {
            notes.add("No Isc coefficient is given, so 0.05 %/K is assumed.");
        }
        values.put("cells", cellsInSeries());
        values.put("i_sc", ratings.iSc());
        values.put("v_oc", ratings.vOc());
        values.put("i_mp", ratings.iMp());
        values.put("v_mp", ratings.vMp());
        values.put("alpha_sc", alphaOrUsual());
        return values;
    }

    double alphaOrUsual() {
        return Double.isNaN(alpha) ? USUAL_ALPHA * ratings.iSc() : alpha;
    }

    /** Datasheets seldom say. Panels of 48 cells or more usually have three, and smaller ones two. */
    public static int usualSubstrings(int cells) {
        return cells >= 48 && cells % 3 == 0 ? 3 : cells >= 24 && cells % 2 == 0 ? 2 : 1;
    }
}
