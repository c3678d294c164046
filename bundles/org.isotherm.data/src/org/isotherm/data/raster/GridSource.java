package org.isotherm.data.raster;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isotherm.numerics.InputException;

/**
 * Which values are read.
 *
 * @param path a NetCDF file, a Zarr store, or a folder of them that is joined along time
 * @param select a coordinate for each further dimension, by the dimension's name
 * @param climatology a variable of 12 months that is added to the values
 * @param kelvin whether 273.15 is subtracted; detected if empty
 */
public record GridSource(
        Path path,
        String variable,
        Map<String, String> select,
        Optional<String> climatology,
        Optional<Boolean> kelvin) {
    public GridSource {
        select = Map.copyOf(select);
    }

    /** From entries such as {@code level=500}. */
    public static Map<String, String> selection(List<String> entries) {
        Map<String, String> select = new HashMap<>();
        for (String entry : entries) {
            String[] sides = entry.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new InputException("'" + entry + "' must have the form dimension=value, as in level=500.");
            }
            if (select.put(sides[0].strip(), sides[1].strip()) != null) {
                throw new InputException("Select only one value of '" + sides[0].strip() + "'.");
            }
        }
        return select;
    }
}
