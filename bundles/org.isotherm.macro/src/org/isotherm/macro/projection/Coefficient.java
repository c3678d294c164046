package org.isotherm.macro.projection;

/** One regressor at one horizon. The numbers are NaN if it is collinear with the others, and so left out. */
public record Coefficient(int horizon, String term, double estimate, double standardError) {}
