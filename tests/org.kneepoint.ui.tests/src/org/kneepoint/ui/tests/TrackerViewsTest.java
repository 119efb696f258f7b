package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;

import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Series;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.shell.DesignPerspective;

class TrackerViewsTest extends WorkbenchCase {
    @Test
    void anEventIsAddedEditedAndSeenInTheScope() {
        openExample("variable-step");
        awaitRun();
        view(DesignPerspective.EVENTS);
        press("Add Event…");
        User.press("Down", "Return");
        retype("At", "0.6");
        retype("To irradiance", "200");
        assertSays(text("Events"), "0.6 s|a step|irradiance|200 W/m²");
        view(DesignPerspective.SCOPE);
        User.press("F5");
        awaitRun();
        Chart traces = chart(
                "Scope traces", chart -> chart.panes().get(0).series().get(0).valueAt(0.65) < 2000);
        assertEquals(3, traces.panes().size());
        assertRelative(3112.81, traces.panes().get(0).series().get(0).valueAt(0.55), 1e-5);
        assertTrue(chart("Scope path", any -> true).panes().get(0).series().stream()
                .anyMatch(series -> series.style() == Series.Style.PATH));
    }

    @Test
    void theDesignsTrackersAreScoredRowByRow() {
        DesignDocument document = openExample("off-grid");
        document.runs().cancel();
        view(DesignPerspective.SCORE);
        choose("Trackers", "The design's trackers");
        press("Score");
        assertSays(text("Scores"), "mppt|99.9");
        assertEquals(54, find(Table.class, "Score rows").getItemCount());
        choose("Sensors", "Noisy sensors");
        assertSays(labels(), "Out of date", "Runs on a lossless boost-like link");
        choose(
                "Score converter",
                "The converter of " + document.design().getCircuits().get(1).getName());
        press("Score");
        User.await("the design's converter", () -> labels().contains("into a battery held at"));
        assertSays(text("Scores"), "mppt|99.");
    }

    @Test
    void aRunOfHoursAsksFirst() {
        DesignDocument document = openExample("off-grid");
        document.history().edit("Switched", () -> Edits.set(document.design().getSimulation(), "fidelity", "switched"));
        User.press("F5");
        User.await("the advice", () -> labels().contains("Use tracking fidelity"));
        assertFalse(document.runs().isRunning());
    }
}
