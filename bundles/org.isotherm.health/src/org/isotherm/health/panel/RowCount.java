package org.isotherm.health.panel;

/** One line in the account of the rows that were kept and dropped. */
public record RowCount(String what, int rows) {}
