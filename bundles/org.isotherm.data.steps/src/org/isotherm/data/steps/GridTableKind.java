package org.isotherm.data.steps;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.data.raster.GeoJson;
import org.isotherm.data.raster.GridAverages;
import org.isotherm.data.raster.GridContents;
import org.isotherm.data.raster.GridMap;
import org.isotherm.data.raster.GridSource;
import org.isotherm.data.raster.Region;
import org.isotherm.data.steps.model.DataPackage;
import org.isotherm.data.steps.model.GridTable;
import org.isotherm.data.steps.model.RegionChoice;
import org.isotherm.data.transform.AnnotatedSource;
import org.isotherm.model.Plausibility;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.results.Result;
import org.isotherm.solver.module.Restorer;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Averages a grid over regions and periods, and applies its operations to that table. */
final class GridTableKind implements StepKind<GridTable> {
    private static final List<String> TRANSFORMS =
            List.of("value", "power 2", "above 30", "below 18", "bin 30 inf", "bins 0 10 20 30");

    /** The table before any operation and the metadata of its measures, which the result cache stores. */
    private record RegionalAverages(Table table, List<ColumnInfo> measures) {
        TableSource toSource() {
            return AnnotatedSource.copyMetadata(table, new AnnotatedSource(table, measures));
        }
    }

    @Override
    public EClass type() {
        return DataPackage.Literals.GRID_TABLE;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(TableSource.class);
    }

    @Override
    public void check(GridTable step, Problems problems) {
        Refusals.note(
                problems, step, DataPackage.Literals.GRID_TABLE__SELECT, () -> GridSource.selection(step.getSelect()));
        Refusals.note(
                problems,
                step,
                DataPackage.Literals.GRID_TABLE__WEIGHT_SELECT,
                () -> GridSource.selection(step.getWeightSelect()));
        if (step.getRegions() == RegionChoice.FILE && step.getRegionFile() == null) {
            problems.add(step, DataPackage.Literals.GRID_TABLE__REGION_FILE, "Give the GeoJSON file of the regions.");
        } else if (step.getRegions() == RegionChoice.FILE && step.getRegionKey() == null) {
            problems.add(
                    step, DataPackage.Literals.GRID_TABLE__REGION_KEY, "Give the property that names each region.");
        }
        step.getColumns()
                .forEach(column -> Refusals.note(
                        problems,
                        column,
                        DataPackage.Literals.GRID_COLUMN__TRANSFORM,
                        () -> GridSettings.measures(column)));
        Preparation.check(step.getOperations(), problems);
    }

    @Override
    public List<Path> filesReadIn(Path folder) {
        return GridContents.files(folder);
    }

    @Override
    public Optional<List<String>> choices(GridTable step, Setting setting, Function<String, Optional<Result>> results) {
        return Optional.of(TRANSFORMS)
                .filter(_ -> setting.parameter().attribute() == DataPackage.Literals.GRID_COLUMN__TRANSFORM);
    }

    @Override
    public Optional<Supplier<List<String>>> choicesInFiles(
            GridTable step, Setting setting, Function<String, Path> files) {
        if (setting.owner() != step) {
            return Optional.empty();
        }
        BiFunction<String, Function<Path, List<String>>, Optional<Supplier<List<String>>>> from =
                (file, reader) -> Optional.of(() -> file == null ? List.of() : reader.apply(files.apply(file)));
        String variable = step.getVariable();
        String counts = step.getWeightVariable();
        return switch (setting.parameter().attribute().getFeatureID()) {
            case DataPackage.GRID_TABLE__VARIABLE, DataPackage.GRID_TABLE__CLIMATOLOGY ->
                from.apply(step.getFile(), GridContents::variables);
            case DataPackage.GRID_TABLE__SELECT ->
                from.apply(step.getFile(), path -> GridContents.selections(path, variable, true));
            case DataPackage.GRID_TABLE__REGION_KEY -> from.apply(step.getRegionFile(), GeoJson::keys);
            case DataPackage.GRID_TABLE__WEIGHT_VARIABLE -> from.apply(step.getWeights(), GridContents::variables);
            case DataPackage.GRID_TABLE__WEIGHT_SELECT ->
                from.apply(
                        step.getWeights(),
                        path -> GridContents.selections(path, GridSettings.countVariable(path, counts), false));
            default -> Optional.empty();
        };
    }

