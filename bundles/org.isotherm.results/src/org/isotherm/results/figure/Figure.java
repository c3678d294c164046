package org.isotherm.results.figure;

/** A figure of a result, described without any drawing library; its name is that of its file. */
public record Figure(String name, String title, Chart chart) {}
