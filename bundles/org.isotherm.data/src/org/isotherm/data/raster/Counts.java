package org.isotherm.data.raster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.cube.Variable;
import org.isotherm.data.read.Cubes;
import org.isotherm.data.zarr.ZarrStore;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/**
 * A variable by which cells are weighted, such as people.
 *
 * @param isDensity whether its values are per unit of area, and not counts in each cell; detected if empty
 */
public record Counts(Path path, String variable, Map<String, String> select, Optional<Boolean> isDensity) {
    private static final Pattern PER_AREA = Pattern.compile(
            "(?i)(per|/)[ _]*(sq|square|k?m[ ^*]*[2²]|ha\\b|hectare|mi\\w*\\^?2)|(?<![a-z])(k?m[ ^*]*(-2|⁻²)|ha[ ^*]*-1)");
    private static final Pattern COUNT_UNIT = Pattern.compile("(?i)persons?|people|inhabitants|counts?|number.*");
    private static final Pattern DENSITY_NAME = Pattern.compile("(?i)densit|pop_?dens?");

    /** The counts of each cell of a field, with 0 for those that are missing. */
    record Loaded(Field field, double[] counts, boolean isDensity) {}

    public Counts(Path path, String variable, Map<String, String> select) {
        this(path, variable, select, Optional.empty());
    }

    private static boolean describesDensity(Variable weights) {
        return PER_AREA.matcher(weights.description()).find()
                || !COUNT_UNIT.matcher(weights.units()).matches()
                        && DENSITY_NAME
                                .matcher(weights.name() + " " + weights.description())
                                .find();
    }

    public Counts {
        select = Map.copyOf(select);
    }

    Loaded load(Progress progress) {
        if (Files.isDirectory(path) && !ZarrStore.isStore(path)) {
            throw new InputException("The weights must be one file, but " + path + " is a folder.");
        }
        try (Cube cube = Cubes.open(path)) {
            Field field = new Field(cube, variable, select, "weightSelect", _ -> false)
                    .checkUses(cube, select, "weightSelect");
            double[] counts = field.map(0, progress);
            for (int cell = 0; cell < counts.length; cell++) {
                if (counts[cell] < 0) {
                    throw new InputException("The weights " + field.variable + " have a negative count, "
                            + Numbers.rounded(counts[cell], 6)
                            + ". If it marks missing values, declare it as _FillValue.");
                }
                counts[cell] = Double.isNaN(counts[cell]) ? 0 : counts[cell];
            }
            return new Loaded(field, counts, isDensity.orElseGet(() -> describesDensity(field.variable)));
        }
    }
}
