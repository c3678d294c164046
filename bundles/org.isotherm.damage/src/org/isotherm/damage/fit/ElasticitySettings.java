package org.isotherm.damage.fit;

import java.io.Serializable;
import org.isotherm.numerics.Checks;

/**
 * How the income elasticity is found.
 *
 * @param binWidth of the temperature bins that form groups, in degrees
 * @param splitsBySign whether negative impacts form groups of their own
 * @param trim the share of rows, those nearest to zero, that is left out
 * @param supplied an elasticity to use in place of an estimate, or null
 */
public record ElasticitySettings(
        double binWidth,
        boolean splitsBySign,
        double trim,
        boolean dropsSingletons,
        int quantileCount,
        Supplied supplied)
        implements Serializable {
    public static final ElasticitySettings DEFAULT = new ElasticitySettings(0.5, true, 0.05, true, 19, null);

    /** An elasticity from elsewhere. */
    public record Supplied(double gamma, double standardError) implements Serializable {
        public Supplied {
            new Checks()
                    .between("gamma", gamma, -10, 10)
                    .between("gammaError", standardError, 0, 10)
                    .orThrow();
        }
    }

    public ElasticitySettings {
        new Checks()
                .between("binWidth", binWidth, 0.001, 100)
                .that(trim >= 0 && trim < 1, "trim", "The trimmed share must be at least 0 and below 1.")
                .between("quantiles", quantileCount, 1, 99)
                .orThrow();
    }
}
