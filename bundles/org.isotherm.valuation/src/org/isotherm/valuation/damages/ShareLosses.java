package org.isotherm.valuation.damages;

import java.util.Arrays;
import java.util.List;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;

/** Damages that take one share of every region's output, which depends on that year's warming alone. */
public record ShareLosses(String label, Baseline baseline, ShareCurve curve) implements DamageModel {
    public static final double MOST = 0.99;

    /** The shares at these degrees of warming and one standard normal error. */
    public double[] at(double[] degrees, double error) {
        double[] shares = curve.at(degrees, error);
        for (int t = 0; t < shares.length; t++) {
            shares[t] = Math.min(shares[t], MOST);
        }
        return shares;
    }

    @Override
    public boolean isTotal() {
        return true;
    }

    @Override
    public boolean isUniform() {
        return true;
    }

    @Override
    public Exposure on(EconomicScenario economy) {
        return new Exposure() {
            @Override
            public Losses in(Draw draw) {
                double error = draw.normal();
                return warming -> everywhere(economy, at(warming.valuedYears(), error));
            }

            @Override
            public List<Diagnostic> listDiagnostics(double coolest, double warmest) {
                return curve.listDiagnostics(coolest, warmest);
            }
        };
    }

    static double[][] everywhere(EconomicScenario economy, double[] shares) {
        double[][] byRegion = new double[economy.regions().size()][];
        Arrays.fill(byRegion, shares);
        return byRegion;
    }
}
