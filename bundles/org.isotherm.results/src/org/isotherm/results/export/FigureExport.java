package org.isotherm.results.export;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.isotherm.results.chart.ChartStyle;
import org.isotherm.results.chart.Charts;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Sheet;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.data.Range;

/** The file formats of figures, all drawn for paper at the size of the figure's {@link Sheet}. */
public enum FigureExport {
    SVG {
        @Override
        public void write(Figure figure, OutputStream out) throws IOException {
            SvgPage.write(figure, out);
        }
    },
    PDF {
        @Override
        public void write(Figure figure, OutputStream out) throws IOException {
            PdfPage.write(Sheet.of(figure), canvas -> draw(figure, canvas), out);
        }
    },
    PNG {
        @Override
        public void write(Figure figure, OutputStream out) throws IOException {
            PngPage.write(Sheet.of(figure), canvas -> draw(figure, canvas), out);
        }
    };

    /** Leaves the stream open. */
    public abstract void write(Figure figure, OutputStream out) throws IOException;

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Draws in the units of the figure's sheet, and returns how many of them its title takes. */
    static double draw(Figure figure, Graphics2D canvas) {
        Sheet sheet = Sheet.of(figure);
        JFreeChart chart = Charts.create(figure, ChartStyle.PAPER);
        double width = sheet.units(sheet.width());
        chart.draw(canvas, new Rectangle2D.Double(0, 0, width, sheet.units(sheet.height())));
        return chart.getTitle() == null
                ? 0
                : chart.getTitle()
                        .arrange(
                                canvas,
                                new RectangleConstraint(
                                        new Range(0, chart.getPadding().trimWidth(width)), new Range(0, width)))
                        .height;
    }
}
