package org.kneepoint.diode.panel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.kneepoint.diode.solver.ScalarSolver;

class PanelModelsTest {
    private static final DiodeSolver SOLVER = new ScalarSolver();
    private static final String WALKER = "cells=36 i_sc=3.8 v_oc=21.06 slope_oc=-0.575 i_sc_hot=3.92";
    private static final String MAKERS_TABLE = "cells=36 i_sc=3.74 v_oc=21 i_mp=3.5 v_mp=17.1 alpha_sc=0.0024";
    private static final String ABLYTEK = "cells=60 i_sc=9.34 v_oc=38.63 i_mp=8.81 v_mp=30.72 alpha_sc=0.00486614"
            + " beta_oc=-0.121182 gamma_mp=-0.4509 photocurrent=9.34243 saturation_current=2.51e-10"
            + " resistance_series=0.374013 resistance_shunt=1440.5 nNsVth=1.58733 adjust=12.6561";

    /** {@code tests/references/panels.py} computes these, and those of the other models. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1000,  0, 3.740, 22.8814, 18.9072, 66.9131
            1000, 25, 3.800, 21.0600, 17.0178, 60.4756
            1000, 50, 3.860, 19.2217, 15.1522, 53.9034
            1000, 75, 3.920, 17.3680, 13.3170, 47.2315
             500, 25, 1.900, 20.2907, 16.7364, 29.7642
             150, 50, 0.579, 16.9395, 13.7681,  7.3246
              50, 50, 0.193, 15.6179, 12.6341,  2.2256
            """)
    void walkerMatchesTheReference(
            double irradiance, double temperature, double iSc, double vOc, double vMp, double pMp) {
        KeyPoints found = points(panel("walker", WALKER), irradiance, temperature);
        assertArrayEquals(
                new double[] {iSc, vOc, vMp, pMp},
                new double[] {found.iSc(), found.vOc(), found.vMp(), found.pMp()},
                5e-5);
    }

    @ParameterizedTest
    @CsvSource({"1.0, 0.34570, 444.0", "1.1, 0.29295, 867.1"})
    void kiranmayiFindsBothResistances(double ideality, double rs, double terminalShunt) {
        Panel panel = panel("kiranmayi", MAKERS_TABLE + " ideality=" + ideality);
        Diode diode = panel.diode(1000, 25);
        assertEquals(rs, diode.resistanceSeries(), 5e-6);
        assertEquals(terminalShunt, diode.resistanceShunt() + diode.resistanceSeries(), 0.05);
        assertRatings(panel, 3.74, 21, 3.5, 17.1);
    }

    @ParameterizedTest
    @CsvSource({"1000, 25, 5600.05", "1000, 15, 5617.30", "600, 15, 3112.81"})
    void engineeringMatchesTheReference(double irradiance, double temperature, double pMp) {
        Panel array = panel("engineering", "cells=400 i_sc=31 v_oc=250 i_mp=28 v_mp=200");
        assertEquals(pMp, points(array, irradiance, temperature).pMp(), 0.005);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            desoto, 1000,  25, 9.34000494885, 38.6312627319, 30.7211841502, 270.654360947
            desoto,  200,  60, 1.90245016476, 30.9750665212, 25.5055584715, 45.211272103
            desoto,  800, -10, 7.33616826338, 43.0612602558, 35.9350159962, 252.325483666
            cec,     200,  60, 1.89813934387, 30.9710343509, 25.5030909894, 45.1041766903
            cec,     800, -10, 7.35340886153, 43.0645592306, 35.9325120128, 252.899791934
            """)
    void listedParametersMatchTheReference(
            String model, double irradiance, double temperature, double iSc, double vOc, double vMp, double pMp) {
        KeyPoints found = points(panel(model, ABLYTEK + " source=listed"), irradiance, temperature);
        assertArrayEquals(
                new double[] {iSc, vOc, vMp, pMp},
                new double[] {found.iSc(), found.vOc(), found.vMp(), found.pMp()},
                1e-9);
    }

    @Test
    void desotoFitsADatasheet() {
        Panel panel = panel(
                "desoto",
                "cells=72 i_sc=13.84716 v_oc=49.5 i_mp=12.96519 v_mp=41.65 alpha_sc=0.00526192 beta_oc=-0.13959");
        assertRatings(panel, 13.84716, 49.5, 12.96519, 41.65);
        assertRelative(-0.13959, slope(panel, KeyPoints::vOc), 1e-6);
        Diode diode = panel.diode(1000, 25);
        assertEquals(0.985, diode.nNsVth() / (72 * 0.02569258), 1e-3);
        assertEquals(0.164, diode.resistanceSeries(), 5e-4);
        assertEquals(139.7, diode.resistanceShunt(), 0.1);
    }

    @Test
    void cecMeetsThePowerCoefficientAndLandsNearTheListedParameters() {
        Panel panel = panel("cec", ABLYTEK);
        assertRatings(panel, 9.34, 38.63, 8.81, 30.72);
        assertRelative(-0.004509 * 8.81 * 30.72, slope(panel, KeyPoints::pMp), 1e-6);
        double adjustment = slope(panel, KeyPoints::vOc) / -0.121182 - 1;
        assertRelative(0.00486614 * (1 - adjustment), slope(panel, KeyPoints::iSc), 1e-3);
        assertRelative(1.58733, panel.diode(1000, 25).nNsVth(), 0.01);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kiranmayi   | ideality=1.21  | Use an ideality of at most 1.20
            engineering | v_mp=22        | Vmp (v_mp = 22 V) must be below Voc (v_oc = 21 V)
            walker      | i_mp=4         | Imp (i_mp = 4 A) must be below Isc
            desoto      | v_mp=1.71      | more than half of Voc
            walker      | cells=1        | 21 V cannot come from 1 cell
            walker      | slope_oc=-0.1  | negative series resistance
            desoto      | alpha_sc=0.065 | It must be in A/K
            desoto      | beta_oc=-8     | Voc coefficient (beta_oc)
            """)
    void explainsImpossibleData(String model, String change, String message) {
        String settings = WALKER + " " + MAKERS_TABLE + " beta_oc=-0.08 " + change;
        assertSays(
                assertThrows(BadInputException.class, () -> panel(model, settings))
                        .getMessage(),
                message);
    }

    static Stream<PanelModel> models() {
        return Catalog.onClassPath().all(PanelModel.class).stream();
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelStartsValidAndHoldsAtTheCornersOfItsRange(PanelModel model) {
        Map<String, String> starting = new HashMap<>();
        model.parameters().forEach(each -> each.startingValue().ifPresent(value -> starting.put(each.id(), value)));
        Panel panel = model.create(Settings.of(model.parameters(), starting));
        assertRelative(60, points(panel, 1000, 25).pMp(), 0.01);
        for (double temperature : new double[] {-100, 200}) {
            assertEquals(0, points(panel, 0, temperature).pMp());
            assertTrue(points(panel, 1e-9, temperature).pMp() > 0);
            assertTrue(Double.isFinite(points(panel, 1e6, temperature).pMp()));
        }
    }

    private static void assertRatings(Panel panel, double... ratings) {
        KeyPoints found = points(panel, 1000, 25);
        assertArrayEquals(ratings, new double[] {found.iSc(), found.vOc(), found.iMp(), found.vMp()}, 1e-9);
    }

    private static double slope(Panel panel, ToDoubleFunction<KeyPoints> quantity) {
        return (quantity.applyAsDouble(points(panel, 1000, 25.01)) - quantity.applyAsDouble(points(panel, 1000, 24.99)))
                / 0.02;
    }

    private static KeyPoints points(Panel panel, double irradiance, double temperature) {
        return SOLVER.keyPoints(panel.diode(irradiance, temperature));
    }

    private static Panel panel(String id, String settings) {
        PanelModel model = Catalog.onClassPath().find(PanelModel.class, id).orElseThrow();
        Map<String, String> typed = new HashMap<>();
        Arrays.stream(settings.split(" ")).map(pair -> pair.split("=")).forEach(pair -> typed.put(pair[0], pair[1]));
        return model.create(Settings.of(model.parameters(), typed));
    }
}
