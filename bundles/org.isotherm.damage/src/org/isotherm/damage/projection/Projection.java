package org.isotherm.damage.projection;

import java.util.List;
import org.isotherm.numerics.Diagnostic;

/**
 * Damages along a path of warming and income.
 *
 * @param regions empty unless they were asked for
 * @param clippedShare of all draws of beta, those that were moved to a bound
 * @param warnings where the numbers may mislead
 */
public record Projection(
        Fan total, List<Fan> regions, int regionCount, double clippedShare, List<Diagnostic> warnings) {}
