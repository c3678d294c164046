package org.isotherm.health.lifecycle;

/** One year's decision; {@code savings} are carried into the next year. */
public record Choice(double consumption, double labour, double savings) {}
