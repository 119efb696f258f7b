package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.Clipping;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Placement;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.editor.canvas.SchematicCanvas;
import org.kneepoint.ui.views.chart.ChartCanvas;

/** Times painting in the real window, up to the X server's answer. Only {@code releng/benchmarks/run repaint} runs it. */
class RepaintBenchmark extends WorkbenchCase {
    private static final int WARM_UP = 60;
    private static final int MEASURED = 100;

    @Test
    void twoHundredComponents() throws IOException {
        DesignDocument document = open(example());
        Design design = document.design();
        document.history().edit("Grow", () -> {
            Circuit circuit = design.getCircuits().get(1);
            Clipping row = Clipping.of(design, Parts.components(circuit));
            for (int i = 1; i < 67; i++) {
                row.pasteInto(circuit);
            }
            List<Component> all = Parts.components(circuit);
            all.forEach(each -> Placement.put(
                    each, each.getX() + 480 * (each.getY() / 120 % 4), 60 + 120 * (each.getY() / 120 / 4)));
            Edits.delete(
                    List.of(design.getCircuits().get(0), design.getCircuits().get(2)));
        });
        page.toggleZoom(page.getReference(editor()));
        User.settle();
        SchematicCanvas canvas = editor().canvas();
        assertEquals(201, canvas.sheet().symbols().size());
        canvas.viewport().fit();
        for (double zoom : new double[] {canvas.viewport().zoom(), 0.56, 1}) {
            canvas.viewport().zoomBy(zoom / canvas.viewport().zoom());
            report("201 components at %.0f %%".formatted(100 * zoom), canvas.control(), canvas.control()::redraw);
        }
        page.toggleZoom(page.getReference(editor()));
    }

    @Test
    void aMillionPoints() throws IOException {
        Random random = new Random(1);
        StringBuilder table = new StringBuilder("time (min),irradiance\n");
        for (int minute = 0; minute < 1_000_000; minute++) {
            table.append(minute)
                    .append(',')
                    .append((int) (Math.max(0, -Math.cos(minute * Math.PI / 720)) * random.nextInt(200, 1000)))
                    .append('\n');
        }
        Files.writeString(folder.resolve("w.csv"), table);
        open(example("<weather ", "<weather file=\"w.csv\" "));
        assertEquals(1_000_000, awaitRun().result().weather().size());
        timeChart("six traces of a million points");
        document()
                .history()
                .edit(
                        "One",
                        () -> Edits.delete(document().design().getCircuits().subList(1, 3)));
        document().runs().start();
        awaitRun();
        chart("Energy chart", chart -> chart.panes().get(0).series().size() == 1);
        timeChart("two traces of a million points");
    }

    private void timeChart(String name) {
        chart("Energy chart", any -> true);
        Canvas control = find(Canvas.class, "Energy chart");
        Event showAll = new Event();
        showAll.character = '0';
        report(name, control, () -> control.notifyListeners(SWT.KeyDown, showAll));
    }

    /** The time is that of the work, without the wait for the screen's next frame. */
    private static void report(String name, Canvas control, Runnable trigger) {
        Display display = control.getDisplay();
        long[] paint = new long[2];
        Listener before = event -> paint[0] = event.widget == control ? System.nanoTime() : paint[0];
        Listener after = event -> {
            display.getCursorLocation();
            paint[1] = System.nanoTime();
        };
        display.addFilter(SWT.Paint, before);
        control.addListener(SWT.Paint, after);
        double[] millis = new double[WARM_UP + MEASURED];
        for (int i = 0; i < millis.length; i++) {
            paint[1] = 0;
            Object old = renderingOf(control);
            long began = System.nanoTime();
            trigger.run();
            while (old != null && renderingOf(control) == old) {
                if (!display.readAndDispatch()) {
                    display.sleep();
                }
            }
            long prepared = System.nanoTime();
            User.await("a paint", () -> paint[1] > prepared);
            millis[i] = (prepared - began + paint[1] - paint[0]) / 1e6;
        }
        display.removeFilter(SWT.Paint, before);
        control.removeListener(SWT.Paint, after);
        Arrays.sort(millis, WARM_UP, millis.length);
        System.out.printf(
                "Repaint of %s, %d x %d: median %.1f ms, 95th percentile %.1f ms%n",
                name,
                control.getSize().x,
                control.getSize().y,
                millis[WARM_UP + MEASURED / 2],
                millis[WARM_UP + MEASURED * 95 / 100]);
    }

    private static Object renderingOf(Canvas control) {
        return control.getData() instanceof ChartCanvas chart
                ? chart.rendering().orElse(null)
                : null;
    }
}
