package org.isotherm.ui.result;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;

/** Turns Java2D drawings into SWT pixels. */
final class Rasters {
    private Rasters() {}

    /** {@code zoom} is the screen's scale in percent. */
    static ImageData draw(Point size, int zoom, Consumer<Graphics2D> drawing) {
        int width = Math.max(1, Math.round(size.x * zoom / 100f));
        int height = Math.max(1, Math.round(size.y * zoom / 100f));
        BufferedImage pixels = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = pixels.createGraphics();
        graphics.scale(zoom / 100.0, zoom / 100.0);
        drawing.accept(graphics);
        graphics.dispose();
        // At four bytes a pixel they are copied as a block, here and by SWT.
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * width * height);
        bytes.asIntBuffer().put(((DataBufferInt) pixels.getRaster().getDataBuffer()).getData());
        return new ImageData(width, height, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF), Integer.BYTES, bytes.array());
    }
}
