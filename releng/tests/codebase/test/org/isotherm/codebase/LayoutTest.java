package org.isotherm.codebase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each folder has one meaning, and the manifests say what they offer and need. */
class LayoutTest {
    private static final String VERSION =
            Tree.findAll("<version>(.*)-SNAPSHOT", Tree.read("pom.xml")).getFirst();

    @Test
    void bundlesHoldsOnlyWhatAFeatureShips() {
        List<String> shipped = Tree.foldersWith("feature.xml").stream()
                .flatMap(feature ->
                        Tree.findAll("<plugin id=\"([^\"]+)\"", Tree.read(feature + "/feature.xml")).stream())
                .toList();
        for (String name : Tree.ROOT.resolve("bundles").toFile().list((_, file) -> !file.startsWith("."))) {
            assertTrue(shipped.contains(name), name + " is in no feature.");
            assertEquals(name, Tree.headers("bundles/" + name).id());
            assertEquals(
                    List.of(),
                    Tree.headers("bundles/" + name).clauses("Fragment-Host"),
                    "Patches belong in target-platform.");
        }
    }

    @Test
    void theBuildListsEveryProject() {
        List<String> modules = Tree.findAll(
                "<module>(?:\\.\\./)*(.*)</module>", Tree.read("pom.xml") + Tree.read("releng/nebula/pom.xml"));
        assertEquals(
                List.of(),
                Tree.foldersWith("META-INF/MANIFEST.MF", "feature.xml", "pom.xml").stream()
                        .filter(folder -> !modules.contains(folder))
                        .toList(),
                "Add these to the modules in pom.xml.");
    }

    @Test
    void exportsHaveTheVersionAndRequirementsARange() {
        for (String bundle : Tree.bundles()) {
            Headers headers = Tree.headers(bundle);
            assertEquals(List.of(VERSION + ".qualifier"), headers.clauses("Bundle-Version"), bundle);
            // A patch exports a library's packages, in the library's version.
            headers.clauses("Export-Package").stream()
                    .filter(_ -> !bundle.startsWith("target-platform/"))
                    .forEach(clause ->
                            assertTrue(clause.contains(";version=\"" + VERSION + "\""), bundle + ": " + clause));
            headers.needs()
                    .forEach(clause -> assertTrue(
                            clause.matches(".*version=\"\\[[\\d.]+,[\\d.]+\\)\".*"), bundle + ": " + clause));
        }
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {

        for (String project : Tree.foldersWith("src")) {
            try (Stream<Path> files = Files.walk(Tree.ROOT.resolve(project).resolve("src"))) {
                assertEquals(
                        List.of(),
                        files.filter(file -> file.toString().endsWith(".java"))
                                .map(file -> file.resolveSibling("package-info.java"))
                                .distinct()
                                .filter(Files::notExists)
                                .toList());
            }
        }
    }
}
