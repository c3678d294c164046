package org.isotherm.data.steps.recipe;

import java.util.List;
import java.util.Map;

/**
 * What became of one file.
 *
 * @param columns the columns of each role. A panel has the role {@code country} too
 * @param years those in which it has values, ascending, as far as its first rows show
 * @param isGrowth whether its output column is 100 times a yearly log difference, instead of 100 times a logarithm
 */
public record Prepared(Map<String, List<String>> columns, List<Integer> years, boolean isGrowth) {
    public Prepared(Map<String, List<String>> columns, List<Integer> years) {
        this(columns, years, false);
    }
}
