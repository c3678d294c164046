package org.isotherm.ui.views.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.osgi.framework.FrameworkUtil;

/** The pages of the manual, which the build copies into this bundle. */
final class Manual {
    /** It repeats the declarations. */
    private static final String REFERENCE = "steps.md";

    private Manual() {}

    /** The Markdown of each page, by the name of its file. */
    static Map<String, String> pages() {
        Map<String, String> pages = new TreeMap<>();
        Enumeration<URL> files = FrameworkUtil.getBundle(Manual.class).findEntries("manual", "*.md", false);
        for (URL file : files == null ? List.<URL>of() : Collections.list(files)) {
            try (InputStream in = file.openStream()) {
                pages.put(
                        file.getPath().replaceFirst(".*/", ""), new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return pages;
    }

    static String title(String page) {
        return page.lines().findFirst().orElse("").replaceFirst("^#+ ", "");
    }

    /** A part of a page, from one heading to the next. */
    record Section(String file, String text) {}

    /** The section that names a class most often, by choice on its module's page; or else that page's opening. */
    static Optional<Section> about(EClass type) {
        String ownPage = type.getEPackage().getNsPrefix() + ".md";
        Pattern name = Pattern.compile("[`:]" + type.getName() + "\\b");
        List<Section> sections = pages().entrySet().stream()
                .filter(page -> !page.getKey().equals(REFERENCE))
                .flatMap(page -> Arrays.stream(page.getValue().split("(?m)^(?=#{2,3} )"))
                        .map(text -> new Section(page.getKey(), text)))
                .toList();
        return sections.stream()
                .filter(section -> name.matcher(section.text).find())
                .max(Comparator.comparing((Section section) -> section.file.equals(ownPage))
                        .thenComparing(
                                section -> name.matcher(section.text).results().count()))
                .or(() -> sections.stream()
                        .filter(section -> section.file.equals(ownPage))
                        .findFirst());
    }
}
