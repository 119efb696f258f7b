package org.kneepoint.report;

import java.util.List;
import java.util.function.Function;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.report.chart.Chart;

/** The charts of a run that kept its traces. Each circuit has the same colour in all of them. */
public enum EnergyChart {
    LOSSES("From sunlight to load"),
    POWER("Power and energy"),
    CURRENT("Current and charge"),
    MATCHING("Matching efficiency"),
    VOLTAGE("Panel voltage"),
    MONTHS("Totals by month"),
    HOURS("Delivered by day and hour"),
    BATTERY("State of charge"),
    DAYS("Totals by day"),
    OUTAGES("Outages"),
    YEARS("Years");

    private final String label;

    EnergyChart(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Returns whether it has anything to say of a run. */
    public boolean suits(RunResult run) {
        return switch (this) {
            case MONTHS -> run.circuits().get(0).months().size() > 1;
            case HOURS, DAYS -> run.circuits().get(0).days().size() > 1;
            case BATTERY -> EnergyTables.hasStorage(run.circuits());
            case OUTAGES ->
                run.circuits().stream().anyMatch(each -> each.totals().unservedWh() > 0);
            case YEARS -> run.circuits().get(0).years().size() > 1;
            default -> true;
        };
    }

    /** Returns whether time goes across it. */
    public boolean isOverTime() {
        return this != LOSSES && this != MONTHS && this != YEARS;
    }

    /** Returns whether it follows each moment of the run. */
    public boolean isOfTraces() {
        return compareTo(POWER) >= 0 && compareTo(VOLTAGE) <= 0;
    }

    /** Draws runs over each other, on the first one's time axis. Each is placed from its own first midnight. */
    public Chart of(List<RunResult> runs) {
        return switch (this) {
            case LOSSES -> new YearCharts(runs).waterfall(label);
            case MONTHS -> new YearCharts(runs).months(label);
            case HOURS -> new YearCharts(runs).byHour(label);
            case POWER -> overlaid(runs, panes -> panes.chart(label, panes.power(), panes.energy()));
            case CURRENT -> overlaid(runs, panes -> panes.chart(label, panes.current(), panes.charge()));
            case MATCHING -> overlaid(runs, panes -> panes.chart(label, panes.matching(), panes.irradiance()));
            case VOLTAGE -> overlaid(runs, panes -> panes.chart(label, panes.voltage(), panes.irradiance()));
            case BATTERY ->
                overlaid(
                        runs,
                        panes -> panes.chart(label, panes.stateOfCharge(), panes.busVoltage())
                                .closeUp());
            case OUTAGES -> overlaid(runs, panes -> panes.outages(label));
            case YEARS -> AgeingChart.of(label, runs);
            case DAYS -> overlaid(runs, panes -> panes.byDay(label));
        };
    }

    private static Chart overlaid(List<RunResult> runs, Function<EnergyPanes, Chart> maker) {
        TimeAxis time = TimeAxis.ofRun(runs.get(0).weather());
        Chart chart = maker.apply(new EnergyPanes(runs.get(0), time, 0));
        int colours = runs.get(0).circuits().size();
        for (RunResult run : runs.subList(1, runs.size())) {
            chart = chart.with(maker.apply(new EnergyPanes(run, time, colours)));
            colours += run.circuits().size();
        }
        return chart;
    }
}
