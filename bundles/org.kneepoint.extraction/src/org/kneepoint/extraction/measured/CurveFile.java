package org.kneepoint.extraction.measured;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.tables.Columns;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;

/** Reads the sweeps in a table: side by side, under a column that numbers them, or one after another. */
final class CurveFile {
    private static final Pattern VOLTAGE =
            Pattern.compile("(.* )?(v|u|volts?|voltage|spannung|tension)( ?\\d+)?( m?v)?");
    private static final Pattern CURRENT = Pattern.compile("(.* )?(i|amps?|current|strom|courant)( ?\\d+)?( [mu]?a)?");
    private static final Pattern SWEEP = Pattern.compile("(sweep|curve|trace|scan|run)( ?(id|no|number|index))?");
    private static final int FEWEST_IN_A_RUN = 6;

    private CurveFile() {}

    private static List<Heading> named(List<Heading> headings, Pattern pattern) {
        return headings.stream()
                .filter(heading -> pattern.matcher(heading.name()).matches())
                .toList();
    }

    /** Returns each sweep's points as pairs of volts and amperes, and adds notes on what was changed. */
    static List<List<double[]>> read(String fileName, String text, List<String> notes) {
        Table table = Table.find(
                        fileName,
                        text,
                        row -> !named(row, VOLTAGE).isEmpty()
                                && !named(row, CURRENT).isEmpty())
                .orElseThrow(() -> new BadInputException(fileName
                        + ": no table of voltage and current was found. It needs a header such as: V (V), I (A)"));
        List<Heading> voltages = named(table.headings(), VOLTAGE);
        List<Heading> currents = named(table.headings(), CURRENT);
        if (voltages.size() != currents.size() && voltages.size() > 1) {
            throw table.headerError("the columns of voltage and of current do not pair up.");
        }
        Columns columns = Columns.read(
                table,
                Stream.concat(voltages.stream(), currents.stream()).toList(),
                named(table.headings(), SWEEP).stream().findFirst());
        List<List<double[]>> sweeps = new ArrayList<>();
        for (int pair = 0; pair < currents.size(); pair++) {
            double[] v = columns.in(voltages.get(Math.min(pair, voltages.size() - 1)), "V");
            double[] i = columns.in(currents.get(pair), "A");
            Map<String, List<double[]>> labelled = new LinkedHashMap<>();
            for (int row = 0; row < v.length; row++) {
                if (Double.isFinite(v[row] + i[row])) {
                    labelled.computeIfAbsent(columns.labels().get(row), key -> new ArrayList<>())
                            .add(new double[] {v[row], i[row]});
                } else if (currents.size() == 1) {
                    notes.add("Line " + columns.lines().get(row) + " is left out, since a value is missing.");
                }
            }
            labelled.values().forEach(points -> sweeps.addAll(runs(points)));
        }
        if (sweeps.isEmpty()) {
            throw table.headerError("no row has both a voltage and a current.");
        }
        flip(sweeps, notes);
        return sweeps;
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

    private static void flip(List<List<double[]>> sweeps, List<String> notes) {
        List<double[]> points = sweeps.stream().flatMap(List::stream).toList();
        if (2 * points.stream().filter(point -> point[0] < 0).count() > points.size()) {
            points.forEach(point -> point[0] = 0 - point[0]);
            notes.add("The voltages are negative, so their sign is turned.");
        }
        if (Sweep.of(points).shortCircuit() < 0) {
            points.forEach(point -> point[1] = 0 - point[1]);
            notes.add("The current is in the load convention, so its sign is turned.");
        }
    }
}
