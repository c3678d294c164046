package org.isotherm.solver.recipe;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The values that a user has given to choices, by their keys. */
public record Corrections(Map<String, String> values) {
    public static final Corrections NONE = new Corrections(Map.of());

    public Corrections {
        values = Map.copyOf(values);
    }

    public Corrections with(String key, String value) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(key, value);
        return new Corrections(changed);
    }

    public Optional<String> of(String key) {
        return Optional.ofNullable(values.get(key));
    }
}
