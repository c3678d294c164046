package org.isotherm.panel.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Regressor;

/**
 * An estimated regression.
 *
 * @param regressors those that were kept, in the order of the coefficients
 * @param dropped those that add nothing to the effects and to the regressors before them
 * @param singleGroupRegressors the kept ones that vary in one cluster or period only, and so have no standard error
 */
public record PanelFit(
        Sample sample,
        List<Regressor> regressors,
        List<Regressor> dropped,
        List<Regressor> singleGroupRegressors,
        double[] coefficients,
        Covariance covariance,
        double rSquared,
        double withinRSquared) {
    public static PanelFit of(Sample sample, Workers workers, Progress progress) {
        return of(sample, Absorber.MOST_DIRECT, workers, progress);
    }

    static PanelFit of(Sample sample, int mostDirect, Workers workers, Progress progress) {
        Within within = Within.of(sample, sample.weights(), mostDirect, workers, progress);
        List<Regressor> all = sample.regressors();
        int[] kept =
                IntStream.range(0, all.size()).filter(within.squares()::kept).toArray();
        if (kept.length == 0) {
            throw new InputException("No regressor is left, since the effects and trends absorb "
                    + Names.list(all.stream().map(Regressor::name).toList()) + ".");
        }
        List<Boolean> isSingleGroup = workers.map(
                kept.length,
                index -> SingleGroupCheck.variesInOneGroup(
                        sample, kept[index], within.columns().get(kept[index])));
        double[] residuals = within.takeResiduals();
        double unexplained = Vectors.dot(residuals, residuals);
        return new PanelFit(
                sample,
                Arrays.stream(kept).mapToObj(all::get).toList(),
                IntStream.range(0, all.size())
                        .filter(place -> !within.squares().kept(place))
                        .mapToObj(all::get)
                        .toList(),
                IntStream.range(0, kept.length)
                        .filter(isSingleGroup::get)
                        .mapToObj(index -> all.get(kept[index]))
                        .toList(),
                Arrays.stream(kept)
                        .mapToDouble(place -> within.coefficients()[place])
                        .toArray(),
                Covariance.of(
                        sample,
                        Arrays.stream(kept).mapToObj(within.columns()::get).toList(),
                        within.inverse(kept),
                        residuals,
                        workers),
                1 - unexplained / within.totalSquares(),
                1 - unexplained / within.outcomeSquares());
    }

    /** Those in the regressors that were kept. */
    public List<String> variables() {
        return regressors.stream()
                .flatMap(regressor -> regressor.factors().stream())
                .map(Factor::variable)
                .distinct()
                .toList();
    }

    /** A sum of the coefficients with these weights. Its error is NaN if one of them has none. */
    public Estimate combination(double[] weights) {
        boolean hasError = singleGroupRegressors.isEmpty()
                || IntStream.range(0, weights.length)
                        .noneMatch(
                                index -> weights[index] != 0 && singleGroupRegressors.contains(regressors.get(index)));
        return new Estimate(
                Vectors.dot(weights, coefficients),
                hasError ? covariance.error(weights) : Double.NaN,
                covariance.degreesOfFreedom());
    }

    public Estimate coefficient(String name) {
        return sum(Regressor::name, name);
    }

    /** The sum of a regressor's coefficients at all its lags. The name has no lag. */
    public Estimate sumOverLags(String name) {
        return sum(regressor -> regressor.unlagged().name(), name);
    }

    private Estimate sum(Function<Regressor, String> naming, String name) {
        List<String> names = regressors.stream().map(naming).toList();
        if (!names.contains(name)) {
            throw new InputException("The regression has no coefficient '" + name + "'. " + Names.suggest(name, names));
        }
        return combination(
                names.stream().mapToDouble(each -> each.equals(name) ? 1 : 0).toArray());
    }
}
