package org.kneepoint.report;

import java.util.List;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.simulation.run.RunResult;

/** The charts of a run that kept its traces. Each circuit has the same colour in all of them. */
public enum EnergyChart {
    POWER("Power and energy"),
    CURRENT("Current and charge"),
    MATCHING("Matching efficiency"),
    VOLTAGE("Panel voltage"),
    DAYS("Totals by day");

    private final String label;

    EnergyChart(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Draws runs over each other, on the first one's time axis. Each is placed from its own first midnight. */
    public Chart of(List<RunResult> runs) {
        TimeAxis time = TimeAxis.of(runs.get(0).weather());
        Chart chart = of(new EnergyPanes(runs.get(0), time, 0));
        int colours = runs.get(0).circuits().size();
        for (RunResult run : runs.subList(1, runs.size())) {
            chart = chart.with(of(new EnergyPanes(run, time, colours)));
            colours += run.circuits().size();
        }
        return chart;
    }

    private Chart of(EnergyPanes panes) {
        return switch (this) {
            case POWER -> panes.chart(label, panes.power(), panes.energy());
            case CURRENT -> panes.chart(label, panes.current(), panes.charge());
            case MATCHING -> panes.chart(label, panes.matching(), panes.irradiance());
            case VOLTAGE -> panes.chart(label, panes.voltage(), panes.irradiance());
            case DAYS -> panes.byDay(label);
        };
    }
}
