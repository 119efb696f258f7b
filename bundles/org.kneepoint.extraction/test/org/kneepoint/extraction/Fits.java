package org.kneepoint.extraction;

import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.kneepoint.testing.Words;

/** Fits, and the key points of the panels that they give. */
final class Fits {
    static final Catalog CATALOG = Catalog.onClassPath();
    static final DiodeSolver SOLVER = CATALOG.find(DiodeSolver.class, "scalar").orElseThrow();

    private Fits() {}

    static Fit fit(String method, String words, String text) {
        Extractor extractor = CATALOG.find(Extractor.class, method).orElseThrow();
        return extractor.fit(Settings.of(extractor.parameters(), Words.settings(words)), "m.csv", text);
    }

    static Panel panel(PanelData data) {
        PanelModel model = CATALOG.find(PanelModel.class, data.model()).orElseThrow();
        return model.create(Settings.of(model.parameters(), data.settings()));
    }

    static KeyPoints points(PanelData data, double irradiance, double celsius) {
        return SOLVER.keyPoints(panel(data).diode(irradiance, celsius));
    }
}
