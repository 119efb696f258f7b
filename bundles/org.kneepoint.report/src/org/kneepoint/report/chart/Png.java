package org.kneepoint.report.chart;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes pictures in memory. Left to itself, ImageIO goes through a temporary file, which fails on a full disk. */
final class Png {
    private Png() {}

    static void write(RenderedImage image, OutputStream out) throws IOException {
        try (ImageOutputStream cached = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", cached);
        }
    }
}
