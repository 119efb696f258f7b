package org.kneepoint.schematic;

import java.nio.file.Path;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.report.HtmlReport;
import org.kneepoint.report.InputTables;
import org.kneepoint.report.chart.Drawing;

/** The page of a run, with the schematic and the inputs of the design that it was made from. */
public final class DesignReport {
    private DesignReport() {}

    /** Writes the report of a run that kept its traces. */
    public static void save(Design design, Declarations declarations, RunResult run, Path file) {
        Drawing schematic = DiagramFile.drawing(new Sheet(design, declarations));
        HtmlReport.save(
                run, new HtmlReport.Source(design.getNotes(), schematic, InputTables.of(design, declarations)), file);
    }
}
