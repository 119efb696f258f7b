package org.kneepoint.ui.editor.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.assembly.weather.SiteWeather;
import org.kneepoint.assembly.weather.WeatherOrigin;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.model.WeatherSource;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.SiteParameters;
import org.kneepoint.model.parts.WeatherParameters;
import org.kneepoint.report.WeatherSummary;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.widgets.FileChooser;

/** Brings a weather file into a design: asks for it, shows how it is read, and lets the user correct that. */
public final class WeatherImport extends AbstractHandler {
    /** The command shows the design's own file again, if it has one, and the dialog offers another. */
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        Documents.active(window)
                .ifPresent(document -> ownFile(document)
                        .filter(Files::isRegularFile)
                        .ifPresentOrElse(
                                file -> show(window.getShell(), document, file),
                                () -> chooseFile(window.getShell(), document)));
        return null;
    }

    private static Optional<Path> ownFile(DesignDocument document) {
        return WeatherPath.resolve(
                        document.design().getWeather().getFile(),
                        document.storage().anchor())
                .map(file -> file.toAbsolutePath().normalize());
    }

    public static void chooseFile(Shell shell, DesignDocument document) {
        new FileChooser(shell, "Choose Weather", ownFile(document).or(document.storage()::file))
                .open(false, FileChooser.Filter.ANY)
                .forEach(file -> show(shell, document, file));
    }

    private static ImportDialog.Opened open(Path file, Catalog catalog, List<Parameter> place) {
        WeatherOrigin.Opened opened = WeatherOrigin.Opened.of(file, catalog);
        WeatherReader reader = opened.reader();
        return new ImportDialog.Opened(
                opened.text(),
                Stream.concat(reader.parameters().stream(), place.stream()).toList(),
                reader.columns(opened.text()),
                options -> new WeatherSummary(
                        SiteWeather.reviewed(
                                opened.read(options, WeatherPlan.placeOf(Settings.of(SiteParameters.OWN, options)))),
                        reader));
    }

    private static void show(Shell shell, DesignDocument document, Path file) {
        WeatherSource weather = document.design().getWeather();
        Catalog catalog = document.declarations().catalog();
        Map<String, String> typed =
                new LinkedHashMap<>(ownFile(document).equals(Optional.of(file)) ? Parts.values(weather) : Map.of());
        List<Parameter> place = List.of(SiteParameters.LATITUDE, SiteParameters.LONGITUDE);
        place.forEach(each ->
                typed.put(each.id(), each.textIn(Parts.values(document.design().getSite()))));
        int answer = new ImportDialog(shell, "Weather", file, () -> open(file, catalog, place), typed).open();
        if (answer == ImportDialog.ANOTHER) {
            chooseFile(shell, document);
        } else if (answer == ImportDialog.OK) {
            document.history().edit("Use " + file.getFileName(), () -> {
                WeatherParameters.useFile(
                        weather, WeatherPath.relative(file, document.storage().anchor()), catalog);
                WeatherParameters.ofFiles(catalog).stream()
                        .filter(option -> !option.textIn(typed)
                                .equals(option.defaultValue().orElse("")))
                        .forEach(option -> Edits.set(weather, option.id(), option.textIn(typed)));
                place.forEach(each -> Edits.set(document.design().getSite(), each.id(), each.textIn(typed)));
            });
            document.select(List.of(weather));
        }
    }
}
