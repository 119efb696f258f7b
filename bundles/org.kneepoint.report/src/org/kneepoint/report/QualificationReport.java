package org.kneepoint.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.files.OutputFile;
import org.kneepoint.qualify.Qualification;
import org.kneepoint.qualify.ScenarioResult;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Series;

/** The results of {@code qualify}, for people, scripts and a firmware project's CI. */
public final class QualificationReport {
    private QualificationReport() {}

    /** Returns a sentence that sums the results up. */
    public static String headline(Qualification qualification, List<ScenarioResult> results) {
        long skipped = count(results, ScenarioResult.Status.SKIP);
        return "In circuit \"%s\", %s passes %d of %d scenarios%s."
                .formatted(
                        qualification.circuit(),
                        qualification.controller(),
                        count(results, ScenarioResult.Status.PASS),
                        results.size(),
                        skipped == 0 ? "" : ", and " + skipped + " could not be run");
    }

    public static long count(List<ScenarioResult> results, ScenarioResult.Status status) {
        return results.stream().filter(result -> result.status() == status).count();
    }

    public static TextTable table(List<ScenarioResult> results) {
        return outcomes(results, ScenarioResult::id)
                .text("What happened", ScenarioResult::message)
                .build();
    }

    /** Returns the same by the scenarios' titles, without what happened. */
    public static TextTable overview(List<ScenarioResult> results) {
        return outcomes(results, ScenarioResult::title).build();
    }

    private static TextTable.Builder<ScenarioResult> outcomes(
            List<ScenarioResult> results, Function<ScenarioResult, String> name) {
        return new TextTable.Builder<>(results)
                .text("Scenario", name)
                .text(
                        "Result",
                        result -> result.status() == ScenarioResult.Status.FAIL
                                ? "FAIL"
                                : result.status().key())
                .text("At", QualificationReport::moment);
    }

    /** Returns the trace of a scenario that was run, with a ring where its fault began. */
    public static Chart chart(ScenarioResult result) {
        RunResult run = result.run().orElseThrow();
        Chart traces = new ScopeChart(run).traces(ScopeChannel.ofScenario(run));
        List<Chart.Pane> panes = traces.panes().stream()
                .map(pane -> result.time().isEmpty()
                        ? pane
                        : marked(
                                pane,
                                TimeAxis.ofRun(run.weather())
                                        .position(result.time().getAsDouble())))
                .toList();
        return new Chart(result.title(), traces.x(), traces.home(), panes, false);
    }

    private static Chart.Pane marked(Chart.Pane pane, double position) {
        Series last = pane.series().get(pane.series().size() - 1);
        Series ring = new Series(
                "fault", Series.Style.RINGS, 0, 0, new double[] {position}, new double[] {last.valueAt(position)});
        return new Chart.Pane(
                pane.y(), Stream.concat(pane.series().stream(), Stream.of(ring)).toList());
    }

    private static String moment(ScenarioResult result) {
        return result.time().isPresent()
                ? LogTable.clock(result.time().getAsDouble()).replaceFirst("\\.000$", "")
                : "";
    }

    /** Returns a result under the keys that scripts read. One with no fault has no time. */
    public static Map<String, Object> keys(ScenarioResult result) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("id", result.id());
        keys.put("status", result.status().key());
        keys.put("message", result.message());
        keys.put("time", result.time().orElse(Double.NaN));
        keys.put("title", result.title());
        return keys;
    }

    public static void saveJunit(Qualification qualification, List<ScenarioResult> results, Path file) {
        OutputFile.writeText(file, out -> {
            try {
                XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
                xml.writeStartDocument("UTF-8", "1.0");
                xml.writeCharacters("\n");
                xml.writeStartElement("testsuite");
                xml.writeAttribute("name", legal("kneepoint qualify: " + qualification.controller()));
                xml.writeAttribute("tests", String.valueOf(results.size()));
                xml.writeAttribute("failures", String.valueOf(count(results, ScenarioResult.Status.FAIL)));
                xml.writeAttribute("errors", "0");
                xml.writeAttribute("skipped", String.valueOf(count(results, ScenarioResult.Status.SKIP)));
                for (ScenarioResult result : results) {
                    writeCase(xml, qualification.circuit(), result);
                }
                xml.writeCharacters("\n");
                xml.writeEndDocument();
                xml.close();
                out.write('\n');
            } catch (XMLStreamException failure) {
                throw new IOException(failure);
            }
        });
    }

    private static void writeCase(XMLStreamWriter xml, String circuit, ScenarioResult result)
            throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal("qualify." + circuit));
        xml.writeAttribute("name", result.id());
        xml.writeAttribute(
                "time",
                String.format(
                        Locale.ROOT,
                        "%.3f",
                        result.run().map(RunResult::computeSeconds).orElse(0d)));
        if (result.status() != ScenarioResult.Status.PASS) {
            boolean failed = result.status() == ScenarioResult.Status.FAIL;
            xml.writeStartElement(failed ? "failure" : "skipped");
            xml.writeAttribute("message", legal(result.message()));
            xml.writeCharacters(
                    legal(result.title() + (failed ? ", at " + moment(result) : "") + ": " + result.message()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** XML has no way to write a control character. */
    private static String legal(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}
