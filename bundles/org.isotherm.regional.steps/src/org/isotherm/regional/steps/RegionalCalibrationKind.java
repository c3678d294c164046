package org.isotherm.regional.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.data.TableSource;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Named;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Calibrations;
import org.isotherm.regional.calibration.Concentration;
import org.isotherm.regional.calibration.Region;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.regional.calibration.RegionTable;
import org.isotherm.regional.steps.model.Change;
import org.isotherm.regional.steps.model.PopulationGrid;
import org.isotherm.regional.steps.model.RegionalCalibration;
import org.isotherm.regional.steps.model.RegionalPackage;
import org.isotherm.regional.steps.model.Split;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Figure;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Builds a calibration: the listed regions, then those of a table, then splits and population grids, then changes. */
final class RegionalCalibrationKind implements StepKind<RegionalCalibration> {
    private static final int MOST_BARS = 12;

    @Override
    public EClass type() {
        return RegionalPackage.Literals.REGIONAL_CALIBRATION;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(Calibration.class);
    }

    @Override
    public List<Preset> presets() {
        return List.of(
                new Preset(
                        "Benchmark calibration (reconciled with the paper's results)",
                        () -> CalibrationMapping.toStep(Calibrations.BENCHMARK)),
                new Preset(
                        "Printed calibration (does not give the paper's results)",
                        () -> CalibrationMapping.toStep(Calibrations.PRINTED)));
    }

    @Override
    public void check(RegionalCalibration step, Problems problems) {
        if (step.getRegions().isEmpty() && GameSettings.given(step.getTable()).isEmpty()) {
            problems.add(
                    step,
                    RegionalPackage.Literals.REGIONAL_CALIBRATION__REGIONS,
                    "Add at least one region, or name a table of regions.");
        }
        for (Split split : step.getSplits()) {
            if (split.getSizes().size() == 1) {
                problems.add(split, RegionalPackage.Literals.SPLIT__SIZES, "Give the sizes of at least two parts.");
            }
            if (!split.getPartNames().isEmpty()
                    && split.getPartNames().size() != split.getSizes().size()) {
                problems.add(
                        split, RegionalPackage.Literals.SPLIT__PART_NAMES, "Give one name for each size, or none.");
            }
        }
        Adjustments.check(step.getChanges(), problems);
    }

    @Override
    public Optional<List<String>> choices(
            RegionalCalibration step, Setting setting, Function<String, Optional<Result>> results) {
        return RegionChoices.of(
                step.getName(),
                setting,
                results,
                step.getRegions().stream().map(StudyPaths::segment).toList());
    }

    /** A new region starts as a copy of the last, or of the benchmark's first. */
    @Override
    public EObject newPart(RegionalCalibration step, EClass type) {
        if (type != RegionalPackage.Literals.REGION) {
            return EcoreUtil.create(type);
        }
        Named region = EcoreUtil.copy(
                step.getRegions().isEmpty()
                        ? CalibrationMapping.toStep(Calibrations.BENCHMARK)
                                .getRegions()
                                .getFirst()
                        : step.getRegions().getLast());
        region.setName("new");
        region.getComments().clear();
        return region;
    }

    @Override
    public Result run(RegionalCalibration step, StepContext context) {
        Result.Builder result = Result.builder();
        Calibration calibration = CalibrationMapping.read(step, regions(step, context, result));
        // A grid may cover a region that is then split, or one of its parts.
        List<String> whole = calibration.names();
        calibration = withGrids(calibration, step, whole::contains, context, result);
        for (Split split : step.getSplits()) {
            calibration = calibration.split(
                    split.getRegion(),
                    split.getSizes().stream().mapToDouble(Double::doubleValue).toArray(),
                    split.getPartNames());
        }
        calibration = withGrids(calibration, step, name -> !whole.contains(name), context, result);
        for (Change change : step.getChanges()) {
            calibration = Adjustments.apply(change, calibration);
        }
        GivenProductivityCheck.addWarning(calibration, result);
        Figure shares = new Figure("shares", "The regions in 2005", shares(calibration));
        result.value(calibration)
                .quantity(
                        Quantity.of("regions", "Regions", calibration.regions().size(), ""))
                .quantity(Quantity.of("last_year", "Last period starts in", calibration.lastYear(), ""))
                .figure(shares.name(), shares.title(), shares.chart());
        if (context.wantsDetail()) {
            result.note(Provenance.label(calibration))
                    .table(new ResultTable(
                                    "regions",
                                    "The regions as the game gets them; a calibration can load this table",
                                    RegionTable.of(calibration.regions()),
                                    CalibrationMapping.declareRegionColumns())
                            .withLargestAsExcerpt(RegionParameter.POPULATION_2005.key(), MOST_BARS))
                    .table(GameColumns.tabulateFigure(shares, "% of the world"))
                    .table(Provenance.tabulateDepartures())
                    .citation(RegionalModule.CITATION);
        }
        return result.build();
    }

