package org.isotherm.codebase;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The files with which Eclipse opens a project, as they follow from what its folder holds. */
final class EclipseFiles {
    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String JAVA =
            "org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-25";
    private static final String FOR_TESTS = "<attributes><attribute name=\"test\" value=\"true\"/></attributes>";

    private final String folder;
    private final boolean isBundle;
    private final boolean isJava;

    private EclipseFiles(String folder) {
        this.folder = folder;
        isBundle = Tree.has(folder, "META-INF/MANIFEST.MF");
        isJava = Tree.has(folder, "src") || Tree.has(folder, "test");
    }

    /** The content of each file, by its path from the root. */
    static Map<String, String> all() {
        Map<String, String> files = new TreeMap<>();
        for (String folder :
                Tree.foldersWith("META-INF/MANIFEST.MF", "feature.xml", "src", "test", "isotherm.product")) {
            EclipseFiles project = new EclipseFiles(folder);
            files.put(folder + "/.project", project.description());
            files.put(
                    folder + "/.settings/org.eclipse.core.resources.prefs",
                    "eclipse.preferences.version=1\nencoding/<project>=UTF-8\n");
            if (project.isJava) {
                files.put(folder + "/.classpath", project.classPath());
            }
        }
        return files;
    }

    static String projectName(String folder) {
        if (Tree.has(folder, "META-INF/MANIFEST.MF")) {
            return Tree.headers(folder).id();
        }
        return Tree.has(folder, "pom.xml")
                ? Tree.findAll("(?s)</parent>.*?<artifactId>(.*?)<", Tree.read(folder + "/pom.xml"))
                        .getFirst()
                : Path.of(folder).getFileName().toString();
    }

    private String description() {
        List<String> builders = new ArrayList<>();
        List<String> natures = new ArrayList<>();
        if (isJava) {
            builders.add("org.eclipse.jdt.core.javabuilder");
            natures.add("org.eclipse.jdt.core.javanature");
        }
        if (isBundle) {
            builders.addAll(List.of("org.eclipse.pde.ManifestBuilder", "org.eclipse.pde.SchemaBuilder"));
            natures.add("org.eclipse.pde.PluginNature");
        } else if (isJava) {
            builders.add("org.eclipse.m2e.core.maven2Builder");
            natures.add("org.eclipse.m2e.core.maven2Nature");
        } else if (Tree.has(folder, "feature.xml")) {
            builders.add("org.eclipse.pde.FeatureBuilder");
            natures.add("org.eclipse.pde.FeatureNature");
        }
        return XML + "<projectDescription>\n  <name>" + projectName(folder) + "</name>\n  <buildSpec>\n"
                + lines("    <buildCommand><name>%s</name></buildCommand>\n", builders)
                + "  </buildSpec>\n  <natures>\n"
                + lines("    <nature>%s</nature>\n", natures) + "  </natures>\n</projectDescription>\n";
    }

    /** A bundle compiles to a folder of Eclipse's own, since Maven empties its folders at every build. */
    private String classPath() {
        List<String> entries = new ArrayList<>();
        entries.add(entry("con", JAVA));
        entries.add(entry(
                "con",
                isBundle ? "org.eclipse.pde.core.requiredPlugins" : "org.eclipse.m2e.MAVEN2_CLASSPATH_CONTAINER"));
        if (Tree.has(folder, "src")) {
            entries.add(entry("src", "src"));
        }
        if (Tree.has(folder, "model")) {
            entries.add(
                    "kind=\"src\" path=\"src-gen\"><attributes><attribute name=\"ignore_optional_problems\" value=\"true\"/></attributes>");
        }
        if (Tree.has(folder, "test")) {
            entries.add("kind=\"src\" path=\"test\" output=\""
                    + (isBundle ? "target/eclipse/test-classes" : "target/test-classes") + "\">" + FOR_TESTS);
        }
        if (isBundle && Tree.has(folder, "test")) {
            entries.add(entry("con", "org.eclipse.jdt.junit.JUNIT_CONTAINER/6") + FOR_TESTS);
            entries.add(entry("src", "/" + projectName("releng/tests/support")) + FOR_TESTS);
        }
        entries.add(entry("output", isBundle ? "target/eclipse/classes" : "target/classes"));
        return XML + "<classpath>\n"
                + lines("  <classpathentry %s</classpathentry>\n", entries).replace("\"></classpathentry>", "\"/>")
                + "</classpath>\n";
    }

    private static String entry(String kind, String path) {
        return "kind=\"" + kind + "\" path=\"" + path + "\">";
    }

    private static String lines(String format, List<String> values) {
        return values.stream().map(format::formatted).collect(Collectors.joining());
    }
}
