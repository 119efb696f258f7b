package org.kneepoint.packaging;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import javax.imageio.ImageIO;

/** The application's icon in each desktop's format. Both containers are a small header around PNG pictures. */
final class Icons {
    private final SVGDocument drawing;

    Icons(Path svg) throws IOException {
        drawing = Objects.requireNonNull(new SVGLoader().load(svg.toUri().toURL()));
    }

    byte[] png(int size) throws IOException {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        drawing.render(null, graphics, new ViewBox(size, size));
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    byte[] ico() throws IOException {
        int[] sizes = {16, 32, 48, 256};
        ByteBuffer header = ByteBuffer.allocate(6 + 16 * sizes.length).order(ByteOrder.LITTLE_ENDIAN);
        header.putShort((short) 0).putShort((short) 1).putShort((short) sizes.length);
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (int size : sizes) {
            byte[] picture = png(size);
            // Width and height (0 for 256), no palette, one plane, 32 bits a pixel, then where the picture is.
            header.put((byte) size)
                    .put((byte) size)
                    .putShort((short) 0)
                    .putShort((short) 1)
                    .putShort((short) 32);
            header.putInt(picture.length).putInt(header.capacity() + pictures.size());
            pictures.write(picture);
        }
        return ByteBuffer.allocate(header.capacity() + pictures.size())
                .put(header.array())
                .put(pictures.toByteArray())
                .array();
    }

    byte[] icns() throws IOException {
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        pictures.write(chunk("ic07", png(128)));
        pictures.write(chunk("ic08", png(256)));
        pictures.write(chunk("ic09", png(512)));
        return chunk("icns", pictures.toByteArray());
    }

    private static byte[] chunk(String type, byte[] content) {
        return ByteBuffer.allocate(8 + content.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + content.length)
                .put(content)
                .array();
    }
}
