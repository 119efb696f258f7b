package org.kneepoint.report.chart;

import java.util.List;

/** A chart's colours as 0xRRGGBB. The palettes follow Okabe and Ito's, which colour-blind readers can tell apart. */
public record Theme(int background, int text, int muted, int grid, List<Integer> palette) {
    public static final Theme LIGHT = new Theme(
            0xffffff,
            0x1f2933,
            0x66717d,
            0xe6e9ed,
            List.of(0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x3b3b3b));
    public static final Theme DARK = new Theme(
            0x1e2126,
            0xe4e7eb,
            0x9aa5b1,
            0x333941,
            List.of(0x56b4e9, 0xe69f00, 0x2cc59b, 0xdd8fbb, 0xf07b2a, 0xf0e442, 0xd0d0d0));

    public int colour(int index) {
        return index == Series.NEUTRAL ? muted : palette.get(index % palette.size());
    }
}
