package org.isotherm.regional.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;

/** All the numbers of a game, over {@code periods} decades from 2005. One error names every bad value. */
public record Calibration(int periods, ProductivityLaw law, Values<WorldParameter> world, List<Region> regions) {
    public static final int FIRST_YEAR = 2005;
    public static final int PERIOD_YEARS = 10;
    public static final int MOST_PERIODS = 200;
    public static final int MOST_REGIONS = 1000;

    /** The name under which results give totals, so no region of several may have it. */
    public static final String WORLD = "World";

    public Calibration {
        regions = List.copyOf(regions);
        Checks checks = new Checks()
                .between("periods", periods, 1, MOST_PERIODS)
                .between("The number of regions", regions.size(), 1, MOST_REGIONS);
        world.check("", checks);
        Set<String> names = new HashSet<>();
        for (Region region : regions) {
            if (region.name().isBlank() || !names.add(region.name())) {
                checks.that(
                        false, "Each region needs a name of its own, but '" + region.name() + "' is blank or taken.");
            }
            region.values().check(region.name() + ": ", checks);
        }
        checks.that(
                        regions.size() == 1 || !names.contains(WORLD),
                        "'World' stands for all regions together. Rename that region.")
                .orThrow();
    }

    public static int year(int period) {
        return FIRST_YEAR + PERIOD_YEARS * period;
    }

    public int lastYear() {
        return year(periods - 1);
    }

    /** The period that starts in this year; any other year is an {@link InputException}. */
    public int period(int year) {
        if (year < FIRST_YEAR || year > lastYear() || (year - FIRST_YEAR) % PERIOD_YEARS != 0) {
            throw new InputException(
                    "No period starts in " + year + ". They start every ten years from 2005 to " + lastYear() + ".");
        }
        return (year - FIRST_YEAR) / PERIOD_YEARS;
    }

    /** How many periods start in or before this year; at least one. */
    public int periodsUntil(int year) {
        return Math.clamp((year - FIRST_YEAR) / PERIOD_YEARS + 1, 1, periods);
    }

    /** The period of 2105, or the last if the game ends earlier. */
    public int headlinePeriod() {
        return periodsUntil(2105) - 1;
    }

    public List<String> names() {
        return regions.stream().map(Region::name).toList();
    }

    public int indexOf(String name) {
        for (int j = 0; j < regions.size(); j++) {
            if (regions.get(j).name().equals(name)) {
                return j;
            }
        }
        throw new InputException("There is no region '" + name + "'. " + Names.suggest(name, names()));
    }

    public Calibration withPeriods(int count) {
        return new Calibration(count, law, world, regions);
    }

    public Calibration withRegions(List<Region> others) {
        return new Calibration(periods, law, world, others);
    }

    /** Changes a parameter of the world, or of every region. */
    public Calibration changed(GameParameter parameter, DoubleUnaryOperator change) {
        return changed(parameter, change, List.of());
    }

    /** Changes a parameter in these regions, or everywhere if none is named. */
    public Calibration changed(GameParameter parameter, DoubleUnaryOperator change, Collection<String> where) {
        if (parameter instanceof WorldParameter shared) {
            new Checks()
                    .that(where.isEmpty(), shared.key() + " is the same for all regions, so name none.")
                    .orThrow();
            return new Calibration(periods, law, world.with(shared, change.applyAsDouble(world.get(shared))), regions);
        }
        RegionParameter own = (RegionParameter) parameter;
        List<Region> changed = new ArrayList<>(regions);
        for (int j : where.isEmpty()
                ? IntStream.range(0, regions.size()).toArray()
                : where.stream().mapToInt(this::indexOf).toArray()) {
            double value = change.applyAsDouble(regions.get(j).get(own));
            if (Double.isNaN(value)) {
                throw new InputException(regions.get(j).name() + ": " + own.key()
                        + " is empty, so it can be set but not scaled or shifted.");
            }
            changed.set(j, regions.get(j).with(own, value));
        }
        return withRegions(changed);
    }

    /**
     * Replaces a region by parts in proportion to {@code sizes}. Without names, those of West are West-1, West-2 and so
     * on.
     */
    public Calibration split(String name, double[] sizes, List<String> partNames) {
        int index = indexOf(name);
        new Checks()
                .between("The number of parts of " + name, sizes.length, 2, MOST_REGIONS)
                .that(
                        Arrays.stream(sizes).allMatch(Domain.POSITIVE::contains),
                        "Every part of " + name + " needs a positive size.")
                .that(
                        partNames.isEmpty() || partNames.size() == sizes.length,
                        "Give one name for each part of " + name + ", or none.")
                .orThrow();
        double total = Arrays.stream(sizes).sum();
        List<Region> all = new ArrayList<>(regions);
        Region parent = all.remove(index);
        for (int i = 0; i < sizes.length; i++) {
            all.add(
                    index + i,
                    parent.part(partNames.isEmpty() ? name + "-" + (i + 1) : partNames.get(i), sizes[i] / total));
        }
        return withRegions(all);
    }
}
