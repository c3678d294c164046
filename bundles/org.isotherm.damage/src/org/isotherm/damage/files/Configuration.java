package org.isotherm.damage.files;

import java.util.List;
import java.util.Map;
import org.isotherm.damage.Description;
import org.isotherm.damage.DrawRules;
import org.isotherm.damage.fit.FitSettings;
import org.isotherm.damage.standard.ImpactColumns;

/**
 * All the settings of one run of the emulator.
 *
 * @param source the file or folder of the impacts, or empty
 * @param sectorDetails what the Lab's YAML says of the sector besides the description; it is only passed on
 */
public record Configuration(
        Description description,
        ImpactColumns columns,
        FitSettings fit,
        DrawRules drawRules,
        String source,
        Map<String, Object> sectorDetails) {
    public Configuration(Description description, ImpactColumns columns, FitSettings fit, DrawRules drawRules) {
        this(description, columns, fit, drawRules, "", Map.of());
    }

    /** For impacts at this place and with these columns. */
    public Configuration on(String place, List<String> present) {
        return new Configuration(description, columns.among(present), fit, drawRules, place, sectorDetails);
    }
}
