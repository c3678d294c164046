package org.isotherm.macro.projection;

import java.util.ArrayList;
import java.util.List;
import org.isotherm.macro.panel.UnitEffects;
import org.isotherm.numerics.Vectors;

/**
 * Two-stage least squares at one horizon.
 *
 * @param firstStages for each instrumented shock, its regression on the columns with the instruments in the shocks'
 *     places
 */
record TwoStages(Regression second, List<Regression> firstStages) {
    /** The instruments belong to the columns from {@code firstShock} on, one each. */
    static TwoStages of(
            List<double[]> columns,
            int firstShock,
            List<double[]> instruments,
            int reported,
            UnitEffects effects,
            double[] outcome) {
        List<double[]> exogenous = new ArrayList<>(columns);
        for (int i = 0; i < instruments.size(); i++) {
            exogenous.set(firstShock + i, instruments.get(i));
        }
        List<double[]> fitted = new ArrayList<>(columns);
        List<Regression> firstStages = new ArrayList<>();
        for (int i = 0; i < instruments.size(); i++) {
            double[] shock =
                    effects.removeFromRegressor(columns.get(firstShock + i).clone());
            firstStages.add(Regression.byDecomposition(exogenous, reported, effects, shock));
            double[] explained = shock.clone();
            Vectors.addScaled(explained, -1, firstStages.get(i).residuals());
            fitted.set(firstShock + i, explained);
        }
        Regression second = Regression.byDecomposition(fitted, reported, effects, outcome);
        // The residuals that count are those of the shocks themselves, not of their fitted values.
        for (int i = 0; i < instruments.size(); i++) {
            Vectors.addScaled(
                    second.residuals(),
                    -second.estimates()[firstShock + i - (columns.size() - reported)],
                    firstStages.get(i).residuals());
        }
        return new TwoStages(second, firstStages);
    }
}
