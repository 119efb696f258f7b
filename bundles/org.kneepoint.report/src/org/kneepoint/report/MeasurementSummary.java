package org.kneepoint.report;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kneepoint.api.ColumnUse;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.report.chart.Axis;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Series;
import org.kneepoint.report.chart.Span;

/** What a file of curves or key points holds, before it is fitted. */
public record MeasurementSummary(String fileName, Extractor.Measurements read) implements ImportSummary {
    private static final int MOST_NAMED = 6;

    private DoubleSummaryStatistics all(ToDoubleFunction<Extractor.Point> quantity) {
        return read.curves().stream()
                .flatMap(List::stream)
                .mapToDouble(quantity)
                .summaryStatistics();
    }

    @Override
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Points",
                all(Extractor.Point::voltage).getCount()
                        + (read.curves().size() == 1
                                ? ""
                                : ", on " + read.curves().size() + " curves"));
        facts.put(
                "Highest",
                Quantities.format(all(Extractor.Point::voltage).getMax(), 4, "V") + ", "
                        + Quantities.format(all(Extractor.Point::current).getMax(), 4, "A") + " and "
                        + Quantities.format(
                                all(point -> point.voltage() * point.current()).getMax(), 4, "W"));
        return facts;
    }

    @Override
    public List<ColumnUse> columns() {
        return read.columns();
    }

    @Override
    public List<String> notes() {
        return read.notes();
    }

    @Override
    public Optional<Chart> chart() {
        List<List<Extractor.Point>> curves = read.curves();
        List<Series> series = IntStream.range(0, curves.size())
                .mapToObj(i -> new Series(
                        curves.size() > MOST_NAMED ? "" : "sweep " + (i + 1),
                        Series.Style.DOTS,
                        i,
                        0,
                        curves.get(i).stream()
                                .mapToDouble(Extractor.Point::voltage)
                                .toArray(),
                        curves.get(i).stream()
                                .mapToDouble(Extractor.Point::current)
                                .toArray()))
                .toList();
        Span volts = new Span(
                Math.min(0, all(Extractor.Point::voltage).getMin()),
                all(Extractor.Point::voltage).getMax());
        return curves.isEmpty()
                ? Optional.empty()
                : Optional.of(new Chart(
                        fileName,
                        new Axis("Voltage", "V"),
                        new Span(volts.at(-0.02), volts.at(1.03)),
                        List.of(new Chart.Pane(new Axis("Current", "A"), series))));
    }
}
