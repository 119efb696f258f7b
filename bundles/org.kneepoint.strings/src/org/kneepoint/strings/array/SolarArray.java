package org.kneepoint.strings.array;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.strings.network.Element;
import org.kneepoint.strings.network.IvCurve;

/** What feeds one converter: a panel component, or several that wires join. Implementations are immutable. */
public sealed interface SolarArray permits PanelArray, JoinedArray {
    /** The irradiance in W/m², each component's cell temperature in °C, and the periods whose shade counts. */
    record Light(double irradiance, ToDoubleFunction<PanelArray> temperature, Predicate<Period> periods) {
        public static Light steady(double irradiance, double temperature, Period.Moment moment) {
            return new Light(irradiance, array -> temperature, period -> period.holdsAt(moment));
        }
    }

    List<PanelArray> components();

    /** Returns the array as one diode, if it is like single-diode panels with no shade. That is far quicker to solve. */
    Optional<EvenArray> asOneDiode();

    /** Builds the array's cells. A component is tagged with itself, and cells and substrings with a {@link Place}. */
    Element network(Light light);

    /** Returns the volts, 0 or below, at which bypass diodes carry any current, or minus infinity if they never do. */
    double floorVoltage();

    /** Returns the amperes of the strongest path at standard conditions and with no shade, as a scale of currents. */
    double ratedPhotocurrent();

    /** Returns the array with each component exchanged for another. */
    SolarArray map(UnaryOperator<PanelArray> exchange);

    /** Returns the array with the shade of some periods there for good, and that of the others gone. */
    default SolarArray during(Predicate<Period> periods) {
        return map(each -> each.with(
                each.panel(),
                new Shade(each.shade().during(periods).scenes().stream()
                        .map(scene -> new Shade.Scene(Period.ALWAYS, scene.patches()))
                        .toList())));
    }

    default IvCurve curve(Light light) {
        return new IvCurve(network(light));
    }

    /** Returns the key points at an irradiance in W/m² and 25 °C, under the shade that is always there. */
    default KeyPoints rated(double irradiance, DiodeSolver solver) {
        return asOneDiode()
                .map(even -> solver.keyPoints(even.diode(irradiance, Physics.STC_TEMPERATURE)))
                .orElseGet(() -> curve(Light.steady(irradiance, Physics.STC_TEMPERATURE, Period.Moment.NONE))
                        .keyPoints());
    }

    /** Returns the array with no shade at all. */
    default SolarArray cleared() {
        return map(each -> each.with(each.panel(), Shade.NONE));
    }
}
