package org.kneepoint.strings.array;

/**
 * A substring or a cell of a panel component. Like parts are solved once, so a place stands for all
 * that share its light.
 *
 * @param module counted from 1
 * @param substring counted from 1
 * @param cell the cell's name, or nothing for the substring as a whole
 */
public record Place(PanelArray component, int module, int substring, String cell) {
    /** Returns words such as {@code panel 2/C4} or {@code panel substring 3}. */
    public String describe() {
        String which = component.modules() > 1 ? module + "/" : "";
        return component.name() + " " + (cell.isEmpty() ? "substring " + which + substring : which + cell);
    }
}
