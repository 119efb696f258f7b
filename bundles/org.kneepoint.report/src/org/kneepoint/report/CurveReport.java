package org.kneepoint.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.analysis.curves.Curve;
import org.kneepoint.analysis.curves.CurveFamily;
import org.kneepoint.analysis.curves.Variable;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.panel.DatasheetPoint;
import org.kneepoint.report.chart.Axis;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Series;
import org.kneepoint.report.chart.Series.Style;
import org.kneepoint.report.chart.Span;
import org.kneepoint.strings.network.Element;

/** Presents families of curves, all over the same values, as a table and as an I-V and P-V chart. */
public final class CurveReport {
    private static final int POINTS = 240;

    /** A tangent reaches this factor of the peak's voltage to either side. */
    private static final double TANGENT_REACH = 1.16;

    /** What a chart can show beside the curves. */
    public enum Overlay {
        DATASHEET("Datasheet"),
        LOCUS("Locus of peaks"),
        TANGENTS("Constant power");

        private final String label;

        Overlay(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A curve with its family. */
    public record Entry(CurveFamily family, Curve curve) {}

    private final List<CurveFamily> families;

    public CurveReport(List<CurveFamily> families) {
        this.families = List.copyOf(families);
    }

    public List<Entry> entries() {
        return families.stream()
                .flatMap(family -> family.curves().stream().map(curve -> new Entry(family, curve)))
                .toList();
    }

    /** Returns the variables that the curves have a value for. */
    public List<Variable> variables() {
        return List.copyOf(families.get(0).curves().get(0).conditions().values().keySet());
    }

    public TextTable table() {
        TextTable.Builder<Entry> table = new TextTable.Builder<>(entries())
                .text("Array", entry -> entry.family().name());
        for (Variable variable : variables()) {
            String title = switch (variable) {
                case IDEALITY -> "n";
                case RESISTANCE_SERIES -> "Rs Ω";
                default -> variable.parameter().unit();
            };
            table.given(title, entry -> entry.curve().conditions().get(variable).orElseThrow());
        }
        table.number("Isc A", entry -> entry.curve().keyPoints().iSc())
                .number("Voc V", entry -> entry.curve().keyPoints().vOc())
                .number("Imp A", entry -> entry.curve().keyPoints().iMp())
                .number("Vmp V", entry -> entry.curve().keyPoints().vMp())
                .number("Pmp W", entry -> entry.curve().keyPoints().pMp());
        if (entries().stream().anyMatch(entry -> entry.curve().peaks().size() > 1)) {
            table.text(
                    "Peaks",
                    entry -> entry.curve().peaks().stream()
                            .map(peak -> Quantities.format(peak.power(), "W") + " at "
                                    + Quantities.format(peak.voltage(), 5, "V"))
                            .collect(Collectors.joining(", ")));
        }
        return table.build();
    }

    public Chart chart(List<Overlay> overlays) {
        double widest = DoubleStream.concat(
                        entries().stream()
                                .mapToDouble(entry -> entry.curve().keyPoints().vOc()),
                        families.stream()
                                .flatMap(family -> family.datasheet().stream())
                                .mapToDouble(DatasheetPoint::voltage))
                .max()
                .orElse(0);
        return new Chart(
                title(),
                new Axis("Voltage", "V"),
                widest > 0 ? new Span(-0.012 * widest, 1.04 * widest) : new Span(0, 1),
                List.of(
                        new Chart.Pane(new Axis("Current", "A"), series(overlays, (v, i) -> i)),
                        new Chart.Pane(new Axis("Power", "W"), series(overlays, (v, i) -> v * i))));
    }

    private String title() {
        CurveFamily first = families.get(0);
        List<Variable> held = variables().stream()
                .filter(variable -> !first.varied().contains(variable))
                .toList();
        return (families.size() == 1 ? first.name() : "Panels")
                + (held.isEmpty() ? "" : " at " + labels(first.curves().get(0), held));
    }

    private static String labels(Curve curve, List<Variable> variables) {
        return variables.stream()
                .map(variable -> variable.label(curve.conditions().get(variable).orElseThrow()))
                .collect(Collectors.joining(", "));
    }

    /** Returns one pane's series, with {@code height} turning a voltage and a current into its quantity. */
    private List<Series> series(List<Overlay> overlays, DoubleBinaryOperator height) {
        List<Series> lines = new ArrayList<>();
        List<Series> marks = new ArrayList<>();
        for (int f = 0; f < families.size(); f++) {
            CurveFamily family = families.get(f);
            for (int c = 0; c < family.curves().size(); c++) {
                Series line = line(f, c, height);
                lines.add(line);
                KeyPoints peak = family.curves().get(c).keyPoints();
                List<Element.Point> peaks = family.curves().get(c).peaks();
                double[] tops = peaks.stream()
                        .mapToDouble(each -> height.applyAsDouble(each.voltage(), each.current()))
                        .toArray();
                marks.add(new Series(
                        "",
                        Style.DOTS,
                        line.colour(),
                        0,
                        peaks.stream().mapToDouble(Element.Point::voltage).toArray(),
                        tops));
                if (overlays.contains(Overlay.TANGENTS) && peak.pMp() > 0) {
                    marks.add(tangent(peak, height));
                }
            }
            if (overlays.contains(Overlay.LOCUS)) {
                family.loci().forEach(locus -> marks.add(locus(locus, height)));
            }
            if (overlays.contains(Overlay.DATASHEET) && !family.datasheet().isEmpty()) {
                marks.add(datasheet(family.datasheet(), height));
            }
        }
        lines.addAll(marks);
        return lines;
    }

    /** Colour follows the first thing that varies, and the dash pattern the rest. */
    private Series line(int familyIndex, int curveIndex, DoubleBinaryOperator height) {
        CurveFamily family = families.get(familyIndex);
        Curve curve = family.curves().get(curveIndex);
        List<Variable> varied = family.varied();
        int perColour = varied.isEmpty()
                ? 1
                : family.curves().size() / family.valuesOf(varied.get(0)).size();
        String name = labels(curve, varied);
        if (families.size() > 1 || varied.isEmpty()) {
            name = family.name() + (varied.isEmpty() ? "" : ", " + name);
        }
        KeyPoints points = curve.keyPoints();
        // Half the points go beyond the peak, where the current falls steeply.
        double[] voltages = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> 2d * i / POINTS)
                .map(share ->
                        share <= 1 ? share * points.vMp() : points.vMp() + (share - 1) * (points.vOc() - points.vMp()))
                .toArray();
        double[] heights = Arrays.stream(voltages)
                .map(v -> height.applyAsDouble(v, Math.max(0, curve.current().applyAsDouble(v))))
                .toArray();
        int colour = varied.isEmpty() ? familyIndex : curveIndex / perColour;
        return new Series(
                name, Style.LINE, colour, familyIndex * perColour + curveIndex % perColour, voltages, heights);
    }

