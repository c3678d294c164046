package org.isotherm.damage.fit;

import java.io.Serializable;
import org.isotherm.damage.Interval;
import org.isotherm.numerics.Checks;

/**
 * All that decides a fit, besides its rows.
 *
 * @param fewestRows regions with fewer are skipped
 * @param ridge added to the diagonal of each region's normal equations
 */
public record FitSettings(
        Method method, ElasticitySettings elasticity, int fewestRows, double ridge, Interval betaBounds)
        implements Serializable {
    public static final int DEFAULT_FEWEST_ROWS = 10;
    public static final double DEFAULT_RIDGE = 1e-8;

    public FitSettings {
        new Checks()
                .between("fewestRows", fewestRows, 1, 1e9)
                .between("ridge", ridge, 0, 1e6)
                .orThrow();
    }

    public static FitSettings of(Method.Preset preset, Interval betaBounds) {
        return new FitSettings(
                preset.method(), ElasticitySettings.DEFAULT, DEFAULT_FEWEST_ROWS, DEFAULT_RIDGE, betaBounds);
    }
}
