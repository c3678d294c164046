package org.isotherm.regional.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.Thinning;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;
import org.isotherm.regional.steps.model.PathComparison;
import org.isotherm.regional.steps.model.RegionalPackage;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Draws one variable of several solved games together, for the world and for each region that they all have. */
final class PathComparisonKind implements StepKind<PathComparison> {
    private static final int MOST_REGIONS_DRAWN = 8;

    @Override
    public EClass type() {
        return RegionalPackage.Literals.PATH_COMPARISON;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(PathComparison step, StepContext context) {
        Variable variable = Variable.valueOf(step.getVariable().name());
        Map<String, Solution> games = new LinkedHashMap<>();
        step.getGames().forEach(name -> games.put(name, context.input(name, Solution.class)));
        Calibration shortest = games.values().stream()
                .map(Solution::calibration)
                .min(Comparator.comparingInt(Calibration::periods))
                .orElseThrow();
        int count = shortest.periodsUntil(step.getLastYear());
        Result.Builder result = Result.builder();
        games.forEach((name, solution) -> result.quantity(Quantity.of(
                        name,
                        name + " in " + Calibration.year(count - 1),
                        solution.world(variable, count - 1),
                        variable.unit())
                .defined(variable.label() + " in the world.")));
        List<String> places = new ArrayList<>(List.of(Calibration.WORLD));
        shortest.names().stream()
                .filter(name -> variable != Variable.CARBON_STOCK
                        && !name.equals(Calibration.WORLD)
                        && games.values().stream()
                                .allMatch(solution ->
                                        solution.calibration().names().contains(name)))
                .forEach(places::add);
        List<Integer> drawn = Arrays.stream(Thinning.keep(
                        MOST_REGIONS_DRAWN,
                        games.values().stream()
                                .map(solution -> places.stream()
                                        .skip(1)
                                        .mapToDouble(place -> solution.value(
                                                variable, solution.calibration().indexOf(place), count - 1))
                                        .toArray())
                                .toArray(double[][]::new)))
                .boxed()
                .toList();
        if (drawn.size() < places.size() - 1) {
            result.note(drawn.size() + " of the " + (places.size() - 1)
                    + " regions have figures, among them those that end highest and lowest. The table has all.");
        }
        TableBuilder table = new TableBuilder("game", "region", "year", variable.column());
        for (int p = 0; p < places.size(); p++) {
            String place = places.get(p);
            List<Series> lines = new ArrayList<>();
            games.forEach((name, solution) -> {
                double[] path = place.equals(Calibration.WORLD)
                        ? solution.worldPath(variable, count)
                        : solution.path(variable, solution.calibration().indexOf(place), count);
                lines.add(Series.line(name, GameCharts.years(count), path));
                IntStream.range(0, count).forEach(t -> table.row(name, place, Calibration.year(t), path[t]));
            });
            if (p == 0 || drawn.contains(p - 1)) {
                result.figure(
                        p == 0 ? "world" : p + "-" + place.replaceAll("[^\\p{L}\\p{N}]+", "-"),
                        variable.label() + ": " + place,
                        GameCharts.overTime(variable.unit(), lines));
            }
        }
        GameNotes.horizon(shortest, step.getLastYear(), result);
        GameNotes.addCertificate(
                games.values().stream().map(Solution::certificate).toList(), result);
        ResultTable paths = ResultTable.of(
                        "paths",
                        variable.label(),
                        table.build(),
                        ColumnSpec.ofKey("game", "Game"),
                        GameColumns.REGION,
                        ColumnSpec.YEAR,
                        new GameColumns(OptionalInt.empty()).declareVariable(variable))
                .withNote("In each game, utility is discounted at each region's discount rate.");
        return result.table(GameColumns.selectKeyYears(paths))
                .citation(RegionalModule.CITATION)
                .build();
    }
}
