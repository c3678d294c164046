package org.isotherm.macro.growth;

/** Capital, consumption and remaining lifetime utility in each year, from the undamaged steady state. */
public record Transition(double[] capital, double[] consumption, double[] value) {}
