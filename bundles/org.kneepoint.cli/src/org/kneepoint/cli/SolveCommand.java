package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.report.TextTable;
import org.kneepoint.tables.CsvOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solves the single-diode equation for each row of a table.",
        sortOptions = false,
        footer = {"%nExample:", "  kneepoint solve examples/diodes.csv"})
final class SolveCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "A table with the columns photocurrent, saturation_current, resistance_series, resistance_shunt and nNsVth.")
    Path file = Path.of("");

    @Option(names = "--solver", paramLabel = "ID", order = 1, description = "vector (the default) or scalar.")
    String solverId = DiodeSolver.DEFAULT_ID;

    @Option(names = "--format", paramLabel = "FORMAT", order = 2, description = "csv (the default), json or table.")
    Output.Format format = Output.Format.CSV;

    private final Environment environment;

    SolveCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        String id = (String) BuiltInParameters.solver(environment.catalog()).parse(solverId);
        DiodeTable table = DiodeTable.read(file);
        List<KeyPoints> points =
                environment.catalog().find(DiodeSolver.class, id).orElseThrow().keyPoints(table.diodes());
        for (int row = 0; row < points.size(); row++) {
            KeyPoints each = points.get(row);
            if (!Double.isFinite(each.iSc() + each.vOc() + each.pMp())) {
                throw new BadInputException(
                        file + ", line " + table.lines().get(row) + ": the answer is beyond the range of a double.");
            }
        }
        switch (format) {
            case TABLE -> environment.out().print(text(table, points).plainText());
            case JSON ->
                Output.json(
                        Map.of(
                                "rows",
                                IntStream.range(0, points.size())
                                        .mapToObj(row -> keys(table, points, row))
                                        .toList()),
                        environment.out());
            case CSV -> printCsv(points);
        }
    }

    /** Row by row, since there may be millions. */
    private void printCsv(List<KeyPoints> points) {
        CsvOutput csv = new CsvOutput(environment.out());
        csv.row(new ArrayList<>(ResultKeys.of(points.get(0)).keySet()));
        points.forEach(each -> csv.row(new ArrayList<>(ResultKeys.of(each).values())));
    }

    private static Map<String, Object> keys(DiodeTable table, List<KeyPoints> points, int row) {
        Map<String, Object> keys = new LinkedHashMap<>(ResultKeys.of(points.get(row)));
        if (!table.names().isEmpty()) {
            keys.put("name", table.names().get(row));
        }
        return keys;
    }

    private static TextTable text(DiodeTable table, List<KeyPoints> points) {
        return new TextTable.Builder<>(IntStream.range(0, points.size()).boxed().toList())
                .text(
                        "Row",
                        row -> table.names().isEmpty()
                                ? "line " + table.lines().get(row)
                                : table.names().get(row))
                .given("Isc A", row -> points.get(row).iSc())
                .given("Voc V", row -> points.get(row).vOc())
                .given("Imp A", row -> points.get(row).iMp())
                .given("Vmp V", row -> points.get(row).vMp())
                .given("Pmp W", row -> points.get(row).pMp())
                .build();
    }
}
