package org.kneepoint.ui.editor.properties;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One row of a form.
 *
 * @param id what a problem names to mark this row
 * @param choices the values on offer, each with its label, or empty for free text
 * @param hint what an empty field shows: the default, or that none is needed
 */
record Field(
        String id,
        String label,
        Style style,
        String unit,
        String help,
        Map<String, String> choices,
        String hint,
        Supplier<String> read,
        Consumer<String> write) {
    /** The control that a row has. */
    enum Style {
        HEADING,
        LINE,
        PARAGRAPH,
        CHOICE,
        FILE
    }

    static Field heading(String label) {
        return text("", label, Style.HEADING, "", () -> "", text -> {});
    }

    static Field text(
            String id, String label, Style style, String help, Supplier<String> read, Consumer<String> write) {
        return new Field(id, label, style, "", help, Map.of(), "", read, write);
    }

    /** Returns what must differ for a form to need new controls. */
    List<Object> shape() {
        return List.of(id, label, style, choices);
    }
}
