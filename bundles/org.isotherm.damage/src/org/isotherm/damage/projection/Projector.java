package org.isotherm.damage.projection;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Interval;
import org.isotherm.damage.RegionCurves;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.OrderedFold;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/**
 * Draws damages from an emulator. Each region and year has a random stream of its own, keyed by name and date, so its
 * draws do not depend on the threads, on the other regions or on the other years.
 */
public final class Projector {
    private static final int REGIONS_PER_TASK = 8;
    private static final int LASTING = -1;

    private final ProjectionSettings settings;
    private final Interval betaBounds;
    private final boolean byRegion;
    private final Progress progress;
    private final int[] quantileOfDraw;
    private final double[] worldOfDraw;

    private record Exposed(RegionCurves region, Exposure exposure) {}

    private Projector(Emulator emulator, ProjectionSettings settings, boolean byRegion, Progress progress) {
        this.settings = settings;
        this.byRegion = byRegion;
        this.progress = progress;
        betaBounds = settings.rules().clipDraws() ? emulator.betaBounds() : Interval.ALL;
        quantileOfDraw = new int[settings.draws()];
        worldOfDraw = new double[settings.draws()];
        RandomStream random = RandomStream.of(settings.randomKey());
        for (int draw = 0; draw < settings.draws(); draw++) {
            quantileOfDraw[draw] = random.index(emulator.quantileCount());
            worldOfDraw[draw] = random.normal();
        }
    }

    /** Regions without an exposure are left out. Without {@code byRegion} only the total is summarised. */
    public static Projection project(
            Emulator emulator,
            Function<String, Optional<Exposure>> exposures,
            ProjectionSettings settings,
            boolean byRegion,
            Workers workers,
            Progress progress) {
        List<Exposed> exposed = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        List<String> unexposed = new ArrayList<>();
        for (RegionCurves region : emulator.regions()) {
            if (region.isKnown()) {
                exposures
                        .apply(region.name())
                        .ifPresentOrElse(
                                exposure -> exposed.add(new Exposed(region, exposure)),
                                () -> unexposed.add(region.name()));
            } else {
                unknown.add(region.name());
            }
        }
        if (exposed.isEmpty()) {
            throw new InputException("No region has both a curve and an income. The emulator's regions are "
                            + Names.list(emulator.names()) + ".")
                    .withSubject(Subject.ofParameter("incomes"));
        }
        Projector projector = new Projector(emulator, settings, byRegion, progress);
        Part all = projector.new Part();
        progress.report(0, "Drawing damages");
        OrderedFold.run(
                workers,
                (exposed.size() + REGIONS_PER_TASK - 1) / REGIONS_PER_TASK,
                2,
                task -> {
                    Part part = projector.new Part();
                    exposed.subList(task * REGIONS_PER_TASK, Math.min(exposed.size(), (task + 1) * REGIONS_PER_TASK))
                            .forEach(part::add);
                    return part;
                },
                all::merge,
                progress);

        List<Diagnostic> warnings = new ArrayList<>();
        Interval fitted = emulator.fittedWarming();
        DoubleSummaryStatistics path = Arrays.stream(settings.warming()).summaryStatistics();
        if (!fitted.contains(path.getMin()) || !fitted.contains(path.getMax())) {
            warnings.add(Diagnostic.of(
                    "damage.extrapolation",
                    "The path runs from " + degrees(path.getMin(), path.getMax()) + ", outside the fitted range of "
                            + degrees(fitted.lowest(), fitted.highest()) + ", so the curves are extrapolated."));
        }
        warnOfRegions(warnings, "damage.missing-curve", "Left out for lack of alpha or beta: ", unknown);
        warnOfRegions(warnings, "damage.missing-income", "Left out for lack of an income: ", unexposed);
        warnOfRegions(
                warnings,
                "damage.missing-errors",
                "Empty error fields count as 0, which narrows the fans of: ",
                exposed.stream()
                        .map(Exposed::region)
                        .filter(region -> region.curves().stream().anyMatch(Curve::lacksErrors))
                        .map(RegionCurves::name)
                        .toList());
        return new Projection(
                all.total(),
                List.copyOf(all.fans),
                exposed.size(),
                (double) all.clipped / exposed.size() / settings.draws(),
                List.copyOf(warnings));
    }

