package org.kneepoint.report;

import java.nio.file.Path;
import java.util.List;
import org.kneepoint.files.OutputFile;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.ChartFile;
import org.kneepoint.simulation.run.RunResult;

/** A run's tables and charts as one HTML file that needs no other and runs no script. */
public final class HtmlReport {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #1f2933; max-width: 900px; margin: 2em auto; padding: 0 1em }
            h1 { margin-bottom: 0 } h1 + p { color: #66717d; margin-top: 0 } h2 { font-size: 1.1em; margin-top: 2em }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: .25em 1.5em .25em 0; text-align: left; border-bottom: 1px solid #e6e9ed }
            .number { text-align: right } .warning { border-left: 3px solid #e69f00; padding-left: .7em }
            svg { max-width: 100%; height: auto; margin-top: 2em; break-inside: avoid }
            </style>
            """;

    private final StringBuilder page = new StringBuilder(HEAD);

    private HtmlReport() {}

    /** Writes the report of a run that kept its traces. */
    public static void save(RunResult run, Path file) {
        String html = new HtmlReport().describe(run);
        OutputFile.writeText(file, out -> out.write(html));
    }

    private String describe(RunResult run) {
        String title = run.designName().isBlank() ? "Energy report" : run.designName();
        boolean severalDays = run.circuits().get(0).days().size() > 1;
        element("title", "", title);
        element("h1", "", title);
        element("p", "", EnergyTables.weatherLine(run));
        run.warnings().forEach(warning -> element("p", "warning", warning));
        table("Energy", EnergyTables.circuits(run));
        table("Losses", EnergyTables.losses(run));
        if (severalDays) {
            table("Best and worst days", EnergyTables.bestAndWorstDays(run));
        }
        for (EnergyChart kind : EnergyChart.values()) {
            if (kind != EnergyChart.DAYS || severalDays) {
                Chart chart = kind.of(List.of(run));
                page.append(ChartFile.drawing(chart, chart.home()).svg(kind.name()))
                        .append('\n');
            }
        }
        if (severalDays) {
            table("Delivered by day", EnergyTables.days(run));
        }
        return page.append("</html>\n").toString();
    }

    private void table(String title, TextTable table) {
        element("h2", "", title);
        page.append("<table>\n");
        for (int row = -1; row < table.rowCount(); row++) {
            page.append("<tr>");
            for (TextTable.Column column : table.columns()) {
                element(
                        row < 0 ? "th" : "td",
                        column.numeric() ? "number" : "",
                        row < 0 ? column.title() : column.cells().get(row));
            }
            page.append("</tr>\n");
        }
        page.append("</table>\n");
    }

    private void element(String tag, String style, String text) {
        page.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>');
        page.append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        page.append("</").append(tag).append('>');
    }
}
