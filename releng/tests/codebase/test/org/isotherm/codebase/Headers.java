package org.isotherm.codebase;

import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** What a bundle's manifest says. */
record Headers(Manifest manifest) {
    /** The parts of a header between its commas, each with its attributes. */
    List<String> clauses(String header) {
        return Tree.findAll(
                "\\s*((?:[^,\"]|\"[^\"]*\")+)",
                Objects.toString(manifest.getMainAttributes().getValue(header), ""));
    }

    static String name(String clause) {
        return clause.split(";")[0].strip();
    }

    String id() {
        return name(clauses("Bundle-SymbolicName").getFirst());
    }

    /** The clauses of all that it requires, imports or attaches to. */
    List<String> needs() {
        return Stream.of("Require-Bundle", "Import-Package", "Fragment-Host")
                .flatMap(header -> clauses(header).stream())
                .toList();
    }
}
