package org.kneepoint.assembly.offgrid;

import java.util.List;
import java.util.function.Predicate;
import org.kneepoint.api.BadInputException;
import org.kneepoint.assembly.offgrid.Appliance.Checked;

/** What the appliances want together. One that cycles counts as running for the peaks. */
final class Needs {
    private final List<Checked> all;
    private final double[] moments;

    Needs(List<Appliance> appliances) {
        if (appliances.isEmpty()) {
            throw new BadInputException("Add an appliance, since a system is sized by what it must supply.");
        }
        all = appliances.stream().map(Needs::checked).toList();
        moments = all.stream().flatMapToDouble(each -> each.usage().moments()).toArray();
    }

    private static Checked checked(Appliance appliance) {
        try {
            return appliance.check();
        } catch (BadInputException refused) {
            throw new BadInputException(
                    "Appliance \"" + OffGridSystem.printable(appliance.text(Appliance.NAME)) + "\": "
                            + refused.getMessage(),
                    refused);
        }
    }

    List<Checked> dc() {
        return all.stream().filter(each -> !each.isAc()).toList();
    }

    List<Checked> ac() {
        return all.stream().filter(Checked::isAc).toList();
    }

    double dailyWh() {
        return all.stream().mapToDouble(Checked::dailyWh).sum();
    }

    double peakWatts() {
        return peak(any -> true, false);
    }

    double peakAcWatts() {
        return peak(Checked::isAc, false);
    }

    /** Returns the most AC watts as one appliance starts beside the others. */
    double surgeAcWatts() {
        return peak(Checked::isAc, true);
    }

    private double peak(Predicate<Checked> counted, boolean starting) {
        List<Checked> some = all.stream().filter(counted).toList();
        double peak = 0;
        for (double moment : moments) {
            double sum = 0;
            double extra = 0;
            for (Checked each : some) {
                double watts = each.watts() * each.usage().levels().at(moment);
                sum += watts;
                extra = Math.max(extra, watts * (each.surge() - 1));
            }
            peak = Math.max(peak, starting ? sum + extra : sum);
        }
        return peak;
    }

    List<String> explain() {
        return List.of("The appliances need %s on a mean day, and at most %s at once.%s"
                .formatted(
                        Sizes.text(dailyWh(), "Wh"),
                        Sizes.text(peakWatts(), "W"),
                        ac().isEmpty() ? "" : " Those for AC get an inverter, whose losses come on top."));
    }
}
