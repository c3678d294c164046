package org.isotherm.macro.steps;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isotherm.macro.projection.Response;

/**
 * The response of output in each group of countries, in the order of the map, and that of temperature to the same
 * shock.
 */
public record GroupResponses(Map<String, Response> output, Response temperature, Map<String, String> labels) {
    public GroupResponses {
        output = Collections.unmodifiableMap(new LinkedHashMap<>(output));
        labels = Map.copyOf(labels);
    }

    /** Returns {@code group} itself if {@code labels} has no entry for it. */
    String getLabel(String group) {
        return labels.getOrDefault(group, group);
    }
}
