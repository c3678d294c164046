package org.isotherm.panel.regression;

import java.util.Locale;
import org.isotherm.data.Countries;

/** Matches the names of units between tables. */
public final class UnitNames {
    private UnitNames() {}

    /**
     * Returns a country's alpha-3 code, or else the name in lower case. Numbers and two letters are not taken as
     * countries, since they often denote states or follow another standard than ISO's.
     */
    public static String normalize(String name) {
        return Countries.code(name)
                .filter(_ -> !name.matches("..|\\d+"))
                .orElseGet(() -> name.strip().toLowerCase(Locale.ROOT));
    }
}
