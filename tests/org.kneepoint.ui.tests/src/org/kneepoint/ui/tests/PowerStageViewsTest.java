package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Checks.assertSays;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.report.chart.Series;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.shell.DesignPerspective;

class PowerStageViewsTest extends WorkbenchCase {
    private void set(DesignDocument document, String... changes) {
        document.history().edit("A change", () -> {
            SettingPaths paths = new SettingPaths(document.design(), document.declarations());
            Stream.of(changes).map(change -> change.split("=", 2)).forEach(pair -> paths.set(pair[0], pair[1]));
        });
    }

    private void awaitRow(String table, String words) {
        User.await(words, () -> text(table).contains(words));
    }

    @Test
    void theBenchAndTheLoopFollowEdits() {
        DesignDocument document = openExample("charger");
        view(DesignPerspective.CONVERTER);
        assertEquals(
                3, chart("Converter chart", any -> true).panes().get(0).series().size());
        retype("Bench input", "30");
        awaitRow("Converter table", "30 V to 13 V");
        choose("Converter topic", "Stress and heat");
        set(document, "*.converter.high_max_voltage=25");
        awaitRow("Converter table", "Switches' voltage|30 V|25 V|fail");

        view(DesignPerspective.LOOP);
        chart("Loop chart", any -> true);
        assertSays(labels(), "the loop is stable");
        set(document, "*.converter.loop=pi", "*.converter.loop_ki=1000");
        User.await("the verdict", () -> labels().contains("the loop is unstable"));
    }

    @Test
    void zoomingInShowsWaveformsThatCursorsMeasureOverAPinnedRun() {
        DesignDocument document = openExample("converters");
        view(DesignPerspective.SCOPE);
        document.runs().setPinned(awaitRun(), true);
        set(document, "*.converter.frequency=40k");
        User.press("F5");
        choose("Circuits", "buck-ccm");
        chart("Scope traces", chart -> chart.panes().get(2).series().size() == 2);

        Control traces = find(Control.class, "Scope traces");
        User.drag(at(traces, 0.8), at(traces, 0.83));
        chart("Scope traces", chart -> chart.panes().get(2).series().get(0).style() == Series.Style.LINE);
        press("Cursors");

        awaitRow("Scope readings", "kHz");
        List<String> rows = text("Scope readings").lines().toList();
        assertEquals(6, rows.size());
        assertSays(rows.get(4), "2: buck-ccm", "|40 kHz|");
        assertSays(rows.get(5), "1: buck-ccm", "|50 kHz|");
    }
}
