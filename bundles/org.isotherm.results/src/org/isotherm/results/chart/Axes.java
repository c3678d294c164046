package org.isotherm.results.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Locale;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.figure.Axis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;

/** Axes in the house style. */
final class Axes {
    private Axes() {}

    static ValueAxis numeric(Axis description, boolean wholeNumbers, ChartStyle style) {
        if (description.logarithmic()) {
            LogAxis axis = new LogAxis(description.label());
            axis.setNumberFormatOverride(new TickFormat());
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
            return styled(axis, style);
        }
        NumberAxis axis = new NumberAxis(description.label());
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeStickyZero(false);
        axis.setAutoRangeMinimumSize(1e-12);
        axis.setNumberFormatOverride(new TickFormat());
        axis.setStandardTickUnits(new NumberTickUnitSource(wholeNumbers));
        // JFreeChart packs in as many ticks as their labels allow, so wide margins keep the ticks few.
        axis.setTickLabelInsets(new RectangleInsets(5, 6, 5, 6));
        return styled(axis, style);
    }

    static <A extends org.jfree.chart.axis.Axis> A styled(A axis, ChartStyle style) {
        axis.setLabelFont(Typeface.of(axis.getLabel(), ChartStyle.TEXT));
        axis.setTickLabelFont(Typeface.of(
                axis instanceof SymbolAxis names ? String.join("", names.getSymbols()) : "", ChartStyle.TEXT - 1));
        axis.setLabelPaint(style.ink());
        axis.setTickLabelPaint(style.ink());
        axis.setAxisLinePaint(style.faint());
        axis.setTickMarkPaint(style.faint());
        return axis;
    }

    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1;

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            String digits =
                    Math.abs(number) < 1e-14 ? "0" : Numbers.rounded(number, 10).replaceFirst("\\.?0*e", "e");
            return text.append(
                    Math.abs(number) >= 10_000 && digits.matches("-?\\d+")
                            ? String.format(Locale.ROOT, "%,.0f", number).replace('-', '−')
                            : digits.replace('-', '−'));
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return format((double) number, text, position);
        }

        @Override
        public Number parse(String source, ParsePosition position) {
            throw new UnsupportedOperationException("Tick labels are never read.");
        }
    }
}
