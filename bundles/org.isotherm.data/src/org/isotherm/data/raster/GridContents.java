package org.isotherm.data.raster;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.cube.Variable;
import org.isotherm.data.read.Cubes;

/** What a file offers to choose from, read from its header and coordinates alone. */
public final class GridContents {
    private static final int MOST_OFFERED = 200;

    private GridContents() {}

    /** The variables that lie on latitudes and longitudes. */
    public static List<String> variables(Path path) {
        return inFirst(path, Field::variablesIn);
    }

    /**
     * Entries such as {@code level=500}, for each dimension of a variable that needs one. Time needs none
     * {@code inSeries}.
     */
    public static List<String> selections(Path path, String variable, boolean inSeries) {
        return inFirst(
                path,
                cube -> cube.find(variable).stream()
                        .flatMap(found -> Field.further(cube, found).stream())
                        .filter(dimension -> dimension.length() > 1 && !(inSeries && StepTimes.isTime(cube, dimension)))
                        .flatMap(dimension -> Field.labels(cube.labels(dimension)).stream()
                                .limit(MOST_OFFERED)
                                .map(label -> dimension.name() + "=" + label))
                        .toList());
    }

    /** A variable's name, long name and unit. */
    public static String description(Path path, String variable) {
        return inFirst(
                path,
                cube -> variable + " "
                        + cube.find(variable).map(Variable::description).orElse(""));
    }

    /** The cubes of a path are joined along time, and these are their files. */
    public static List<Path> files(Path path) {
        return Cubes.files(path);
    }

    private static <T> T inFirst(Path path, Function<Cube, T> question) {
        try (Cube cube = Cubes.open(GridSeries.cubesIn(path).getFirst())) {
            return question.apply(cube);
        }
    }
}
