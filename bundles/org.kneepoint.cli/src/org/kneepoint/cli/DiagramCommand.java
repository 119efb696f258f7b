package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.List;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.schematic.AutoLayout;
import org.kneepoint.schematic.DiagramFile;
import org.kneepoint.schematic.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diagram",
        description = "Draws a design's schematic.",
        footer = {"%nExample:", "  kneepoint diagram examples/msx60-battery.kpd schematic.svg"})
final class DiagramCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "DESIGN", description = "A .kpd file.")
    Path designFile = Path.of("");

    @Parameters(index = "1", paramLabel = "PICTURE", description = "The .svg or .png file to write.")
    Path pictureFile = Path.of("");

    @Option(names = "--arrange", description = "Lays the circuits out afresh. The design's file stays as it is.")
    boolean arrange;

    private final Environment environment;

    DiagramCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        Design design = DesignFile.load(designFile);
        Destinations.check(List.of(pictureFile), List.of(designFile));
        if (arrange) {
            design.getCircuits().forEach(AutoLayout::arrange);
        }
        DiagramFile.save(new Sheet(design, new Declarations(environment.catalog())), pictureFile);
    }
}
