package org.kneepoint.schematic;

import java.util.List;

/** Draws on a screen or into a file, in the sheet's units. Colours are 0xRRGGBB. */
public interface Pen {
    /** The looks of text, with their heights in the sheet's units. */
    enum Face {
        NAME(12, true),
        DETAIL(11, false);

        private final int size;
        private final boolean bold;

        Face(int size, boolean bold) {
            this.size = size;
            this.bold = bold;
        }

        public int size() {
            return size;
        }

        public boolean isBold() {
            return bold;
        }
    }

    void lines(List<Spot> corners, int colour, double width, boolean dashed);

    void outline(Box box, int radius, int colour, double width, boolean dashed);

    void fill(Box box, int radius, int colour);

    void dot(Spot centre, int radius, int colour);

    /** Writes one line whose top is at {@code at}, centred on it or to its right. */
    void text(String text, Spot at, Face face, int colour, boolean centred);

    /** Draws a glyph around a point. A pen may keep a picture of it, since few differ. */
    default void stamp(Glyph glyph, Spot centre) {
        glyph.draw(this, centre);
    }
}
