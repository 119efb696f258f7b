package org.kneepoint.ui.panels.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kneepoint.api.ColumnUse;
import org.kneepoint.api.Settings;
import org.kneepoint.api.extraction.ModuleReader;
import org.kneepoint.extraction.library.ModuleList;
import org.kneepoint.extraction.library.ModuleListReader;
import org.kneepoint.report.ImportSummary;
import org.kneepoint.report.chart.Chart;

/** What a list of modules gives under some choice of its columns. */
record ListSummary(String fileName, List<ColumnUse> columns, ModuleReader.Modules modules) implements ImportSummary {
    static ListSummary of(Path file, String text, Map<String, String> options) {
        String name = String.valueOf(file.getFileName());
        ModuleList list = new ModuleList(name, text, Settings.of(ModuleList.OPTIONS, options));
        return new ListSummary(name, list.columns(), ModuleListReader.modules(list));
    }

    @Override
    public Map<String, String> facts() {
        return Map.of(
                "Modules",
                modules.panels().size() + " fitted, and " + modules.problems().size() + " left out");
    }

    @Override
    public List<String> notes() {
        return modules.problems();
    }

    @Override
    public Optional<Chart> chart() {
        return Optional.empty();
    }
}
