package org.isotherm.results;

import org.isotherm.numerics.Diagnostic;

/**
 * A warning that the numbers are probably on the wrong scale. As one of a result's values it is repeated in every
 * result that rests on that one, since readers may look only at the final step.
 */
public record Doubt(Diagnostic diagnostic) {}
