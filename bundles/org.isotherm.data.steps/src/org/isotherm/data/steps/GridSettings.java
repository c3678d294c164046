package org.isotherm.data.steps;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.isotherm.data.raster.Counts;
import org.isotherm.data.raster.GeoJson;
import org.isotherm.data.raster.GridAverages;
import org.isotherm.data.raster.GridContents;
import org.isotherm.data.raster.GridSource;
import org.isotherm.data.raster.Measure;
import org.isotherm.data.raster.Region;
import org.isotherm.data.steps.model.GridColumn;
import org.isotherm.data.steps.model.GridTable;
import org.isotherm.data.steps.model.KelvinChoice;
import org.isotherm.data.steps.model.PeriodChoice;
import org.isotherm.data.steps.model.WeightKind;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Subject;
import org.isotherm.solver.module.StepContext;

/** Maps a grid step's parameters to the kernel's settings. */
final class GridSettings {
    private GridSettings() {}

    static GridAverages.Settings of(GridTable step, StepContext context) {
        Optional<Counts> counts = Optional.ofNullable(step.getWeights())
                .map(context::file)
                .map(file -> new Counts(
                        file,
                        countVariable(file, step.getWeightVariable()),
                        GridSource.selection(step.getWeightSelect()),
                        Optional.of(step.getWeightKind())
                                .filter(kind -> kind != WeightKind.DETECT)
                                .map(WeightKind.DENSITY::equals)));
        List<Measure> measures = step.getColumns().isEmpty()
                ? Measure.parse("value", "value", Measure.Over.MEAN)
                : step.getColumns().stream()
                        .flatMap(column -> measures(column).stream())
                        .toList();
        return new GridAverages.Settings(
                source(step, context),
                regions(step, context),
                counts,
                step.getPeriod() == PeriodChoice.MONTH,
                step.getLeastCoverage(),
                measures);
    }

    static GridSource source(GridTable step, StepContext context) {
        return new GridSource(
                context.file(step.getFile()),
                step.getVariable(),
                GridSource.selection(step.getSelect()),
                Optional.ofNullable(step.getClimatology()),
                step.getKelvin() == KelvinChoice.DETECT
                        ? Optional.empty()
                        : Optional.of(step.getKelvin() == KelvinChoice.SUBTRACT));
    }

    static List<Region> regions(GridTable step, StepContext context) {
        return switch (step.getRegions()) {
            case COUNTRIES -> GeoJson.countries();
            case FILE -> GeoJson.read(context.file(step.getRegionFile()), step.getRegionKey(), context.progress());
            case ALL -> List.of(Region.ALL);
        };
    }

    static List<Measure> measures(GridColumn column) {
        return Measure.parse(
                column.getName(),
                Objects.requireNonNullElse(column.getTransform(), "value"),
                Measure.Over.valueOf(column.getOver().name()));
    }

    /** The one that is {@code named}, or the file's only one if that is null. */
    static String countVariable(Path file, String named) {
        List<String> variables = named == null ? GridContents.variables(file) : List.of(named);
        if (variables.size() != 1) {
            throw new InputException(
                            variables.isEmpty()
                                    ? file + " has no variable on latitudes and longitudes to weight by."
                                    : "Set weightVariable to one of the variables of " + file + ": "
                                            + Names.list(variables) + ".")
                    .withSubject(Subject.ofParameter(variables.isEmpty() ? "weights" : "weightVariable"));
        }
        return variables.getFirst();
    }
}
