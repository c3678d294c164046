package org.isotherm.damage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Subject;

/**
 * Damage functions by region, fitted here or read from the Lab's files.
 *
 * @param regions in {@link RegionCurves#NAME_ORDER}, each with the same number of curves
 * @param fittedWarming the temperatures that it was fitted to; {@link Interval#ALL} when they are unknown
 */
public record Emulator(
        List<RegionCurves> regions,
        Description description,
        Interval betaBounds,
        DrawRules drawRules,
        Interval fittedWarming) {
    public Emulator {
        regions = regions.stream()
                .sorted(Comparator.comparing(RegionCurves::name, RegionCurves.NAME_ORDER))
                .toList();
        if (regions.isEmpty()) {
            throw new InputException("The emulator has no regions.");
        }
        RegionCurves first = regions.getFirst();
        for (RegionCurves region : regions) {
            if (region.curves().size() != first.curves().size()) {
                throw new InputException("Every region needs one row for each quantile of gamma, but '" + first.name()
                        + "' has " + first.curves().size() + " and '" + region.name() + "' has "
                        + region.curves().size() + ".");
            }
        }
    }

    public int quantileCount() {
        return regions.getFirst().curves().size();
    }

    public List<String> names() {
        return regions.stream().map(RegionCurves::name).toList();
    }

    public RegionCurves region(String name) {
        return regions.stream()
                .filter(region -> region.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                                "The emulator has no region '" + name + "'. " + Names.suggest(name, names()))
                        .withSubject(Subject.ofParameter("shownRegions")));
    }

    /** One field of all curves: a block of regions for each quantile. */
    public double[] column(Field field) {
        double[] values = new double[regions.size() * quantileCount()];
        Arrays.setAll(
                values,
                row -> field.of(regions.get(row % regions.size()).curves().get(row / regions.size())));
        return values;
    }

    /** One field of each region's central curve. */
    public double[] central(Field field) {
        return regions.stream()
                .mapToDouble(region -> field.of(region.central()))
                .toArray();
    }
}