    @Override
    public Optional<Result> preview(GridTable step, StepContext context) {
        if (step.isOptional() && !Files.exists(context.file(step.getFile()))) {
            return Optional.empty();
        }
        List<Region> regions = GridSettings.regions(step, context);
        Result.Builder result = Result.builder();
        GridFigures.addCells(
                result,
                GridMap.of(GridSettings.source(step, context), regions, context.progress()),
                step.getRegions() == RegionChoice.ALL ? GeoJson.countries() : regions);
        return Optional.of(result.build());
    }

    @Override
    public Result run(GridTable step, StepContext context) {
        GridAverages.Settings settings = GridSettings.of(step, context);
        GridAverages averages = GridAverages.of(settings, context.workers(), context.progress());
        Result.Builder result = Result.builder();
        DatasetReport report = new DatasetReport(step, Optional.of(context.file(step.getFile())), result);
        averages.warnings().forEach(report::addWarning);
        averages.notes().forEach(result::note);
        for (GridAverages.Violation violation : averages.violations()) {
            violation
                    .fix()
                    .ifPresentOrElse(
                            fix -> Plausibility.rejectUnlessConfirmed(
                                    step, violation.subject(), violation.message(), fix),
                            () -> Plausibility.rejectUnlessConfirmed(step, violation.subject(), violation.message()));
        }
        Preparation preparation = new Preparation(step, context, result, report);
        RegionalAverages regional = new RegionalAverages(
                averages.table(),
                settings.measures().stream()
                        .map(measure -> measure.describeColumn(averages.label(), averages.unit()))
                        .toList());
        TableSource prepared = applyOperations(step, regional, preparation);
        if (context.wantsDetail()) {
            GridFigures.add(
                    result,
                    averages,
                    settings,
                    step.getRegions(),
                    regional.measures().getFirst(),
                    context.progress());
            result.table(DatasetTables.declareGridValues(
                            prepared.withoutChecks().loadAll(context.progress().silent()), prepared, step.getRegions()))
                    .table(DatasetTables.tabulateFindings("How the grid is read", averages.detected()));
            preparation.addTables();
        }
        return result.value(prepared).value(regional).build();
    }

    private static TableSource applyOperations(GridTable step, RegionalAverages averages, Preparation preparation) {
        return preparation.applyOperations(
                step.getOperations(),
                CheckedDataset.of(averages.toSource()),
                new ColumnAnnotations(List.of(), List.of()));
    }

    @Override
    public Optional<Restorer<GridTable>> restorer() {
        return Optional.of(new Restorer<>() {
            @Override
            public List<Table> save(Result result) {
                RegionalAverages averages = result.value(RegionalAverages.class).orElseThrow();
                TableBuilder metadata = new TableBuilder("column", "label", "unit");
                averages.measures().forEach(column -> metadata.row(column.name(), column.label(), column.unit()));
                return List.of(averages.table(), metadata.build());
            }

            @Override
            public List<Object> restore(GridTable step, List<Table> saved, StepContext context) {
                Table metadata = saved.get(1);
                RegionalAverages averages = new RegionalAverages(
                        saved.get(0),
                        IntStream.range(0, metadata.rowCount())
                                .mapToObj(row -> new ColumnInfo(
                                                metadata.get("column").text(row), ColumnType.NUMBER)
                                        .withLabel(metadata.get("label").text(row))
                                        .withUnit(metadata.get("unit").text(row)))
                                .toList());
                Result.Builder discarded = Result.builder();
                Preparation preparation =
                        new Preparation(step, context, discarded, new DatasetReport(step, Optional.empty(), discarded));
                return List.of(applyOperations(step, averages, preparation), averages);
            }
        });
    }
}
