package org.kneepoint.strings.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.ExtraTerms;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.strings.network.Element.Point;

/** Random networks, held against a slow twin that knows only the equation and bisection. */
class NetworkTest {
    private static final double DROP = 0.5;

    /** The amperes that a reversed cell with no shunt leaks in the solver, and not in the twin. */
    private static final double LEAK = 2e-7;

    private final Random random = new Random(11);

    /** An element, and its voltage at a current as the twin finds it. */
    private record Pair(Element element, DoubleUnaryOperator voltage) {}

    @Test
    void everyTermsDerivativesMatchFiniteDifferences() {
        CellLaw law = new CellLaw(
                new Diode(9, 1e-10, 0.005, 10, 0.0265),
                new ExtraTerms(1e-6, 0.05, 0.01, 0.9),
                new CellLaw.Breakdown(-15, 0.002, 3.3));
        Slopes at = new Slopes();
        Slopes above = new Slopes();
        Slopes below = new Slopes();
        for (double u : new double[] {-14, -10, -3, 0.3, 0.55, 0.66}) {
            law.evaluate(u, at);
            law.evaluate(u + 1e-5, above);
            law.evaluate(u - 1e-5, below);
            assertRelative(current(law, u), at.value, 1e-13);
            assertRelative((above.value - below.value) / 2e-5, at.first, 1e-6, u);
            assertRelative((above.first - below.first) / 2e-5, at.second, 1e-5, u);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "10, false, false",
        "Infinity, false, false",
        "200, true, false",
        "10, false, true",
        "Infinity, false, true"
    })
    void aStringHasExactlyThePeaksThatAScanFinds(double shunt, boolean breakdown, boolean halfCut) {
        for (int round = 0; round < (halfCut ? 3 : 20); round++) {
            Pair string = series(IntStream.range(0, halfCut ? 2 : 4)
                    .mapToObj(i -> substring(shunt, breakdown, halfCut))
                    .toList());
            IvCurve curve = new IvCurve(string.element());
            DoubleUnaryOperator power = current -> current * string.voltage().applyAsDouble(current);
            assertPeaks(curve, power, curve.keyPoints().iSc(), halfCut ? 60 : 500, Point::current);
            assertEquals(string.voltage().applyAsDouble(0), curve.keyPoints().vOc(), 1e-8);
            Point met = curve.meet(new LoadLine(3, 4));
            assertEquals(
                    fall(current -> string.voltage().applyAsDouble(current) - 3 - 4 * current, 0, 30),
                    met.current(),
                    Double.isInfinite(shunt) ? LEAK : 1e-8);
        }
    }

    @Test
    void unlikeStringsInParallelHaveExactlyThePeaksThatAScanFinds() {
        for (int round = 0; round < 3; round++) {
            List<Pair> strings = IntStream.of(2, 3)
                    .mapToObj(length -> series(IntStream.range(0, length)
                            .mapToObj(i -> substring(10, false, false))
                            .toList()))
                    .toList();
            IvCurve curve = new IvCurve(
                    Element.parallel(strings.stream().map(Pair::element).toList()));
            DoubleUnaryOperator power = voltage -> voltage
                    * strings.stream()
                            .mapToDouble(each -> currentOf(each, voltage))
                            .sum();
            assertPeaks(curve, power, curve.keyPoints().vOc(), 120, Point::voltage);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, Double.POSITIVE_INFINITY})
    void theCellsVoltagesAddUpAndOnlyTheShadedSubstringIsBypassed(double shunt) {
        Element shaded = Element.series(List.of(
                Element.cell(law(0, shunt, false)).tagged("dark"),
                Element.cell(law(1, shunt, false)).times(19).tagged("lit")));
        Element clear =
                Element.series(List.of(Element.cell(law(1, shunt, false)).times(20)));
        IvCurve curve = new IvCurve(Element.series(List.of(
                shaded.bypassed(DROP).tagged("first"), clear.bypassed(DROP).tagged("second"))));
        Map<Object, Point> states = new HashMap<>();
        List<Object> bypassing = new ArrayList<>();
        curve.inspect(curve.peaks().get(0), (tag, point, conducts) -> {
            states.put(tag, point);
            bypassing.addAll(conducts ? List.of(tag) : List.of());
        });
        assertEquals(List.of("first"), bypassing);
        assertEquals(
                -DROP, states.get("dark").voltage() + 19 * states.get("lit").voltage(), 1e-9);
        assertEquals(
                voltage(law(1, shunt, false), states.get("lit").current()),
                states.get("lit").voltage(),
                1e-9);
    }