    private static List<Region> regions(RegionalCalibration step, StepContext context, Result.Builder result) {
        List<Region> listed = CalibrationMapping.listedRegions(step);
        if (GameSettings.given(step.getTable()).isEmpty()) {
            return listed;
        }
        List<Region> merged = RegionTable.merge(
                listed, context.input(step.getTable(), TableSource.class).loadAll(context.progress()));
        for (Region added : merged.subList(listed.size(), merged.size())) {
            List<String> lacking = Stream.of(RegionParameter.values())
                    .filter(parameter -> !parameter.mayBeBlank() && Double.isNaN(added.get(parameter)))
                    .map(RegionParameter::key)
                    .toList();
            if (lacking.size() > 1) {
                throw new InputException("The table's region '" + added.name()
                                + "' is new, so it needs every parameter, but lacks " + Names.list(lacking) + "."
                                + (listed.isEmpty()
                                        ? ""
                                        : " To change only some, use the name of a listed region: "
                                                + Names.list(listed.stream()
                                                        .map(Region::name)
                                                        .toList()) + "."))
                        .withSubject(Subject.ofInput(step.getTable()));
            }
        }
        List<String> replaced = Stream.of(RegionParameter.values())
                .filter(parameter -> IntStream.range(0, listed.size())
                        .anyMatch(j -> Double.compare(
                                        listed.get(j).get(parameter),
                                        merged.get(j).get(parameter))
                                != 0))
                .map(RegionParameter::key)
                .toList();
        if (!replaced.isEmpty()) {
            result.warning(Diagnostic.of(
                            "regional.replaced-values",
                            "The table '" + step.getTable() + "' replaces values of the listed regions: "
                                    + Names.list(replaced) + ". To vary those, add a change.")
                    .withSubject(Subject.ofInput(step.getTable())));
        }
        return merged;
    }

    private static Calibration withGrids(
            Calibration calibration,
            RegionalCalibration step,
            Predicate<String> regions,
            StepContext context,
            Result.Builder result) {
        Calibration changed = calibration;
        for (PopulationGrid grid : step.getGrids()) {
            if (regions.test(grid.getRegion())) {
                double[] cells = context.input(grid.getData(), TableSource.class)
                        .load(List.of(grid.getPopulation()), context.progress())
                        .numbers(grid.getPopulation());
                double concentration = Concentration.of(cells, grid.getArea());
                changed = changed.changed(RegionParameter.CONCENTRATION, _ -> concentration, List.of(grid.getRegion()));
                result.note("The concentration of " + grid.getRegion() + " is " + Numbers.rounded(concentration, 4)
                        + " per 100,000 km², from " + cells.length + " cells that are taken to have equal areas.");
            }
        }
        return changed;
    }

    private static BarChart shares(Calibration calibration) {
        List<Integer> shown = GameCharts.mostPopulous(calibration, MOST_BARS);
        return BarChart.of(
                shown.size() < calibration.regions().size()
                        ? "% of the world, for the most populous regions"
                        : "% of the world",
                shown.stream().map(j -> calibration.regions().get(j).name()).toList(),
                shares("Population", calibration, shown, region -> region.get(RegionParameter.POPULATION_2005)),
                shares("Output", calibration, shown, region -> region.get(RegionParameter.OUTPUT_2005)),
                shares(
                        "Unabated carbon",
                        calibration,
                        shown,
                        region -> region.get(RegionParameter.OUTPUT_2005)
                                * (region.get(RegionParameter.CARBON_INTENSITY)
                                        + region.get(RegionParameter.CARBON_PER_AEROSOL)
                                                * region.get(RegionParameter.AEROSOL_INTENSITY))));
    }

    private static BarChart.Group shares(
            String name, Calibration calibration, List<Integer> shown, ToDoubleFunction<Region> amount) {
        double total = calibration.regions().stream().mapToDouble(amount).sum();
        return BarChart.Group.of(
                name,
                shown.stream()
                        .map(calibration.regions()::get)
                        .mapToDouble(region -> total > 0 ? 100 * amount.applyAsDouble(region) / total : Double.NaN)
                        .toArray());
    }
}
