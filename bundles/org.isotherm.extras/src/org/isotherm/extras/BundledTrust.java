package org.isotherm.extras;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.Certificate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.repository.artifact.spi.IArtifactUIServices;
import org.eclipse.equinox.p2.repository.metadata.spi.IInstallableUnitUIServices;

/**
 * Spares the user the question about unsigned files that shipped with the product. They are known by their bytes and
 * not by their site, so every other file still meets p2's own dialogs.
 */
final class BundledTrust extends UIServices implements IArtifactUIServices, IInstallableUnitUIServices {
    private final UIServices dialogs;
    private final Path bundledSite;

    BundledTrust(UIServices dialogs, Path bundledSite) {
        this.dialogs = dialogs;
        this.bundledSite = bundledSite;
    }

    @Override
    public TrustInfo getTrustInfo(
            Map<List<Certificate>, Set<IArtifactKey>> chains,
            Map<PGPPublicKey, Set<IArtifactKey>> keys,
            Set<IArtifactKey> unsigned,
            Map<IArtifactKey, File> files) {
        Set<IArtifactKey> foreign =
                unsigned.stream().filter(key -> !isBundled(key, files.get(key))).collect(Collectors.toSet());
        if (foreign.isEmpty() && chains.isEmpty() && keys.isEmpty()) {
            return new TrustInfo(List.of(), List.of(), false, true);
        }
        return IArtifactUIServices.getTrustInfo(dialogs, chains, keys, unsigned, files);
    }

    private boolean isBundled(IArtifactKey key, File file) {
        String name = (key.getClassifier().equals("osgi.bundle") ? "plugins/" : "features/") + key.getId() + "_"
                + key.getVersion() + ".jar";
        try (FileSystem site = FileSystems.newFileSystem(bundledSite)) {
            return file != null
                    && (file.isDirectory()
                            ? isUnpacked(site.getPath(name), file.toPath())
                            : Files.mismatch(site.getPath(name), file.toPath()) < 0);
        } catch (IOException _) {
            return false;
        }
    }

    /** p2 unpacks a feature as it fetches it. */
    private static boolean isUnpacked(Path jar, Path folder) throws IOException {
        try (FileSystem packed = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.mismatch(file, packed.getPath(folder.relativize(file).toString())) >= 0) {
                    return false;
                }
            }
            return true;
        }
    }

    @Override
    public TrustAuthorityInfo getTrustAuthorityInfo(
            Map<URI, Set<IInstallableUnit>> origins, Map<URI, List<Certificate>> certificates) {
        return dialogs instanceof IInstallableUnitUIServices own
                ? own.getTrustAuthorityInfo(origins, certificates)
                : new TrustAuthorityInfo(List.of(), false, false);
    }

    @Override
    public TrustInfo getTrustInfo(Certificate[][] chains, String[] unsigned) {
        return dialogs.getTrustInfo(chains, unsigned);
    }

    @Override
    public AuthenticationInfo getUsernamePassword(String location) {
        return dialogs.getUsernamePassword(location);
    }

    @Override
    public AuthenticationInfo getUsernamePassword(String location, AuthenticationInfo previous) {
        return dialogs.getUsernamePassword(location, previous);
    }

    @Override
    public void showInformationMessage(String title, String text, String link) {
        dialogs.showInformationMessage(title, text, link);
    }
}
