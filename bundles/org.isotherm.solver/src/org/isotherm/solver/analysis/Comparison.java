package org.isotherm.solver.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Setting;
import org.isotherm.model.StepGraph;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Names;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;

/** Sets the results of several steps side by side, with the parameters in which the steps differ. */
public final class Comparison {
    private final StepGraph graph;
    private final Map<String, Result> results;
    private final Result.Builder combined = Result.builder();
    private final Set<String> figureNames = new HashSet<>();
    private final Map<String, String> parameterLabels = new HashMap<>();

    private Comparison(StepGraph graph, Map<String, Result> results) {
        this.graph = graph;
        this.results = results;
    }

    /** The results are by the names of their steps, in the order in which they are to be shown. */
    public static Result of(StepGraph graph, Map<String, Result> results) {
        Comparison comparison = new Comparison(graph, results);
        results.values().stream()
                .flatMap(result -> result.figures().stream())
                .map(Figure::name)
                .distinct()
                .forEach(comparison::overlay);
        comparison.addDifferences();
        comparison.addQuantities();
        return comparison.combined.build();
    }

    private void overlay(String figureName) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        results.forEach((step, result) -> result.figures().stream()
                .filter(figure -> figure.name().equals(figureName) && figure.chart() instanceof XyChart)
                .forEach(figure -> figures.put(step, figure)));
        if (figures.isEmpty()) {
            return;
        }
        Figure first = figures.values().iterator().next();
        XyChart axes = (XyChart) first.chart();
        // Curves in different units must not share an axis.
        List<String> unlike = figures.keySet().stream()
                .filter(step -> !((XyChart) figures.get(step).chart()).y().equals(axes.y())
                        || !((XyChart) figures.get(step).chart()).x().equals(axes.x()))
                .toList();
        if (!unlike.isEmpty()) {
            unlike.forEach(figures::remove);
            combined.note(
                    "The comparison of '" + figureName + "' leaves out " + Names.list(unlike) + ", whose axes differ.");
        }
        Map<String, List<Series>> panels = new LinkedHashMap<>();
        figures.forEach((step, figure) -> {
            List<Series> own = ((XyChart) figure.chart()).series();
            for (Series series : own) {
                boolean main = own.size() == 1 || series.name().equals(step);
                if (main || !series.name().isEmpty()) {
                    panels.computeIfAbsent(main ? "" : series.name(), _ -> new ArrayList<>())
                            .add(new Series(
                                    step,
                                    series.style(),
                                    series.x(),
                                    series.y(),
                                    series.bands(),
                                    OptionalInt.of(List.copyOf(results.keySet()).indexOf(step))));
                }
            }
        });
        String title = figures.values().stream().map(Figure::title).distinct().count() == 1
                ? first.title()
                : "Comparison of " + figureName;
        panels.forEach((name, series) -> {
            if (series.size() > 1) {
                combined.figure(
                        freeName(figureName + " " + name),
                        name.isEmpty() ? title : title + ": " + name,
                        new XyChart(axes.x(), axes.y(), series));
            }
        });
    }

    private String freeName(String words) {
        String name = words.strip().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_]+", "-");
        while (!figureNames.add(name)) {
            name += "_";
        }
        return name;
    }

    private void addQuantities() {
        List<QuantityComparison> rows = QuantityComparison.match(results);
        for (QuantityComparison row : rows) {
            if (row.byStep().size() > 1) {
                combined.figure(freeName(row.getFirst().name()), row.describe(Quantity::label), row.buildChart());
            }
            row.byStep().forEach((step, quantity) -> {
                if (quantity.requiresDefinition()) {
                    combined.note(quantity.label() + " of " + step + ": " + quantity.definition());
                }
            });
        }
        rows.stream()
                .filter(QuantityComparison::mixesPriceYears)
                .findFirst()
                .ifPresent(row -> combined.warning(
                        "analysis.different-price-years",
                        "The compared steps use prices of different years: " + row.describe(Quantity::formatDatedUnit)
                                + "."));
        combined.table(QuantityComparison.buildTable(rows, List.copyOf(results.keySet()))
                .withNote(rows.stream()
                        .filter(row -> row.byStep().values().stream().allMatch(Quantity::requiresDefinition))
                        .findFirst()
                        .map(row -> row.describe(Quantity::label) + ": " + row.describe(Quantity::definition))
                        .orElse("")));
    }

    private void addDifferences() {
        List<Map<String, String>> settings = results.keySet().stream()
                .map(step -> {
                    Map<String, String> own = new LinkedHashMap<>();
                    collect(step, "", "", own, new HashSet<>());
                    return own;
                })
                .toList();
        TableBuilder table = new TableBuilder(Stream.concat(Stream.of("(parameter)"), results.keySet().stream())
                .toArray(String[]::new));
        settings.stream().flatMap(own -> own.keySet().stream()).distinct().forEach(path -> {
            List<String> values =
                    settings.stream().map(own -> own.getOrDefault(path, "")).toList();
            if (Set.copyOf(values).size() > 1) {
                table.row(Stream.concat(Stream.of(path), values.stream()).toArray());
            }
        });
        combined.table(new ResultTable(
                "differences",
                "Parameters that differ",
                table.build(),
                // The table repeats the study's settings and is no result. How a default is spelled may change.
                Stream.concat(
                                Stream.of(ColumnSpec.of("(parameter)", "Parameter", ColumnSpec.Role.DESCRIPTION)
                                        .withCellLabels(parameterLabels)),
                                results.keySet().stream()
                                        .map(step -> ColumnSpec.of(step, step, ColumnSpec.Role.DESCRIPTION)))
                        .toList()));
    }

    /** Follows inputs too, so that a difference upstream shows as "warming → warmingBy2100". */
    private void collect(String step, String prefix, String labelPrefix, Map<String, String> values, Set<String> seen) {
        if (graph.find(step).isEmpty() || !seen.add(step)) {
            return;
        }
        for (Setting setting : Setting.within(graph.step(step))) {
            String path = prefix + setting.path().substring(step.length() + 1);
            values.put(path, setting.text());
            String label = labelPrefix
                    + (setting.owner() instanceof Step ? "" : StudyPaths.segment(setting.owner()) + ": ")
                    + setting.parameter().label();
            String unit = setting.parameter().unit();
            parameterLabels.putIfAbsent(path, unit.isEmpty() ? label : label + ", " + unit);
            if (setting.parameter().inputType().isPresent() && setting.texts().size() == 1) {
                collect(setting.text(), path + " → ", label + " → ", values, seen);
            }
        }
    }
}
