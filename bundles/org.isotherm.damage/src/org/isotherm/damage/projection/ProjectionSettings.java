package org.isotherm.damage.projection;

import org.isotherm.damage.DrawRules;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Vectors;

/**
 * What to project, and how.
 *
 * @param warming in each of the years, from the emulator's baseline
 * @param averages whether the total is the weighted mean of the regions, and not their weighted sum
 */
public record ProjectionSettings(
        double[] years, double[] warming, int draws, int randomKey, DrawRules rules, boolean averages) {
    private static final int MOST_CELLS = 5_000_000;

    public ProjectionSettings {
        new Checks()
                .that(
                        years.length > 0 && years.length == warming.length && Vectors.allFinite(warming),
                        "A projection needs at least one year, and a finite warming for each.")
                .between("draws", draws, 2, 1_000_000)
                .orThrow();
        if ((long) draws * years.length > MOST_CELLS) {
            throw new InputException(
                    "Draws times years must not exceed " + MOST_CELLS + ". Take fewer draws or longer steps.",
                    QuickFix.set("draws", MOST_CELLS / years.length));
        }
    }
}
