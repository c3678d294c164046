package org.isotherm.data.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.cube.BoxReader;
import org.isotherm.data.cube.Boxes;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.cube.Dimension;
import org.isotherm.data.cube.Variable;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;

/**
 * One variable as maps of latitude by longitude, one for each step, at the chosen place along any further dimension.
 */
final class Field {
    /** One map is held in memory. This admits the world at 2.5 minutes of arc. */
    static final int MOST_CELLS = 40_000_000;

    final Variable variable;
    final CellAxis latitudes;
    final CellAxis longitudes;
    /** The positions among the variable's dimensions. Without steps, {@code stepDimension} is -1. */
    final int latitudeDimension;

    final int longitudeDimension;
    final int stepDimension;
    private final int[] place;

    /**
     * {@code isSteps} tells the dimension that needs no selection. {@code setting} is what messages call the selection.
     */
    Field(Cube cube, String name, Map<String, String> select, String setting, Predicate<Dimension> isSteps) {
        variable = cube.find(name)
                .orElseThrow(() -> new InputException(cube.path() + " has no variable '" + name + "'. "
                        + (variablesIn(cube).isEmpty()
                                ? "None of its variables lies on latitudes and longitudes."
                                : "Choose from: " + Names.list(variablesIn(cube)) + ".")));
        if (variable.isText()) {
            throw new InputException(variable + " holds text, but numbers are needed.");
        }
        checkUnprojected(cube);
        Variable north = axis(cube, variable, false)
                .orElseThrow(() -> notOnGrid("has no dimension of latitudes, in degrees_north"));
        Variable east = axis(cube, variable, true)
                .orElseThrow(() -> notOnGrid("has no dimension of longitudes, in degrees_east"));
        List<Dimension> dimensions = variable.dimensions();
        latitudeDimension = dimensions.indexOf(north.dimensions().getFirst());
        longitudeDimension = dimensions.indexOf(east.dimensions().getFirst());
        if (latitudeDimension == longitudeDimension) {
            throw notOnGrid("is a list of points, such as stations or an equal-area grid");
        }
        if ((long) north.shape()[0] * east.shape()[0] > MOST_CELLS) {
            throw new InputException(variable + " has more than the limit of " + MOST_CELLS
                    + " cells. Cut it to your region, or make it coarser.");
        }
        latitudes = new CellAxis(north, cube.bounds(north), false);
        longitudes = new CellAxis(east, cube.bounds(east), true);
        place = new int[dimensions.size()];
        int steps = -1;
        for (int d = 0; d < place.length; d++) {
            Dimension dimension = dimensions.get(d);
            if (dimension.length() == 0) {
                throw new InputException(variable + " has no values, since '" + dimension.name() + "' is empty.");
            }
            if (d == latitudeDimension || d == longitudeDimension) {
                continue;
            }
            if (select.containsKey(dimension.name())) {
                place[d] = selected(cube.labels(dimension), select.get(dimension.name()));
            } else if (steps < 0 && isSteps.test(dimension)) {
                steps = d;
            } else if (dimension.length() > 1) {
                Column labels = cube.labels(dimension);
                throw new InputException(variable + " also varies by '" + dimension.name() + "'. Set " + setting
                        + " to one of its values, as in " + dimension.name() + "=" + label(labels, 0) + ". It has "
                        + Names.list(labels(labels)) + ".");
            }
        }
        stepDimension = steps;
    }

    /** The variables that have a latitude and a longitude. */
    static List<String> variablesIn(Cube cube) {
        return cube.variables().stream()
                .filter(each -> each.dimensions().size() > 1
                        && !each.isText()
                        && axis(cube, each, false).isPresent()
                        && axis(cube, each, true).isPresent())
                .map(Variable::name)
                .toList();
    }

    /** The dimensions of a variable besides latitude and longitude. */
    static List<Dimension> further(Cube cube, Variable variable) {
        List<Dimension> further = new ArrayList<>(variable.dimensions());
        Stream.of(false, true)
                .forEach(isLongitude ->
                        axis(cube, variable, isLongitude).ifPresent(axis -> further.removeAll(axis.dimensions())));
        return further;
    }

    private static Optional<Variable> axis(Cube cube, Variable variable, boolean isLongitude) {
        return Stream.concat(
                        variable.dimensions().stream().flatMap(dimension -> cube.coordinate(dimension).stream()),
                        cube.variables().stream())
                .filter(each -> each.dimensions().size() == 1
                        && variable.dimensions().containsAll(each.dimensions())
                        && isAxis(each, isLongitude))
                .findFirst();
    }

