package org.isotherm.results.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.isotherm.numerics.InputException;
import org.isotherm.results.figure.Sheet;

/** Writes a drawing as PNG, with its resolution, so that programs place it at its size. */
final class PngPage {
    private static final long MOST_PIXELS = 150_000_000;

    private PngPage() {}

    static void write(Sheet sheet, Consumer<Graphics2D> drawing, OutputStream out) throws IOException {
        double perMillimetre = sheet.dotsPerInch() / 25.4;
        int width = (int) Math.round(sheet.width() * perMillimetre);
        int height = (int) Math.round(sheet.height() * perMillimetre);
        if ((long) width * height > MOST_PIXELS) {
            throw new InputException(
                    "A PNG of " + width + " by " + height + " pixels is too large. Lower the resolution or the size.");
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.scale(width / sheet.units(sheet.width()), height / sheet.units(sheet.height()));
        drawing.accept(canvas);
        canvas.dispose();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata facts = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
        Stream.of("pixelsPerUnitXAxis", "pixelsPerUnitYAxis")
                .forEach(axis -> resolution.setAttribute(axis, Long.toString(Math.round(1000 * perMillimetre))));
        resolution.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(facts.getNativeMetadataFormatName());
        root.appendChild(resolution);
        facts.mergeTree(facts.getNativeMetadataFormatName(), root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, facts));
        } finally {
            writer.dispose();
        }
    }
}
