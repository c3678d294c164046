package org.isotherm.panel.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.Countries;
import org.isotherm.model.StepGraph;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;
import org.isotherm.panel.regression.UnitNames;
import org.isotherm.panel.steps.model.CountryProjection;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.ShapeMap;
import org.isotherm.results.figure.WorldMap;
import org.isotherm.solver.module.StepContext;

/** Maps a projection's last year, on the outlines of a climate grid's own regions or else on those of countries. */
final class ProjectionMap {
    private static final String NAME = "map";
    private static final String VALUE_LABEL = "% against no warming, shown up to 100";

    private ProjectionMap() {}

    static void add(
            Result.Builder result, CountryProjection step, List<String> names, double[] changes, StepContext context) {
        String title = "Change in GDP per head in " + step.getLastYear();
        double[] values =
                Arrays.stream(changes).map(change -> Math.min(100, change)).toArray();
        Map<String, Double> valueByName =
                IntStream.range(0, values.length).boxed().collect(Collectors.toMap(names::get, index -> values[index]));
        Optional<ShapeMap> outlines = findOutlines(step, valueByName.keySet(), context);
        if (outlines.isEmpty()) {
            WorldMap.addGains(result, NAME, title, VALUE_LABEL, names, values);
            return;
        }
        result.figure(
                NAME,
                title,
                new ShapeMap(
                        VALUE_LABEL,
                        outlines.get().areas().stream()
                                .map(area -> new ShapeMap.Area(
                                        area.name(), area.rings(), valueByName.getOrDefault(area.name(), Double.NaN)))
                                .toList(),
                        true));
    }

    /**
     * Returns the map of the grid under {@code outlines}, or for non-countries that of any step upstream, if it has
     * most of the regions.
     */
    private static Optional<ShapeMap> findOutlines(CountryProjection step, Set<String> names, StepContext context) {
        StepGraph graph = new StepGraph((Study) step.eContainer());
        Optional<String> requested = Specifications.given(step.getOutlines());
        long countryCount = names.stream()
                .map(UnitNames::normalize)
                .filter(name -> Countries.code(name).equals(Optional.of(name)))
                .count();
        Optional<ShapeMap> outlines =
                requested.map(List::of).orElseGet(() -> graph.withUpstream(graph.inputs(step.getName()))).stream()
                        .filter(_ -> requested.isPresent() || 2 * countryCount <= names.size())
                        .flatMap(name -> context.result(name).figures().stream())
                        .map(Figure::chart)
                        .filter(ShapeMap.class::isInstance)
                        .map(ShapeMap.class::cast)
                        .filter(map -> 2
                                        * map.areas().stream()
                                                .map(ShapeMap.Area::name)
                                                .filter(names::contains)
                                                .count()
                                >= names.size())
                        .findFirst();
        if (requested.isPresent() && outlines.isEmpty()) {
            throw new InputException(
                    "outlines must name a climate grid whose regionFile contains the projected regions, which '"
                            + requested.get() + "' is not.",
                    QuickFix.set("outlines", ""));
        }
        return outlines;
    }
}
