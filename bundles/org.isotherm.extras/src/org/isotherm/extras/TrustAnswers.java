package org.isotherm.extras;

import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.repository.metadata.spi.IInstallableUnitUIServices;

/** Answers the questions of p2's trust checks, which the workbench would put to the user. Nothing is remembered. */
final class TrustAnswers extends UIServices implements IInstallableUnitUIServices {
    private final Trust trust;
    private final List<String> refusals = new ArrayList<>();
    private boolean local;

    TrustAnswers(Site site, Trust trust) {
        this.trust = trust;
        local = site.isLocal();
    }

    /** Why content was turned down, and how to accept it. */
    List<String> refusals() {
        return refusals;
    }

    /** The user named the site, so it may be read. But a local one that leads to a remote one counts as remote. */
    @Override
    public TrustAuthorityInfo getTrustAuthorityInfo(
            Map<URI, Set<IInstallableUnit>> origins, Map<URI, List<Certificate>> certificates) {
        local &= origins.keySet().stream().allMatch(Site::isLocal);
        return new TrustAuthorityInfo(origins.keySet(), false, false);
    }

    @Override
    public TrustInfo getTrustInfo(Certificate[][] chains, String[] unsigned) {
        return getTrustInfo(chains, List.of(), unsigned);
    }

    @Override
    public TrustInfo getTrustInfo(Certificate[][] chains, Collection<PGPPublicKey> keys, String[] unsigned) {
        List<Certificate> trustedCertificates = Arrays.stream(chains == null ? new Certificate[0][] : chains)
                .map(chain -> chain[0])
                .filter(signer -> accepts("certificate", fingerprint(signer)))
                .toList();
        List<PGPPublicKey> trustedKeys = keys.stream()
                .filter(key -> accepts("PGP key", key.getFingerprint()))
                .toList();
        boolean takesUnsigned = local || trust.unsigned();
        if (!takesUnsigned && unsigned != null && unsigned.length > 0) {
            refusals.add("It is not signed. If you trust the site, add --trust-unsigned.");
        }
        return new TrustInfo(trustedCertificates, trustedKeys, false, takesUnsigned);
    }

    private boolean accepts(String kind, byte[] fingerprint) {
        String text = HexFormat.of().withUpperCase().formatHex(fingerprint);
        if (local || trust.knows(text)) {
            return true;
        }
        refusals.add("It is signed with an unknown " + kind
                + ". If its publisher confirms the fingerprint, add --trust " + text + ".");
        return false;
    }

    private static byte[] fingerprint(Certificate certificate) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public AuthenticationInfo getUsernamePassword(String location) {
        return AUTHENTICATION_PROMPT_CANCELED;
    }

    @Override
    public AuthenticationInfo getUsernamePassword(String location, AuthenticationInfo previous) {
        return AUTHENTICATION_PROMPT_CANCELED;
    }
}
