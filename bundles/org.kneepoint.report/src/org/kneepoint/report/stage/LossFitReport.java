package org.kneepoint.report.stage;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.extraction.converter.LossFit;
import org.kneepoint.extraction.converter.LossTable;
import org.kneepoint.report.TextTable;
import org.kneepoint.report.chart.Axis;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Series;
import org.kneepoint.report.chart.Span;

/** A fitted converter over its measurements. */
public record LossFitReport(LossFit fit) {
    /** Names the values by their ids, as {@code --set} does. */
    public TextTable table() {
        return table(List.of());
    }

    /** Gives the values the labels and units of some parameters. */
    public TextTable table(List<Parameter> labelled) {
        Map<String, String> shown = new LinkedHashMap<>();
        fit.settings().forEach((id, text) -> {
            Optional<Parameter> known =
                    labelled.stream().filter(each -> each.id().equals(id)).findFirst();
            if (!text.isEmpty()) {
                shown.put(
                        known.map(Parameter::label).orElse(id),
                        (text + " " + known.map(Parameter::unit).orElse("")).strip());
            }
        });
        shown.put(
                "RMS error",
                Quantities.format(fit.rmse(), 3, "W") + " over "
                        + fit.table().readings().size() + " rows");
        return new TextTable.Builder<>(List.copyOf(shown.entrySet()))
                .text("Parameter", Map.Entry::getKey)
                .text("Value", Map.Entry::getValue)
                .build();
    }

    /** Returns the fit under the keys that scripts read. */
    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("type", LossFit.TYPE));
        fit.settings()
                .forEach((id, text) -> keys.put(
                        id, id.equals("topology") ? text : (Object) Double.valueOf(text.isEmpty() ? "0" : text)));
        keys.put("rmse_w", fit.rmse());
        keys.put("notes", String.join(" ", fit.notes()));
        return keys;
    }

    public Chart chart() {
        List<LossTable.Reading> rows = fit.table().readings().stream()
                .sorted(Comparator.comparingDouble(LossTable.Reading::input))
                .toList();
        double[] x = rows.stream().mapToDouble(LossTable.Reading::input).toArray();
        return new Chart(
                "The fitted losses over the measured",
                new Axis("Power in", "W"),
                new Span(0, 1.03 * x[x.length - 1]),
                List.of(
                        new Chart.Pane(
                                new Axis("Loss", "W"),
                                List.of(
                                        new Series(
                                                "measured",
                                                Series.Style.RINGS,
                                                1,
                                                0,
                                                x,
                                                rows.stream()
                                                        .mapToDouble(LossTable.Reading::loss)
                                                        .toArray()),
                                        new Series(
                                                "fitted",
                                                Series.Style.DOTS,
                                                0,
                                                0,
                                                x,
                                                rows.stream()
                                                        .mapToDouble(fit::lossAt)
                                                        .toArray()))),
                        new Chart.Pane(
                                new Axis("Error", "W"),
                                List.of(new Series(
                                        "fitted",
                                        Series.Style.DOTS,
                                        0,
                                        0,
                                        x,
                                        rows.stream()
                                                .mapToDouble(row -> fit.lossAt(row) - row.loss())
                                                .toArray())))));
    }
}
