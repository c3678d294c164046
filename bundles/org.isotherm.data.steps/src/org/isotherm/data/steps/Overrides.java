package org.isotherm.data.steps;

import java.util.List;
import java.util.stream.Stream;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.ReadSetting;
import org.isotherm.data.steps.model.DataTable;

/** Maps a dataset's parameters to the reader's options, which have the same names. */
final class Overrides {
    private Overrides() {}

    static ReadOptions of(DataTable step) {
        return ReadSetting.options(setting -> {
            Object value = step.eGet(step.eClass().getEStructuralFeature(setting.parameter()));
            return (value instanceof List<?> many ? many.stream() : Stream.ofNullable(value))
                    .map(Object::toString)
                    .toList();
        });
    }
}