    /** Grids that people save themselves often have only the name. */
    private static boolean isAxis(Variable coordinate, boolean isLongitude) {
        return coordinate.units().matches(isLongitude ? "(?i)degrees?[_ ]?(east|e)" : "(?i)degrees?[_ ]?(north|n)")
                || coordinate.units().matches("(?i)(degrees?|deg)?")
                        && !coordinate.attributes().text("standard_name").startsWith("grid_")
                        && coordinate.name().matches(isLongitude ? "(?i)lon(gitude)?" : "(?i)lat(itude)?");
    }

    private void checkUnprojected(Cube cube) {
        for (String mapping : variable.attributes().names("grid_mapping")) {
            String kind = cube.find(mapping)
                    .map(each -> each.attributes().text("grid_mapping_name"))
                    .orElse("");
            if (!kind.isEmpty() && !kind.equals("latitude_longitude")) {
                throw notOnGrid((kind.startsWith("rotated") ? "is on a rotated grid (" : "is on a projected grid (")
                        + kind + ")");
            }
        }
    }

    private InputException notOnGrid(String fault) {
        return new InputException(
                variable + " " + fault
                        + ". Only grids of plain latitudes by longitudes are read, so regrid a rotated, projected or curvilinear one first, as with cdo remapcon.");
    }

    private int selected(Column labels, String wanted) {
        double number = Numbers.parse(wanted);
        int[] exact = IntStream.range(0, labels.size())
                .filter(i -> labels instanceof NumberColumn numbers
                        ? numbers.values()[i] == number
                        : labels.text(i).equals(wanted))
                .toArray();
        int[] matches = exact.length > 0
                ? exact
                : IntStream.range(0, labels.size())
                        .filter(i -> labels instanceof NumberColumn numbers
                                ? numbers.values()[i] == (float) number
                                : labels.text(i).startsWith(wanted + "-")
                                        || labels.text(i).startsWith(wanted + " "))
                        .toArray();
        if (matches.length != 1) {
            throw new InputException(variable + " has " + (matches.length == 0 ? "no " : "more than one ")
                    + labels.name() + " " + wanted + ". It has " + Names.list(labels(labels)) + ".");
        }
        return matches[0];
    }

    static List<String> labels(Column labels) {
        return IntStream.range(0, labels.size()).mapToObj(i -> label(labels, i)).toList();
    }

    private static String label(Column labels, int place) {
        return labels instanceof NumberColumn numbers
                        && numbers.values()[place] == (float) numbers.values()[place]
                        && numbers.values()[place] % 1 != 0
                ? Float.toString((float) numbers.values()[place])
                : labels.text(place);
    }

    /** Refuses a selection that would have no effect. */
    Field checkUses(Cube cube, Map<String, String> select, String setting) {
        List<String> further =
                further(cube, variable).stream().map(Dimension::name).toList();
        select.keySet().stream()
                .filter(name -> !further.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(setting + " names '" + name + "', which is no further dimension of "
                            + variable + ". " + Names.suggest(name, further));
                });
        return this;
    }

    int steps() {
        return stepDimension < 0 ? 1 : variable.shape()[stepDimension];
    }

    int cells() {
        return latitudes.size() * longitudes.size();
    }

    boolean sharesGrid(Field other) {
        return latitudes.isLike(other.latitudes) && longitudes.isLike(other.longitudes);
    }

    /**
     * Where a cell's value is among the variable's dimensions. Cells are numbered row by row, as the file orders each
     * axis.
     */
    int[] place(int step, int cell) {
        int[] at = place.clone();
        at[latitudeDimension] = cell / longitudes.size();
        at[longitudeDimension] = cell % longitudes.size();
        if (stepDimension >= 0) {
            at[stepDimension] = step;
        }
        return at;
    }

    /** One step's value in each cell. */
    double[] map(int step, Progress progress) {
        int rows = latitudes.size();
        int columns = longitudes.size();
        double[] stored = read(step, rows, columns, progress);
        if (latitudeDimension < longitudeDimension) {
            return stored;
        }
        double[] map = new double[stored.length];
        Arrays.setAll(map, cell -> stored[cell % columns * rows + cell / columns]);
        return map;
    }

    /** The first step's values in the first chunk. */
    double[] corner(Progress progress) {
        int[] chunk = variable.storage().chunkShape();
        return read(
                0,
                Math.min(latitudes.size(), chunk[latitudeDimension]),
                Math.min(longitudes.size(), chunk[longitudeDimension]),
                progress);
    }

    private double[] read(int step, int rows, int columns, Progress progress) {
        return ((NumberColumn) new BoxReader(variable)
                        .read(
                                place(step, 0),
                                Boxes.of(
                                        place.length,
                                        d -> d == latitudeDimension ? rows : d == longitudeDimension ? columns : 1),
                                progress))
                .values();
    }
}
