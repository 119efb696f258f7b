package org.kneepoint.api.extraction;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A panel as a design holds it.
 *
 * @param model the id of a {@link org.kneepoint.api.panel.PanelModel}
 * @param settings text by parameter id: the model's own, and those that every panel has, such as {@code substrings}
 * @param notes what had to be assumed or given up in making it
 */
public record PanelData(String name, String model, Map<String, String> settings, List<String> notes) {
    public PanelData {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        notes = List.copyOf(notes);
    }

    /** Takes numbers as well as text. Numbers are written in full, and NaN is left out. */
    public static PanelData of(String name, String model, Map<String, ?> values, List<String> notes) {
        Map<String, String> settings = new LinkedHashMap<>();
        values.forEach((id, value) -> {
            if (!(value instanceof Double number)) {
                settings.put(id, String.valueOf(value));
            } else if (!number.isNaN()) {
                settings.put(id, number.isInfinite() ? "inf" : written(number));
            }
        });
        return new PanelData(name, model, settings, notes);
    }

    public PanelData named(String newName) {
        return new PanelData(newName, model, settings, notes);
    }

    private static String written(double number) {
        String text = Double.toString(number);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text.replace('E', 'e');
    }
}
