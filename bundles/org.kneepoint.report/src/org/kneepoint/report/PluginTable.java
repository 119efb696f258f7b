package org.kneepoint.report;

import java.util.List;
import org.kneepoint.plugins.Plugin;

/** The user's plug-ins, for a terminal and for the workbench. */
public final class PluginTable {
    private PluginTable() {}

    public static TextTable of(List<Plugin> plugins) {
        return new TextTable.Builder<>(plugins)
                .text("Plug-in", Plugin::id)
                .text("Version", Plugin::version)
                .text(
                        "Offers",
                        plugin -> plugin.isInUse() ? plugin.describeOffers() : "Not in use: " + plugin.problem())
                .build();
    }
}
