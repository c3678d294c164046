package org.isotherm.solver;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.eclipse.core.runtime.Platform;

/** Finds the add-on on the product's own update site that has an example. */
final class AddOnExamples {
    private static final Pattern BUNDLE = Pattern.compile("plugins/org\\.isotherm\\.([a-z.]+)_.*\\.jar");

    private AddOnExamples() {}

    static Optional<String> advice(String example) {
        if (!Platform.isRunning()) {
            return Optional.empty();
        }
        try (ZipFile site =
                new ZipFile(new File(Platform.getInstallLocation().getURL().getPath(), "update-site.zip"))) {
            for (ZipEntry jar : Collections.list(site.entries())) {
                Matcher bundle = BUNDLE.matcher(jar.getName());
                if (bundle.matches()
                        && has(
                                new ZipInputStream(site.getInputStream(jar)),
                                "/examples/" + example + "/" + example + ".study")) {
                    return Optional.of("The example '" + example
                            + "' comes with an add-on. Install it with 'isotherm extras install " + bundle.group(1)
                            + "', or with Help > Install New Software.");
                }
            }
            return Optional.empty();
        } catch (IOException _) {
            return Optional.empty();
        }
    }

    private static boolean has(ZipInputStream jar, String ending) throws IOException {
        for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
            if (entry.getName().endsWith(ending)) {
                return true;
            }
        }
        return false;
    }
}
