package org.isotherm.data.cube;

/** One axis of a variable. */
public record Dimension(String name, int length) {}
