package org.kneepoint.ui.views.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.ChartPainter;
import org.kneepoint.report.chart.ChartPainter.PaneArea;
import org.kneepoint.report.chart.Span;
import org.kneepoint.report.chart.Theme;
import org.kneepoint.ui.widgets.Widgets;

/** Paints charts off the UI thread. Only the newest request is worth painting, so older ones are dropped. */
public final class ChartRenderer {
    private static final Executor THREAD = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "Chart painter");
        thread.setDaemon(true);
        return thread;
    });

    /**
     * What to paint. The chart is made on the painting thread, since that can be slow too.
     *
     * @param zoom the screen's scale in percent
     */
    public record Request(
            Supplier<Chart> source, Optional<Span> wanted, Theme theme, int width, int height, int zoom) {}

    /** A painted request. */
    public record Rendering(Request request, Chart chart, Span shown, List<PaneArea> panes, ImageData pixels) {}

    private final Control owner;
    private final Consumer<Rendering> receiver;
    private final AtomicReference<Optional<Request>> pending = new AtomicReference<>(Optional.empty());

    ChartRenderer(Control owner, Consumer<Rendering> receiver) {
        this.owner = owner;
        this.receiver = receiver;
    }

    void request(Request request) {
        if (pending.getAndSet(Optional.of(request)).isEmpty()) {
            THREAD.execute(() -> pending.getAndSet(Optional.empty()).ifPresent(this::deliver));
        }
    }

    private void deliver(Request request) {
        try {
            Rendering rendering = render(request);
            Widgets.later(owner, () -> receiver.accept(rendering));
        } catch (RuntimeException failure) {
            Platform.getLog(ChartRenderer.class).error("A chart could not be painted.", failure);
        }
    }

    /** Paints on the calling thread. */
    public static Rendering render(Request request) {
        Chart chart = request.source().get();
        Span shown = request.wanted().map(span -> span.within(chart.home())).orElse(chart.home());
        ChartPainter.Picture picture = new ChartPainter(chart, request.theme(), shown)
                .picture(request.width(), request.height(), request.zoom() / 100d);
        BufferedImage image = picture.image();
        int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        byte[] bytes = new byte[4 * rgb.length];
        ByteBuffer.wrap(bytes).asIntBuffer().put(rgb);
        ImageData pixels = new ImageData(
                image.getWidth(), image.getHeight(), 32, new PaletteData(0xff0000, 0xff00, 0xff), 4, bytes);
        return new Rendering(request, chart, shown, picture.panes(), pixels);
    }
}
