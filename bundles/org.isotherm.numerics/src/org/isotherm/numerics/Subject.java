package org.isotherm.numerics;

import java.nio.file.Path;

/** What a {@link Diagnostic} concerns. The workbench marks the field or the line that it identifies. */
public sealed interface Subject {
    /** @param path relative to the reporting step, as in {@link QuickFix#parameter} */
    record ParameterPath(String path) implements Subject {}

    /** @param path of a part such as an operation, relative to the reporting step */
    record PartPath(String path) implements Subject {}

    /** A column of an input table. It identifies the parameter whose value is {@code name}. */
    record ColumnName(String name) implements Subject {}

    /** An input of the reporting step. It identifies the parameter that names that input. */
    record InputStep(String name) implements Subject {}

    /** @param line counted from 1, or 0 for the entire file */
    record FileLocation(String path, long line) implements Subject {}

    static Subject ofParameter(String path) {
        return new ParameterPath(path);
    }

    static Subject ofColumn(String name) {
        return new ColumnName(name);
    }

    static Subject ofInput(String stepName) {
        return new InputStep(stepName);
    }

    static Subject ofFile(Path file) {
        return ofLine(file.toString(), 0);
    }

    static Subject ofLine(String file, long line) {
        return new FileLocation(file, line);
    }
}
