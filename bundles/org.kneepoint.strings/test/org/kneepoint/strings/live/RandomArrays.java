package org.kneepoint.strings.live;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.ExtraTerms;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.strings.array.CellGrid;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.Shade;
import org.kneepoint.strings.array.Thermal;
import org.kneepoint.strings.network.CellLaw;

/** Draws arrays and their light, with the ends of each range more often than chance would give them. */
final class RandomArrays {
    private static final int CELLS = 36;

    private final SplittableRandom random;

    /** Shunts that grow as the light falls, and infinite ones, are what make darkness hard. */
    private record TextbookPanel(Diode rated, boolean shuntFollowsLight, ExtraTerms extra) implements Panel {
        @Override
        public boolean hasExtraTerms() {
            return extra != ExtraTerms.NONE;
        }

        @Override
        public ExtraTerms extraTerms(double celsius) {
            return extra;
        }

        @Override
        public int cells() {
            return CELLS;
        }

        @Override
        public void addDiode(double irradiance, double celsius, DiodeBatch batch) {
            double suns = irradiance / 1000;
            double kelvin = celsius + 273.15;
            double warmer = kelvin / 298.15;
            batch.add(
                    suns * rated.photocurrent(),
                    rated.saturationCurrent() * Math.pow(warmer, 3) * Math.exp(13_000 * (1 / 298.15 - 1 / kelvin)),
                    rated.resistanceSeries(),
                    rated.resistanceShunt() / (shuntFollowsLight ? suns : 1),
                    rated.nNsVth() * warmer);
        }
    }

    RandomArrays(SplittableRandom random) {
        this.random = random;
    }

    private double decades(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    /** Returns one of single diodes. */
    PanelArray array() {
        return array(false);
    }

    /** Returns one whose cells may also have a second diode, or recombination. Those are slow to check in parallel strings. */
    PanelArray anyArray() {
        return array(oneIn(3));
    }

    private ExtraTerms extraTerms(double amperes) {
        return oneIn(2)
                ? new ExtraTerms(amperes * decades(1e-8, 1e-4), 1.85, 0, 1)
                : new ExtraTerms(0, 1, decades(0.1, 2), 45);
    }

    private PanelArray array(boolean extended) {
        double amperes = decades(0.05, 15);
        Diode rated = new Diode(
                amperes,
                amperes * decades(1e-12, 1e-6),
                oneIn(4) ? 0 : random.nextDouble(4) / amperes,
                oneIn(3) ? Double.POSITIVE_INFINITY : decades(60, 4e4) / amperes,
                random.nextDouble(0.9, 1.4));
        PanelArray.Build build = new PanelArray.Build(
                new CellGrid(CELLS, random.nextInt(1, 4), oneIn(3)),
                false,
                oneIn(6) ? OptionalDouble.empty() : OptionalDouble.of(0.5),
                CellLaw.Breakdown.NONE);
        return new PanelArray(
                "p",
                "p",
                new TextbookPanel(rated, random.nextBoolean(), extended ? extraTerms(amperes) : ExtraTerms.NONE),
                random.nextInt(3, 13),
                oneIn(5) && !extended ? 3 : 1,
                build,
                Thermal.fixed(25),
                Shade.NONE);
    }

    double irradiance() {
        return oneIn(5) ? 0 : decades(0.1, 1500);
    }

    double temperature() {
        return random.nextDouble(-40, 85);
    }

    Shade shade() {
        return Shade.parse(IntStream.range(0, random.nextInt(5))
                .mapToObj(i -> random.nextInt(1, 4) + "/"
                        + List.of("*", "A1", "A1-C2", "C3").get(random.nextInt(4)) + "=" + random.nextInt(11) / 10d
                        + (oneIn(5) ? "@+20" : ""))
                .collect(Collectors.joining("; ")));
    }

    /** Gives a lighting its next segment, in which each quantity may hold still or ramp. */
    void nextSegment(Lighting lighting, boolean shaded) {
        double light = irradiance();
        lighting.irradiance().set(light, oneIn(2) ? light : irradiance());
        PanelLighting panel = lighting.panels().get(0);
        double celsius = temperature();
        panel.temperature().set(celsius, oneIn(3) ? temperature() : celsius);
        if (shaded && oneIn(2)) {
            panel.shade(shade(), shade());
            panel.fade().set(0, oneIn(2) ? 0 : 1);
        }
    }
}