    private static String degrees(double from, double to) {
        return Numbers.rounded(from, 3) + " to " + Numbers.rounded(to, 3) + " °C";
    }

    private static void warnOfRegions(List<Diagnostic> warnings, String code, String prefix, List<String> regions) {
        if (!regions.isEmpty()) {
            warnings.add(Diagnostic.of(code, prefix + Names.list(regions) + "."));
        }
    }

    private RandomStream stream(String region, int year) {
        // FNV-1a: String.hashCode is too short, and collides for codes that look alike.
        long hash = 0xCBF29CE484222325L;
        for (byte unit : (settings.randomKey() + " " + year + " " + region).getBytes(StandardCharsets.UTF_8)) {
            hash = (hash ^ unit & 0xFF) * 0x100000001B3L;
        }
        return RandomStream.of((int) (hash >>> 32), (int) hash);
    }

    /** The fans of some regions, and their weighted sums by year and draw. */
    private final class Part {
        private final int years = settings.years().length;
        private final double[][] sums = new double[years][settings.draws()];
        private final double[] points = new double[years];
        private final double[] weights = new double[years];
        private final List<Fan> fans = new ArrayList<>();
        private long clipped;

        void add(Exposed exposed) {
            RegionCurves region = exposed.region;
            DrawnCurve[] drawn = draw(region);
            Fan fan = new Fan(region.name(), years);
            double[] damages = new double[drawn.length];
            for (int year = 0; year < years; year++) {
                progress.checkCancelled();
                double warming = settings.warming()[year];
                double income = exposed.exposure.income()[year];
                double weight = exposed.exposure.weight()[year];
                double[] factors = region.curves().stream()
                        .mapToDouble(curve -> Math.pow(income, curve.gamma()))
                        .toArray();
                RandomStream random = stream(region.name(), (int) settings.years()[year]);
                for (int draw = 0; draw < drawn.length; draw++) {
                    damages[draw] = drawn[draw].at(
                            warming,
                            factors[quantileOfDraw[draw]],
                            random.normal(),
                            settings.rules().scaleNoise());
                }
                fan.point()[year] = region.central().at(warming, income);
                Vectors.addScaled(sums[year], weight, damages);
                points[year] += weight * fan.point()[year];
                weights[year] += weight;
                if (byRegion) {
                    fan.summarise(year, damages);
                }
            }
            if (byRegion) {
                fans.add(fan);
            }
        }

        private DrawnCurve[] draw(RegionCurves region) {
            List<Curve> curves =
                    region.curves().stream().map(Curve::withErrorsFilled).toList();
            RandomStream random = stream(region.name(), LASTING);
            DrawnCurve[] drawn = new DrawnCurve[settings.draws()];
            for (int draw = 0; draw < drawn.length; draw++) {
                drawn[draw] = DrawnCurve.of(
                        curves.get(quantileOfDraw[draw]),
                        new DrawnCurve.Normals(random.normal(), random.normal(), worldOfDraw[draw], random.normal()),
                        betaBounds);
                clipped += drawn[draw].clipped() ? 1 : 0;
            }
            return drawn;
        }

        void merge(Part other) {
            for (int year = 0; year < years; year++) {
                Vectors.addScaled(sums[year], 1, other.sums[year]);
            }
            Vectors.addScaled(points, 1, other.points);
            Vectors.addScaled(weights, 1, other.weights);
            fans.addAll(other.fans);
            clipped += other.clipped;
        }

        Fan total() {
            Fan total = new Fan("Total", years);
            for (int year = 0; year < years; year++) {
                if (weights[year] <= 0) {
                    throw new InputException(
                                    "No region has a positive weight in " + Numbers.exact(settings.years()[year]) + ".")
                            .withSubject(Subject.ofParameter("weight"));
                }
                double factor = settings.averages() ? 1 / weights[year] : 1;
                total.point()[year] = factor * points[year];
                total.summarise(year, Vectors.scaled(sums[year], factor));
            }
            return total;
        }
    }
}
