package org.isotherm.extras;

import java.util.List;

/**
 * What the user vouches for, beyond what p2 trusts already.
 *
 * @param signers fingerprints: of PGP keys, or the SHA-256 of certificates
 * @param unsigned whether content without a signature is accepted from a remote site
 */
public record Trust(List<String> signers, boolean unsigned) {
    public Trust {
        signers = signers.stream().map(each -> each.replaceAll("[\\s:.]", "")).toList();
    }

    boolean knows(String fingerprint) {
        return signers.stream().anyMatch(fingerprint::equalsIgnoreCase);
    }
}
