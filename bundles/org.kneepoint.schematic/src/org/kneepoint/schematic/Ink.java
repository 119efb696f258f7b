package org.kneepoint.schematic;

/** A schematic's colours as 0xRRGGBB. No meaning rests on red against green. */
public record Ink(
        int sheet, int frame, int border, int line, int muted, int accent, int glow, int cell, int error, int warning) {
    public static final Ink LIGHT =
            new Ink(0xf3f5f7, 0xffffff, 0xd5dae0, 0x1f2933, 0x66717d, 0x0072b2, 0xdcedf8, 0xcfe4f5, 0xc43d00, 0xa86a00);
    public static final Ink DARK =
            new Ink(0x17191d, 0x1e2126, 0x3a4049, 0xe4e7eb, 0x9aa5b1, 0x56b4e9, 0x223a4b, 0x23445e, 0xff8a55, 0xe6b340);
}
