package org.isotherm.codebase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** With {@code -Disotherm.update=true} it writes the project files anew. */
class EclipseFilesTest {
    private static String launch(String name) {
        return Tree.read("releng/product/" + name + ".launch");
    }

    private static List<String> value(String launch, String key) {
        return Tree.findAll("key=\"" + key + "\" value=\"([^\"]*)", launch);
    }

    @Test
    void theProjectFilesFollowFromTheFolders() throws IOException {
        List<String> outdated = new ArrayList<>();
        for (Map.Entry<String, String> file : EclipseFiles.all().entrySet()) {
            Path path = Tree.ROOT.resolve(file.getKey());
            if (Boolean.getBoolean("isotherm.update")) {
                Files.createDirectories(path.getParent());
                Files.writeString(path, file.getValue());
            }
            if (!Files.exists(path) || !facts(Files.readString(path)).containsAll(facts(file.getValue()))) {
                outdated.add(file.getKey());
            }
        }
        assertEquals(List.of(), outdated, "Run MAVEN_ARGS=-Disotherm.update=true ./isotherm test codebase.");
    }

    /** Eclipse lays these files out in its own way and adds to them, so only names and paths are compared. */
    private static List<String> facts(String text) {
        return Tree.findAll("(?:path=\"|<name>|<nature>|<project>=)([^\"<\\s]+)", text);
    }

    @Test
    void theLaunchesStartWhatTheProductDoes() {
        String product = Tree.read("releng/product/isotherm.product");
        assertEquals(
                Tree.findAll("<product [^>]*? id=\"([^\"]+)", product), value(launch("Isotherm workbench"), "product"));
        assertEquals(
                List.of(Tree.headers("bundles/org.isotherm.cli").id() + "."
                        + Tree.findAll(
                                        "<extension [^>]*id=\"([^\"]+)",
                                        Tree.read("bundles/org.isotherm.cli/plugin.xml"))
                                .getFirst()),
                value(launch("Isotherm command line"), "application"));
        for (String name : List.of("Isotherm workbench", "Isotherm command line")) {
            assertEquals(
                    Tree.findAll("<feature id=\"([^\"]+)", product),
                    Tree.findAll("<setEntry value=\"([^\":]+):default\"", launch(name)));
        }
    }

    @Test
    void theGeneratorsLaunchNamesEveryModel() {
        String launch = launch("Generate the models");
        assertEquals(
                Tree.foldersWith("model").stream()
                        .map(EclipseFiles::projectName)
                        .toList(),
                Tree.findAll("project_loc:([^}]+)", launch));
        assertEquals(
                List.of(EclipseFiles.projectName("releng/codegen")),
                value(launch, "org.eclipse.jdt.launching.PROJECT_ATTR"));
        assertTrue(Tree.has(
                "releng/codegen/src",
                value(launch, "org.eclipse.jdt.launching.MAIN_TYPE").getFirst().replace('.', '/') + ".java"));
    }
}
