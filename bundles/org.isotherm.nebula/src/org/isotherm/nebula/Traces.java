package org.isotherm.nebula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.nebula.visualization.xygraph.dataprovider.CircularBufferDataProvider;
import org.eclipse.nebula.visualization.xygraph.dataprovider.IDataProvider;
import org.eclipse.nebula.visualization.xygraph.dataprovider.Sample;
import org.eclipse.nebula.visualization.xygraph.figures.Trace;
import org.eclipse.nebula.visualization.xygraph.figures.Trace.PointStyle;
import org.eclipse.nebula.visualization.xygraph.figures.Trace.TraceType;
import org.eclipse.nebula.visualization.xygraph.figures.XYGraph;
import org.eclipse.swt.graphics.Color;
import org.isotherm.results.chart.ChartStyle;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;

/** Turns a chart's series into traces, shaded areas first. Only the first trace with a name carries it. */
final class Traces {
    private static final int BAND_ALPHA = 41;
    private static final int BAR_ALPHA = 190;
    private static final int MANY_POINTS = 300;

    private final XYGraph graph;
    private final ChartStyle style;
    private final List<Trace> areas = new ArrayList<>();
    private final List<Trace> lines = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    Traces(XYGraph graph, ChartStyle style) {
        this.graph = graph;
        this.style = style;
    }

    List<Trace> of(XyChart chart) {
        int next = 0;
        for (Series series : chart.series()) {
            boolean faint = series.style() == Series.Style.FAINT;
            int place = faint ? 0 : series.colour().orElse(next++);
            Color colour = faint ? blend(style.ink(), style.background(), 0.35) : colour(style.colour(place));
            series.bands().forEach(band -> addBand(series, band, colour));
            for (int[] run : runs(series, i -> canDraw(series.y()[i]))) {
                if (series.style() == Series.Style.BARS) {
                    addBars(series, run, colour);
                } else {
                    addLine(series, run, colour, place >= style.palette().size());
                }
            }
        }
        return Stream.concat(areas.stream(), lines.stream()).toList();
    }

    private boolean canDraw(double y) {
        return Double.isFinite(y) && (y > 0 || !graph.getPrimaryYAxis().isLogScaleEnabled());
    }

    /** The rows between gaps, since XYGraph would draw a missing value as a mark on the axis. */
    private static List<int[]> runs(Series series, IntPredicate present) {
        List<int[]> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= series.x().length; i++) {
            if (i == series.x().length || !Double.isFinite(series.x()[i]) || !present.test(i)) {
                if (i > start) {
                    runs.add(IntStream.range(start, i).toArray());
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private void addLine(Series series, int[] rows, Color colour, boolean paletteUsedUp) {
        Trace trace = new Trace(
                once(series.name()),
                graph.getPrimaryXAxis(),
                graph.getPrimaryYAxis(),
                data(samples(series.x(), series.y(), rows)));
        trace.setTraceColor(colour);
        trace.setLineWidth(series.style() == Series.Style.FAINT ? 1 : 2);
        if (series.style() == Series.Style.POINTS || rows.length == 1) {
            trace.setTraceType(TraceType.POINT);
            trace.setPointStyle(PointStyle.POINT);
            trace.setPointSize(series.x().length > MANY_POINTS ? 3 : 6);
        } else if (series.style() == Series.Style.DASHED) {
            trace.setTraceType(TraceType.DASH_LINE);
        } else if (paletteUsedUp) {
            trace.setTraceType(TraceType.DOT_LINE);
        }
        lines.add(trace);
    }

    private void addBand(Series series, Band band, Color colour) {
        for (int[] rows : runs(series, i -> canDraw(band.lower()[i]) && canDraw(band.upper()[i]))) {
            List<Sample> outline = new ArrayList<>(samples(series.x(), band.lower(), rows));
            samples(series.x(), band.upper(), rows).forEach(sample -> outline.add(rows.length, sample));
            areas.add(new Area(once(band.label()), graph, data(outline), colour, BAND_ALPHA));
        }
    }

    private void addBars(Series series, int[] rows, Color colour) {
        double half = 0.47 * (series.x().length > 1 ? series.x()[1] - series.x()[0] : 1);
        List<Sample> outline = new ArrayList<>();
        for (int row : rows) {
            double x = series.x()[row];
            double y = series.y()[row];
            outline.addAll(List.of(
                    new Sample(x - half, 0),
                    new Sample(x - half, y),
                    new Sample(x + half, y),
                    new Sample(x + half, 0)));
        }
        areas.add(new Area(once(series.name()), graph, data(outline), colour, BAR_ALPHA));
    }

    private String once(String name) {
        return names.add(name) ? name : "";
    }

    private static List<Sample> samples(double[] x, double[] y, int[] rows) {
        return IntStream.of(rows).mapToObj(row -> new Sample(x[row], y[row])).toList();
    }

    private static IDataProvider data(List<Sample> samples) {
        CircularBufferDataProvider data = new CircularBufferDataProvider(false);
        data.setBufferSize(samples.size());
        samples.forEach(data::addSample);
        return data;
    }

    static Color colour(java.awt.Color colour) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
    }

    /** XYGraph's lines cannot be translucent. */
    static Color blend(java.awt.Color ink, java.awt.Color paper, double share) {
        return new Color(
                (int) (share * ink.getRed() + (1 - share) * paper.getRed()),
                (int) (share * ink.getGreen() + (1 - share) * paper.getGreen()),
                (int) (share * ink.getBlue() + (1 - share) * paper.getBlue()));
    }
}
