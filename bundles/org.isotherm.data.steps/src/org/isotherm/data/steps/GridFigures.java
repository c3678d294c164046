package org.isotherm.data.steps;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.data.raster.GeoJson;
import org.isotherm.data.raster.GridAverages;
import org.isotherm.data.raster.GridMap;
import org.isotherm.data.raster.Region;
import org.isotherm.data.steps.model.RegionChoice;
import org.isotherm.numerics.Progress;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.figure.HeatMap;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.ShapeMap;
import org.isotherm.results.figure.WorldMap;
import org.isotherm.results.figure.XyChart;

/** The maps of a grid step, and the series of a single region. */
final class GridFigures {
    /** Outlines keep about this many distinct places across a map. */
    private static final int DETAIL = 600;

    private GridFigures() {}

    static void add(
            Result.Builder result,
            GridAverages averages,
            GridAverages.Settings settings,
            RegionChoice choice,
            ColumnInfo column,
            Progress progress) {
        Table table = averages.table();
        String label = ColumnSpec.of(column.name(), column).formatHeading();
        double[] values = table.numbers(column.name());
        List<String> keys = ((TextColumn) table.get("region")).dictionary();
        int periods = table.rowCount() / keys.size();
        if (keys.size() == 1 && periods > 1) {
            double[] times = table.numbers("year").clone();
            if (settings.monthly()) {
                Arrays.setAll(times, row -> times[row] + (table.numbers("month")[row] - 0.5) / 12);
            }
            result.figure(
                    "series",
                    choice == RegionChoice.ALL ? "The whole grid" : keys.getFirst(),
                    XyChart.of("Year", label, Series.line("", times, values)));
        }
        if (choice == RegionChoice.ALL) {
            addCells(result, GridMap.of(settings.source(), settings.regions(), progress), GeoJson.countries());
            return;
        }
        double[] last = IntStream.range(0, keys.size())
                .mapToDouble(region -> values[(region + 1) * periods - 1])
                .toArray();
        String title = (choice == RegionChoice.COUNTRIES ? "Countries" : "Regions")
                + table.find("year")
                        .map(_ -> " in " + table.get("year").text(periods - 1))
                        .orElse("")
                + table.find("month")
                        .map(_ -> String.format(Locale.ROOT, "-%02.0f", table.numbers("month")[periods - 1]))
                        .orElse("");
        if (choice == RegionChoice.COUNTRIES) {
            WorldMap.add(result, "map", title, label, keys, last);
        } else {
            Set<String> onGrid = Set.copyOf(keys);
            result.figure(
                    "map",
                    title,
                    ownMap(
                            settings.regions().stream()
                                    .filter(region -> onGrid.contains(region.key()))
                                    .toList(),
                            label,
                            last));
        }
    }

    private static ShapeMap ownMap(List<Region> regions, String label, double[] values) {
        DoubleSummaryStatistics north = Region.extent(regions, 1);
        DoubleSummaryStatistics east = Region.extent(regions, 0);
        double step = Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin()) / DETAIL;
        double narrowing = Math.cos(Math.toRadians((north.getMin() + north.getMax()) / 2));
        return new ShapeMap(
                label,
                IntStream.range(0, regions.size())
                        .mapToObj(place -> new ShapeMap.Area(
                                regions.get(place).key(),
                                outlines(regions.get(place), step)
                                        .map(ring -> IntStream.range(0, ring.length)
                                                .mapToDouble(i -> i % 2 == 0 ? narrowing * ring[i] : ring[i])
                                                .toArray())
                                        .toList(),
                                values[place]))
                        .toList());
    }

    static void addCells(Result.Builder result, GridMap map, List<Region> regions) {
        double[] east = map.longitudes();
        double step = (east[east.length - 1] - east[0]) / DETAIL;
        result.figure(
                "cells",
                map.name() + (map.date().isEmpty() ? "" : " in " + map.date()),
                new HeatMap(
                        "Longitude",
                        "Latitude",
                        map.unit().isEmpty() ? "Value" : map.unit(),
                        east,
                        map.latitudes(),
                        map.values(),
                        regions.stream()
                                .flatMap(region -> outlines(region, step))
                                .toList()));
    }

    /** Without the points that lie within {@code step} degrees of the one before. */
    private static Stream<double[]> outlines(Region region, double step) {
        return region.rings().stream()
                .map(Region.Ring::points)
                .filter(points -> points.length > 0)
                .map(points -> {
                    DoubleStream.Builder kept =
                            DoubleStream.builder().add(points[0]).add(points[1]);
                    for (int i = 2, last = 0; i < points.length; i += 2) {
                        if (Math.abs(points[i] - points[last]) + Math.abs(points[i + 1] - points[last + 1]) > step) {
                            kept.add(points[i]).add(points[i + 1]);
                            last = i;
                        }
                    }
                    return kept.build().toArray();
                });
    }
}
