package org.kneepoint.report;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.files.OutputFile;
import org.kneepoint.simulation.plant.CircuitPlant;
import org.kneepoint.simulation.run.CircuitResult;
import org.kneepoint.simulation.run.RunResult;
import org.kneepoint.simulation.run.Trace;
import org.kneepoint.tables.CsvOutput;

/** Writes a run's traces as CSV, with a row for each circuit and step. */
public final class TraceFile {
    private static final List<String> HEADER = List.of(
            "name",
            "time",
            "duration",
            "date",
            "irradiance",
            "temperature",
            "v_in",
            "i_in",
            "v_out",
            "i_out",
            "p_available",
            "p_harvested",
            "p_delivered",
            "matching_efficiency",
            "delivered_wh",
            "battery_ah");

    private TraceFile() {}

    public static void save(RunResult run, Path file) {
        OutputFile.writeText(file, out -> write(run, out));
    }

    private static void write(RunResult run, Writer out) {
        CsvOutput csv = new CsvOutput(out);
        csv.row(HEADER);
        run.circuits().forEach(circuit -> write(circuit, run.weather(), csv));
    }

    private static void write(CircuitResult result, Weather weather, CsvOutput csv) {
        Trace trace = result.trace().orElseThrow();
        CircuitPlant circuit = result.circuit();
        TimeAxis time = TimeAxis.of(weather);
        double deliveredWh = 0;
        double batteryAh = circuit.hasBattery() ? 0 : Double.NaN;
        for (int step = 0; step < weather.size(); step++) {
            double hours = weather.duration(step) / 3600;
            deliveredWh += trace.deliveredPower(step) * hours;
            batteryAh += trace.batteryCurrent(step) * hours;
            List<Object> row = new ArrayList<>(List.of(result.name(), weather.start(step), weather.duration(step)));
            row.add(time.axis().isCalendar() ? time.axis().cell(time.position(weather.start(step))) : "");
            row.add(weather.irradiance(step));
            // Several arrays have no one temperature, voltage or current.
            row.addAll(
                    circuit.feeds().size() > 1
                            ? List.of("", "", "")
                            : List.of(
                                    circuit.feeds()
                                            .get(0)
                                            .array()
                                            .components()
                                            .get(0)
                                            .thermal()
                                            .at(weather, step),
                                    trace.inputVoltage(0, step),
                                    trace.inputCurrent(0, step)));
            row.addAll(List.of(trace.outputVoltage(step), trace.outputCurrent(step)));
            row.addAll(List.of(trace.availablePower(step), trace.harvestedPower(step), trace.deliveredPower(step)));
            row.addAll(List.of(trace.matchingEfficiency(step), deliveredWh, batteryAh));
            csv.row(row);
        }
    }
}
