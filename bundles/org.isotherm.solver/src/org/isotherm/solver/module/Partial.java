package org.isotherm.solver.module;

/** A step that is cancelled may still return the work that it finished, with this among the result's values. */
public record Partial() {}
