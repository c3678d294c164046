package org.isotherm.results.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.isotherm.results.chart.Typeface;
import org.isotherm.results.figure.Sheet;

/** Writes a drawing as one page of vector PDF, with real text in an embedded font. */
final class PdfPage {
    private PdfPage() {}

    static void write(Sheet sheet, Consumer<Graphics2D> drawing, OutputStream out) throws IOException {
        float width = (float) (sheet.width() * Sheet.POINTS_PER_MILLIMETRE);
        float height = (float) (sheet.height() * Sheet.POINTS_PER_MILLIMETRE);
        InputStream fontFile = Typeface.open();
        try (PDDocument document = new PDDocument();
                OwnFont text = new OwnFont(PDType0Font.load(document, fontFile))) {
            // Otherwise the time goes into the file's identifier.
            document.setDocumentId(1L);
            PDPage page = new PDPage(new PDRectangle(width, height));
            document.addPage(page);
            PdfBoxGraphics2D canvas = new PdfBoxGraphics2D(document, width, height) {
                // PDFBox rejects a string with a character that has no glyph, such as a line break.
                @Override
                public void drawString(String label, float x, float y) {
                    super.drawString(Typeface.replaceControlCharacters(label), x, y);
                }
            };
            canvas.setFontTextDrawer(text);
            canvas.scale(Sheet.POINTS_PER_MILLIMETRE / sheet.units(1), Sheet.POINTS_PER_MILLIMETRE / sheet.units(1));
            drawing.accept(canvas);
            canvas.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(canvas.getXFormObject());
            }
            document.save(out);
        }
    }

    /** Text in any other font is drawn as outlines. */
    private static final class OwnFont extends PdfBoxGraphics2DFontTextDrawer {
        private final PDFont own;

        OwnFont(PDFont own) {
            this.own = own;
        }

        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
            return Typeface.isOwn(font.getFamily(Locale.ROOT)) ? own : null;
        }
    }
}
