package org.isotherm.macro.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.isotherm.macro.panel.Cells;
import org.isotherm.macro.panel.UnitEffects;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/**
 * Local projections (Jordà 2005) with unit effects, by least squares or with instruments. {@link Inference} chooses the
 * errors.
 */
public final class LocalProjector {
    private final Projection projection;
    private final Design design;

    public LocalProjector(Projection projection) {
        this.projection = projection;
        design = new Design(projection);
    }

    /** What is left of the outcome and of the first shock once all other regressors are taken out, as series. */
    public record Partialled(double[] outcome, double[] shock) {}

    /** The fits at horizons 0 to {@code lastHorizon}. */
    public List<HorizonFit> estimate(int lastHorizon, Workers workers, Progress progress) {
        return estimate(0, lastHorizon, workers, progress);
    }

    /** The fits from a horizon of 0 or below, which shows trends before the shock, to one of 0 or above. */
    public List<HorizonFit> estimate(int firstHorizon, int lastHorizon, Workers workers, Progress progress) {
        new Checks()
                .between("The first horizon", firstHorizon, -1000, 0)
                .between("horizon", lastHorizon, 0, 1000)
                .orThrow();
        // Mending a two-way covariance takes that of all terms.
        Horizons horizons = new Horizons(
                projection,
                design,
                projection.inference().dependence() == Inference.Dependence.TWO_WAY,
                workers,
                progress);
        int count = lastHorizon - firstHorizon + 1;
        AtomicInteger done = new AtomicInteger();
        // Outwards from 0, so that the first failure tells which horizons fit.
        return workers
                .map(count, task -> {
                    int horizon = task <= lastHorizon ? task : lastHorizon - task;
                    progress.report((double) done.getAndIncrement() / count, "horizon " + horizon);
                    return horizons.fit(horizon);
                })
                .stream()
                .sorted(Comparator.comparingInt(HorizonFit::horizon))
                .toList();
    }

    /** The shocks, controls and trends of these fits, with errors of the same kind. Effects are not listed. */
    public List<Coefficient> coefficients(List<HorizonFit> fits, Workers workers, Progress progress) {
        Horizons horizons = new Horizons(projection, design, true, workers, progress);
        return workers
                .map(fits.size(), task -> {
                    progress.checkCancelled();
                    return horizons.coefficients(fits.get(task).horizon());
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The panel's cells that enter the regression at this horizon. */
    public int[] sample(int horizon) {
        return Arrays.stream(Cells.present(design.outcome(horizon)))
                .map(row -> design.cells()[row])
                .toArray();
    }

    public Partialled partialled(int horizon) {
        projection.refuseInstruments("The scatter of residuals");
        double[] outcome = design.outcome(horizon);
        UnitEffects effects = design.prepare(outcome);
        List<double[]> others = new ArrayList<>(Regression.restricted(design.columns(), effects));
        double[] shock = others.remove(others.size() - design.shocks().size());
        LeastSquares squares = new LeastSquares(others);
        return new Partialled(
                unweighted(squares.fit(outcome).residuals(), effects),
                unweighted(squares.fit(shock).residuals(), effects));
    }

    private double[] unweighted(double[] column, UnitEffects effects) {
        double[] series = Cells.constant(projection.panel().cellCount(), Double.NaN);
        for (int row = 0; row < column.length; row++) {
            if (effects.roots()[row] > 0) {
                series[design.cells()[row]] = column[row] / effects.roots()[row];
            }
        }
        return series;
    }
}
