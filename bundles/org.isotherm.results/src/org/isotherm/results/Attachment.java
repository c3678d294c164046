package org.isotherm.results;

import org.isotherm.numerics.AtomicFile;

/** A file of a result in another program's format. Its content is made only when it is written. */
public record Attachment(String fileName, AtomicFile.Content content) {}
