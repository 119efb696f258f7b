package org.kneepoint.report.paper;

import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import org.kneepoint.files.OutputFile;
import org.kneepoint.report.TextTable;
import org.kneepoint.report.chart.Drawing;

/** A report as one HTML file that needs no other, runs no script, and prints well. */
final class HtmlPages implements Pages {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <style>
            body { font: 14px/1.5 system-ui, sans-serif; color: #1f2933; background: #fff; max-width: 880px; margin: 2em auto; padding: 0 1em }
            h1 { margin-bottom: 0; overflow-wrap: anywhere }
            h2 { font-size: 1.3em; color: #0072b2; margin: 1.8em 0 .4em; break-after: avoid }
            .muted { color: #66717d; margin-top: 0 }
            .warning { border-left: 3px solid #e69f00; padding-left: .7em }
            .failure { border-left: 3px solid #d55e00; padding-left: .7em }
            .verdict { font-size: 1.15em; background: #f3f6f9; padding: .7em 1em; border-radius: 4px }
            .table { margin: .8em 0; overflow-x: auto }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: .15em 1.2em .15em 0; text-align: left; vertical-align: top; border-bottom: 1px solid #e6e9ed }
            th:last-child, td:last-child { padding-right: 0 }
            tr, svg { break-inside: avoid }
            .number { text-align: right }
            .small { font-size: .85em; width: 100% }
            .small td:last-child { overflow-wrap: anywhere }
            svg { display: block; max-width: 100%; height: auto; margin-top: 1.5em }
            .chart svg { width: 100% }
            @media (min-width: 700px) { .small td:not(:last-child) { white-space: nowrap } }
            @page { margin: 15mm }
            @media print { body { margin: 0; font-size: 11px } }
            </style>
            """;

    private final StringBuilder page = new StringBuilder(HEAD);

    @Override
    public void title(String text) {
        element("title", "", text);
        element("h1", "", text);
    }

    @Override
    public void heading(String text) {
        element("h2", "", text);
    }

    @Override
    public void paragraph(Tone tone, String text) {
        // A line must not break between a number and its unit.
        String bound = text.replaceAll("(?<=\\d) (?=(%|°C|k?Wh?|Ah?|V)(?!\\p{L}))", "\u00a0");
        element("p", tone == Tone.PLAIN ? "" : tone.name().toLowerCase(Locale.ROOT), bound);
    }

    @Override
    public void drawing(Drawing drawing, String key) {
        // A chart takes the page's width, and a schematic keeps its scale.
        page.append(key.equals(RunReport.SCHEMATIC) ? "<div>" : "<div class=\"chart\">")
                .append(drawing.svg(key))
                .append("</div>\n");
    }

    @Override
    public void table(TextTable table, boolean small) {
        page.append("<div class=\"table\">")
                .append(small ? "<table class=\"small\">" : "<table>")
                .append("<thead><tr>");
        table.columns().forEach(column -> element("th", column.numeric() ? "number" : "", column.title()));
        page.append("</tr></thead>\n");
        for (int row = 0; row < table.rowCount(); row++) {
            page.append("<tr>");
            for (TextTable.Column column : table.columns()) {
                String cell = column.cells().get(row);
                OptionalInt colour = Pages.colourOf(column, cell);
                if (colour.isPresent()) {
                    page.append(
                            "<td style=\"color: #%06x\"><b>%s</b></td>".formatted(colour.getAsInt(), escaped(cell)));
                } else {
                    element("td", column.numeric() ? "number" : "", cell);
                }
            }
            page.append("</tr>\n");
        }
        page.append("</table></div>\n");
    }

    @Override
    public void save(Path file) {
        OutputFile.writeText(file, out -> out.write(page + "</html>\n"));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private void element(String tag, String style, String text) {
        page.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>');
        page.append(escaped(text));
        page.append("</").append(tag).append('>');
    }
}
