package org.kneepoint.analysis.curves;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.strings.array.SolarArray;
import org.kneepoint.strings.array.Stress;
import org.kneepoint.strings.network.Element;
import org.kneepoint.strings.network.IvCurve;

/**
 * One I-V curve, with its exact key points. One thread at a time may ask for its current.
 *
 * @param peaks every local maximum of power, by rising voltage
 * @param stress what the highest does to the array
 */
public record Curve(
        Conditions conditions,
        KeyPoints keyPoints,
        List<Element.Point> peaks,
        Stress stress,
        DoubleUnaryOperator current) {
    public static Curve atStc(SolarArray array, DiodeSolver solver) {
        return of(array, Conditions.STANDARD, solver);
    }

    /** Returns the curve at an irradiance in W/m² and a cell temperature in °C. */
    public static Curve at(SolarArray array, double irradiance, double temperature, DiodeSolver solver) {
        return of(
                array,
                Conditions.STANDARD.with(Variable.IRRADIANCE, irradiance).with(Variable.TEMPERATURE, temperature),
                solver);
    }

    static Curve of(SolarArray array, Conditions conditions, DiodeSolver solver) {
        SolarArray altered = array.map(each -> each.with(conditions.alter(each.panel(), solver), each.shade()));
        Optional<Diode> even =
                altered.asOneDiode().map(one -> one.diode(conditions.irradiance(), conditions.temperature()));
        if (even.isPresent()) {
            KeyPoints points = solver.keyPoints(even.get());
            List<Element.Point> peaks =
                    points.pMp() > 0 ? List.of(new Element.Point(points.vMp(), points.iMp())) : List.of();
            return new Curve(conditions, points, peaks, Stress.NONE, voltage -> solver.current(even.get(), voltage));
        }
        IvCurve curve = altered.curve(conditions.light());
        KeyPoints points = curve.keyPoints();
        return new Curve(
                conditions,
                points,
                curve.peaks(),
                Stress.at(curve, new Element.Point(points.vMp(), points.iMp())),
                curve::current);
    }
}
