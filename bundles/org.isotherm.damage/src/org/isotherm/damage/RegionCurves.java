package org.isotherm.damage;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * A region's curves, one for each quantile of the elasticity, ascending.
 *
 * @param intercept the central curve's fitted constant, which no projection uses; 0 when there is none or it is unknown
 */
public record RegionCurves(String name, List<Curve> curves, double intercept) implements Serializable {
    /** By code point, which is the order of UTF-8 bytes and not that of {@link String#compareTo}. */
    public static final Comparator<String> NAME_ORDER = (a, b) -> {
        for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return a.length() - b.length();
    };

    public RegionCurves {
        curves = List.copyOf(curves);
    }

    public Curve central() {
        return curves.get((curves.size() - 1) / 2);
    }

    public boolean isKnown() {
        return curves.stream().allMatch(Curve::isKnown);
    }
}
