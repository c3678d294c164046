package org.isotherm.regional.calibration;

/** How a growth rate g moves productivity from one decade to the next. */
public enum ProductivityLaw {
    /** By 1 / (1 - g), as in DICE-2007. */
    DIVIDE,
    /** By 1 + g, as the paper prints it. */
    MULTIPLY;

    public double factor(double growth) {
        return this == DIVIDE ? 1 / (1 - growth) : 1 + growth;
    }
}
