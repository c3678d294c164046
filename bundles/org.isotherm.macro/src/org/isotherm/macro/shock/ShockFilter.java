package org.isotherm.macro.shock;

import org.isotherm.macro.panel.Panel;

/** Separates the surprises in a series from what its own past predicts. */
public interface ShockFilter {
    /** The shocks as a series. A unit with too few years has none; if that is so of all units, it is an error. */
    double[] shocks(Panel panel, String variable);
}
