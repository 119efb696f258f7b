package org.kneepoint.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kneepoint.files.FileStamp;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.Wire;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Terminal;

/** Everything that a run depends on. Two designs with equal fingerprints give the same results. */
public record Fingerprint(List<Object> inputs) {
    /** Takes a design, whose positions and notes do not count, and the file that its weather is relative to. */
    public static Fingerprint of(Design design, Path designFile) {
        return new Fingerprint(List.of(
                contentOf(design),
                WeatherPath.files(design, designFile).stream()
                        .map(FileStamp::of)
                        .toList()));
    }

    /** Returns what counts of the design itself, as lists and maps of text. */
    public static List<Object> contentOf(Design design) {
        List<Object> inputs = new ArrayList<>();
        inputs.add(design.getWeather().getType());
        Parts.configurables(design).forEach(part -> inputs.add(Parts.values(part)));
        design.getEvents().forEach(event -> inputs.add(event.getName()));
        for (Circuit circuit : design.getCircuits()) {
            inputs.add(List.of(circuit.getId(), circuit.getName()));
            for (Component component : Parts.components(circuit)) {
                inputs.add(List.of(component.getId(), component.getName(), component.getType()));
            }
            for (Wire wire : circuit.getWires()) {
                inputs.add(List.of(
                        Terminal.from(wire).map(Fingerprint::end),
                        Terminal.to(wire).map(Fingerprint::end)));
            }
        }
        return List.copyOf(inputs);
    }

    private static String end(Terminal terminal) {
        return terminal.component().getId() + " " + terminal.port();
    }
}
