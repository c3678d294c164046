package org.isotherm.extras;

import java.util.Objects;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;

/** A feature that users install, under the name that they type: {@code org.isotherm.dice.feature} is "dice". */
public record AddOn(String name, String version, String label) {
    static AddOn of(IInstallableUnit feature) {
        return new AddOn(
                shortName(feature.getId()),
                feature.getVersion().toString(),
                Objects.requireNonNullElse(feature.getProperty(IInstallableUnit.PROP_NAME, null), ""));
    }

    static String shortName(String id) {
        return id.replaceFirst("(\\.feature)?(\\.feature\\.group)?$", "").replaceFirst("^org\\.isotherm\\.", "");
    }
}
