package org.isotherm.data.cube;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;

/**
 * Which of a cube's variables are the columns of its long table.
 *
 * @param dimensions in the order of the largest variable, and then as the others bring them
 * @param columns the variables beside the dimensions' own coordinates
 * @param data those columns of which one must have a value for a row to be kept
 * @param geometry the bounds of cells and the map projection, which are no columns
 */
record CubeLayout(List<Dimension> dimensions, List<Variable> columns, List<Variable> data, List<Variable> geometry) {
    static CubeLayout of(Cube cube) {
        Set<String> geometric = cube.referredTo("bounds", "climatology", "grid_mapping");
        Set<String> labelling = cube.referredTo("coordinates");
        Map<Boolean, List<Variable>> byGeometry = cube.variables().stream()
                .filter(variable -> variable.dimensions().size() != 1
                        || !variable.dimensions().getFirst().name().equals(variable.name()))
                .collect(Collectors.partitioningBy(
                        variable -> geometric.contains(variable.name()) || isBounds(variable)));
        List<Variable> columns = byGeometry.get(false);
        List<Variable> data = columns.stream()
                .filter(variable -> !labelling.contains(variable.name())
                        && !variable.dimensions().isEmpty())
                .sorted(Comparator.comparingDouble((Variable variable) -> -CubeLimits.product(variable.shape()))
                        .thenComparingInt(variable -> -variable.dimensions().size()))
                .toList();
        if (data.isEmpty()) {
            throw new InputException(cube.path() + " holds no variable with values over a dimension."
                    + (cube.contents().leftOut().isEmpty()
                            ? ""
                            : " These are not read: "
                                    + Names.list(cube.contents().leftOut()) + "."));
        }
        for (Variable variable : columns) {
            if (Set.copyOf(variable.dimensions()).size() < variable.dimensions().size()) {
                throw new InputException(variable + " has the same dimension twice, so it makes no table.");
            }
        }
        return new CubeLayout(
                Stream.concat(data.stream(), columns.stream())
                        .flatMap(variable -> variable.dimensions().stream())
                        .distinct()
                        .toList(),
                columns,
                data,
                byGeometry.get(true));
    }

    /** Programs that cut a file often keep the bounds but lose the attribute that names them. */
    private static boolean isBounds(Variable variable) {
        return variable.name().matches(".+_(bnds|bounds)")
                && variable.dimensions().size() == 2
                && variable.shape()[1] == 2;
    }

    int[] shape() {
        return dimensions.stream().mapToInt(Dimension::length).toArray();
    }
}
