package org.kneepoint.engine.plant;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.Battery;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.Storage;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.circuit.ConverterEquations;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.SolarArray;

/**
 * A circuit that is ready to run.
 *
 * @param batteryId the battery's component, or nothing if there is none
 */
public record CircuitPlant(
        String id,
        String name,
        List<Feed> feeds,
        String batteryId,
        Optional<Battery> battery,
        List<LoadPlan> loads,
        Events events) {

    /**
     * An array and its converter, under the converter's id and name.
     *
     * @param rated the array at 1000 W/m² and 25 °C, with no shade
     * @param ownConsumption the watts that the controller takes from the battery
     */
    public record Feed(
            String id,
            String name,
            SolarArray array,
            KeyPoints rated,
            ConverterEquations converter,
            Optional<TrackerPlan> tracker,
            double ownConsumption) {}

    public boolean hasBattery() {
        return battery.isPresent();
    }

    /** Returns the battery's typical volts, or 0 if there is none. */
    public double batteryVoltage() {
        return battery.map(Battery::voltage).orElse(0d);
    }

    public Optional<Storage> storage() {
        return battery.flatMap(Battery::storage);
    }

    /** Returns what each converter's output typically sees. */
    public LoadLine bus() {
        double conductance = 0;
        for (LoadPlan load : loads) {
            conductance += load.level() * load.conductance();
        }
        return hasBattery() ? new LoadLine(batteryVoltage(), 0) : new LoadLine(0, 1 / conductance);
    }

    /** Returns the watts of all arrays at standard conditions. */
    public double ratedPower() {
        return feeds.stream().mapToDouble(feed -> feed.rated().pMp()).sum();
    }

    /** Returns the watts that all controllers take, the same to the last bit in any order of them. */
    public double ownConsumption() {
        return feeds.stream().mapToDouble(Feed::ownConsumption).sorted().sum();
    }

    /** Returns whether the weather is all that changes, so that no moment of an ideal run depends on another. */
    public boolean isTimeless() {
        return events.isEmpty()
                && storage().isEmpty()
                && loads.stream().allMatch(load -> load.demand() == Demand.ALWAYS);
    }

    /** Returns the times of some weather at which a period of shade begins or ends, in no order. */
    public DoubleStream shadeEdgesIn(Weather weather) {
        return panels().flatMap(panel -> panel.shade().withoutClearScenes().scenes().stream())
                .flatMapToDouble(scene -> scene.period().edgesIn(weather));
    }

    public Stream<PanelArray> panels() {
        return feeds.stream().flatMap(feed -> feed.array().components().stream());
    }
}
