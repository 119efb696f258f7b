package org.kneepoint.extraction.datasheet;

import static org.kneepoint.api.Quantities.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Range;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.diode.panel.DeSotoFit;
import org.kneepoint.diode.panel.DeSotoPanel.BandGap;
import org.kneepoint.diode.panel.FourPointFit;
import org.kneepoint.diode.panel.Ratings;

/**
 * De Soto's model for any datasheet. The four ratings are always met exactly. The Voc coefficient
 * sets the ideality; where that would need a negative resistance, the ideality stops short and an
 * effective band gap meets it. The power coefficient sets how the series resistance changes with heat.
 */
public final class DatasheetFit {
    private static final BandGap SILICON = new BandGap(1.121, -0.0002677);
    private static final Range PLAUSIBLE_IDEALITY = Range.between(0.8, 2);

    /** Beyond this share for each kelvin, the resistance would triple on a hot day. */
    private static final double STEEPEST_RESISTANCE = 0.03;

    /** And this is the most that the model takes. */
    private static final double MOST_RESISTANCE = 0.05;

    /** The share of Isc for each kelvin by which the photocurrent may make up for it. */
    private static final double MOST_MAKE_UP = 0.002;

    /** A diode that stops short of the limit does so by this share, which leaves both resistances something. */
    private static final double MARGIN = 0.98;

    private final Datasheet sheet;
    private final Ratings ratings;
    private final FourPointFit points;
    private final List<String> notes = new ArrayList<>();
    private double photocurrentSlope;

    private DatasheetFit(Datasheet sheet) {
        this.sheet = sheet;
        ratings = sheet.ratings();
        points = new FourPointFit(ratings);
        photocurrentSlope = sheet.alphaOrUsual();
    }

    /** Returns the fit, or throws a {@link BadInputException} if no diode has these ratings. */
    public static Fit of(String name, Datasheet sheet) {
        return new DatasheetFit(sheet).fit(name);
    }

    private Fit fit(String name) {
        Map<String, Object> values = sheet.settings(notes);
        boolean hasBeta = sheet.beta() < 0;
        Optional<Diode> natural = hasBeta ? slopes(SILICON).forVoltage() : Optional.empty();
        Diode diode = natural.orElseGet(() -> nearestPossible(hasBeta));
        if (sheet.gamma() < 0 && Math.abs(resistanceSlope(diode)) > STEEPEST_RESISTANCE) {
            diode = withMoreResistance(diode);
        }
        boolean gaveWay = hasBeta && !natural.equals(Optional.of(diode));
        double resistanceSlope = 0;
        // A changing Rs moves Isc a little, through the shunt. The photocurrent's slope makes up for that.
        for (int round = 0; round < 4 && sheet.gamma() < 0; round++) {
            double leak = diode.resistanceSeries() / diode.resistanceShunt();
            double makeUp = leak * (sheet.alphaOrUsual() + ratings.iSc() * resistanceSlope);
            photocurrentSlope = sheet.alphaOrUsual()
                    + Math.copySign(Math.min(Math.abs(makeUp), MOST_MAKE_UP * ratings.iSc()), makeUp);
            resistanceSlope = Math.max(-MOST_RESISTANCE, Math.min(MOST_RESISTANCE, resistanceSlope(diode)));
        }
        if (!(Math.abs(resistanceSlope) < MOST_RESISTANCE)) {
            notes.add("The power coefficient is not met: it disagrees too much with the other two.");
        }
        BandGap gap = gaveWay || sheet.gamma() < 0 ? bandGap(diode) : SILICON;
        double ideality = diode.nNsVth() / (sheet.cellsInSeries() * Physics.thermalVoltage(Physics.STC_TEMPERATURE));
        if (!hasBeta) {
            notes.add("With no usable Voc coefficient, the ideality is taken as " + format(ideality, 3, "") + ".");
        } else if (gaveWay) {
            notes.add(
                    "De Soto's five conditions give no physical diode that meets every coefficient, so the ideality gave way, and an effective band gap of "
                            + format(gap.atStc(), 3, "eV") + " meets the Voc coefficient.");
        }
        if (!PLAUSIBLE_IDEALITY.contains(ideality)) {
            notes.add("The ideality, " + format(ideality, 3, "") + ", is implausible for " + sheet.cellsInSeries()
                    + " single-junction cells. Check the cell count and the ratings.");
        }
        List<Fit.Figure> figures = new ArrayList<>(Fit.figuresOf(diode));
        figures.add(new Fit.Figure("band_gap", gap.atStc(), "eV"));
        figures.add(new Fit.Figure("resistance_series_per_kelvin", resistanceSlope, "1/K"));
        figures.add(new Fit.Figure("alpha_sc", photocurrentSlope, "A/K"));
        values.put("source", "listed");
        figures.forEach(figure -> values.put(figure.id(), figure.value()));
        figures.add(new Fit.Figure("ideality", ideality, ""));
        return new Fit(PanelData.of(name, "desoto", values, notes), figures, ratings.points());
    }

    private DeSotoFit slopes(BandGap gap) {
        return new DeSotoFit(ratings, gap, photocurrentSlope, sheet.beta());
    }

    /** Returns the diode nearest to the ideality that the Voc coefficient asks for, or with none to an ideality of 1. */
    private Diode nearestPossible(boolean hasBeta) {
        double largest = points.largestA()
                .orElseThrow(
                        () -> new BadInputException(
                                Ratings.V_MP,
                                "The datasheet is impossible: no diode with positive resistances peaks at this Vmp and Imp. Check all four ratings."));
        // A cell count can be far out, but no cell's Voc is less than 15 or more than 30 times its a.
        double usual = Math.max(
                ratings.vOc() / 30,
                Math.min(ratings.vOc() / 15, sheet.cellsInSeries() * Physics.thermalVoltage(Physics.STC_TEMPERATURE)));
        double a = Math.max(points.smallestA(), Math.min(MARGIN * largest, hasBeta ? ratings.vOc() / 10 : usual));
        return points.diode(a).or(() -> points.diode(points.smallestA())).orElseThrow();
    }

    private BandGap bandGap(Diode diode) {
        return sheet.beta() < 0 ? slopes(SILICON).bandGapFor(diode) : SILICON;
    }

    private double resistanceSlope(Diode diode) {
        double excess = slopes(bandGap(diode)).powerSlope(diode, photocurrentSlope) - sheet.gamma();
        return excess / (ratings.iMp() * ratings.iMp() * diode.resistanceSeries());
    }

    /** A sharper knee leaves more of the loss to the series resistance, which then need not change so fast. */
    private Diode withMoreResistance(Diode diode) {
        DoubleUnaryOperator excess = a -> points.diode(a)
                .map(each -> 1 / STEEPEST_RESISTANCE - 0.999 / Math.abs(resistanceSlope(each)))
                .orElse(Double.NaN);
        return FourPointFit.root(excess, points.smallestA(), diode.nNsVth())
                .flatMap(points::diode)
                .orElse(diode);
    }
}
