package org.kneepoint.assembly.offgrid;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.kneepoint.api.Settings;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;

/** The battery of a new system. */
final class Bank {
    private static final int DAYS_WITH_NO_SUN = 3;

    /** What the battery gives for each watt of a peak, beyond an inverter and at a sagging voltage. */
    private static final double PEAK_MARGIN = 1.25;

    private static final double[] SOLD = {
        5, 7, 10, 15, 20, 30, 40, 50, 60, 80, 100, 120, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1200, 1500, 2000
    };

    private final Settings answers;
    private final Needs needs;
    private final boolean isLithium;
    private final double capacity;

    Bank(Map<String, String> typed, Needs needs, Panels panels) {
        this.needs = needs;
        answers = Settings.of(Questions.Step.BATTERY.questions(), typed);
        isLithium = answers.text(Questions.BATTERY).equals("lifepo4");
        double forDays = DAYS_WITH_NO_SUN * needs.dailyWh() / usableShare() / volts();
        // Lead-acid sags under more than a third of its capacity, and takes no more than 0.3 C.
        double forPeak = PEAK_MARGIN * needs.peakWatts() / volts() / (isLithium ? 1 : 1 / 3d);
        double forPanels = panels.watts() / volts() / (isLithium ? 1 : 0.3);
        capacity = answers.optionalNumber(Questions.CAPACITY)
                .orElse(Sizes.atLeast(Math.max(forDays, Math.max(forPeak, forPanels)), 500, SOLD));
    }

    private double usableShare() {
        return isLithium ? 0.8 : 0.5;
    }

    /** Returns 12, 24 or 48. */
    int systemVolts() {
        return Integer.parseInt(answers.text(Questions.VOLTAGE));
    }

    /** Returns the voltage on its label. */
    double volts() {
        return systemVolts() / 12 * (isLithium ? 12.8 : 12);
    }

    /** Returns about the voltage at which a charge ends. */
    double chargingVolts() {
        return systemVolts() / 12 * 14.4;
    }

    double unservedLimit() {
        return answers.number(Questions.UNSERVED_LIMIT) / 100;
    }

    /** Returns the capacities that are worth trying: its own, and those sold from a quarter of it to four times. */
    DoubleStream otherCapacities() {
        DoubleStream larger =
                DoubleStream.of(1.5, 2, 3, 4).map(times -> times * capacity).filter(size -> size > 2000);
        return DoubleStream.concat(DoubleStream.concat(DoubleStream.of(SOLD), larger), DoubleStream.of(capacity))
                .filter(size -> size >= capacity / 4 && size <= 4 * capacity)
                .sorted()
                .distinct();
    }

    Component addTo(Circuit circuit, Declarations declarations) {
        Component battery = Edits.addComponent(circuit, Kind.BATTERY, answers.text(Questions.BATTERY), declarations);
        Edits.set(battery, "capacity", Sizes.setting(capacity));
        Edits.set(battery, "voltage", Sizes.setting(volts()));
        Edits.set(battery, "temperature", answers.text(Questions.BATTERY_PLACE).equals("indoors") ? "15" : "");
        return battery;
    }

    List<String> explain() {
        String size = answers.has(Questions.CAPACITY)
                ? "%s at %s hold %s."
                : "%s at %s are suggested, for three days with no sun and for the highest currents. They hold %s.";
        double wattHours = capacity * volts();
        return List.of(
                size.formatted(Sizes.text(capacity, "Ah"), Sizes.text(volts(), "V"), Sizes.text(wattHours, "Wh")),
                "%s of that would carry the appliances for %s."
                        .formatted(
                                isLithium ? "Four fifths" : "Half",
                                Sizes.text(usableShare() * wattHours / needs.dailyWh(), "days")));
    }
}
