package org.isotherm.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.demography.LifeTable;
import org.isotherm.health.demography.ThesisScenario;
import org.isotherm.health.lifecycle.Calibration;
import org.isotherm.health.lifecycle.EndogenousGrid;
import org.isotherm.health.lifecycle.Grid;
import org.isotherm.health.lifecycle.LifeCycle;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.regression.Design;
import org.isotherm.health.regression.Fit;
import org.isotherm.health.regression.Link;
import org.isotherm.health.regression.OrderedModel;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;

/** The cases of the health module. */
final class HealthCases {
    private static final int ROWS = 200_000;
    private static final double[] HEALTH_SHARES = {0.12, 0.3, 0.31, 0.19, 0.08};

    private HealthCases() {}

    static List<BenchmarkCase> all() {
        return List.of(
                new BenchmarkCase("ordered-logit", HealthCases::orderedLogit),
                new BenchmarkCase("life-cycle", HealthCases::lifeCycle));
    }

    private static DoubleSupplier orderedLogit(BenchmarkCase.Setup setup) {
        Path file = setup.work().resolve("ordered-logit.csv");
        Table table = Files.exists(file)
                ? CsvTable.open(file, Progress.NONE).loadAll(Progress.NONE)
                : drawTransitions(ROWS * setup.scale());
        List<NumberColumn> columns = Stream.of("y", "x1", "x2", "x3")
                .map(name -> new NumberColumn(name, table.numbers(name)))
                .toList();
        return () -> {
            Fit fit = new OrderedModel(Link.LOGIT, HealthPanel.STATES, setup.workers())
                    .fit(columns.getFirst(), new Design(columns.subList(1, 4), Optional.empty()), Progress.NONE);
            return fit.estimates()[0] / fit.standardErrors()[0];
        };
    }

    /** Draws from the built-in transition equation, with the random numbers in the peers' order. */
    private static Table drawTransitions(int rows) {
        RandomStream stream = RandomStream.of(1);
        double[] health = DoubleStream.generate(() -> category(HEALTH_SHARES, stream.uniform()))
                .limit(rows)
                .toArray();
        double[] proxy = DoubleStream.generate(() -> Math.rint(1e6 * (0.5 + 1.1 * stream.uniform())) / 1e6)
                .limit(rows)
                .toArray();
        return Table.of(
                new NumberColumn("x1", health),
                new NumberColumn("x2", proxy),
                new NumberColumn(
                        "x3",
                        IntStream.range(0, rows)
                                .mapToDouble(row -> health[row] * proxy[row])
                                .toArray()),
                new NumberColumn(
                        "y",
                        IntStream.range(0, rows)
                                .mapToDouble(row -> category(
                                        HealthProcess.BUILT_IN.transitions((int) health[row] - 1, proxy[row]),
                                        stream.uniform()))
                                .toArray()));
    }

    private static int category(double[] shares, double uniform) {
        double[] below = shares.clone();
        Arrays.parallelPrefix(below, Double::sum);
        return 1
                + (int) Arrays.stream(below, 0, below.length - 1)
                        .filter(share -> share <= uniform)
                        .count();
    }

    private static DoubleSupplier lifeCycle(BenchmarkCase.Setup setup) {
        return () -> {
            LifeTable table =
                    Calibration.EXTENDED.lifeTable(HealthProcess.BUILT_IN, ThesisScenario.INTERMEDIATE.exposure());
            return new EndogenousGrid(new Grid(Math.min(Grid.MOST_POINTS, 5000 * setup.scale()), 40))
                    .solve(LifeCycle.of(Calibration.EXTENDED, table), setup.workers(), Progress.NONE)
                    .choose(0, 0, 1)
                    .consumption();
        };
    }
}