    /** Each peak is a true local maximum, and the scan has no summit that is not one of them. */
    private static void assertPeaks(
            IvCurve curve, DoubleUnaryOperator power, double end, int points, ToDoubleFunction<Point> position) {
        assertFalse(curve.peaks().isEmpty());
        for (Point peak : curve.peaks()) {
            double at = position.applyAsDouble(peak);
            assertRelative(power.applyAsDouble(at), peak.power(), 1e-8);
            assertTrue(
                    Math.max(power.applyAsDouble(at * (1 - 1e-5)), power.applyAsDouble(at * (1 + 1e-5)))
                            < power.applyAsDouble(at),
                    curve.peaks() + " at " + at);
        }
        double[] scan = IntStream.rangeClosed(0, points)
                .mapToDouble(i -> power.applyAsDouble(end * i / points))
                .toArray();
        for (int i = 1; i < points; i++) {
            double at = end * i / points;
            double height = scan[i];
            if (scan[i] > scan[i - 1] && scan[i] > scan[i + 1]) {
                assertTrue(
                        curve.peaks().stream()
                                .anyMatch(peak -> Math.abs(position.applyAsDouble(peak) - at) <= end / points
                                        && peak.power() >= height * (1 - 1e-9)),
                        "A peak is missing near " + at);
            }
        }
    }

    private Pair substring(double shunt, boolean breakdown, boolean halfCut) {
        Pair inner = halfCut ? parallel(strand(shunt, breakdown), strand(shunt, breakdown)) : strand(shunt, breakdown);
        return new Pair(
                inner.element().bypassed(DROP),
                current -> Math.max(-DROP, inner.voltage().applyAsDouble(current)));
    }

    private Pair strand(double shunt, boolean breakdown) {
        return series(IntStream.of(1, 19)
                .mapToObj(count -> {
                    CellLaw law =
                            law(count == 1 ? random.nextDouble(0.05, 1) : random.nextDouble(0.8, 1), shunt, breakdown);
                    return new Pair(Element.cell(law).times(count), current -> count * voltage(law, current));
                })
                .toList());
    }

    private static CellLaw law(double light, double shunt, boolean breakdown) {
        return new CellLaw(
                new Diode(9 * light, 1e-10, 0.005, shunt, 0.0265),
                new ExtraTerms(breakdown ? 1e-6 : 0, 0.053, breakdown ? 0.005 : 0, 0.9),
                breakdown ? new CellLaw.Breakdown(-5.5, 0.002, 3.3) : CellLaw.Breakdown.NONE);
    }

    private static Pair series(List<Pair> members) {
        return new Pair(
                Element.series(members.stream().map(Pair::element).toList()),
                current -> members.stream()
                        .mapToDouble(each -> each.voltage().applyAsDouble(current))
                        .sum());
    }

    private static Pair parallel(Pair one, Pair other) {
        return new Pair(Element.parallel(List.of(one.element(), other.element())), current -> {
            double share = fall(
                    part -> one.voltage().applyAsDouble(part) - other.voltage().applyAsDouble(current - part), -20, 30);
            return Math.min(
                    one.voltage().applyAsDouble(share - 1e-12), other.voltage().applyAsDouble(current - share - 1e-12));
        });
    }

    private static double currentOf(Pair pair, double voltage) {
        return fall(current -> pair.voltage().applyAsDouble(current) - voltage, -200, 30);
    }

    private static double voltage(CellLaw law, double current) {
        return fall(
                        u -> current(law, u) - current,
                        Math.max(-1e4, law.breakdown().voltage()),
                        0.89)
                - current * law.diode().resistanceSeries();
    }

    private static double current(CellLaw law, double u) {
        Diode d = law.diode();
        ExtraTerms extra = law.extra();
        double avalanche = law.breakdown().fraction() == 0
                ? 0
                : law.breakdown().fraction()
                        * Math.pow(
                                1 - u / law.breakdown().voltage(),
                                -law.breakdown().exponent());
        return d.photocurrent() * (1 - extra.recombination() / (extra.builtInVoltage() - u))
                - d.saturationCurrent() * (Math.exp(u / d.nNsVth()) - 1)
                - extra.saturationCurrent() * (Math.exp(u / extra.nNsVth()) - 1)
                - u / d.resistanceShunt() * (1 + avalanche);
    }

    private static double fall(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-13 * Math.max(1, Math.abs(low))) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