    private static Series tangent(KeyPoints peak, DoubleBinaryOperator height) {
        double[] voltages = IntStream.rangeClosed(-8, 8)
                .mapToDouble(i -> peak.vMp() * Math.pow(TANGENT_REACH, i / 8d))
                .toArray();
        double[] heights = Arrays.stream(voltages)
                .map(v -> height.applyAsDouble(v, peak.pMp() / v))
                .toArray();
        return new Series(Overlay.TANGENTS.label(), Style.GUIDE, Series.NEUTRAL, 0, voltages, heights);
    }

    private static Series locus(List<Curve> curves, DoubleBinaryOperator height) {
        List<KeyPoints> peaks = curves.stream().map(Curve::keyPoints).toList();
        return new Series(
                Overlay.LOCUS.label(),
                Style.GUIDE,
                Series.NEUTRAL,
                4,
                peaks.stream().mapToDouble(KeyPoints::vMp).toArray(),
                peaks.stream()
                        .mapToDouble(peak -> height.applyAsDouble(peak.vMp(), peak.iMp()))
                        .toArray());
    }

    private static Series datasheet(List<DatasheetPoint> points, DoubleBinaryOperator height) {
        return new Series(
                Overlay.DATASHEET.label(),
                Style.RINGS,
                Series.NEUTRAL,
                0,
                points.stream().mapToDouble(DatasheetPoint::voltage).toArray(),
                points.stream()
                        .mapToDouble(point -> height.applyAsDouble(point.voltage(), point.current()))
                        .toArray());
    }
}
