package org.kneepoint.report;

import static org.kneepoint.api.Quantities.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kneepoint.simulation.run.CircuitResult;
import org.kneepoint.simulation.run.Day;
import org.kneepoint.simulation.run.RunResult;
import org.kneepoint.simulation.run.Totals;

/** A run's circuits side by side. */
public final class EnergyTables {
    private EnergyTables() {}

    /** Returns one line about the weather. */
    public static String weatherLine(RunResult run) {
        CircuitResult any = run.circuits().get(0);
        List<Day> days = any.days();
        String when =
                days.size() > 1 ? days.size() + " days" : duration(any.totals().seconds());
        if (run.weather().firstDay().isPresent()) {
            when += (days.size() > 1 ? " from " : " on ") + days.get(0).label();
        }
        return run.weather().name() + ": " + when + ", " + format(any.totals().planeKwhM2(), 4, "kWh/m²");
    }

    private static String duration(double seconds) {
        return seconds >= 7200
                ? format(seconds / 3600, 4, "h")
                : seconds >= 120 ? format(seconds / 60, 4, "min") : format(seconds, 4, "s");
    }

    /** Returns every figure, with a column for each circuit of each run. */
    public static TextTable sideBySide(List<RunResult> runs) {
        List<CircuitResult> circuits =
                runs.stream().flatMap(run -> run.circuits().stream()).toList();
        TextTable.Builder<CircuitResult> table = withLosses(energy(circuits));
        if (circuits.stream().anyMatch(circuit -> circuit.days().size() > 1)) {
            withBestAndWorst(table);
        }
        return table.build().transposed();
    }

    public static TextTable circuits(RunResult run) {
        return energy(run.circuits()).build();
    }

    private static TextTable.Builder<CircuitResult> named(List<CircuitResult> circuits) {
        return new TextTable.Builder<>(circuits).text("Circuit", CircuitResult::name);
    }

    private static TextTable.Builder<CircuitResult> energy(List<CircuitResult> circuits) {
        TextTable.Builder<CircuitResult> table = named(circuits)
                .number("Available Wh", each -> each.totals().availableWh())
                .number("Harvested Wh", each -> each.totals().harvestedWh())
                .number("Delivered Wh", each -> each.totals().deliveredWh());
        if (circuits.stream()
                .anyMatch(each -> each.circuit().hasBattery() && each.totals().loadWh() > 0)) {
            table.number("Load Wh", each -> each.totals().loadWh());
        }
        if (circuits.stream().anyMatch(each -> each.circuit().hasBattery())) {
            table.number(
                    "Battery Ah",
                    each -> each.circuit().hasBattery() ? each.totals().batteryAh() : Double.NaN);
        }
        table.number("Matching", "%.2f %%", each -> 100 * each.totals().matchingEfficiency());
        CircuitResult first = circuits.get(0);
        double base = first.totals().deliveredWh();
        if (circuits.size() > 1 && base > 0) {
            table.number(
                    "Gain",
                    "%+.2f %%",
                    each -> each == first ? Double.NaN : 100 * (each.totals().deliveredWh() / base - 1));
        }
        return table;
    }

    public static TextTable losses(RunResult run) {
        return withLosses(named(run.circuits())).build();
    }

    private static TextTable.Builder<CircuitResult> withLosses(TextTable.Builder<CircuitResult> table) {
        return table.number("Out of reach Wh", each -> each.totals().outOfReachWh())
                .number("Curtailed Wh", each -> each.totals().curtailedWh())
                .number("Converter loss Wh", each -> each.totals().converterWh());
    }

    public static TextTable bestAndWorstDays(RunResult run) {
        return withBestAndWorst(named(run.circuits())).build();
    }

    private static TextTable.Builder<CircuitResult> withBestAndWorst(TextTable.Builder<CircuitResult> table) {
        return table.text("Best day", each -> each.bestDay().label())
                .number("Best day Wh", each -> each.bestDay().totals().deliveredWh())
                .text("Worst day", each -> each.worstDay().label())
                .number("Worst day Wh", each -> each.worstDay().totals().deliveredWh());
    }

    /** Returns a row for each day, with each circuit's delivered energy. */
    public static TextTable days(RunResult run) {
        List<Day> days = run.circuits().get(0).days();
        TextTable.Builder<Integer> table = new TextTable.Builder<>(
                        IntStream.range(0, days.size()).boxed().toList())
                .text("Day", i -> days.get(i).label())
                .number("Sun kWh/m²", "%.3f", i -> days.get(i).totals().planeKwhM2());
        for (CircuitResult circuit : run.circuits()) {
            table.number(circuit.name() + " Wh", i -> totalsOn(circuit, i).deliveredWh());
        }
        return table.text("", i -> days.size() > 1 ? remark(run, days.get(i).index()) : "")
                .build();
    }

    private static Totals totalsOn(CircuitResult circuit, int position) {
        return circuit.days().get(position).totals();
    }

    private static String remark(RunResult run, int day) {
        List<String> remarks = new ArrayList<>();
        for (boolean best : new boolean[] {true, false}) {
            List<String> names = run.circuits().stream()
                    .filter(circuit -> (best ? circuit.bestDay() : circuit.worstDay()).index() == day)
                    .map(CircuitResult::name)
                    .toList();
            if (!names.isEmpty()) {
                remarks.add((best ? "best" : "worst")
                        + (names.size() < run.circuits().size() ? " for " + String.join(", ", names) : ""));
            }
        }
        return String.join("; ", remarks);
    }
}
