package org.isotherm.data;

/**
 * Among a dataset's values when its table is a file or folder as it is, with no operation applied.
 *
 * @param path as the study gives it
 */
public record FileOrigin(String path) {}
