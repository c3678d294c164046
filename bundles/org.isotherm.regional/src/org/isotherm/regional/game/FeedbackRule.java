package org.isotherm.regional.game;

import java.util.Arrays;
import java.util.List;
import org.isotherm.numerics.Vectors;

/**
 * How one coalition's abatement rates should change, given how the carbon stock and its members' temperatures have: a
 * Riccati recursion on a concave quadratic model of its welfare.
 *
 * <p>In a rich, far future a tiny change in one rate moves the climate a lot, and other rates should undo most of it.
 * Steps that treat each rate alone are then far too long or far too short. The recursion takes the rates one at a time,
 * so a bound is a plain clip and no matrix is inverted.
 */
final class FeedbackRule {
    // The log of the stock makes welfare convex. This share of that curvature, sign reversed, keeps steps in a safe
    // range.
    private static final double STOCK_CAUTION = 0.25;

    private final Sweep sweep;
    private final Controls controls;
    private final int[] members;
    // The states are the members' temperatures, the stock, and the aerosols of the region whose turn it is.
    private final int stock;
    private final int aerosols;
    private final double[][] curvature;
    private final double[] slope;
    private final double[] change;
    // For each rate in the order of play: its step when no state has changed, and its response to each state.
    private final double[] steps;
    private final double[][] responses;

    FeedbackRule(Sweep sweep, List<Integer> coalition) {
        this.sweep = sweep;
        controls = sweep.controls;
        members = coalition.stream().mapToInt(Integer::intValue).toArray();
        stock = members.length;
        aerosols = stock + 1;
        curvature = new double[stock + 2][stock + 2];
        slope = new double[stock + 2];
        change = new double[stock + 2];
        steps = new double[2 * members.length * sweep.periods];
        responses = new double[steps.length][stock + 2];
    }

    /** Works the rule out from the last sweep. A control's {@code trust}, at most 1, shortens its step. */
    void plan(double[] trust) {
        Arrays.stream(curvature).forEach(row -> Arrays.fill(row, 0));
        Arrays.fill(slope, 0);
        Arrays.fill(change, 0);
        for (int t = sweep.periods - 1; t >= 0; t--) {
            for (int m = members.length - 1; m >= 0; m--) {
                curvature[aerosols][aerosols] = weight(m) * cell(t, m).aerosolCurvature;
                planRate(t, m, Controls.AEROSOL, trust);
                planRate(t, m, Controls.CARBON, trust);
                for (double[] row : curvature) {
                    row[aerosols] = 0;
                }
                Arrays.fill(curvature[aerosols], 0);
                slope[aerosols] = 0;
            }
            goBack(t);
        }
    }

    private void planRate(int t, int m, int rate, double[] trust) {
        Cell cell = cell(t, m);
        int at = controls.at(t, members[m]) + rate;
        double onAerosols = aerosolEffect(t, m, rate);
        double onStock = stockEffect(t, m, rate);
        double onTemperature = cell.cooling * onAerosols;
        int turn = turn(t, m, rate);
        double[] pull = responses[turn];
        for (int i = 0; i < pull.length; i++) {
            pull[i] = curvature[m][i] * onTemperature
                    + curvature[stock][i] * onStock
                    + curvature[aerosols][i] * onAerosols;
        }
        double own = weight(m) * (rate == Controls.CARBON ? cell.carbonCostCurvature : cell.aerosolCostCurvature);
        double total =
                (own + Math.max(0, pull[m] * onTemperature + pull[stock] * onStock + pull[aerosols] * onAerosols))
                        / trust[at];
        double gain = weight(m) * controls.gradient[at]
                + slope[m] * onTemperature
                + slope[stock] * onStock
                + slope[aerosols] * onAerosols;
        double step = total > 0 ? gain / total : 0;
        double aim = controls.current[at] + step;
        steps[turn] = step;
        Vectors.addScaled(slope, controls.current[at] - controls.clip(at, aim), pull);
        double perTotal = total > 0 ? 1 / total : 0;
        if (aim > controls.lower[at] && aim < controls.upper[at]) {
            for (int i = 0; i < pull.length; i++) {
                Vectors.addScaled(curvature[i], -pull[i] * perTotal, pull);
            }
        }
        for (int i = 0; i < pull.length; i++) {
            pull[i] *= -perTotal;
        }
    }

    /** From the value of the states that period t leaves when nobody acts, to the value of those it starts with. */
    private void goBack(int t) {
        double warming = sweep.warmingPerLogStock / sweep.stock[t];
        goBack(slope, warming);
        for (int i = 0; i <= stock; i++) {
            goBack(curvature[i], warming);
        }
        for (int i = 0; i <= stock; i++) {
            curvature[stock][i] *= sweep.stockKept;
        }
        for (int m = 0; m < members.length; m++) {
            Vectors.addScaled(curvature[stock], warming, curvature[m]);
            for (int i = 0; i <= stock; i++) {
                curvature[m][i] *= sweep.regions[members[m]].persistence;
            }
            curvature[m][m] += weight(m) * cell(t, m).temperatureCurvature;
            curvature[stock][stock] += STOCK_CAUTION * weight(m) * cell(t, m).stockCurvature;
        }
    }

    private void goBack(double[] values, double warming) {
        values[stock] *= sweep.stockKept;
        for (int m = 0; m < members.length; m++) {
            values[stock] += warming * values[m];
            values[m] *= sweep.regions[members[m]].persistence;
        }
    }

    /** Carries the changes of temperature through period t, which starts with this change in the stock. */
    void drift(int t, double stockChange) {
        for (int m = 0; m < members.length; m++) {
            change[m] = sweep.regions[members[m]].persistence * change[m]
                    + sweep.warmingPerLogStock / sweep.stock[t] * stockChange;
        }
    }

    /** Proposes the members' rates in period t. Takes and returns the change so far in next period's stock. */
    double play(int t, double stockChange) {
        change[stock] = stockChange;
        for (int m = 0; m < members.length; m++) {
            change[aerosols] = 0;
            for (int rate = Controls.CARBON; rate <= Controls.AEROSOL; rate++) {
                int at = controls.at(t, members[m]) + rate;
                int turn = turn(t, m, rate);
                controls.proposal[at] =
                        controls.clip(at, controls.current[at] + steps[turn] + Vectors.dot(responses[turn], change));
                double step = controls.proposal[at] - controls.current[at];
                double emitted = step * aerosolEffect(t, m, rate);
                change[aerosols] += emitted;
                change[m] += emitted * cell(t, m).cooling;
                change[stock] += step * stockEffect(t, m, rate);
            }
        }
        return change[stock];
    }

    private double aerosolEffect(int t, int m, int rate) {
        Cell cell = cell(t, m);
        return -cell.output
                * (rate == Controls.CARBON
                        ? sweep.regions[members[m]].aerosolPerCarbon * cell.carbonIntensity
                        : cell.aerosolIntensity);
    }

    private double stockEffect(int t, int m, int rate) {
        Cell cell = cell(t, m);
        return -sweep.stockPerEmission
                * cell.output
                * (rate == Controls.CARBON
                        ? cell.carbonIntensity
                        : sweep.regions[members[m]].carbonPerAerosol * cell.aerosolIntensity);
    }

    private int turn(int t, int m, int rate) {
        return 2 * (t * members.length + m) + rate - Controls.CARBON;
    }

    private Cell cell(int t, int m) {
        return sweep.regions[members[m]].cells[t];
    }

    private double weight(int m) {
        return sweep.game.weights()[members[m]];
    }
}
