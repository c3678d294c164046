package org.isotherm.results.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * The one font of all figures: Liberation Sans, which ships with PDFBox. So a figure is laid out alike on every
 * machine, and its file can hold the font.
 */
public final class Typeface {
    private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final byte[] FILE = read();
    private static final Font OWN = load();

    static {
        // Left to itself, PDFBox's logging library picks SLF4J, which under OSGi it cannot fully load.
        System.getProperties()
                .putIfAbsent("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
    }

    private Typeface() {}

    private static byte[] read() {
        try (InputStream in =
                PDRectangle.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Font load() {
        try {
            return Font.createFont(Font.TRUETYPE_FONT, open());
        } catch (IOException | FontFormatException _) {
            return SYSTEM;
        }
    }

    /** The TrueType file. */
    public static InputStream open() {
        return new ByteArrayInputStream(FILE);
    }

    /** Text in a script that the font lacks gets the system's font. */
    static Font of(String text, float size) {
        return (text == null || OWN.canDisplayUpTo(text) < 0 ? OWN : SYSTEM).deriveFont(size);
    }

    /** Replaces each run of line breaks and other control characters, which have no glyph, with a space. */
    public static String replaceControlCharacters(String label) {
        return label.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    public static boolean isOwn(String family) {
        return OWN != SYSTEM && family.contains(OWN.getFamily(Locale.ROOT));
    }
}
