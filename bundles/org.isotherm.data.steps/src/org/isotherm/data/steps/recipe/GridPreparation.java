package org.isotherm.data.steps.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.isotherm.data.raster.GridContents;
import org.isotherm.data.steps.model.GridTable;

/** Points a recipe's grid step at a user's files, and guesses their variables. */
final class GridPreparation {
    private static final String CLIMATOLOGY = "climatology";

    private GridPreparation() {}

    static Prepared values(GridTable step, Path file, Role role, Guesses guesses) {
        String variable = variable(file, role, guesses);
        step.setFile(file.toAbsolutePath().toString());
        step.setVariable(variable);
        step.getSelect().addAll(select(file, variable, true, guesses));
        guesses.assume("average " + variable + " over each country and year");
        if (!variable.equals(CLIMATOLOGY)
                && GridContents.variables(file).contains(CLIMATOLOGY)
                && !guesses.choose(CLIMATOLOGY, "Add first", List.of("", CLIMATOLOGY), CLIMATOLOGY)
                        .isEmpty()) {
            step.setClimatology(CLIMATOLOGY);
            guesses.assume("add its climatology");
        } else if (GridContents.description(file, variable)
                .toLowerCase(Locale.ROOT)
                .contains("anomal")) {
            guesses.assume("use its anomalies as they are, though a curve needs levels");
        }
        return new Prepared(Map.of(role.name(), List.of(role.name()), "country", List.of("region")), List.of());
    }

    static void weights(List<GridTable> steps, Path file, Role role, Guesses guesses) {
        String variable = variable(file, role, guesses);
        List<String> select = select(file, variable, false, guesses);
        for (GridTable step : steps) {
            step.setWeights(file.toAbsolutePath().toString());
            step.setWeightVariable(variable);
            step.getWeightSelect().addAll(select);
        }
        guesses.assume("weight the cells by " + variable);
    }

    private static String variable(Path file, Role role, Guesses guesses) {
        List<String> variables = GridContents.variables(file);
        if (variables.isEmpty()) {
            throw guesses.refusal("has no variable on latitudes and longitudes.");
        }
        return guesses.choose(
                "variable",
                role.label(),
                variables,
                role.fitting(variables).stream().findFirst().orElse(variables.getFirst()));
    }

    private static List<String> select(Path file, String variable, boolean inSeries, Guesses guesses) {
        List<String> select = new ArrayList<>();
        GridContents.selections(file, variable, inSeries).stream()
                .map(entry -> entry.split("=", 2))
                .collect(Collectors.groupingBy(
                        sides -> sides[0],
                        LinkedHashMap::new,
                        Collectors.mapping(sides -> sides[1], Collectors.toList())))
                .forEach((dimension, values) -> select.add(
                        dimension + "=" + guesses.choose(dimension, "At " + dimension, values, values.getFirst())));
        return select;
    }
}
