package org.kneepoint.extraction.measured;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.Settings;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.tables.Columns;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Unit;

/** Reads the sweeps in a table: side by side, under a column that numbers them, or one after another. */
final class CurveFile {
    private static final int FEWEST_IN_A_RUN = 6;

    private CurveFile() {}

    /** Returns each sweep's points, with generated power positive. */
    static Extractor.Measurements read(String fileName, String text, Settings options) {
        Notes notes = new Notes();
        CurveTable found = new CurveTable(fileName, text, options, notes);
        Columns columns = Columns.readSound(
                found.table,
                Stream.concat(found.voltages.stream(), found.currents.stream())
                        .distinct()
                        .toList(),
                found.sweep,
                notes);
        List<List<double[]>> sweeps = new ArrayList<>();
        for (int pair = 0; pair < found.currents.size(); pair++) {
            Heading voltage = found.voltages.get(Math.min(pair, found.voltages.size() - 1));
            Heading current = found.currents.get(pair);
            double[] v = columns.in(voltage, found.voltageUnit(voltage));
            Unit currentUnit = found.currentUnit(current);
            double[] i = columns.in(current, currentUnit);
            if (pair == 0) {
                found.chooser.use(
                        "voltage", found.voltages, found.voltageUnit(voltage).symbol());
                found.chooser.use("current", found.currents, currentUnit.symbol());
            }
            Map<String, List<double[]>> labelled = new LinkedHashMap<>();
            IntStream.range(0, v.length)
                    .filter(row -> Double.isFinite(v[row] + i[row]) && (v[row] != 0 || i[row] != 0))
                    .forEach(row -> labelled.computeIfAbsent(columns.labels().get(row), key -> new ArrayList<>())
                            .add(new double[] {v[row], i[row]}));
            notes.ofReadings(
                    IntStream.range(0, v.length)
                            .filter(row -> found.currents.size() == 1 && !Double.isFinite(v[row] + i[row]))
                            .map(columns.lines()::get),
                    "left out, since a value is missing");
            notes.ofReadings(
                    IntStream.range(0, v.length)
                            .filter(row -> v[row] == 0 && i[row] == 0)
                            .map(columns.lines()::get),
                    "left out, since no lit curve passes through zero");
            labelled.values().forEach(points -> sweeps.addAll(runs(points)));
        }
        if (sweeps.isEmpty()) {
            throw found.table.headerError("no row has both a voltage and a current.");
        }
        flip(sweeps, notes);
        return new Extractor.Measurements(
                found.chooser.used(),
                sweeps.stream()
                        .map(points -> points.stream()
                                .map(point -> new Extractor.Point(point[0], point[1]))
                                .toList())
                        .toList(),
                notes.asSentences());
    }

    /** Cuts points where the voltage turns round or starts again. Points in no order stay one sweep. */
    private static List<List<double[]>> runs(List<double[]> points) {
        DoubleSummaryStatistics all =
                points.stream().mapToDouble(point -> point[0]).summaryStatistics();
        double span = all.getMax() - all.getMin();
        List<List<double[]>> runs = new ArrayList<>();
        int first = 0;
        int furthest = 0;
        for (int i = 1; i <= points.size(); i++) {
            double reach = points.get(furthest)[0] - points.get(first)[0];
            double back = i == points.size() ? span : (points.get(furthest)[0] - points.get(i)[0]) * Math.signum(reach);
            if (back > 0.05 * span || i == points.size()) {
                int end = back > 0.5 * span ? i : furthest + 1;
                if (end - first < FEWEST_IN_A_RUN || Math.abs(reach) < 0.5 * span) {
                    return List.of(points);
                }
                runs.add(points.subList(first, end));
                first = end;
                furthest = end;
                i = end;
            } else if (back <= 0) {
                furthest = i;
            }
        }
        return first == points.size() ? runs : List.of(points);
    }

    /** Of the two sides of zero volts, the forward one is that on which the current gives way. */
    private static void flip(List<List<double[]>> sweeps, Notes notes) {
        List<double[]> points = sweeps.stream().flatMap(List::stream).toList();
        double shorted = Sweep.of(points).shortCircuit();
        if (shorted < 0) {
            points.forEach(point -> point[1] = 0 - point[1]);
            notes.add("the current is in the load convention, so its sign is turned.");
        }
        long forward = points.stream()
                .filter(point -> point[1] < 0.8 * Math.abs(shorted))
                .mapToLong(point -> (long) Math.signum(point[0]))
                .sum();
        if (forward < 0) {
            points.forEach(point -> point[0] = 0 - point[0]);
            notes.add("the voltages are negative, so their sign is turned.");
        }
    }
}
