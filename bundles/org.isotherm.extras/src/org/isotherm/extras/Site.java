package org.isotherm.extras;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;
import org.isotherm.numerics.InputException;

/**
 * An update site.
 *
 * @param name what the user calls it
 * @param location its address in the form that p2 reads
 */
public record Site(String name, URI location) {
    private static final Pattern ADDRESS = Pattern.compile("(?i)(jar:)?(https?|file):.*");
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    /** The site that was built with the product, and ships in its folder. */
    public static Site bundled() {
        return of(bundledFile().toString());
    }

    static Path bundledFile() {
        return new File(Platform.getInstallLocation().getURL().getPath(), "update-site.zip").toPath();
    }

    /** A folder, a zip or a URL. */
    public static Site of(String text) {
        if (ADDRESS.matcher(text).matches()) {
            try {
                return new Site(text, opened(new URI(text.replace(" ", "%20"))));
            } catch (URISyntaxException e) {
                throw new InputException("The site '" + text + "' is no valid URL: " + e.getReason() + ".", e);
            }
        }
        Path path = Path.of(text).toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            throw new InputException("There is no site at " + text + ". Name a folder, a zip or an https URL.");
        }
        URI file = path.toFile().toURI();
        return new Site(text, Files.isDirectory(path) ? file : insideZip(file));
    }

    private static URI opened(URI address) {
        return address.toString().toLowerCase(Locale.ROOT).endsWith(".zip") ? insideZip(address) : address;
    }

    private static URI insideZip(URI zip) {
        if (zip.getPath() != null && zip.getPath().matches(".*[\\[\\]].*")) {
            throw new InputException("p2 cannot read " + zip.getPath()
                    + ", since its path has square brackets. Copy it elsewhere, and name the copy as the site.");
        }
        return URI.create("jar:" + zip + "!/");
    }

    /** Whether it is on this machine's disks or its loopback. Names are not looked up, since DNS can lie. */
    boolean isLocal() {
        return isLocal(location);
    }

    static boolean isLocal(URI address) {
        if ("jar".equalsIgnoreCase(address.getScheme())) {
            return isLocal(URI.create(address.getRawSchemeSpecificPart()));
        }
        return address.getAuthority() == null
                ? "file".equalsIgnoreCase(address.getScheme())
                        && !address.getSchemeSpecificPart().startsWith("////")
                : address.getHost() != null
                        && LOOPBACK.matcher(address.getHost()).matches();
    }
}
