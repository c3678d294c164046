package org.isotherm.solver.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.Subjects;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.results.figure.Axis;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Chart;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.HeatMap;
import org.isotherm.results.figure.Plate;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.ShapeMap;
import org.isotherm.results.figure.View;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.model.Panel;
import org.isotherm.solver.model.SeriesEdit;

/** Applies a panel's edits to the figure that it names. */
final class PanelEditing {
    static final Map<String, Integer> COLOURS = new TreeMap<>(Map.of(
            "blue", 0x0072B2, "red", 0xD55E00, "green", 0x009E73, "pink", 0xCC79A7, "orange", 0xE69F00, "sky", 0x56B4E9,
            "black", 0x000000, "grey", 0x8A9199, "wine", 0x882255));

    private final Panel panel;
    private final Map<Integer, Integer> colours = new HashMap<>();

    PanelEditing(Panel panel) {
        this.panel = panel;
    }

    static Optional<Integer> colour(String text) {
        return text.matches("#\\p{XDigit}{6}")
                ? Optional.of(Integer.parseInt(text.substring(1), 16))
                : Optional.ofNullable(COLOURS.get(text.toLowerCase(Locale.ROOT)));
    }

    static List<String> seriesNames(Chart chart) {
        Stream<String> names = chart instanceof XyChart lines
                ? lines.series().stream().map(Series::name)
                : chart instanceof BarChart bars ? bars.groups().stream().map(BarChart.Group::name) : Stream.empty();
        return names.filter(name -> !name.isEmpty()).distinct().toList();
    }

    Plate.Panel apply(Figure figure, String title) {
        List<String> names = seriesNames(figure.chart());
        for (SeriesEdit edit : panel.getSeries()) {
            if (!names.contains(edit.getSeries())) {
                throw refusal("has no series '" + edit.getSeries() + "'. " + Names.suggest(edit.getSeries(), names));
            }
        }
        if ((panel.isXLog() || panel.isYLog()) && !(figure.chart() instanceof XyChart)) {
            throw refusal("has no lines or points, and only those can have a logarithmic scale.");
        }
        Chart chart = edit(figure.chart());
        return new Plate.Panel(
                new Figure(figure.name(), title, chart),
                new View(
                        limits(panel.getXFrom(), panel.getXTo()),
                        limits(panel.getYFrom(), panel.getYTo()),
                        View.Legend.valueOf(panel.getLegend().name()),
                        colours));
    }

    private Chart edit(Chart chart) {
        if (chart instanceof XyChart lines) {
            return edit(lines);
        }
        if (chart instanceof BarChart bars) {
            List<BarChart.Group> groups = new ArrayList<>();
            for (BarChart.Group group : ordered(bars.groups(), BarChart.Group::name)) {
                recolour(group.name(), groups.size());
                groups.add(new BarChart.Group(label(group.name()), group.values(), group.interval()));
            }
            return new BarChart(
                    Objects.requireNonNullElse(panel.getXLabel(), bars.valueLabel()),
                    bars.categories(),
                    groups,
                    bars.base());
        }
        if (chart instanceof HeatMap cells) {
            return new HeatMap(
                    Objects.requireNonNullElse(panel.getXLabel(), cells.xLabel()),
                    Objects.requireNonNullElse(panel.getYLabel(), cells.yLabel()),
                    cells.valueLabel(),
                    cells.x(),
                    cells.y(),
                    cells.values(),
                    cells.outlines());
        }
        if (chart instanceof ShapeMap map) {
            return new ShapeMap(Objects.requireNonNullElse(panel.getXLabel(), map.valueLabel()), map.areas());
        }
        throw refusal("is itself a figure for a paper. Name the step that it comes from.");
    }

    private XyChart edit(XyChart chart) {
        // Each series is given its place in the palette first, so that it keeps its colour when others move or go.
        List<Series> placed = new ArrayList<>();
        int next = 0;
        for (Series series : chart.series()) {
            placed.add(
                    series.style() == Series.Style.FAINT
                            ? series
                            : series.coloured(series.colour().orElse(next++)));
        }
        List<Series> shown = ordered(placed, Series::name);
        shown.forEach(series -> series.colour().ifPresent(place -> recolour(series.name(), place)));
        return new XyChart(
                axis(
                        chart.x(),
                        panel.getXLabel(),
                        panel.isXLog(),
                        panel.getXFrom(),
                        shown.stream().map(Series::x)),
                axis(
                        chart.y(),
                        panel.getYLabel(),
                        panel.isYLog(),
                        panel.getYFrom(),
                        shown.stream()
                                .flatMap(series -> Stream.concat(
                                        Stream.of(series.y()),
                                        series.bands().stream().map(Band::lower)))),
                shown.stream().map(series -> series.named(label(series.name()))).toList());
    }

    private Axis axis(Axis own, String label, boolean logarithmic, Double from, Stream<double[]> values) {
        if (logarithmic && values.flatMapToDouble(Arrays::stream).anyMatch(value -> value <= 0)
                || (logarithmic || own.logarithmic()) && from != null && from <= 0) {
            throw refusal("has a value or a limit of zero or less along '" + own.label()
                    + "', which a logarithmic scale cannot show.");
        }
        return new Axis(Objects.requireNonNullElse(label, own.label()), logarithmic || own.logarithmic());
    }

    private <T> List<T> ordered(List<T> series, Function<T, String> name) {
        List<String> listed =
                panel.getSeries().stream().map(SeriesEdit::getSeries).toList();
        List<T> shown = series.stream()
                .filter(each ->
                        editOf(name.apply(each)).filter(SeriesEdit::isHidden).isEmpty())
                .sorted(Comparator.comparingInt(each -> listed.contains(name.apply(each))
                        ? listed.indexOf(name.apply(each))
                        : name.apply(each).isEmpty() ? -1 : listed.size()))
                .toList();
        if (shown.isEmpty()) {
            throw refusal("has all its series hidden.");
        }
        return shown;
    }

    private Optional<SeriesEdit> editOf(String series) {
        return panel.getSeries().stream()
                .filter(edit -> series.equals(edit.getSeries()))
                .findFirst();
    }

    private String label(String series) {
        return editOf(series).map(SeriesEdit::getLabel).orElse(series);
    }

    private void recolour(String series, int place) {
        editOf(series)
                .map(SeriesEdit::getColour)
                .flatMap(PanelEditing::colour)
                .ifPresent(code -> colours.put(place, code));
    }

    private static View.Limits limits(Double from, Double to) {
        return new View.Limits(
                Objects.requireNonNullElse(from, Double.NaN), Objects.requireNonNullElse(to, Double.NaN));
    }

    private InputException refusal(String reason) {
        return new InputException(StudyPaths.of(panel) + ": The figure of '" + panel.getStep() + "' " + reason)
                .withSubject(Subjects.ofPart(panel));
    }
}
