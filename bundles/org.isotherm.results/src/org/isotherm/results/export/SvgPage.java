package org.isotherm.results.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.chart.Typeface;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Sheet;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a figure as SVG, with real text and the letters of the font that it uses. */
final class SvgPage {
    private static final String FAMILY = "font-family";
    private static final String TITLE_HEIGHT = "data-title-height";
    private static final List<String> TABLES = List.of(
            "head", "hhea", "maxp", "OS/2", "hmtx", "cmap", "loca", "glyf", "name", "post", "cvt ", "fpgm", "prep");
    private static TrueTypeFont font;

    private SvgPage() {}

    static void write(Figure figure, OutputStream out) throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        context.setComment(null);
        context.setPrecision(3);
        SVGGraphics2D canvas = new SVGGraphics2D(context, false);
        double title = FigureExport.draw(figure, canvas);
        Sheet sheet = Sheet.of(figure);
        Element root = canvas.getRoot();
        root.setAttribute("width", Numbers.rounded(sheet.width(), 6) + "mm");
        root.setAttribute("height", Numbers.rounded(sheet.height(), 6) + "mm");
        root.setAttribute(
                "viewBox",
                "0 0 " + Numbers.rounded(sheet.units(sheet.width()), 6) + " "
                        + Numbers.rounded(sheet.units(sheet.height()), 6));
        root.setAttribute(TITLE_HEIGHT, Numbers.rounded(title, 3));
        embedFont(root);
        canvas.stream(root, new OutputStreamWriter(out, StandardCharsets.UTF_8), false, false);
    }

    private static void embedFont(Element root) throws IOException {
        NodeList elements = root.getElementsByTagName("*");
        for (int i = 0, count = elements.getLength(); i < count; i++) {
            if (elements.item(i) instanceof Element element && element.hasAttribute(FAMILY)) {
                // Arial has the same widths, for programs that ignore an embedded font.
                element.setAttribute(
                        FAMILY,
                        Typeface.isOwn(element.getAttribute(FAMILY))
                                ? "'Isotherm Figure', 'Liberation Sans', Arial, sans-serif"
                                : "sans-serif");
            }
        }
        Element style = root.getOwnerDocument().createElementNS(root.getNamespaceURI(), "style");
        style.setTextContent("@font-face{font-family:'Isotherm Figure';src:url(data:font/ttf;base64,"
                + Base64.getEncoder().encodeToString(letters(root.getTextContent())) + ")}");
        root.insertBefore(style, root.getFirstChild());
    }

    private static synchronized byte[] letters(String text) throws IOException {
        if (font == null) {
            InputStream file = Typeface.open();
            font = new TTFParser().parse(new RandomAccessReadBuffer(file));
        }
        TTFSubsetter subset = new TTFSubsetter(font, TABLES);
        text.codePoints().forEach(subset::add);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        subset.writeToStream(bytes);
        return bytes.toByteArray();
    }

    /** The drawing with its title cut off, for a page that gives it a caption. Any other SVG stays as it is. */
    static byte[] withoutTitle(byte[] svg) {
        String text = new String(svg, StandardCharsets.UTF_8);
        Matcher title = Pattern.compile(TITLE_HEIGHT + "=\"([\\d.]+)\"").matcher(text);
        Matcher box = Pattern.compile("viewBox=\"0 0 ([\\d.]+) ([\\d.]+)\"").matcher(text);
        if (!title.find() || !box.find()) {
            return svg;
        }
        double height = Double.parseDouble(box.group(2)) - Double.parseDouble(title.group(1));
        return box.replaceFirst("viewBox=\"0 " + title.group(1) + " $1 " + Numbers.rounded(height, 6) + "\"")
                .replaceFirst(" height=\"[\\d.]+mm\"", "")
                .getBytes(StandardCharsets.UTF_8);
    }
}
