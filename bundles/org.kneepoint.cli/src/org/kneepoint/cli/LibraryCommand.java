package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.extraction.ModuleReader;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.extraction.library.ModuleFiles;
import org.kneepoint.extraction.library.PanelLibrary;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.PanelEdits;
import org.kneepoint.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "library",
        description = "Searches and changes your library of panels, which the workbench shares.",
        footer = {"%nExample:", "  kneepoint library search shell"})
final class LibraryCommand {
    private final Environment environment;
    private final PanelLibrary library = PanelLibrary.ofUser();

    LibraryCommand(Environment environment) {
        this.environment = environment;
    }

    @Command(name = "search", description = "Lists the panels whose names hold every word.")
    void search(
            @Parameters(
                            paramLabel = "WORD",
                            arity = "0..*",
                            defaultValue = "",
                            description = "Case and punctuation do not count.")
                    List<String> words,
            @Option(
                            names = "--format",
                            paramLabel = "FORMAT",
                            defaultValue = "table",
                            description = "table (the default), json or csv.")
                    Output.Format format) {
        List<PanelData> found = PanelLibrary.search(panels(), String.join(" ", words));
        List<String> ids = List.of("cells", "i_sc", "v_oc", "i_mp", "v_mp");
        List<Map<String, Object>> rows = new ArrayList<>();
        for (PanelData panel : found) {
            Map<String, Object> keys = new LinkedHashMap<>(Map.of("name", panel.name()));
            keys.put("model", panel.model());
            ids.forEach(id -> keys.put(id, PanelLibrary.number(panel, id)));
            rows.add(keys);
        }
        TextTable.Builder<PanelData> table =
                new TextTable.Builder<>(found).text("name", PanelData::name).text("model", PanelData::model);
        ids.forEach(id -> table.given(id, panel -> PanelLibrary.number(panel, id)));
        switch (format) {
            case TABLE -> environment.out().print(table.build().plainText());
            case JSON -> Output.json(Map.of("panels", rows), environment.out());
            case CSV -> Output.csv(rows, environment.out());
        }
    }

    @Command(
            name = "import",
            description = "Adds the panels of PAN files and module lists, each in place of any with its name.")
    void importFiles(
            @Parameters(paramLabel = "FILE", arity = "1..*", description = "Text PAN files, or the CEC list from SAM.")
                    List<Path> files) {
        ModuleReader.Modules modules = ModuleFiles.readAll(files, environment.catalog());
        modules.problems().forEach(environment::warn);
        library.add(modules.panels());
        environment
                .out()
                .println("Imported " + modules.panels().size()
                        + (modules.panels().size() == 1 ? " panel." : " panels."));
    }

    @Command(name = "save", description = "Writes a new design around a panel.")
    void save(
            @Parameters(paramLabel = "NAME", description = "The panel's name, or words that only it has.") String name,
            @Parameters(paramLabel = "FILE.kpd", description = "The design to write.") Path file) {
        List<PanelData> found = PanelLibrary.search(panels(), name);
        PanelData panel = found.stream()
                .filter(each -> found.size() == 1 || each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(found.size() + " panels match \"" + name
                        + "\". Find the one you mean with 'kneepoint library search'."));
        DesignFile.save(PanelEdits.designOf(List.of(panel), new Declarations(environment.catalog())), file);
    }

    @Command(name = "remove", description = "Removes one of your panels.")
    void remove(@Parameters(paramLabel = "NAME", description = "The panel's whole name.") String name) {
        library.remove(name);
    }

    private List<PanelData> panels() {
        ModuleReader.Modules modules = library.read();
        modules.problems().forEach(environment::warn);
        return modules.panels();
    }
}
