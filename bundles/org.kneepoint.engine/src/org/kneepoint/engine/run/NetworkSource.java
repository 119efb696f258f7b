package org.kneepoint.engine.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.strings.array.Period;
import org.kneepoint.strings.array.SolarArray;
import org.kneepoint.strings.array.Thermal;
import org.kneepoint.strings.network.Element.Point;
import org.kneepoint.strings.network.IvCurve;

/** A shaded or mismatched array over a block of steps, whose curves may have several peaks. */
final class NetworkSource implements BlockSource {
    private final SolarArray array;
    private final Weather weather;
    private final Map<Thermal, Thermal.Course> temperatures = new HashMap<>();
    private final List<IvCurve> curves = new ArrayList<>();

    NetworkSource(SolarArray array, Weather weather) {
        this.weather = weather;
        this.array = array;
    }

    @Override
    public void fill(int[] steps, int count) {
        curves.clear();
        for (int i = 0; i < count; i++) {
            int step = steps[i];
            double irradiance = weather.irradiance(step);
            Period.Moment moment = Period.Moment.inMiddleOf(weather, step);
            curves.add(array.curve(new SolarArray.Light(
                    irradiance,
                    panel -> temperatures
                            .computeIfAbsent(panel.thermal(), thermal -> thermal.over(weather))
                            .at(step, irradiance),
                    period -> period.holdsAt(moment))));
        }
    }

    @Override
    public double availablePower(int index) {
        return curves.get(index).keyPoints().pMp();
    }

    @Override
    public int size() {
        return curves.size();
    }

    @Override
    public void meet(LoadLine line, double[] voltagesOut, double[] currentsOut) {
        write(curve -> curve.meet(line), voltagesOut, currentsOut);
    }

    /** The best point is the highest peak in reach, unless the curve is higher where the reach ends. */
    @Override
    public void bestBetween(LoadLine heaviest, LoadLine lightest, double[] voltagesOut, double[] currentsOut) {
        Predicate<Point> inReach = peak -> peak.voltage() >= heaviest.voltageAt(peak.current())
                && peak.voltage() <= lightest.voltageAt(peak.current());
        write(
                curve -> {
                    boolean allInReach =
                            !curve.peaks().isEmpty() && curve.peaks().stream().allMatch(inReach);
                    Stream<Point> limits =
                            allInReach ? Stream.empty() : Stream.of(curve.meet(heaviest), curve.meet(lightest));
                    return Stream.concat(curve.peaks().stream().filter(inReach), limits)
                            .max(Comparator.comparingDouble(Point::power))
                            .orElseThrow();
                },
                voltagesOut,
                currentsOut);
    }

    private void write(Function<IvCurve, Point> choice, double[] voltagesOut, double[] currentsOut) {
        for (int i = 0; i < size(); i++) {
            Point point = choice.apply(curves.get(i));
            voltagesOut[i] = point.voltage();
            currentsOut[i] = point.current();
        }
    }
}
