package org.isotherm.damage.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.isotherm.damage.Interval;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.damage.standard.LocalShards;
import org.isotherm.damage.standard.RegionRows;
import org.isotherm.damage.standard.Shards;
import org.isotherm.damage.standard.Sums;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Workers;

/** Fits the emulator of Rising and Cadavid Sanchez (flex-damage) in a few passes over shards, wherever those lie. */
public final class EmulatorFitter {
    /** Squares of larger powers of income overflow or vanish. */
    private static final double LARGEST_EXPONENT = 300;

    private EmulatorFitter() {}

    /** On this machine. */
    public static Fit fit(Impacts impacts, FitSettings settings, Workers workers, Progress progress) {
        try (LocalShards shards = LocalShards.read(impacts, workers, progress.part(0, 0.55))) {
            return fit(shards, settings, progress.part(0.55, 1));
        }
    }

    public static Fit fit(Shards shards, FitSettings settings, Progress progress) {
        int slots = shards.layout().slotCount();
        progress.report(0, "Adding up the world");
        WorldTotals totals = shards.sum(() -> new WorldTotals(slots), progress.part(0, 0.1));
        if (totals.largestLogIncome > LARGEST_EXPONENT) {
            throw new InputException("Log income reaches a size of " + Numbers.rounded(totals.largestLogIncome, 4)
                            + ". Check whether the income column holds logarithms.")
                    .withSubject(Subject.ofParameter("income"));
        }
        Elasticity elasticity = ElasticityEstimator.estimate(shards, totals.rows, settings, progress.part(0.1, 0.5));
        double gamma = elasticity.gamma();
        double[] gammas = elasticity.quantiles(settings.elasticity().quantileCount());
        double extreme = gamma < 0 ? gammas[0] : gammas[gammas.length - 1];
        if (!(Math.abs(extreme) * totals.largestLogIncome <= LARGEST_EXPONENT)) {
            String message = "Income to the power of gamma = " + Numbers.rounded(extreme, 4) + " overflows. ";
            if (settings.elasticity().supplied() != null) {
                throw new SolveException(message + "Supply a smaller gamma.").withSubject(Subject.ofParameter("gamma"));
            }
            throw settings.method().outcome() == Method.Outcome.LEVEL
                    ? new SolveException(
                            message
                                    + "A slope in levels grows with the units of the impacts: use the outcome log-abs, or supply a gamma.",
                            QuickFix.set("outcome", "log-abs"))
                    : new SolveException(
                                    message
                                            + "The data hardly identify it, as when income grows at nearly the same rate in every region and scenario. Supply a gamma of your own instead.")
                            .withSubject(Subject.ofParameter("gamma"));
        }
        List<WorldCurve> world = WorldCurve.fit(totals, gammas);
        progress.report(0.5, "Fitting the regions");
        Regions regions = shards.sum(() -> new Regions(settings, gamma, world), progress.part(0.5, 1));
        if (regions.fitted.isEmpty()) {
            throw new InputException("No region can be fitted. Each needs at least " + settings.fewestRows()
                            + " rows and 3 different temperatures.")
                    .withSubject(Subject.ofParameter("fewestRows"));
        }
        regions.fitted.sort(Comparator.comparing(region -> region.curves().name(), RegionCurves.NAME_ORDER));
        return new Fit(
                settings,
                shards.layout(),
                totals.rows,
                new Interval(totals.coldest, totals.warmest),
                elasticity,
                world,
                List.copyOf(regions.fitted),
                Collections.unmodifiableSortedMap(regions.skipped));
    }

    private static final class Regions implements Sums<Regions> {
        private static final long serialVersionUID = 1;
        private final FitSettings settings;
        private final double gamma;
        private final transient List<WorldCurve> world;
        private final ArrayList<RegionFit> fitted = new ArrayList<>();
        private final TreeMap<String, RegionFit.Skip> skipped = new TreeMap<>();

        Regions(FitSettings settings, double gamma, List<WorldCurve> world) {
            this.settings = settings;
            this.gamma = gamma;
            this.world = world;
        }

        @Override
        public void add(RegionRows region) {
            if (region.size() < settings.fewestRows()) {
                skipped.put(region.name(), RegionFit.Skip.TOO_FEW_ROWS);
            } else {
                RegionFitter.fit(region, settings, gamma, world)
                        .ifPresentOrElse(
                                fitted::add, () -> skipped.put(region.name(), RegionFit.Skip.TOO_FEW_TEMPERATURES));
            }
        }

        @Override
        public void merge(Regions other) {
            fitted.addAll(other.fitted);
            skipped.putAll(other.skipped);
        }
    }
}
